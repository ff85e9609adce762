namespace RatRace.Geometry;

/// <summary>
/// Takes ports 4, 1 and 2 of some mirrored copper to the south edge, and port 3 to the west one. It knows only the
/// copper's outline and where its feeds end. Leads 2 and 4 get the same delay; that of leads 1 and 3 does not matter.
/// </summary>
/// <remarks><code>
///   3 ───────┤      ├─────┐      Lead 4 starts lower than lead 2. It makes that up by reaching further west,
///       ┌─┐  │ ring │     │      with one bend as lead 2 has, or by a hairpin.
///       │ └──┤      ├──┐  │      Lead 1 goes straight down, or steps aside under the ring.
///       │       ┌──────┘  │
///       4       1         2
/// </code></remarks>
internal sealed class LeadRouter
{
    /// <summary>As a share of the board's cost, for a connector at one side of the room between the outputs and not in its middle.</summary>
    private const double UnevenCost = 0.25;

    /// <summary>
    /// In widths, between their centres. A step that is nearer a bend looks like a blot, and tuning cannot move it far, so
    /// each adds a share to the cost.
    /// </summary>
    private const double StepToBend = 1.2;
    private const double BlotCost = 0.12;

    /// <summary>Over each of the layout's rules, so that tuning starts inside them.</summary>
    private const double Room = 1.01;

    private readonly FoldRules _rules;
    private readonly FoldCost _cost;
    private readonly Frame _frame;
    private readonly Trace[] _half;
    private readonly Run[] _runs;
    private readonly Point _feed1;
    private readonly Point _feed2;

    /// <summary>Of the widest line in any lead.</summary>
    private readonly double _width;

    /// <summary>The matching lines that each feed's leads must hold, outwards. There are none if those stay in the half.</summary>
    private readonly Arm _matching1;
    private readonly Arm _matching2;

    /// <summary>Follows those in leads 2 and 4.</summary>
    private readonly Arm _transformer;

    /// <summary>By how much lead 4 must be the longer.</summary>
    private readonly double _headStart;

    /// <param name="half">Its feeds run on east, and are cut off here.</param>
    private LeadRouter(IReadOnlyList<Trace> half, Arm matching1, Arm matching2, SizedRing ring, FoldRules rules)
    {
        _transformer = ring.Output;
        _cost = new FoldCost(ring, rules);
        _rules = rules;
        _frame = rules.Frame;
        _half = [.. half.Select(trace => trace.Port is null ? trace : Shortest(trace, half))];
        _runs = Run.AllOf(_half);

        Trace feed1 = _half.First(trace => trace.Port == 1);
        Trace feed2 = _half.First(trace => trace.Port == 2);
        _feed1 = feed1.Points[^1];
        _feed2 = feed2.Points[^1];
        _matching1 = After(feed1, matching1);
        _matching2 = After(feed2, matching2);
        _width = matching1
            .Sections.Concat(matching2.Sections)
            .Concat(_transformer.Sections)
            .Select(line => line.Width)
            .Append(_frame.Ports.WidestFeed)
            .Max();

        double Plain(Trace feed) => feed.IsPlain ? feed.Length - (feed.RunCount - 1) * Shortfall : 0;
        _headStart = Plain(feed2) - _matching2.Length - (Plain(feed1) - _matching1.Length);
    }

    private double Gap => Room * _frame.Gaps.BesideLead;

    /// <summary>Between two leads that run side by side.</summary>
    private double Pitch => _width + Gap;

    private double PortPitch => Room * _frame.PortPitch;

    /// <summary>From a bend to the next, in a lead that steps aside.</summary>
    private double LeastStep => _width + 2 * _rules.Notch;

    /// <summary>What a bend's delay lacks of its centre line.</summary>
    private double Shortfall => _rules.BendAllowance * _width;

    /// <summary>
    /// A ring's matching lines either stay folded in its half, or become the start of its leads. The second loses less,
    /// but takes more room if they are long.
    /// </summary>
    /// <param name="half">Its plain feeds run on east.</param>
    /// <returns>The half and its four leads; null if they cannot keep their gaps within the size limit.</returns>
    public static IReadOnlyList<Trace>? Best(IReadOnlyList<Trace> half, SizedRing ring, FoldRules rules)
    {
        List<LeadRouter> routers = [new(half, new Arm([]), new Arm([]), ring, rules)];
        if (ring.Feed1.Length + ring.Feed2.Length > 0)
            routers.Add(new LeadRouter(WithoutMatching(half, ring, rules.Frame), ring.Feed1, ring.Feed2, ring, rules));

        return routers
            .SelectMany(router => router.Plans().Select(router.Draw))
            .OfType<CostedFold>()
            .Where(option => double.IsFinite(option.Cost))
            .OrderBy(option => option.Cost)
            .Select(option => option.Fold.Traces)
            .FirstOrDefault(traces => new Spacing(traces, rules.Frame.Gaps).LeastShare >= FeedRouter.LeastGapShare);
    }

    /// <summary>Whether traces that were read from a file have no routed leads, or four that carry their feeds to two edges.</summary>
    public static bool AreSound(IReadOnlyList<Trace> traces)
    {
        var leads = traces.Where(trace => !trace.HasImage).GroupBy(trace => trace.RoutedTo).OrderBy(lead => lead.Key);
        if (!leads.Select(lead => lead.Key).SequenceEqual([1, 2, 3, 4]))
            return !leads.Any();

        bool IsWhole(Trace[] lead)
        {
            bool starts = traces.Any(feed => feed is { HasImage: true, Port: not null } && lead[0].CarriesOn(feed));
            bool joins = lead.Zip(lead.Skip(1))
                .All(pair => pair.First.Port is null && pair.First.Points[^1].IsAt(pair.Second.Points[0]));
            return starts && joins && lead[^1].IsPlain && lead[^1].Port == lead[^1].RoutedTo;
        }
        if (!leads.All(lead => IsWhole([.. lead])))
            return false;

        Port[] ports = Port.AllOf(traces);
        bool IsOnItsEdge(Port port) =>
            port.Number == Hybrid.Difference
                ? port.Outward == Point.West
                : port.Outward == Point.South && port.At.Y == ports[0].At.Y;
        return ports.All(IsOnItsEdge);
    }

    /// <summary>With each feed a straight length of its first line.</summary>
    private static List<Trace> WithoutMatching(IReadOnlyList<Trace> half, SizedRing ring, Frame frame)
    {
        List<Trace> feeds = [.. half.Where(trace => trace.IsFeed)];
        Trace Start(int port, Arm matching, Point tee) =>
            new(
                $"feed {port}",
                matching.Sections.Select(line => line.Width).FirstOrDefault(frame.FeedWidth),
                [tee, tee + Point.East],
                port
            )
            {
                Role = matching.Length > 0 ? TraceRole.Matching : TraceRole.Lead,
            };
        Point tee2 = feeds[feeds.FindIndex(trace => trace.Port == 1) + 1].Points[0];
        return [.. half.Except(feeds), Start(1, ring.Feed1, feeds[0].Points[0]), Start(2, ring.Feed2, tee2)];
    }

    /// <summary>What is left of some matching lines beyond the half's feed.</summary>
    private static Arm After(Trace feed, Arm matching) =>
        new([
            .. matching.Sections.Select(
                (line, place) => place == 0 ? line with { Length = line.Length - feed.Length } : line
            ),
        ]);

    /// <summary>A feed, ended as soon as it is clear of its last bend, step or tee.</summary>
    private Trace Shortest(Trace feed, IReadOnlyList<Trace> half)
    {
        Point from = feed.Points[^2];
        var meeting = half.Where(trace => trace.Points.Any(from.IsAt));
        double length = meeting.Max(trace => trace.Width) / 2 + Room * _rules.Notch;
        return feed with { Points = [.. feed.Points.SkipLast(1), from + Point.East * length] };
    }

    private IEnumerable<Plan> Plans()
    {
        double leastTurn2 = ColumnFor(_feed2, highest: _feed2.Y, isSnug: false);
        double pastMatching = _feed2.X + _matching2.Length + StepToBend * _width;
        foreach (bool isSnug in new[] { true, false })
        {
            double turn1 = ColumnFor(_feed1, highest: _feed1.Y, isSnug);
            foreach (Plan plan in WithLead4(turn1, Math.Max(leastTurn2, turn1 + PortPitch), PortPitch - turn1))
                yield return plan;

            // A lead 1 that steps aside needs a pitch on both sides of it, wherever it ends.
            double turn2 = Math.Max(leastTurn2, turn1 + Pitch);
            foreach (double east in new[] { turn2, PortPitch, pastMatching }.Where(east => east >= turn2).Distinct())
            {
                foreach (Plan plan in WithLead4(turn1, east, leastWest: 2 * PortPitch - east))
                {
                    double midway = (plan.East - plan.West) / 2;
                    double nearest = plan.East - PortPitch;
                    double[] places = [midway, (midway + nearest) / 2, nearest];
                    foreach (double port1 in places.Where(place => place <= turn1 - LeastStep))
                        yield return plan with
                        {
                            Port1 = port1,
                        };
                }
            }
        }
    }

    /// <summary>The ways to give lead 4 the delay of lead 2. Lead 1 goes straight down in each.</summary>
    private IEnumerable<Plan> WithLead4(double turn1, double east, double leastWest)
    {
        // With one bend each, the two have the same delay if lead 4 turns this much further out than lead 2.
        double further = _feed2.Y - _feed1.Y + _feed1.X - _feed2.X + _headStart;
        double west = Math.Max(east + further, Math.Max(turn1, leastWest));
        yield return new Plan(turn1, turn1, west - further, west);

        double highest = _feed2.Y - Pitch;
        double rise = ColumnFor(_feed1, highest: Math.Min(highest, _feed1.Y + further / 2 + Shortfall), isSnug: false);
        double nearest = Math.Max(rise + Pitch, leastWest);
        foreach (double hairpinWest in new[] { nearest, Math.Max(nearest, east) }.Distinct())
        {
            double wanted = (east + further - hairpinWest) / 2 + Shortfall;
            double height = Math.Min(wanted, highest - _feed1.Y);
            if (height >= Pitch / 2 + _width)
                yield return new Plan(turn1, turn1, east, hairpinWest + 2 * (wanted - height), new Point(rise, height));
        }
    }

    /// <summary>The nearest x at which a feed can turn and pass all the copper that lies no higher than some y.</summary>
    /// <param name="isSnug">Whether to ignore the lines that leave the feed's own line northwards.</param>
    private double ColumnFor(Point feed, double highest, bool isSnug)
    {
        bool LeavesNorthwards(Run run) => Math.Abs(Math.Min(run.From.Y, run.To.Y) - feed.Y) < _rules.Notch / 100;
        double Above(Run run) => isSnug ? _rules.Clearance / Room : Gap;
        bool IsBeside(Run run) =>
            run.Box.Bottom < highest + _width / 2 + Above(run)
            && !run.IsLevelWith(feed)
            && !(isSnug && LeavesNorthwards(run));
        double pastCopper = _runs.Where(IsBeside).Select(run => run.Box.Right + Gap).DefaultIfEmpty().Max();
        return Math.Max(pastCopper, feed.X + Room * _rules.Notch) + _width / 2;
    }

    /// <returns>Null if a lead's runs are too short for the steps between its lines.</returns>
    private CostedFold? Draw(Plan plan)
    {
        Box ring = Box.Around(_half);
        bool stepsAside = plan.Port1 != plan.Turn1;
        double row = ring.Bottom - Gap - _width / 2;
        Point[] lead1 = stepsAside
            ? [_feed1, _feed1 with { X = plan.Turn1 }, new(plan.Turn1, row), new(plan.Port1, row)]
            : [_feed1, _feed1 with { X = plan.Turn1 }];
        Point[] lead2 = [_feed2, _feed2 with { X = plan.East }];
        Point[] lead4 = plan.Hairpin is Point pin
            ? [_feed1, _feed1 with { X = pin.X }, new(pin.X, _feed1.Y + pin.Y), new(plan.West, _feed1.Y + pin.Y)]
            : [_feed1, _feed1 with { X = plan.West }];

        // Each edge lies beyond the copper, and beyond the end of the matching lines that run towards it.
        double PastMatching(Point[] path, Arm matching)
        {
            double covered = path.Zip(path.Skip(1), (from, to) => (to - from).Length - Shortfall).Sum();
            return path[^1].Y - (matching.Length - covered) - Room * (_frame.EndLength + _rules.Notch);
        }
        double south = (stepsAside ? row - _width / 2 : ring.Bottom) - Room * _frame.SideMargin;
        south = Math.Min(south, Math.Min(PastMatching(lead1, _matching1), PastMatching(lead2, ToOutput(_matching2))));
        south = Math.Min(south, _feed2.Y - Room * _frame.PastCorner);
        double[] wests =
        [
            plan.West + Math.Max(_frame.PortMargin, _width / 2 + _frame.SideMargin),
            ring.Right + _frame.SideMargin,
            _feed2.X + _matching2.Length + _frame.EndLength + _rules.Notch,
        ];

        Point[] Down(Point[] path) => [.. path, path[^1] with { Y = south }];
        LaidArm?[] leads =
        [
            Lay(1, _matching1, Down(lead1)),
            Lay(2, ToOutput(_matching2), Down(lead2)),
            Lay(3, _matching2, [_feed2, _feed2 with { X = Room * wests.Max() }]),
            Lay(4, ToOutput(_matching1), Down(lead4)),
        ];
        if (leads.Contains(null))
            return null;
        var fold = new Fold(
            [.. _half, .. leads.SelectMany(lead => lead!.Traces)],
            [],
            Bends: 0,
            leads.Sum(lead => lead!.Shifted) / 2
        );
        return new CostedFold(fold, CostOf(fold));
    }

    /// <summary>An output's lines. A lead starts as wide as the feed that it carries on, and only then steps to another width.</summary>
    private Arm ToOutput(Arm matching)
    {
        bool stepsAtOnce =
            matching.Sections.Count == 0 && (_transformer.Length > 0 || !_frame.Ports.Impedances.AreEqual);
        var start = new Section("feed's end", _frame.FeedWidth, _width + 2 * _rules.Notch);
        return new Arm([.. stepsAtOnce ? [start] : matching.Sections, .. _transformer.Sections]);
    }

    private LaidArm? Lay(int port, Arm matching, Point[] path)
    {
        var plain = new Section($"lead {port}", _frame.Ports.WidthOf(port), Fold.FarEdge);
        var named = matching.Sections.Select(line => line with { Name = $"{line.Name}, to port {port}" });
        if (
            matching.Sections is [{ Length: <= 0 }, ..]
            || LaidArm.Along(new Arm([.. named, plain]), path, _rules) is not { Tees: [] } laid
        )
            return null;

        Trace[] traces = [.. laid.Traces.Select(trace => trace with { Role = TraceRole.Matching, RoutedTo = port })];
        traces[^1] = traces[^1] with { Role = TraceRole.Lead, Port = port };
        return laid with { Traces = port > 2 ? [.. traces.Select(trace => trace.Mirrored())] : traces };
    }

    /// <summary>Whether a matching line ends just after a bend.</summary>
    private static bool HasBlot(Trace line) =>
        line is { IsPlain: false, RunCount: > 1 } && line.RunLength(line.RunCount - 1) < StepToBend * line.Width;

    private double CostOf(Fold fold)
    {
        Trace[] feeds = [.. fold.Traces.Where(trace => trace.IsFeed)];
        Port[] ports = Port.AllOf(fold.Traces);
        double offCentre =
            Math.Abs(ports[1].At.X + ports[3].At.X - 2 * ports[0].At.X) / (ports[1].At.X - ports[3].At.X);
        int pairsOfBends = feeds.Sum(feed => (feed.RunCount - 1) * (feed.HasImage ? 2 : 1)) / 2;

        double LossTo(int port) => fold.WayTo(port).Sum(trace => _rules.LossDb(trace.Length, trace.RunCount - 1));
        double forLoss = _cost.Leads.Of((LossTo(2) + LossTo(4)) / 2, LossTo(Hybrid.Sum), LossTo(Hybrid.Difference));
        Box ring = Box.Around(fold.Traces.Except(feeds)).Doubled;
        double ofArea = _cost.Of(ring, _frame.Outline(fold.Traces), pairsOfBends, fold.Shifted);
        double ofUnevenness = _frame.Ports.LoadedPort == Hybrid.Sum ? 0 : UnevenCost * offCentre;
        return ofArea * forLoss * (1 + ofUnevenness + BlotCost * feeds.Count(HasBlot));
    }

    /// <summary>Where the leads turn south, each as a distance from the mirror line.</summary>
    /// <param name="Port1">The x at which lead 1 ends.</param>
    /// <param name="Hairpin">Where lead 4 rises, and how far; null if it does not.</param>
    private sealed record Plan(double Turn1, double Port1, double East, double West, Point? Hairpin = null);
}
