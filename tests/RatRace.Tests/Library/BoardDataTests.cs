using System.Globalization;
using System.Text.RegularExpressions;
using Clipper2Lib;

namespace RatRace.Tests;

/// <summary>What a program reads from a design is what the files hold. The files are read here without the library.</summary>
public sealed partial class BoardDataTests : IDisposable
{
    private const double NanometresPerMillimetre = 1e6;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("single")]
    [InlineData("ranges")]
    public void TheResponseIsThatOfTheTouchstoneFile(string board)
    {
        DesignSpec spec = SampleBoards.Spec(board);
        string folder = _scratch.Written(spec);
        double[][] points = TouchstonePoints(Path.Combine(folder, $"{spec.Name}.s4p"));

        foreach (CouplerDesign design in new[] { Designs.Of(spec), OutputFolder.Open(folder) })
        {
            Assert.Equal(points.Length, design.Response.Frequencies.Count);
            foreach (var (point, frequency) in points.Zip(design.Response.Frequencies))
            {
                Assert.Equal(point[0], frequency.Hertz, tolerance: 0.001);
                AssertSame(point[1..], design.Response.At(frequency));
            }
        }
    }

    [Theory]
    [InlineData("ranges", 0)]
    [InlineData("turned", 0)]
    [InlineData("bare", 0)]
    [InlineData("single", 30)]
    public void TheTopCopperIsThatOfTheGerber(string board, double etchMicrometres)
    {
        DesignSpec spec = SampleBoards.Spec(board) with { Etch = Length.FromMicrometres(etchMicrometres) };
        string gerber = File.ReadAllText(Path.Combine(_scratch.Written(spec), "gerber", $"{spec.Name}.GTL"));

        Assert.InRange(AreaOfDifference(Drawn(gerber), Designs.Of(spec).Copper.Top), 0, 0.001);
    }

    [Fact]
    public void TheGroundAndTheHolesAreThoseOfTheFabsFiles()
    {
        DesignSpec spec = SampleBoards.Spec("ranges");
        string stem = Path.Combine(_scratch.Written(spec), "gerber", spec.Name);
        BoardCopper copper = Designs.Of(spec).Copper;

        Assert.InRange(AreaOfDifference(Drawn(File.ReadAllText($"{stem}.GBL")), copper.Ground), 0, 0.001);

        static string AsDrilled(PlatedHole hole) =>
            FormattableString.Invariant($"X{hole.Centre.X.Millimetres:0.000}Y{hole.Centre.Y.Millimetres:0.000}");
        var drilled = File.ReadLines($"{stem}.XLN").Where(line => line.StartsWith('X'));
        Assert.NotEmpty(copper.Holes);
        Assert.Equal(drilled.Order(), copper.Holes.Select(AsDrilled).Order());
    }

    /// <summary>Each is a frequency, and then the matrix by rows as real and imaginary parts.</summary>
    private static double[][] TouchstonePoints(string path)
    {
        const int NumbersInPoint = 1 + 2 * 4 * 4;
        var data = File.ReadLines(path).Where(line => line[0] is not ('!' or '#'));
        var words = data.SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return [.. words.Select(Number).Chunk(NumbersInPoint)];
    }

    private static void AssertSame(double[] parts, SParameters s)
    {
        foreach (var (index, pair) in parts.Chunk(2).Index())
        {
            Complex entry = s[index / 4 + 1, index % 4 + 1];
            Assert.Equal(pair[0], entry.Real, tolerance: 1e-8);
            Assert.Equal(pair[1], entry.Imaginary, tolerance: 1e-8);
        }
    }

    /// <summary>In square millimetres.</summary>
    private static double AreaOfDifference(Paths64 drawn, CopperLayer layer)
    {
        static Point64 InNanometres(BoardPoint point) =>
            new(point.X.Millimetres * NanometresPerMillimetre, point.Y.Millimetres * NanometresPerMillimetre);

        var polygons = layer.Outlines.Concat(layer.Openings);
        var given = new Paths64(polygons.Select(polygon => new Path64(polygon.Select(InNanometres))));
        Assert.True(Clipper.Area(given) > 0, "The outlines must run anticlockwise");

        // With this rule, an opening is bare only if it runs the other way round from its outline.
        Paths64 difference = Clipper.Xor(drawn, given, FillRule.NonZero);
        return Clipper.Area(difference) / Math.Pow(NanometresPerMillimetre, 2);
    }

    /// <summary>The copper that a Gerber file of regions and rectangular pads draws, in nanometres.</summary>
    private static Paths64 Drawn(string gerber)
    {
        Paths64 copper = [];
        Path64 contour = [];
        string aperture = "";
        bool clears = false;
        foreach (string line in gerber.Split('\n'))
        {
            if (line is "%LPC*%" or "%LPD*%")
                clears = line == "%LPC*%";
            else if (line.StartsWith('D'))
                aperture = line.TrimEnd('*');
            else if (line.EndsWith("D03*", StringComparison.Ordinal))
                copper = Clipper.Union(copper, [Pad(gerber, aperture, PointOf(line))], FillRule.NonZero);
            else if (line == "G36*")
                contour = [];
            else if (line.StartsWith('X'))
                contour.Add(PointOf(line));
            else if (line == "G37*")
                copper = Clipper.BooleanOp(
                    clears ? ClipType.Difference : ClipType.Union,
                    copper,
                    [contour],
                    FillRule.NonZero
                );
        }

        return copper;
    }

    private static Path64 Pad(string gerber, string aperture, Point64 centre)
    {
        if (Regex.Match(gerber, $@"%AD{aperture}C,([\d.]+)\*%") is { Success: true } circle)
            return Clipper.Ellipse(centre, Number(circle.Groups[1].Value) * NanometresPerMillimetre / 2);

        GroupCollection size = Regex.Match(gerber, $@"%AD{aperture}R,([\d.]+)X([\d.]+)\*%").Groups;
        long halfWidth = (long)(Number(size[1].Value) * NanometresPerMillimetre / 2);
        long halfHeight = (long)(Number(size[2].Value) * NanometresPerMillimetre / 2);
        return new Rect64(
            centre.X - halfWidth,
            centre.Y - halfHeight,
            centre.X + halfWidth,
            centre.Y + halfHeight
        ).AsPath();
    }

    private static Point64 PointOf(string line)
    {
        GroupCollection parts = Coordinates().Match(line).Groups;
        return new Point64(Number(parts[1].Value), Number(parts[2].Value));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^X(-?\d+)Y(-?\d+)")]
    private static partial Regex Coordinates();
}
