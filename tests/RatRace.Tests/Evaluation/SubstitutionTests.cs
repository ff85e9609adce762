using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace RatRace.Tests;

[Trait("Speed", "Slow")]
public sealed class SubstitutionTests(ITestOutputHelper log) : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void ABoardForJlcpcbKeepsItsLimitsOnWhatJlcpcbSends()
    {
        OutputFolder.Write(Designs.Of(Designs.Example("ism", Tuning.Field) with { Fab = "jlcpcb" }), _scratch.Folder);
        JsonNode measured = Check("--er", "4.79", "--height", "1.53mm").Json;
        log.WriteLine($"margin {measured["margin"]!["least_db"]} dB");
        Assert.True((bool)measured["meets_limits"]!);
    }

    [Fact]
    public void UnchangedItRepeatsTheDesignAndOnAnotherLaminateItFails()
    {
        CouplerDesign design = Designs.Of(Designs.Example("single-band", Tuning.Field));
        OutputFolder.Write(design, _scratch.Folder);
        Assert.Equal(
            design.Bands[0].ReturnLossDb,
            (double)Check("--touchstone", _scratch["as-built.s4p"]).Json["bands"]![0]!["return_loss_db"]!,
            0.2
        );

        JsonNode other = Check("--substrate", "fr4", "--finish", "enig", "--touchstone", _scratch["as-built.s4p"]).Json;
        Assert.False((bool)other["meets_limits"]!);
        Assert.Equal(4.65, (double)other["substrate"]!["er"]!);
        Complex s11 = TouchstoneReader.Read(_scratch["as-built.s4p"], 50).Entries[(1, 1)].At(1.5e9);
        Assert.InRange(s11.Magnitude, 0.05, 1);
        Check("--touchstone", _scratch["single-band.s4p"]).Failed(2, "in the way");
    }

    private Ran Check(params string[] flags) => Programs.Ratrace(["check", _scratch.Folder, "--json", .. flags]);
}
