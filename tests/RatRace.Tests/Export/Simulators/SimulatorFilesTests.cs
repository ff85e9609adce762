using System.Text.Json.Nodes;

namespace RatRace.Tests;

/// <summary>The STEP file as OpenCASCADE and gmsh read it, and the DXF as ezdxf does.</summary>
public sealed class SimulatorFilesTests : IDisposable
{
    /// <summary>In millimetres. OpenCASCADE's boxes are a hair too large.</summary>
    private const double SamePlace = 1e-5;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData("turned crossover")]
    [InlineData("four layers")]
    [InlineData("clamped")]
    public void TheSolidsMeshAndHaveTheBoardsVolumesAndPlaces(string name)
    {
        CouplerDesign design = Designs.Of(
            name == "four layers" ? KiCadFilesTests.SmallRing with { Layers = 4 } : SampleBoards.Spec(name)
        );
        Board board = design.Board;
        Substrate substrate = design.Checked.Substrate;

        JsonNode read = Read(design);

        static double Drilled(IEnumerable<Hole> holes) => holes.Sum(hole => Math.PI * hole.Drill * hole.Drill / 4);
        JsonNode bodies = read["bodies"]!;
        void AssertVolume(double expected, string body) =>
            Assert.Equal(expected, (double)bodies[body]!["size"]!, 1e-4 * expected);
        double between =
            design.Spec.Layers == 2 ? substrate.Height : design.Checked.BoardThickness - 2 * substrate.Copper;
        AssertVolume((double)read["dxf_mm2"]! * substrate.Copper, "signal");
        AssertVolume((board.Outline.Area - Drilled(board.Holes)) * substrate.Height, "laminate");
        Assert.Equal(Drilled(board.Holes.Where(hole => hole.IsVia)) * between, (double)bodies["vias"]!["size"]!, 0.01);
        if (design.Spec.Layers == 2)
        {
            double open = Drilled(board.Holes.Where(hole => !hole.IsVia)) + (board.Crossover?.Openings.Area ?? 0);
            AssertVolume((board.Outline.Area - open) * substrate.Copper, "ground");
        }

        AssertBox([0, 0, -substrate.Height, board.Outline.Width, board.Outline.Height, 0], bodies["laminate"]!);
        foreach (Port port in board.Ports)
        {
            double[] box = [.. bodies[$"port_{port.Number}"]!["box"]!.AsArray().GetValues<double>()];
            Assert.True(new Box(box[0], box[1], box[3], box[4]).Centre.IsAt(port.At));
            Assert.Equal(-substrate.Height, box[2], SamePlace);
        }
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void IdealCopperIsFacesAndAnAwkwardNameIsStillText()
    {
        DesignSpec spec = KiCadFilesTests.SmallRing with { Name = SampleBoards.AwkwardName, Copper = default };

        JsonNode read = Read(Designs.Of(spec));

        JsonNode signal = read["bodies"]!["signal"]!;
        Assert.Equal(spec.Name, (string?)read["assembly"]);
        Assert.Equal(2, (int)signal["dimension"]!);
        Assert.Equal((double)read["dxf_mm2"]!, (double)signal["size"]!, 1e-3);
        Assert.StartsWith(
            @"# Müller 50% \& O'Neil, \#1; \[b\] \$x in",
            File.ReadAllText(_scratch["em/README.md"]),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void TopGroundsThatAPlainFeedWouldTouchAreLeftOutAndTheNotesSaySo()
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("necked"));

        var model = new SolidModel(design);

        Assert.Equal(["signal", "laminate", "ground"], model.Extrusions.Select(extrusion => extrusion.Name));
        Assert.Contains(
            "top grounds and their vias are left out",
            new SimulatorNotes(design, model).Write(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void TheNotesHaveThisBoardsOwnValues()
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("prototype"));

        string notes = new SimulatorNotes(design, new SolidModel(design)).Write();

        Port sum = design.Board.Ports[0];
        string[] values = ["DRAFT", "2.2 at 10 GHz", "0.0009", "-0.787", "35 µm", "HFSS", "have not been tried"];
        Assert.All(values, value => Assert.Contains(value, notes, StringComparison.Ordinal));
        Assert.Matches(
            FormattableString.Invariant(
                $@"port_1 +\| Σ sum +\| {sum.At.X:0.####} +\| {sum.At.Y:0.####} +\| \+x .* 50 Ω"
            ),
            notes
        );
    }

    private static void AssertBox(double[] expected, JsonNode body) =>
        Assert.Equal(expected, body["box"]!.AsArray().GetValues<double>(), (a, b) => Math.Abs(a - b) < SamePlace);

    /// <summary>Asserts what holds of every board.</summary>
    private JsonNode Read(CouplerDesign design)
    {
        using (new InvariantCulture())
            new SafeFolder(_scratch.Folder, "test").Replace([.. SimulatorFiles.Of(design)], default);
        string stem = _scratch[$"em/{design.Spec.Name}"];
        JsonNode read = Programs.RunPython("gmsh, ezdxf, shapely", Places.InTests("Readers/solids.py"), stem).Json;

        Assert.Equal("[]", read["complaints"]!.ToJsonString());
        Assert.Equal(0, (int)read["unmeshed"]!);
        Assert.Equal(0, (double)read["unlike_dxf_mm2"]!, 1e-3);
        Assert.Equal(
            [0, 0, design.Board.Outline.Width, design.Board.Outline.Height],
            read["outline"]!.AsArray().GetValues<double>(),
            (a, b) => Math.Abs(a - b) < SamePlace
        );
        Assert.Equal(4, read["ports_on_copper_at_edge"]!.AsArray().Count);
        return read;
    }
}
