using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace RatRace.Tests;

[Trait("Speed", "Slow")]
public sealed partial class KiCadFilesTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    /// <summary>A ring of 5 mm on a board of 26 mm.</summary>
    internal static DesignSpec SmallRing { get; } =
        new()
        {
            F1 = Frequency.FromGigahertz(10),
            Substrate = "ro4350b",
            Height = Length.FromMils(10),
            Connector = "none",
            Outputs = Outputs.Opposite,
            Tune = Tuning.Circuit,
        };

    public static TheoryData<string, int> BoardsInEachVersion()
    {
        TheoryData<string, int> cases = [];
        foreach (string board in (string[])["connectors", "turned", "small", "etched", "plated", "matched", "landing"])
            cases.Add(board, 9);
        cases.Add("connectors", 6);
        return cases;
    }

    [SkippableTheory]
    [MemberData(nameof(BoardsInEachVersion))]
    public void OnAPouredBoardItPassesTheDesignRulesAndKeepsThePourAway(string board, int version)
    {
        CouplerDesign design = Designs.Of(Spec(board));
        JsonNode placed = Placed(design, version);

        Assert.Equal("[]", placed["violations"]!.ToJsonString());
        Assert.Equal(1, (int)placed["pieces"]!);
        Assert.InRange((double)placed["pour_mm2"]!, 1000, double.MaxValue);
        Assert.Equal(0, (double)placed["pour_inside_mm2"]!, 1e-3);
        Assert.Equal(0, (double)placed["pour_bared_mm2"]!, 1e-3);
        Assert.Equal(0, (double)placed["ground_missing_mm2"]!, 1e-3);
        Assert.InRange((double)placed["pour_to_ring_mm"]!, 2.99 * design.Checked.Substrate.Height, 10);
    }

    [SkippableTheory]
    [InlineData("auto", 0, 9)]
    [InlineData("none", 20, 6)]
    public void ACrossoverPassesTheDesignRulesAndItsWindowsStayOpen(
        string connector,
        double etchMicrometres,
        int version
    )
    {
        CouplerDesign design = Designs.Of(
            Designs.Example("wifi-6e") with
            {
                Connector = connector,
                Etch = Length.FromMicrometres(etchMicrometres),
            }
        );
        JsonNode placed = Placed(design, version);

        double openings = design.Board.Ground.Area - design.Board.GroundUnderLines.Area;
        Assert.Equal("[]", placed["violations"]!.ToJsonString());
        Assert.Equal(1, (int)placed["pieces"]!);
        Assert.Equal(0, (double)placed["pour_inside_mm2"]!, 1e-3);
        Assert.Equal(design.Crossover!.Fingers, (int)placed["vias_in_plane"]!);
        Assert.InRange((double)placed["plane_open_mm2"]!, openings - 0.01, openings + 0.2);
        Assert.Contains("(number \"5\"", KiCadSymbol.Write(design), StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("blocked balun", 6)]
    [InlineData("blocked balun", 9)]
    [InlineData("combiner", 9)]
    public void ItsPartsPassTheDesignRulesAndALoadsViasJoinTheGround(string board, int version)
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec(board));
        JsonNode placed = Placed(design, version);

        Assert.Equal("[]", placed["violations"]!.ToJsonString());
        Assert.Equal(design.Board.Parts.Vias.Count, (int)placed["vias_in_plane"]!);
    }

    [SkippableTheory]
    [InlineData(6)]
    [InlineData(9)]
    public void AViaBesideTheRingBreaksTheDesignRules(int version)
    {
        JsonNode placed = Placed(Designs.Of(SmallRing), version, "stray");
        Assert.Contains("items_not_allowed", placed["violations"]!.AsArray().GetValues<string>());
    }

    /// <summary>Which is why there are two files.</summary>
    [SkippableFact]
    public void InKiCad9TheFileForKiCad6BridgesItsMask()
    {
        CouplerDesign design = Designs.Of(SmallRing);
        JsonNode placed = Placed(KiCad.Of(9), design.Spec.Name, new KiCadFootprint(design).ForKiCad6());
        Assert.Contains("solder_mask_bridge", placed["violations"]!.AsArray().GetValues<string>());
    }

    [SkippableFact]
    public void KiCad9DrawsTheSymbolWithItsPins()
    {
        string symbol = Path.Combine(_scratch.Written(SmallRing), "kicad", "coupler.kicad_sym");
        KiCad.Of(9).Command("sym", "export", "svg", "--output", _scratch["drawn"], symbol).Succeeded();

        string drawing = File.ReadAllText(Assert.Single(Directory.GetFiles(_scratch["drawn"])));
        Assert.All(["SUM", "OUT2", "DIFF", "OUT4"], pin =>
            Assert.Contains($">{pin}<", drawing, StringComparison.Ordinal)
        );
    }

    [SkippableFact]
    public void WithoutConnectorsItIsLittleWiderThanTheRing()
    {
        CouplerDesign design = Designs.Of(SmallRing);
        JsonNode placed = Placed(design, version: 6);
        Box ring = design.Board.Ring;
        Assert.InRange((double)placed["width_mm"]!, ring.Width, ring.Width + 4);
        Assert.Equal(ring.Height, (double)placed["height_mm"]!, 0.5);
    }

    [Fact]
    public void CoveredLinesGetNoMaskOpening()
    {
        Assert.Single(KiCadLayout.Of(Designs.Of(SmallRing)).MaskOpening.Outers);
        Assert.Empty(KiCadLayout.Of(Designs.Of(SmallRing with { Mask = SolderMask.Covered })).MaskOpening.Outers);
    }

    [Fact]
    public void TheLaterFootprintDiffersOnlyInHowItTiesNetsAndAllowsItsMask()
    {
        var footprint = new KiCadFootprint(Designs.Of(SmallRing));
        string[] onlyLater = [.. footprint.ForKiCad7().Split('\n').Except(footprint.ForKiCad6().Split('\n'))];
        Assert.Collection(
            onlyLater,
            line => Assert.Contains("(version 20221018)", line, StringComparison.Ordinal),
            line => Assert.EndsWith(" allow_soldermask_bridges)", line, StringComparison.Ordinal),
            line => Assert.Equal("  (net_tie_pad_groups \"1, 2, 3, 4\")", line)
        );
    }

    [Fact]
    public void TheSymbolNamesItsFootprintAndHasAPinForEachPad()
    {
        CouplerDesign design = Designs.Of(SmallRing);
        OutputFolder.Write(design, _scratch.Folder);
        string symbol = File.ReadAllText(_scratch["kicad/coupler.kicad_sym"]);

        GroupCollection link = FootprintLink().Match(symbol).Groups;
        Assert.True(File.Exists(_scratch[$"kicad/{link["library"]}.pretty/{link["name"]}.kicad_mod"]));
        var pins = Pins().Matches(symbol).Select(pin => $"{pin.Groups["number"]} {pin.Groups["name"]}");
        Assert.Equal(["1 SUM", "2 OUT2", "3 DIFF", "4 OUT4"], pins);
        Assert.Equal(symbol.Count('('), symbol.Count(')'));
    }

    private static DesignSpec Spec(string board) =>
        board switch
        {
            "turned" => Designs.Ratio(2.2) with { MaxSize = (Length.FromMillimetres(60), Length.FromMillimetres(50)) },
            "small" => SmallRing,
            "landing" => SmallRing with { Layers = 4, Connector = "142-0701-801" },
            "etched" => SmallRing with { Etch = Length.FromMicrometres(40) },
            "plated" => SmallRing with { Etch = Length.FromMicrometres(-20) },
            "matched" => Designs.Example("wifi") with { Connector = "none" },
            _ => Designs.Example("prototype"),
        };

    private JsonNode Placed(CouplerDesign design, int version, params string[] extras)
    {
        var footprint = new KiCadFootprint(design);
        string text = version == 6 ? footprint.ForKiCad6() : footprint.ForKiCad7();
        return Placed(KiCad.Of(version), design.Spec.Name, text, extras);
    }

    private JsonNode Placed(KiCad kicad, string name, string footprint, params string[] extras)
    {
        _scratch.Write($"{name}.kicad_mod", footprint);
        string reader = Places.InTests("Readers/placed_footprint.py");
        return kicad.Python([reader, _scratch.Folder, name, _scratch.Folder, .. extras]).Json;
    }

    [GeneratedRegex("\"Footprint\" \"(?<library>[^:]+):(?<name>[^\"]+)\"")]
    private static partial Regex FootprintLink();

    [GeneratedRegex("\\(name \"(?<name>\\w+)\".*\\(number \"(?<number>\\d)\"")]
    private static partial Regex Pins();
}
