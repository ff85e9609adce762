using System.Text.Json.Nodes;

namespace RatRace.Tests;

public class SynthCommandTests
{
    [Fact]
    public void SynthListsRingsThatCanBePinned()
    {
        var candidates = Programs.Ratrace("synth", Places.Example("wifi"), "--json").Json["candidates"]!.AsArray();
        Assert.InRange(candidates.Select(candidate => (string?)candidate!["family"]).Distinct().Count(), 3, 9);
        string third = (string)candidates[2]!["ring"]!;
        Assert.Equal(
            third,
            RingNotation.Write(Designs.Of(Designs.Example("wifi") with { Ring = third }).Candidate.Ring)
        );
    }

    [Theory]
    [InlineData("--f1 2400-2484MHz --family plain", "L70.7/90      a line of 70.7 Ω")]
    [InlineData("--f1 0.9GHz --f2 1.98GHz --shifter t", "m, N and M set the lengths")]
    public void SynthExplainsItsNotation(string flags, string key) =>
        Assert.Contains(
            key,
            Programs.Ratrace(["synth", .. flags.Split(' ')]).Succeeded().Output,
            StringComparison.Ordinal
        );

    [Fact]
    public void AFlagOverridesTheFile()
    {
        JsonNode printed = Programs.Ratrace("synth", Places.Example("prototype"), "--zp", "58", "--json").Json;
        Assert.Equal(58, (double)printed["candidates"]![0]!["zp_ohm"]!);
    }
}
