namespace RatRace.Geometry;

/// <summary>
/// Chooses how the ring is folded. For each of several widths, a beam search stacks the ring's lines as serpentines;
/// the stubs then take the room that is left, and the smallest result with the fewest bends wins.
/// </summary>
internal sealed class FoldSearch
{
    private const int BeamWidth = 160;
    private const double WallStep = 1.09;

    /// <summary>What a pair of mirrored bends is worth, as a share of the area.</summary>
    private const double BendCost = 0.012;

    /// <summary>Room left under the size limit for tuning to lengthen lines.</summary>
    private const double SizeRoom = 0.99;

    private const double Far = 1e6;

    private readonly Dimensions _dimensions;
    private readonly FoldRules _rules;
    private double _bestCost = double.PositiveInfinity;
    private List<Trace>? _best;

    private FoldSearch(Dimensions dimensions, FoldRules rules) => (_dimensions, _rules) = (dimensions, rules);

    /// <returns>Null if the lines cannot be folded within the rules.</returns>
    public static FoldPlan? Best(Dimensions dimensions, FoldRules rules, CancellationToken cancellation)
    {
        var search = new FoldSearch(dimensions, rules);
        foreach (double wall in search.Walls())
        {
            cancellation.ThrowIfCancellationRequested();
            if (dimensions.CentreStub is not null)
                search.TryWall(wall, Point.South);
            search.TryWall(wall, Point.North);
        }

        return search._best is { } traces ? new FoldPlan(dimensions.Shifter, traces, rules) : null;
    }

    /// <summary>Half-widths to try, the likeliest first so that it bounds the rest.</summary>
    private IEnumerable<double> Walls()
    {
        double square = Math.Sqrt(2 * _dimensions.Lines.Sum(line => line.Length * (line.Width + _rules.Clearance))) / 2;
        double straightCross = _dimensions.Lines[0].Length;
        int range = _rules.MaxBoard is null ? 6 : 10;
        return Enumerable.Range(-range, 2 * range + 1).Select(i => square * Math.Pow(WallStep, i))
            .Append(straightCross).OrderBy(wall => Math.Abs(Math.Log(wall / square)));
    }

    private void TryWall(double wall, Point centreStubHeading)
    {
        var inside = centreStubHeading == Point.South ? _dimensions.CentreStub : null;
        double keepOut = inside is { } centre ? centre.Width / 2 + _rules.Clearance : _rules.Clearance / 2;
        double bendHeight = BendCost * _dimensions.Lines.Sum(line => line.Length * (line.Width + _rules.Clearance)) / wall;
        List<Route?> beam = [null];
        for (int index = 0; index < _dimensions.RingCount; index++)
        {
            var serpentine = new Serpentine(_dimensions, index, _rules, keepOut, wall);
            var routes = new List<Route>();
            foreach (var route in beam)
                serpentine.Extend(route, routes);
            bool closed = index == _dimensions.RingCount - 1;
            double leastHeight = closed ? inside?.Length + _rules.Clearance ?? 0 : 0;
            beam = [.. routes.Where(r => r.End.Y >= leastHeight).OrderBy(r => r.End.Y + bendHeight * r.Bends).Take(closed ? 2 * BeamWidth : BeamWidth)];
        }

        foreach (var route in beam)
            Finish(route!, centreStubHeading);
    }

    private void Finish(Route route, Point centreStubHeading)
    {
        Trace Draw(LineSize line, Point[] points) => new(line.Name, line.Width, points);
        List<Trace> ring = [.. route.Lines.Select((points, i) => Draw(_dimensions.Lines[i], points))];
        Trace[] centre = _dimensions.CentreStub is { } size ? [Draw(size, [route.End, route.End + centreStubHeading * size.Length])] : [];
        var box = Frame.BoxOf(ring.Concat(centre));
        double port1 = ring[Dimensions.ToPort1].Points[^1].Y, port2 = ring[Dimensions.ToPort2].Points[^1].Y;
        double Cost(Box around, int bends) => CostOf(around, port1, port2, route.Bends + bends);
        if (Cost(box, 0) >= _bestCost)
            return;
        Trace[] rest = [.. centre, .. _rules.Frame.EndlessFeeds(ring)];
        if (Spacing.Least(ring.Concat(rest)) < _rules.Clearance - 1e-6)
            return;
        if (_dimensions.Stub is not { } stub)
        {
            (_bestCost, _best) = (Cost(box, 0), ring);
            return;
        }

        foreach (var points in StubRoutes(stub, ring, rest, box))
        {
            var trace = Draw(stub, points);
            double cost = Cost(box.Union(Frame.BoxOf([trace])), points.Length - 2);
            if (cost < _bestCost)
                (_bestCost, _best) = (cost, [.. ring, trace, .. centre]);
        }
    }

    private IEnumerable<Point[]> StubRoutes(LineSize stub, List<Trace> ring, Trace[] rest, Box box)
    {
        Trace before = ring[_dimensions.ToStub], after = ring[_dimensions.ToStub + 1];
        var tee = after.Points[0];
        var runs = ring.Concat(rest).SelectMany(Run.Of).ToLookup(run => run.From.IsAt(tee) || run.To.IsAt(tee), run => run.Box);
        var router = new StubRouter(stub, _rules, tee, Math.Max(before.Width, after.Width), [.. runs[false]], [.. runs[true]]);
        var within = box with { Left = _rules.Clearance / 2 };
        return router.Routes(after.Heading(0), [within, within with { Top = Far }, within with { Right = Far }]);
    }

    private double CostOf(Box ring, double port1, double port2, int bends)
    {
        var board = _rules.Frame.Outline(ring, port1, port2, _rules.Frame.NeedsJogs(_dimensions.Lines[Dimensions.ToPort2].Length));
        if (_rules.MaxBoard is var (width, height) && (board.Width > SizeRoom * width || board.Height > SizeRoom * height))
            return double.PositiveInfinity;
        double slenderness = Math.Log(ring.Width / ring.Height);
        return (ring.Area + 0.4 * board.Area) * (1 + BendCost * bends) * (1 + 0.08 * slenderness * slenderness);
    }
}
