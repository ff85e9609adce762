using System.Text.RegularExpressions;

namespace RatRace.Tests;

public class OutlineSectionTests
{
    public static TheoryData<string, bool> Boards =>
        new()
        {
            { "crossover", false },
            { "crossover", true },
            { "clamped", false },
            { "clamped", true },
        };

    [Theory]
    [MemberData(nameof(Boards))]
    public void TheTableGivesEveryHoleOnce(string name, bool isTurned)
    {
        using var culture = new InvariantCulture();
        Board board = BoardOf(name, isTurned);

        var listed =
            from row in OutlineSection.Holes(board).Rows
            from x in row[2].Split(", ")
            from y in row[3].Split(", ")
            select $"{row[1]} at {x} {y}";

        var drilled = board.Holes.Select(hole => $"{hole.Drill:0.00} at {hole.At.X:0.00} {hole.At.Y:0.00}");
        Assert.Equal(drilled.Order(), listed.Order());
    }

    [Theory]
    [MemberData(nameof(Boards))]
    public void NothingInADrawingIsCutOff(string name, bool isTurned)
    {
        using var culture = new InvariantCulture();
        Board board = BoardOf(name, isTurned);
        static double[] Numbers(string text) => [.. text.Split(' ', ',').Select(double.Parse)];
        string[] ofCrossover = board.Crossover is null
            ? []
            : [CrossoverPlan.Svg(board), BoardPicture.Underside(board).ToSvg("")];

        foreach (string svg in ofCrossover.Append(OutlineDrawing.Svg(board)))
        {
            double[] view = Numbers(svg.Split('"')[1]);
            var shown = new Box(view[0], view[1], view[0] + view[2], view[1] + view[3]);
            var points = Regex.Matches(svg, @"-?[\d.]+,-?[\d.]+").Select(pair => Numbers(pair.Value));
            Assert.All(points, point => Assert.True(shown.Contains(new Point(point[0], point[1]))));
        }
    }

    [Fact]
    public void CrowdedOrdinatesAreSpreadAndTheOthersStay() =>
        Assert.Equal([0, 9.5, 11.5, 30], OutlineDrawing.Spread([0, 10, 11, 30], pitch: 2));

    private static Board BoardOf(string name, bool isTurned)
    {
        Board upright = Designs.Of(SampleBoards.Spec(name)).Board;
        return isTurned ? upright.Turned() : upright;
    }
}
