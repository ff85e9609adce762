namespace RatRace.Geometry;

/// <summary>A fold in an exact outline, and the hold that keeps it there while it is tuned.</summary>
/// <param name="Strain">What its lines' changes of length and its broken rules cost.</param>
internal sealed record FittedFold(IReadOnlyList<Trace> Traces, Hold Hold, double Strain);

/// <summary>
/// Stretches a fold's feeds out to an exact outline, and to any places that are set for its ports. Its lines keep their
/// lengths and widths, and the feeds of ports 2 and 4 keep the difference in their delays.
/// </summary>
internal sealed class OutlineFit
{
    // The costs of a radian of error. The outline must come out on the artwork's grid. A line's length is softer than the
    // rules on its gaps, and the last two only settle what the others leave open.
    private const double EdgeWeight = 1e11;
    private const double LengthWeight = 1e3;
    private const double RingShapeWeight = 0.3;
    private const double FeedShapeWeight = 0.01;

    private const double Damping = 1e-5;

    /// <summary>The strain of a line that is about 2° out. Tuning can undo that much.</summary>
    private const double MostAddedStrain = 1;

    private readonly Layout _layout;
    private readonly ExactOutline _outline;
    private readonly FoldRules _rules;
    private readonly LayoutRules _walls;
    private readonly List<Penalty> _lengths;

    /// <param name="jogged">The fold, with any turns that its feeds were given.</param>
    private OutlineFit(IReadOnlyList<Trace> fold, IReadOnlyList<Trace> jogged, FoldRules rules, ExactOutline outline)
    {
        _rules = rules;
        _outline = outline;
        _layout = new Layout(jogged, rules with { MaxBoard = null });
        _walls = new LayoutRules(_layout, widest: 0.1);
        _lengths = [.. KeptLengths(fold)];
    }

    /// <param name="outline">Upright.</param>
    /// <returns>Null if no feeds reach the ports' places.</returns>
    public static FittedFold? Of(
        IReadOnlyList<Trace> fold,
        FoldRules rules,
        ExactOutline outline,
        CancellationToken cancellation
    )
    {
        FittedFold? free = new OutlineFit(fold, fold, rules, outline with { Ports = null }).Solve();
        if (free is null || outline.Ports is null)
            return free;

        foreach (IReadOnlyList<Trace> jogged in FeedJogs.Of(fold, rules.Frame))
        {
            cancellation.ThrowIfCancellationRequested();
            FittedFold? placed = new OutlineFit(fold, jogged, rules, outline).Solve();
            if (placed?.Strain < free.Strain + MostAddedStrain)
                return placed;
        }
        return null;
    }

    /// <returns>Null if a run would have to turn round.</returns>
    private FittedFold? Solve()
    {
        List<Penalty> springs = [.. _lengths, .. Edges(), .. Tidiness()];
        double reach = _outline.Size.Width + _outline.Size.Height;
        var quadratic = new Quadratic(_layout.Start.Length);
        List<Penalty> walls = _walls.Near(_layout.Start, reach);
        double[] rough = quadratic.Minimum(_layout.Start, [.. springs, .. walls], Damping);

        // A board rounds its edges without ports, so the fold is moved until they need no rounding.
        Point[] rounded = _rules.Frame.IsTogether ? [Point.North, Point.East] : [Point.North];
        foreach (Linear edge in rounded.Select(_layout.Board.Extent))
            springs.Add(
                Spring(edge - Math.Round(edge.At(rough) * Board.OutlineSteps) / Board.OutlineSteps, EdgeWeight)
            );
        double[] exact = quadratic.Minimum(rough, [.. springs, .. walls], Damping);
        if (_layout.Draw(exact) is not IReadOnlyList<Trace> drawn)
            return null;

        IReadOnlyList<Trace> traces = Trace.Snapped(drawn, _rules.MinWidth);
        Box edges = Box.Reaching(side => Trace.Snap(_layout.Board.Extent(side).At(exact)));
        var board = new FirstBoard(edges, Port.AllOf(traces), HolePitch: null, IsTurned: false);
        double strain = _lengths.Concat(walls).Sum(penalty => penalty.CostAt(exact));
        return new FittedFold(traces, new Hold(board, KeepsPorts: _outline.Ports is not null), strain);
    }

    private IEnumerable<Penalty> KeptLengths(IReadOnlyList<Trace> fold)
    {
        Linear skew = 0;
        foreach (var (index, trace) in fold.Index())
        {
            int addedBends = _layout.Traces[index].RunCount - trace.RunCount;
            Linear longer = _layout.Length(index) - trace.Length - addedBends * _rules.BendAllowance * trace.Width;

            // The image of feed 1 leads to port 4.
            bool leadsToFour = trace.Port == (trace.HasImage ? 1 : 4);
            if (!trace.IsPlain)
                yield return Spring(longer, LengthWeight);
            else if (leadsToFour || trace.Port == 2)
                skew += leadsToFour ? longer : -longer;
            yield return Penalty.Spring(_layout.Width(index) / trace.Width - 1, LengthWeight * LengthWeight);
        }
        yield return Spring(skew, LengthWeight);
    }

    private IEnumerable<Penalty> Edges()
    {
        MovingBox board = _layout.Board;
        yield return Spring(board.Width - _outline.Size.Width, EdgeWeight);
        yield return Spring(board.Height - _outline.Size.Height, EdgeWeight);
        foreach (Port port in _layout.Ports)
        {
            Linear fromCorner = _layout.PortAt(port.Number).Along(port.Across) + board.Extent(-port.Across);
            if (_outline.PlaceOf(port, _rules.Frame.IsTogether) is double place)
                yield return Spring(fromCorner - place, EdgeWeight);
        }
    }

    /// <summary>The fold keeps its shape, and lies in the middle of the board.</summary>
    private IEnumerable<Penalty> Tidiness()
    {
        Run[] runs = Run.AllOf(_layout.Traces);
        foreach (Run run in runs)
        {
            Linear length = _layout.RunLength(run.Trace, run.Index);
            yield return Spring(
                length - length.Constant,
                _layout.Traces[run.Trace].IsPlain ? FeedShapeWeight : RingShapeWeight
            );
        }

        Run[] ring = [.. runs.Where(run => !_layout.Traces[run.Trace].IsPlain)];
        Linear RoomAt(Point side) =>
            _layout.Board.Extent(side)
            - _layout.Extent(ring.MaxBy(run => run.Box.Extent(side))!, side)
            - _rules.Frame.MarginAt(side);
        yield return Spring(RoomAt(Point.North) - RoomAt(Point.South), FeedShapeWeight);
        yield return Spring(_layout.Board.Left + _layout.Board.Right, FeedShapeWeight);
    }

    private Penalty Spring(Linear millimetres, double weight) => Penalty.Spring(millimetres / _rules.Radian, weight);
}
