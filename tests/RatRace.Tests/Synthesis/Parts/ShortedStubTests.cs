namespace RatRace.Tests;

public sealed class ShortedStubTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private static CouplerDesign Shorted => Designs.Of(SampleBoards.Spec("shorted"));

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void ItEndsInAViaOnItsOwnCopperAndStaysWellUnderAHalfWave()
    {
        Board board = Shorted.Board;
        Trace stub = Assert.Single(board.Skeleton.Traces, trace => trace.Role == TraceRole.Short);
        Hole via = Assert.Single(board.Crossover!.Shorts);
        double beta = new Microstrip(Shorted.Checked.Substrate, stub.Width).At(7.125e9).Beta;

        Boards.AssertSound(board);
        Assert.Contains(via, board.Holes);
        Assert.Equal(via.Box.Area, board.Signal.Intersect(Region.Of(via.Box)).Area, 1e-3);
        Assert.InRange(double.RadiansToDegrees(beta * stub.Length), 30, 152);
    }

    [Fact]
    public void ItBalancesTheWindowsOfAnOctaveRing()
    {
        static double Imbalance(string family)
        {
            DesignSpec spec = Designs.Example("octave") with { Family = family, ImbalanceDb = 0.2, PhaseDegrees = 2 };
            return Designs.Unadvised(spec).Verdict.Imbalance.Worst;
        }

        Assert.InRange(Imbalance("shorted-crossover"), 0, 0.8 * Imbalance("crossover"));
    }

    [Fact]
    public void ASavedBoardOpensWithItsVia() =>
        Assert.Equal(
            Shorted.Board.Crossover!.Shorts,
            OutputFolder.Open(_scratch.Written(SampleBoards.Spec("shorted"))).Board.Crossover!.Shorts
        );

    [Theory]
    [InlineData("bottom L50/45; through L50/90 G120/90; top X50/45")]
    [InlineData("bottom L70/45 G120/90; through L70/90; top L70/135")]
    public void ItBelongsAtTheEndOfACrossoversBottomArm(string ring) =>
        Assert.Contains(
            "shorted stub",
            Assert.Throws<InvalidInputException>(() => RingNotation.Parse(ring)).Message,
            StringComparison.Ordinal
        );
}
