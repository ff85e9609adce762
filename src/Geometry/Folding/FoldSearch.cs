namespace RatRace.Geometry;

/// <summary>
/// Chooses how a ring is folded. Its loop is stacked as meanders in lanes of many widths. The most promising loops
/// then get their feeds, and their stubs take the room that is left. <see cref="FoldCost"/> picks the winners.
/// </summary>
internal sealed class FoldSearch
{
    /// <summary>Lanes differ in width by this factor, and this many are tried either side of a square ring's.</summary>
    private const double LaneStep = 1.07;

    private const int LanesEitherSide = 7;
    private const int LanesEitherSideWithSizeLimit = 13;

    /// <summary>No fold packs its lines and their clearance into less than this many times their area.</summary>
    private const double TightestPacking = 1.1;

    private const int FinishedInHeat = 10;

    /// <summary>A fold with this many bends is mostly plain line, so its tees matter too little to try another.</summary>
    private const int ManyBends = 50;

    /// <summary>A fold with other tees is worth tuning too if it costs under this many times the best.</summary>
    private const double WorthTuning = 1.3;
    private const int MostTuned = 3;
    private const double WorthKeeping = 1.6;

    private readonly SizedRing _ring;
    private readonly FoldRules _rules;
    private readonly FoldCost _cost;
    private readonly FeedRouter _feeds;
    private readonly StubPlacer _stubs;
    private readonly double _halfArea;

    public FoldSearch(SizedRing ring, FoldRules rules)
    {
        _ring = ring;
        _rules = rules;
        _cost = new FoldCost(ring, rules);
        _feeds = new FeedRouter(ring, rules, _cost);
        _stubs = new StubPlacer(ring, rules, _cost);
        _halfArea = ring.HalfArea(rules.Clearance);
    }

    /// <summary>
    /// The best fold for each way in which the loop can meet the feeds. A tee at a corner and one in a straight run
    /// delay their lines differently, so only tuning can tell which serves a ring best.
    /// </summary>
    /// <returns>The cheapest first; empty if the lines cannot be folded within the rules.</returns>
    public List<Fold> Best(CancellationToken cancellation)
    {
        Lane[] lanes = [.. Lanes()];
        var byLane = new List<LoopOption>[lanes.Length];
        Parallel.For(0, lanes.Length, lane => byLane[lane] = OptionsIn(lanes[lane]));
        var inOrder = byLane.SelectMany(inLane => inLane).OrderBy(option => option.LeastCost);
        List<LoopSearch> searches =
        [
            .. inOrder.GroupBy(option => option.Loop.Tees).Select(options => new LoopSearch([.. options])),
        ];

        // A short heat finds a cost to beat. The searches then need nothing of each other, and so can run side by side.
        double bestCost = double.PositiveInfinity;
        foreach (LoopSearch search in searches)
        {
            search.Run(Finish, WorthTuning * bestCost, FinishedInHeat, cancellation);
            bestCost = Math.Min(bestCost, search.Cost);
        }

        Parallel.For(0, searches.Count, index =>
            searches[index].Run(Finish, WorthTuning * bestCost, int.MaxValue, cancellation)
        );
        bestCost = searches.Select(search => search.Cost).Append(bestCost).Min();
        var winners = searches.Where(search => search.Cost < WorthTuning * bestCost);
        List<Fold> folds = [.. winners.OrderBy(search => search.Cost).Select(search => search.Best!)];
        return [.. folds.Take(folds is [{ Bends: >= ManyBends }, ..] ? 1 : MostTuned)];
    }

    /// <summary>A lane's loops, but for those so much dearer than its best that no stub could make up for it.</summary>
    private List<LoopOption> OptionsIn(Lane lane)
    {
        List<LoopOption> options = [];
        double cheapest = double.MaxValue / WorthKeeping;
        foreach (LoopPath loop in new LoopPaths(_ring, lane, _rules).All())
        {
            double leastCost = LeastCost(loop);
            cheapest = Math.Min(cheapest, leastCost);
            if (leastCost < WorthKeeping * cheapest)
                options.Add(new LoopOption(loop, leastCost));
        }

        options.RemoveAll(option => option.LeastCost >= WorthKeeping * cheapest);
        return options;
    }

    private IEnumerable<Lane> Lanes()
    {
        double squareHalfWidth = Math.Sqrt(_halfArea / 2);
        int eitherSide = _rules.MaxBoard is null ? LanesEitherSide : LanesEitherSideWithSizeLimit;

        // A straight bottom arm reaches the outer wall. Or the loop leans out past it, which shortens a routed lead 2.
        double pitch = _rules.Frame.PortPitch;
        double[] beyondBottom = _rules.Frame.IsTogether ? [0, pitch / 2, pitch] : [0];
        var outers = Enumerable
            .Range(-eitherSide, 2 * eitherSide + 1)
            .Select(step => squareHalfWidth * Math.Pow(LaneStep, step))
            .Concat(beyondBottom.Select(beyond => _ring.Bottom.Length + _ring.Through.Sections[0].Width / 2 + beyond));

        // The loop's rows may reach the mirror line's clearance, or leave room there for a centre stub.
        CentreStub?[] centreStubs = [_ring.BottomStub, _ring.TopStub];
        var inners = centreStubs
            .OfType<CentreStub>()
            .Select(stub => stub.Whole.Width / 2 + _rules.Clearance)
            .Append(_rules.Clearance / 2)
            .Distinct();
        return inners.SelectMany(inner => outers.Select(outer => new Lane(inner, outer)));
    }

    /// <summary>What the loop would cost if its stubs packed perfectly and its feeds were the shortest possible.</summary>
    private double LeastCost(LoopPath loop)
    {
        Frame frame = _rules.Frame;
        double lineWidth = _ring.Through.Sections[0].Width;
        double right = loop.Right + lineWidth / 2;
        double packedHeight = TightestPacking * _halfArea / (right + _rules.Clearance / 2) - _rules.Clearance;
        var ring = new Box(-right, 0, right, Math.Max(loop.Height + lineWidth, packedHeight));

        const int JogBends = 2;
        double jog = Math.Max(0, frame.FeedPitch - (loop.Tee2.Y - loop.Tee1.Y)) / 2;
        double mismatch = Math.Abs(_feeds.Mismatch(loop.Tee1, loop.Tee2));
        bool mustJog = jog > 1e-6;
        bool jogsToMatch = mismatch > frame.FeedWidth + _rules.Clearance;
        int bendsToMatch = jogsToMatch ? JogBends : 0;
        int feedBends = mustJog ? 2 * JogBends : bendsToMatch;

        double jogRoom = feedBends > 0 ? frame.FeedWidth + _rules.Clearance : 0;
        double edge = Math.Max(frame.NarrowestBoard / 2, right + jogRoom + frame.SideMargin);
        Box board = frame.OutlineAround(ring, new Point(edge, loop.Tee1.Y - jog), new Point(edge, loop.Tee2.Y + jog));
        return _cost.Of(ring, board, loop.Bends + feedBends, shifted: feedBends > 0 ? 0 : mismatch)
            * _cost.Leads.Least(loop.Tee1, loop.Tee2, loop.BelowTee2, board);
    }

    private CostedFold? Finish(LoopPath path, double toBeat)
    {
        LaidArm? bottom = LaidArm.Along(_ring.Bottom, path.Bottom.Points, _rules);
        LaidArm? through = LaidArm.Along(_ring.Through, path.Through.Points, _rules);
        LaidArm? top = LaidArm.Along(_ring.Top, path.Top.Points, _rules);
        if (bottom is null || through is null || top is null)
            return null;

        Fold loop = new Fold([], [], path.Bends, Shifted: 0)
            .With(bottom, bends: 0)
            .With(through.Moved(Point.North * path.Tee1.Y), bends: 0)
            .With(top.Moved(Point.North * path.Tee2.Y), bends: 0);
        Fold? fed = _feeds.WithFeeds(loop, path.Tee1, path.Tee2);
        return fed is null ? null : _stubs.WithStubs(fed, new Point(0, path.Height), toBeat);
    }
}
