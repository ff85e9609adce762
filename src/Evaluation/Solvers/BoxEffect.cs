namespace RatRace.Evaluation;

/// <summary>
/// What its box does to a board on a solid ground. The 3-D solver takes the board twice on the same lines of its grid, in
/// the box and in the open, so most of the grid's error cancels in the difference.
/// </summary>
/// <param name="Change">In the response of lossless lines.</param>
/// <param name="Resonances">As <see cref="BoxResonances.Solved"/> gives them.</param>
internal sealed record BoxEffect(Func<double, Scattering> Change, double[] Resonances)
{
    /// <summary>The open board's grid has about this many times the cells of the box's.</summary>
    private const double OpenOverClosed = 1.85;

    /// <param name="outline">In the skeleton's coordinates.</param>
    /// <exception cref="NoBoardException">It needs too many cells.</exception>
    public static BoxEffect Of(
        CheckedSpec spec,
        Skeleton skeleton,
        Box outline,
        double fineness,
        CancellationToken cancellation
    )
    {
        BoardVolume closed = SheetBoard.Of(spec, skeleton, outline);
        BoardVolume open = closed with { Housing = closed.Housing! with { IsOpen = true } };
        FrequencyRange span = SheetBoard.SpanOf(spec);
        GridPattern pattern = GriddedBoard.Of(closed, skeleton, span, fineness).Pattern;
        GridPattern opened = new BoardGrid(closed, skeleton, span, pattern.Fineness).Opened(pattern);

        var inTheOpen = new BoardSolver(
            open,
            skeleton,
            span,
            spec.Grid[^1],
            fineness,
            cancellation,
            new Precedent(opened)
        )
        {
            BoxLoss = frequency => BoxResonances.LossOfLines(spec, frequency),
        };
        Func<double, Scattering> without = SheetBoard.Solve(spec, open, skeleton, inTheOpen);

        var inTheBox = new BoardSolver(
            closed,
            skeleton,
            span,
            spec.Grid[^1],
            fineness,
            cancellation,
            new Precedent(pattern)
        )
        {
            BoxLoss = BoxResonances.LossOf(spec, closed, inTheOpen.Modes),
        };
        Func<double, Scattering> within = SheetBoard.Solve(spec, closed, skeleton, inTheBox);

        return new BoxEffect(
            Tabulated.Of(frequency => within(frequency) - without(frequency), spec.Grid),
            BoxResonances.Solved(spec, closed, inTheBox.Modes, inTheOpen.Modes)
        );
    }

    /// <summary>As <see cref="Workload"/> counts it.</summary>
    public static double WorkOf(CheckedSpec spec, Skeleton skeleton, Box outline, double fineness)
    {
        BoardVolume board = SheetBoard.Of(spec, skeleton, outline);
        FrequencyRange span = SheetBoard.SpanOf(spec);
        var grid = new BoardGrid(board, skeleton, span, fineness);
        double time = BoardSolver.PulseFor(spec.Grid[^1]).Length + BoardSolver.RingingTime(board, span, spec.Grid[^1]);
        return Workload.OfCellSteps(
            SheetBoard.RunsFor(skeleton) * (1 + OpenOverClosed) * grid.Cells * time / grid.TimeStep
        );
    }

    /// <summary>The change has passed along the real lines, and so is weakened as much as any wave.</summary>
    /// <param name="open">The real board's response without its box.</param>
    public Scattering AppliedTo(Scattering open, double frequency)
    {
        double kept = Hybrid.Ports.ToArray().Sum(port => Figures.Power(open[port, Hybrid.Sum]));
        return open.Plus(Change(frequency), Math.Sqrt(Math.Min(kept, 1))).Passive();
    }
}
