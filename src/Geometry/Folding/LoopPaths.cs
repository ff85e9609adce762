namespace RatRace.Geometry;

/// <summary>Whether the loop runs straight past each port's tee, and does not turn there.</summary>
internal readonly record struct PortTees(bool IsStraightAt1, bool IsStraightAt2);

/// <summary>Paths for the loop's three arms, each starting where the one before ends.</summary>
internal sealed record LoopPath(MeanderPath Bottom, MeanderPath Through, MeanderPath Top)
{
    public Point Tee1 => Bottom.End;

    public Point Tee2 => Through.End + Point.North * Tee1.Y;

    /// <summary>The corners of the bottom and the through arm.</summary>
    public IEnumerable<Point> BelowTee2 =>
        Bottom.Points.Concat(Through.Points.Select(point => point + Point.North * Tee1.Y));

    public double Height => Tee2.Y + Top.End.Y;

    public double Right => Math.Max(Bottom.Right, Math.Max(Through.Right, Top.Right));

    /// <summary>The bends, and one more for each wiggle.</summary>
    public int Bends => Bottom.Bends + Through.Bends + Top.Bends + Bottom.Wiggles + Through.Wiggles + Top.Wiggles;

    public PortTees Tees =>
        new(IsStraightAt1: Bottom.Arrival == Through.Departure, IsStraightAt2: Through.Arrival == Top.Departure);
}

/// <summary>
/// Lists the ways of stacking the loop's arms as meanders in one lane. The loop only ever climbs, so its arms cannot
/// cross, and both port tees have a clear way east for their feeds.
/// </summary>
internal sealed class LoopPaths(SizedRing ring, Lane lane, FoldRules rules)
{
    /// <summary>Of the numbers of rows that an arm could have, the fewest and the most this many are tried.</summary>
    private const int RowCountsTried = 5;
    private const int RowCountsOfLongArms = 3;
    private const int ManyRows = 4;

    /// <summary>A chamber is this many times the area of its stubs, since the loop's own line takes one side of it.</summary>
    private const double ChamberRoom = 1.5;

    private readonly Dictionary<double, List<MeanderPath>> _topsFrom = [];
    private readonly Dictionary<double, List<MeanderPath>> _throughsFrom = [];

    /// <summary>Of a port's tee at the lane's outer wall.</summary>
    private double OuterTeeX => lane.Outer - ring.Through.Sections[0].Width / 2;

    public IEnumerable<LoopPath> All()
    {
        foreach (MeanderPath bottom in Bottoms())
        {
            foreach (MeanderPath through in Throughs(bottom.End.X).Where(path => MayFollow(bottom, path)))
            {
                foreach (MeanderPath top in Tops(through.End.X).Where(path => MayFollow(through, path)))
                    yield return new LoopPath(bottom, through, top);
            }
        }
    }

    /// <summary>The feed takes the east of a tee, so the loop goes on north, or turns from north to west.</summary>
    private static bool MayFollow(MeanderPath before, MeanderPath after) =>
        after.Departure == Point.North || before.Arrival == Point.North;

    private List<MeanderPath> Bottoms()
    {
        var mirror = new ArmEnd(0, 0, MirrorWidth(ring.BottomStub));
        List<MeanderPath> paths = [];
        if (ring.Bottom.Length <= OuterTeeX + 1e-6)
            paths.Add(new MeanderPath([default, new Point(ring.Bottom.Length, 0)], Wiggles: 0));

        var shapes = Shapes(ring.Bottom).Where(shape => !shape.HasLead && shape.FirstWay > 0 && CanEndAtTee(shape));
        AddMeanders(paths, ring.Bottom, shapes, mirror, Tee1(OuterTeeX));
        return paths;
    }

    private List<MeanderPath> Throughs(double fromX)
    {
        if (_throughsFrom.TryGetValue(fromX, out List<MeanderPath>? known))
            return known;

        // With port 2's tee here, straight feeds reach the edge with the difference in length that the ring wants.
        double matchedX = fromX + ring.Feed1.Length - ring.Feed2.Length;
        double[] ends = [fromX, matchedX, OuterTeeX];
        var shapes = Shapes(ring.Through).Where(CanBeThrough);
        List<MeanderPath> paths = [new([new Point(fromX, 0), new Point(fromX, ring.Through.Length)], Wiggles: 0)];
        foreach (double toX in ends.Distinct().Where(x => x > lane.Inner + ring.Top.Sections[0].Width / 2))
        {
            AddMeanders(
                paths,
                ring.Through,
                shapes,
                Tee1(fromX),
                Tee2(toX),
                new Climb(rules.Frame.FeedPitch, Slack: 0)
            );
            AddWithChamberAtStub(paths, ring.Through, CanBeThrough, Tee1(fromX), Tee2(toX));
            if (ring.Through.Length < 2 * rules.Frame.FeedPitch)
                AddMeanders(paths, ring.Through, shapes, Tee1(fromX), Tee2(toX));
        }
        return _throughsFrom[fromX] = paths;
    }

    private List<MeanderPath> Tops(double fromX)
    {
        if (_topsFrom.TryGetValue(fromX, out List<MeanderPath>? known))
            return known;

        var shapes = Shapes(ring.Top).Where(CanBeTop);
        List<MeanderPath> paths = [];
        var mirror = new ArmEnd(0, 0, MirrorWidth(ring.TopStub));
        bool isLong = shapes.All(shape => shape.Rows > ManyRows);
        if (!isLong || ChamberOf(ring.Top) == 0)
            AddMeanders(paths, ring.Top, shapes, Tee2(fromX), mirror);

        double chamber = ChamberOf(ring.Top);
        if (chamber > 0 && !isLong)
            AddMeanders(
                paths,
                ring.Top,
                shapes.Where(shape => shape.Rows > 2),
                Tee2(fromX),
                mirror,
                new Climb(Rise: 0, chamber)
            );
        AddWithChamberAtStub(paths, ring.Top, CanBeTop, Tee2(fromX), mirror);
        return _topsFrom[fromX] = paths;
    }

    private static bool CanBeTop(MeanderShape shape) => CanStartAtTee(shape) && !shape.HasTail && shape.LastWay < 0;

    private static bool CanBeThrough(MeanderShape shape) => CanStartAtTee(shape) && CanEndAtTee(shape);

    private static bool CanStartAtTee(MeanderShape shape) => shape.HasLead || shape.FirstWay < 0;

    private static bool CanEndAtTee(MeanderShape shape) => shape.HasTail || shape.LastWay > 0;

    /// <summary>With no stub on the mirror line, a column need keep only half the clearance from it.</summary>
    private double MirrorWidth(CentreStub? stub) => stub?.Whole.Width - rules.Clearance ?? -rules.Clearance;

    private ArmEnd Tee1(double x) => Tee(x, ring.Feed1, ring.Bottom.Sections[^1], ring.Through.Sections[0]);

    private ArmEnd Tee2(double x) => Tee(x, ring.Feed2, ring.Through.Sections[^1], ring.Top.Sections[0]);

    private ArmEnd Tee(double x, Arm feed, Section below, Section above)
    {
        double loopWidth = Math.Max(below.Width, above.Width);
        double feedWidth = feed.Sections.Count > 0 ? feed.Sections[0].Width : rules.Frame.FeedWidth;
        return new ArmEnd(x, RowWidth: Math.Max(feedWidth, loopWidth), ColumnWidth: loopWidth);
    }

    /// <summary>The height that an arm's stubs need across the lane.</summary>
    private double ChamberOf(Arm arm)
    {
        var stubs = arm.Sections.Select(section => section.Stub).OfType<Stub>();
        return ChamberRoom
            * stubs.Sum(stub => stub.Length * (stub.Width + rules.Clearance))
            / (lane.Outer - lane.Inner);
    }

    /// <summary>In a meander of many rows, a stub can get out only if the rows part where it leaves.</summary>
    private void AddWithChamberAtStub(
        List<MeanderPath> paths,
        Arm arm,
        Func<MeanderShape, bool> isAllowed,
        ArmEnd start,
        ArmEnd end
    )
    {
        double roomy = ChamberOf(arm);
        if (roomy == 0)
            return;

        // A large chamber wastes no more than a few rows.
        const int SpareRows = 3;
        double widest = arm.Widest(0, arm.Length);
        double chamber = Math.Min(roomy, roomy / ChamberRoom + SpareRows * (widest + rules.Clearance));
        foreach (MeanderShape shape in Shapes(arm, chamber).Where(shape => shape.Rows >= ManyRows && isAllowed(shape)))
        {
            if (
                new Meander(arm, shape, start, end, lane, rules, new Climb(Rise: 0, chamber)).Path(Slack.AtStub)
                is MeanderPath path
            )
                paths.Add(path);
        }
    }

    /// <param name="climbing">Of the arm's length, what is spent on a chamber.</param>
    private IEnumerable<MeanderShape> Shapes(Arm arm, double climbing = 0)
    {
        double rowAndLink = Math.Max(lane.Outer - lane.Inner, 0) + rules.Clearance;
        int mostRows = (int)(Math.Max(0, arm.Length - climbing) / rowAndLink) + 2;

        // Each row that is left out makes the ring higher by a lane's width, so a long arm has few counts worth trying.
        int counts = mostRows > 2 * ManyRows ? RowCountsOfLongArms : RowCountsTried;
        bool[] either = [false, true];
        int[] ways = [-1, 1];
        return from rows in Enumerable.Range(1, mostRows)
            where rows > mostRows - counts || (rows <= counts && counts == RowCountsTried)
            from hasLead in either
            from firstWay in ways
            from hasTail in either
            select new MeanderShape(hasLead, firstWay, rows, hasTail);
    }

    private void AddMeanders(
        List<MeanderPath> paths,
        Arm arm,
        IEnumerable<MeanderShape> shapes,
        ArmEnd start,
        ArmEnd end,
        Climb least = default
    )
    {
        foreach (MeanderShape shape in shapes)
        {
            var meander = new Meander(arm, shape, start, end, lane, rules, least);
            foreach (Slack slack in shape.Slacks)
            {
                if (meander.Path(slack) is MeanderPath path)
                    paths.Add(path);
                if (!meander.HadSlack)
                    break;
            }
        }
    }
}
