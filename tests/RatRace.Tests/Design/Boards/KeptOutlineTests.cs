using System.Globalization;
using Xunit.Abstractions;

namespace RatRace.Tests;

public sealed class KeptOutlineTests(ITestOutputHelper log)
{
    [Theory]
    [InlineData("ranges", 1.03)]
    [InlineData("ranges", 0.97)]
    [InlineData("prototype", 1.03)]
    [InlineData("turned", 1.02)]
    [InlineData("crossover", 1.04)]
    [InlineData("crossover", 0.96)]
    public void ASecondSpinHasTheFirstBoardsOutlinePortsAndHoles(string board, double erFactor)
    {
        CouplerDesign first = Designs.Of(Spec(board));

        CouplerDesign second = Designer.Design(SecondSpinOf(first, erFactor));

        log.WriteLine($"{first.Verdict.Text} {first.Yield}\n{second.Verdict.Text} {second.Yield}\n{Moved(second)}");
        Assert.Equal(first.Board.Outline, second.Board.Outline);
        Assert.Equal(first.Board.Ports.Select(port => port.At), second.Board.Ports.Select(port => port.At));
        Assert.Equal(first.Board.Mounting.Centres, second.Board.Mounting.Centres);
        Assert.NotEqual(first.Board.Ring, second.Board.Ring);
        Assert.True(second.MeetsLimits);
        Assert.Null(Moved(second));
        Boards.AssertSound(second.Board);
    }

    [Fact]
    public void ARingThatNeedsItsPortsMovedStillKeepsItsOutlineAndHoles()
    {
        CouplerDesign first = Designs.Of(Spec("single") with { F1 = Frequency.FromGigahertz(1.8) });

        CouplerDesign second = Designer.Design(SecondSpinOf(first, 0.74));

        log.WriteLine(Moved(second) ?? "");
        double shift = (second.Board.Ports[0].At - first.Board.Ports[0].At).Length;
        Assert.Equal(first.Board.Outline, second.Board.Outline);
        Assert.Equal(first.Board.Mounting.Centres, second.Board.Mounting.Centres);
        Assert.Contains($"port 1 by {Text(shift)} mm", Moved(second), StringComparison.Ordinal);
        Assert.True(second.MeetsLimits);
    }

    [Fact]
    public void ARingThatOutgrowsItsBoardSaysByHowMuchAndStillDoesWhenOpened()
    {
        using var scratch = new Scratch();
        CouplerDesign first = Designs.Of(Spec("single"));

        CouplerDesign second = OutputFolder.Open(scratch.Written(SecondSpinOf(first, 0.6)));

        static string SizeOf(CouplerDesign design) =>
            $"{Text(design.BoardWidth.Millimetres)} x {Text(design.BoardHeight.Millimetres)} mm";
        log.WriteLine(Moved(second) ?? "");
        Assert.Contains($"is {SizeOf(second)}, and was {SizeOf(first)}", Moved(second), StringComparison.Ordinal);
        Assert.Contains("holes' pitch is", Moved(second), StringComparison.Ordinal);
        Assert.True(second.MeetsTarget);
    }

    [Fact]
    public void HolesAddedToASecondSpinGetTheirRoom()
    {
        CouplerDesign first = Designs.Of(Spec("prototype"));

        CouplerDesign second = Designer.Design(SecondSpinOf(first, 1) with { MountingHoles = MountingHoles.M3 });

        Assert.Equal(4, second.Copper.MountingHoles.Count);
        Assert.Contains("and was", Moved(second), StringComparison.Ordinal);
        Assert.True(second.MeetsTarget);
        Boards.AssertSound(second.Board);
    }

    [Fact]
    public void AComparisonGivesTheNextRevisionAndTheBoard()
    {
        CouplerDesign first = Designs.Of(Spec("single"));
        var bench = new Bench(first.Prediction.Nominal, Bench.WholeSweep(first.Checked, points: 61));

        string text = ComparisonFolder.SecondSpinText(Comparison.Of(first, [bench.Measure(1, 2, 3, 4)]))!;
        CouplerDesign second = Designer.Design(DesignFile.Parse(text));

        Assert.Equal("1.10", second.Spec.Revision);
        Assert.NotNull(second.Checked.FirstBoard);
        Assert.Equal(first.Board.Ports, second.Board.Ports);
        Assert.Equal(first.Board.Outline, second.Board.Outline);
    }

    [Theory]
    [InlineData("board 0")]
    [InlineData("board 0 1")]
    [InlineData("board -50 x")]
    [InlineData("board -50 50 holes 3")]
    [InlineData("board -5000 50")]
    public void ADamagedBoardInAFoldIsRefused(string entry)
    {
        CouplerDesign first = Designs.Of(Spec("single"));
        DesignSpec spec = first.Spec with { Fold = $"{FoldNotation.Write(first.Board.Skeleton)}; {entry}" };

        Assert.Equal("fold", Assert.Throws<InvalidInputException>(() => Designer.Design(spec)).Option);
    }

    private static DesignSpec Spec(string board) =>
        board switch
        {
            "single" => SampleBoards.Spec(board) with { MountingHoles = MountingHoles.M2, Revision = "1.9" },
            "crossover" => Designs.Example("octave") with { Ground = Ground.Cut, MountingHoles = MountingHoles.M3 },
            _ => SampleBoards.Spec(board),
        };

    private static DesignSpec SecondSpinOf(CouplerDesign first, double erFactor) =>
        first.Spec with
        {
            Er = Math.Round(first.Spec.Er!.Value * erFactor, 4),
            Fold = FoldNotation.Write(first.Board.Skeleton, FirstBoard.Of(first.Board)),
        };

    private static string? Moved(CouplerDesign design) =>
        design.Cautions.SingleOrDefault(caution => caution.Kind == CautionKind.Moved)?.Message;

    private static string Text(double millimetres) => millimetres.ToString("0.0##", CultureInfo.InvariantCulture);
}
