using static RatRace.Tests.SampleBoards;

namespace RatRace.Tests;

/// <summary>The output, as programs that we did not write read it.</summary>
[Trait("Speed", "Slow")]
public sealed class OutsideReaderTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    public static TheoryData<string> BoardNames =>
        [
            "jogged",
            "necked",
            "awkward",
            "field ranges",
            "clamped",
            "field relieved",
            "field crossover",
            "bare crossover",
            "turned crossover",
            "together",
            "push-pull",
            "blocked balun",
        ];

    [SkippableTheory]
    [InlineData("push-pull", "[50.0,25.0,50.0,25.0]", "[25.0,50.0,25.0]")]
    [InlineData("blocked balun", "[50.0,50.0,50.0,50.0]", "[50.0,50.0,50.0]")]
    [InlineData("mixed blocks", "[50.0,30.0,50.0,30.0]", "[50.0,30.0,50.0,30.0]")]
    public void InScikitRfTheBoardAndItsEndsMakeTheAssembledFile(string board, string ofBoard, string ofAssembled)
    {
        DesignSpec spec = Spec(board);
        string reader = Places.InTests("Readers/joined.py");

        var read = Programs.RunPython("skrf", reader, _scratch.Written(spec), spec.Name).Json;

        Assert.Equal(ofBoard, read["board"]!.ToJsonString());
        Assert.Equal(ofBoard, read["ends"]!.ToJsonString());
        Assert.Equal(ofAssembled, read["assembled"]!.ToJsonString());
        Assert.InRange((double)read["difference"]!, 0, 1e-5);
    }

    [SkippableTheory]
    [MemberData(nameof(BoardNames))]
    public void CheckBoardFindsNoFault(string board) =>
        Assert.Equal("no faults", Programs.CheckBoard(_scratch.Written(Spec(board))).Output.Trim());

    [SkippableTheory]
    [InlineData(0)]
    [InlineData(50)]
    public void GerbvAndEzdxfReadTheCopperThatWasDrawn(double etchMicrometres)
    {
        var spec = Spec("prototype") with { Etch = Length.FromMicrometres(etchMicrometres) };
        Programs.Run("gerbv", ["--version"]);
        var read = Programs
            .RunPython(
                "ezdxf, shapely, PIL",
                Places.InTests("Readers/fabrication.py"),
                _scratch.Written(spec),
                spec.Name
            )
            .Json;

        static double Perimeter(Point[] contour) =>
            contour.Select((corner, i) => (corner - contour[(i + 1) % contour.Length]).Length).Sum();

        Board nominal = Designs.Of(spec).Board;
        double perimeter = nominal.Signal.Outers.Concat(nominal.Signal.Holes).Sum(Perimeter);
        double pads = nominal.TopCopper.Area - nominal.DrawnSignal.Area;
        double unetched = nominal.Signal.Intersect(nominal.DrawnSignal).Area;
        double expected = pads + unetched + perimeter * etchMicrometres / 1000;
        Assert.Equal(0, (int)read["faults"]!);
        Assert.Equal(nominal.Skeleton.Copper.Area, (double)read["em"]!, 0.01);
        Assert.Equal(expected, (double)read["dxf"]!, 1.0);
        Assert.Equal(expected, (double)read["gerber"]!, 0.005 * expected);
    }

    [SkippableTheory]
    [InlineData("crossover")]
    [InlineData("turned crossover")]
    public void EzdxfReadsACutGroundAsTwoPolygonsAndItsVias(string board)
    {
        DesignSpec spec = Spec(board);
        Board drawn = Designs.Of(spec).Board;
        string dxf = Path.Combine(_scratch.Written(spec), "em", $"{spec.Name}-ground.dxf");

        var read = Programs.RunPython("ezdxf, shapely", Places.InTests("Readers/cut_ground.py"), dxf).Json;

        Assert.Equal(board.StartsWith("turned", StringComparison.Ordinal), drawn.IsTurned);
        Assert.Equal(2, (int)read["polygons"]!);
        Assert.Equal(drawn.Outline.Area - drawn.Crossover!.Openings.Area, (double)read["filled_mm2"]!, 0.01);
        Assert.Equal(drawn.Crossover.Vias.Count, (int)read["vias_on_copper"]!);
    }

    [SkippableTheory]
    [InlineData("turned")]
    [InlineData("clamped")]
    [InlineData("field relieved")]
    [InlineData("field crossover")]
    public void TheDxfsGroundAndDrillsAreTheGerbersAndEachSeamIsBare(string board)
    {
        DesignSpec spec = Spec(board);
        Board drawn = Designs.Of(spec).Board;
        string reader = Places.InTests("Readers/underside.py");
        Programs.Run("gerbv", ["--version"]);

        var read = Programs.RunPython("ezdxf, shapely, PIL", reader, _scratch.Written(spec)).Json;

        Assert.Equal(drawn.GroundUnderLines.Area, (double)read["ground_mm2"]!, 0.01);
        Assert.Equal(0, (int)read["ground_pixels_unlike_gerber"]!);
        Assert.Equal(drawn.Holes.Count, (int)read["circles"]!);
        Assert.True((bool)read["circles_are_the_drill_file"]!);
        Assert.Equal("[true,true,true,true]", read["bare_under_pins"]!.ToJsonString());
        Assert.Equal(spec.Layers > 2 ? 4 : 0, (int)read["relieved_pins"]!);
    }

    [SkippableTheory]
    [InlineData("prototype")]
    [InlineData("turned")]
    [InlineData("awkward")]
    [InlineData("field relieved")]
    public void KiCadLoadsAFootprintWithTheDxfsCopperOutsideTheLaunches(string board)
    {
        var spec = Spec(board);
        var kicad = KiCad.Of(6, "ezdxf, shapely");
        var read = kicad.Python(Places.InTests("Readers/footprint.py"), _scratch.Written(spec), spec.Name).Json;
        Assert.InRange((double)read["difference"]!, 0, 0.01);
        Assert.InRange((double)read["unlike_plain_feeds"]!, 0, 0.01);
        Assert.Equal("""["1","2","3","4"]""", read["pads"]!.ToJsonString());
        Assert.Equal(spec.Name, (string?)read["value"]);
        Assert.All((string[])["net_tie", "mask", "courtyard"], key => Assert.True((bool)read[key]!, key));
    }
}
