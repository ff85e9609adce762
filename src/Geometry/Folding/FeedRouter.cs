namespace RatRace.Geometry;

/// <summary>
/// Takes both feeds from their tees to the board's edge. A feed runs straight east, or makes a detour in columns: to
/// hold the connectors apart, to fold its matching lines, or to make up the length by which it should exceed the other.
/// </summary>
internal sealed class FeedRouter(SizedRing sized, FoldRules rules, FoldCost cost)
{
    /// <summary>The shares of long matching lines, beyond the ring, that a detour may take up.</summary>
    private static readonly double[] FoldedShares = [0.5, 0.8];

    /// <summary>How many of the cheapest pairs of paths are laid out and checked.</summary>
    private const int MostChecked = 6;

    /// <summary>A gap may be this share of its rule, since tuning opens it again.</summary>
    public const double LeastGapShare = 0.8;

    /// <summary>Feeds that are folded alike take no more columns than this.</summary>
    private const int MostColumnsAlike = 8;

    private readonly Frame _frame = rules.Frame;

    /// <summary>Whether both feeds take the same bends, as they should where the ring owes its balance to its symmetry.</summary>
    public bool FoldsAlike { get; init; }

    /// <summary>By how much feed 2's detour must exceed feed 1's, for both to reach one edge with their right lengths.</summary>
    /// <remarks>Routed leads make up any difference themselves.</remarks>
    public double Mismatch(Point tee1, Point tee2) =>
        _frame.IsTogether ? 0 : tee2.X + sized.Feed2.Length - tee1.X - sized.Feed1.Length;

    /// <returns>Null if no pair of feeds fits.</returns>
    public Fold? WithFeeds(Fold loop, Point tee1, Point tee2)
    {
        Box box = loop.Ring;
        double between = (tee2.Y - tee1.Y - _frame.FeedPitch) / 2;
        var feed1 = new Feed(1, sized.Feed1, tee1, Point.South, OutwardRoom: tee1.Y - box.Bottom, between);
        var feed2 = new Feed(2, sized.Feed2, tee2, Point.North, OutwardRoom: box.Top - tee2.Y, between);

        var pairs =
            from detours in Detours(feed1, feed2, box)
            from path1 in Paths(feed1, detours.Feed1, box)
            from path2 in Paths(feed2, detours.Feed2, box)
            where path2.Points[^1].Y - path1.Points[^1].Y >= _frame.FeedPitch - 1e-6
            where !FoldsAlike || path1.Bends == path2.Bends
            let shifted = Math.Abs(detours.Feed2 - detours.Feed1 - Mismatch(tee1, tee2))
            orderby Estimate(loop, box, path1, path2, shifted)
            select With(With(loop with { Shifted = loop.Shifted + shifted }, feed1, path1), feed2, path2);
        return pairs
            .Take(MostChecked)
            .FirstOrDefault(fold =>
                fold is not null && new Spacing(fold.Traces, _frame.Gaps).LeastShare >= LeastGapShare
            );
    }

    private IEnumerable<DetourLengths> Detours(Feed feed1, Feed feed2, Box ring)
    {
        double mismatch = Mismatch(feed1.Tee, feed2.Tee);
        DetourLengths Beyond(double common) => new(common + Math.Max(0, -mismatch), common + Math.Max(0, mismatch));

        yield return new DetourLengths(0, 0);
        if (mismatch != 0)
            yield return Beyond(0);

        // A jog delays by less than it steps aside, since its two bends cut their corners.
        double leastJog = Math.Max(Pitch(feed1), Pitch(feed2)) - Allowance;
        double toPortPitch = (_frame.FeedPitch - (feed2.Tee.Y - feed1.Tee.Y) - Math.Abs(mismatch)) / 2 - Allowance;
        yield return Beyond(Math.Max(leastJog, toPortPitch));

        double overhang = Math.Min(feed1.Tee.X + feed1.Arm.Length, feed2.Tee.X + feed2.Arm.Length) - ring.Right;
        foreach (double share in FoldedShares.Where(share => share * overhang > leastJog))
            yield return Beyond(share * overhang);

        // Very long lines fold into tall columns, and only the way across those is left straight.
        double shareInColumns = Math.Min(ShareInColumns(feed1), ShareInColumns(feed2));
        if (shareInColumns > FoldedShares[^1] && overhang > ring.Width)
            yield return Beyond(shareInColumns * overhang);
    }

    private IEnumerable<Path> Paths(Feed feed, double detour, Box ring)
    {
        if (detour == 0)
        {
            yield return new Path([feed.Tee, feed.Tee with { X = Fold.FarEdge }], EdgeFor(feed, detour));
            yield break;
        }

        // On a board that is wider than its ring needs, a jog keeps well away from the ring, so as not to couple.
        double pastRing = ring.Right + rules.Clearance + Width(feed) / 2;
        double lastChance = _frame.NarrowestBoard / 2 - _frame.SideMargin - Width(feed) / 2;
        double firstX = Math.Max(pastRing, Math.Min(lastChance, pastRing + 2 * rules.Clearance));
        foreach (var (way, columns) in FoldsAlike ? WaysAlike(feed, detour) : Ways(feed, detour))
        {
            double height = detour / columns + Allowance;
            if (height >= Pitch(feed) - 1e-6)
                yield return Columns(feed, firstX, columns, way * height, detour);
        }
    }

    /// <summary>To each side, in one column or in as few as its room there allows.</summary>
    private IEnumerable<Detour> Ways(Feed feed, double detour)
    {
        IEnumerable<Detour> To(Point way, double room)
        {
            int fewest = (int)Math.Ceiling(detour / Math.Max(room, Pitch(feed)));
            return new[] { 1, fewest, fewest + 1 }.Distinct().Select(columns => new Detour(way, columns));
        }

        double outwardRoom = Math.Max(feed.OutwardRoom, _frame.PortMargin - _frame.FieldReach);
        return [.. To(feed.Outward, outwardRoom), .. To(-feed.Outward, feed.InwardRoom)];
    }

    /// <summary>Feed 2 goes outwards. Feed 1 mirrors it, or follows it where the room between the tees allows.
    /// Where the ports are on the south edge, feed 2 may go that way too.</summary>
    private IEnumerable<Detour> WaysAlike(Feed feed, double detour)
    {
        double betweenTees = 2 * feed.InwardRoom + _frame.FeedPitch;
        for (int columns = 1; columns <= MostColumnsAlike; columns++)
        {
            yield return new Detour(feed.Outward, columns);
            if ((feed.Port == 1 || _frame.IsTogether) && detour / columns + Allowance <= betweenTees - Pitch(feed))
                yield return new Detour(-feed.Outward, columns);
        }
    }

    private Path Columns(Feed feed, double firstX, int columns, Point firstColumn, double detour)
    {
        List<Point> points = [feed.Tee];
        for (int column = 0; column < columns; column++)
        {
            points.Add(points[^1] with { X = firstX + column * Pitch(feed) });
            points.Add(points[^1] + (column % 2 == 0 ? firstColumn : -firstColumn));
        }
        double edge = Math.Max(points[^1].X + Width(feed) / 2 + _frame.SideMargin, EdgeFor(feed, detour));
        return new Path([.. points, points[^1] with { X = Fold.FarEdge }], edge);
    }

    private double ShareInColumns(Feed feed)
    {
        double height = Math.Max(feed.OutwardRoom, feed.InwardRoom);
        return height / (height + Pitch(feed));
    }

    private double EdgeFor(Feed feed, double detour) => feed.Tee.X + feed.Arm.Length - detour + _frame.EndLength;

    private double Estimate(Fold loop, Box ring, Path path1, Path path2, double shifted)
    {
        double edge = Math.Max(
            Math.Max(path1.Edge, path2.Edge),
            Math.Max(ring.Right + _frame.SideMargin, _frame.NarrowestBoard / 2)
        );
        Box copper = ring.Union(Box.Around([.. path1.Points, .. path2.Points]));
        Box board = _frame.OutlineAround(
            copper,
            new Point(edge, path1.Points[^1].Y),
            new Point(edge, path2.Points[^1].Y)
        );
        bool hasMatching = sized.Feed1.Length + sized.Feed2.Length > 0;
        Box coupler = hasMatching ? copper with { Right = edge - _frame.EndLength } : ring;
        int bends = loop.Bends + path1.Bends + path2.Bends;
        return cost.Of(coupler.Doubled, board, bends, loop.Shifted + shifted)
            * cost.Leads.Least(path1.Points[^2], path2.Points[^2], points: [], board);
    }

    private Fold? With(Fold? fold, Feed feed, Path path)
    {
        var lead = new Section($"feed {feed.Port}", _frame.FeedWidth, Fold.FarEdge);
        LaidArm? laid = LaidArm.Along(new Arm([.. feed.Arm.Sections, lead]), path.Points, rules);
        if (fold is null || laid is null)
            return null;

        Trace[] traces = [.. laid.Traces.Select(trace => trace with { Role = TraceRole.Matching })];
        traces[^1] = traces[^1] with { Port = feed.Port, Role = TraceRole.Lead };
        return fold.With(laid with { Traces = traces }, path.Bends);
    }

    private double Width(Feed feed) => Math.Max(_frame.FeedWidth, feed.Arm.Widest(0, feed.Arm.Length));

    private double Pitch(Feed feed) => Width(feed) + rules.Clearance;

    /// <summary>For the two bends of one column.</summary>
    private double Allowance => 2 * rules.BendAllowance * _frame.FeedWidth;

    private sealed record DetourLengths(double Feed1, double Feed2);

    /// <summary>A way that a feed may step aside, and in how many columns.</summary>
    private sealed record Detour(Point Way, int Columns);

    /// <param name="Outward">Away from the other feed.</param>
    /// <param name="OutwardRoom">How far it can go that way without making the board larger.</param>
    private sealed record Feed(int Port, Arm Arm, Point Tee, Point Outward, double OutwardRoom, double InwardRoom);

    /// <param name="Edge">The nearest that it lets the board's edge be.</param>
    private sealed record Path(Point[] Points, double Edge)
    {
        public int Bends => Points.Length - 2;
    }
}
