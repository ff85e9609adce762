namespace RatRace.Geometry;

/// <summary>
/// A chosen fold, which can be redrawn for other widths and lengths. Its turns stay; its runs stretch as little as
/// gives each line its length, closes the ring and keeps the clearance. So the shape follows its dimensions
/// continuously, which is what lets tuning converge.
/// </summary>
internal sealed class FoldPlan
{
    private const double Exact = 1e7, Firm = 3e3, Tidy = 10, Loose = 1;

    private readonly IReadOnlyList<Trace> _traces;
    private readonly FoldRules _rules;
    private readonly List<Leg> _legs = [];
    private readonly List<Gap> _gaps = [];
    private readonly List<Condition> _alignments = [];
    private readonly Leg _feed1, _feed2;
    private readonly bool _frozen;

    /// <param name="traces">In the order of <see cref="Geometry.Dimensions"/>.</param>
    public FoldPlan(Shifter shifter, IReadOnlyList<Trace> traces, FoldRules rules) : this(shifter, traces, rules, null)
    {
    }

    private FoldPlan(Shifter shifter, IReadOnlyList<Trace> traces, FoldRules rules, FoldPlan? frozenFrom)
    {
        (_traces, _rules, _frozen) = (traces, rules, frozenFrom is not null);
        Dimensions = new(shifter, [.. traces.Select(t => new LineSize(t.Name, t.Width, t.Length))]);
        Jogged = frozenFrom?.Jogged ?? rules.Frame.NeedsJogs(traces[Dimensions.ToPort2].Length)
            || traces[Dimensions.ToPort2].Points[^1].Y - traces[Dimensions.ToPort1].Points[^1].Y < rules.Frame.PortPitch;
        Box = frozenFrom?.Box ?? Frame.BoxOf(traces);
        TrimRuns = [Trim.BestRun(traces[Dimensions.ToPort1]), Trim.BestRun(traces[Dimensions.ToPort2])];
        RunCount = traces.Sum(t => t.RunCount);
        for (int line = 0; line < traces.Count; line++)
            AddLegs(line, traces[line]);
        var feeds = rules.Frame.EndlessFeeds(traces);
        (_feed1, _feed2) = (FeedLeg(feeds[0]), FeedLeg(feeds[1]));
        FindGaps([.. _legs, _feed1, _feed2]);
        AlignTurns();
    }

    /// <summary>As folded, with the allowance for bends.</summary>
    public Dimensions Dimensions { get; }

    /// <summary>For the half cross arm and the through arm, the run in which a <see cref="Trim"/> cuts it.</summary>
    public int[] TrimRuns { get; }

    /// <summary>Around the ring as folded.</summary>
    public Box Box { get; }

    /// <summary>Whether the feeds step apart to reach the connectors.</summary>
    public bool Jogged { get; }

    private int RunCount { get; }

    /// <summary>
    /// The plan as drawn for some dimensions, from where it stretches linearly and holds every close gap as it is.
    /// Coupling then changes smoothly too; but the caller must watch the clearance.
    /// </summary>
    public FoldPlan FrozenAt(Dimensions dimensions) => new(dimensions.Shifter, Draw(dimensions), _rules, this);

    /// <returns>The ring and its stubs, without feeds.</returns>
    public IReadOnlyList<Trace> Draw(Dimensions dimensions)
    {
        double[] lengths = SoftLeastSquares.Solve([.. _legs.Select(leg => leg.Nominal)], [.. Conditions(dimensions)]);
        var points = _traces.Select(_ => new List<Point>()).ToArray();
        for (int i = 0; i < RunCount; i++)
        {
            var leg = _legs[i];
            var line = points[leg.Line];
            if (line.Count == 0)
                line.Add(leg.Line == 0 ? default : points[_legs.First(l => l.Run.To.IsAt(leg.Run.From)).Line][^1]);

            // Even a run that the conditions squeeze out keeps its heading; the spacing check then refuses the board.
            var next = line[^1] + leg.Heading * Math.Max(lengths[i], 0.01);
            line.Add(leg.Run.To.X == 0 ? next with { X = 0 } : next);
        }

        return [.. _traces.Select((trace, i) => trace with { Width = dimensions.Lines[i].Width, Points = points[i] })];
    }

    private IEnumerable<Condition> Conditions(Dimensions dimensions)
    {
        double Half(Leg leg, bool counts) => !counts ? 0 : (leg.Line < 0 ? _rules.FeedWidth : dimensions.Lines[leg.Line].Width) / 2;
        double Reach(Leg leg, Point way) => Half(leg, leg.Overhangs(way));
        for (int line = 0; line < _traces.Count; line++)
            yield return new([.. _legs.Select(leg => leg.Line == line ? 1.0 : 0)], dimensions.Lines[line].Length, Exact);
        yield return new(_legs.Last(leg => leg.Line == Dimensions.RingCount - 1).Edge(Point.West), 0, Exact);
        yield return new(Sum(_feed1.Edge(Point.West), _feed2.Edge(Point.West), -1), 0, Exact);
        if (!Jogged)
            yield return new(Sum(_feed2.Edge(Point.North), _feed1.Edge(Point.North), -1), _rules.Frame.PortPitch * 1.005, Firm * 10, AtLeast: true);
        Condition Apart(double[] between, double copper, double least, double asFolded) => _frozen
            ? new(between, copper + asFolded, Tidy * Math.Pow(least / asFolded, 10))
            : new(between, copper + least, Firm, AtLeast: true);
        foreach (var gap in _gaps)
            yield return Apart(gap.Between, Reach(gap.Near, gap.Way) + Reach(gap.Far, -gap.Way), _rules.Clearance, gap.Near.Run.Box.GapTo(gap.Far.Run.Box));
        double boxWeight = _rules.MaxBoard is null ? Loose : Firm / 100;
        for (int i = 0; i < RunCount; i++)
        {
            var leg = _legs[i];
            yield return new([.. _legs.Select(l => l == leg ? 1.0 : 0)], Math.Min(leg.Nominal, 2 * Half(leg, true) + _rules.Clearance) * 0.8, Firm, AtLeast: true);
            if (!leg.Run.TouchesMirror)
                yield return Apart(Negated(leg.Edge(Point.West)), Reach(leg, Point.West), _rules.Clearance / 2, leg.Run.Box.Left);
            foreach (var way in (Point[])[Point.East, Point.North])
            {
                if (!_frozen && Box.Extent(way) - leg.Run.Box.Extent(way) < _rules.Clearance)
                    yield return new(Negated(leg.Edge(way)), Reach(leg, way) - Box.Extent(way), boxWeight, AtLeast: true);
            }
        }

        foreach (var alignment in _alignments)
            yield return alignment;
    }

    private void AddLegs(int line, Trace trace)
    {
        foreach (var (run, inLine) in Run.Of(trace).Select((run, i) => (run, i)))
        {
            var start = _legs.FindLast(leg => leg.Run.To.IsAt(run.From))?.To ?? new(new double[RunCount], new double[RunCount]);
            var end = new Position([.. start.X], [.. start.Y]);
            var heading = trace.Heading(inLine);
            (end.X[_legs.Count], end.Y[_legs.Count]) = (heading.X, heading.Y);
            _legs.Add(new(line, run, heading, start, end, inLine > 0, inLine < trace.RunCount - 1));
        }
    }

    private Leg FeedLeg(Trace feed)
    {
        var tee = _legs.First(leg => leg.Run.To.IsAt(feed.Points[0])).To;
        return new(-1, Run.Of(feed).First(), Point.East, tee, tee, false, false);
    }

    /// <summary>Each pair of runs that could come too close keeps to the sides on which it was folded.</summary>
    private void FindGaps(List<Leg> legs)
    {
        double near = 2 * _rules.Clearance + 0.15 * Math.Min(Box.Width, Box.Height);
        Point[] ways = [Point.East, Point.North, Point.West, Point.South];
        for (int i = 0; i < legs.Count; i++)
        {
            foreach (var other in legs.Take(i).Where(o => !o.Run.Meets(legs[i].Run) && o.Run.Box.GapTo(legs[i].Run.Box) < near))
            {
                var way = ways.MinBy(w => legs[i].Run.Box.Extent(w) + other.Run.Box.Extent(-w));
                _gaps.Add(new(legs[i], other, way, Negated(Sum(legs[i].Edge(way), other.Edge(-way), 1))));
            }
        }
    }

    /// <summary>Runs that were folded in line with each other stay so, where that costs little.</summary>
    private void AlignTurns()
    {
        foreach (var group in _legs.GroupBy(leg => (leg.Heading.X == 0, Math.Round(leg.Heading.X == 0 ? leg.Run.From.X : leg.Run.From.Y, 5))))
        {
            var across = group.Key.Item1 ? Point.East : Point.North;
            foreach (var (a, b) in group.Zip(group.Skip(1)))
                _alignments.Add(new(Sum(a.Edge(across), b.Edge(across), -1), 0, Tidy));
        }
    }

    private static double[] Sum(double[] a, double[] b, double times) => [.. a.Select((value, i) => value + times * b[i])];

    private static double[] Negated(double[] a) => [.. a.Select(value => -value)];

    /// <summary>A point's coordinates, as the factors of each run's length.</summary>
    private sealed record Position(double[] X, double[] Y);

    private sealed record Gap(Leg Near, Leg Far, Point Way, double[] Between);

    /// <param name="Line">−1 for a feed.</param>
    private sealed record Leg(int Line, Run Run, Point Heading, Position From, Position To, bool BendBefore, bool BendAfter)
    {
        public double Nominal => (Run.To - Run.From).Length;

        /// <summary>How far the centre line reaches in a direction.</summary>
        public double[] Edge(Point way)
        {
            var end = way == Heading ? To : From;
            double[] coordinate = way.X != 0 ? end.X : end.Y;
            return way.X + way.Y > 0 ? coordinate : Negated(coordinate);
        }

        /// <summary>Whether the copper reaches half a width further.</summary>
        public bool Overhangs(Point way) => way == Heading ? BendAfter : way != -Heading || BendBefore;
    }
}
