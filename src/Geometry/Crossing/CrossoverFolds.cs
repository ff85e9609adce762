namespace RatRace.Geometry;

/// <summary>
/// Lays out a ring with a crossover. Its loop stays a plain rectangle, since the inner window fills it, and only its
/// feeds fold. The bottom arm gets a neck, whose inductance mimics the crossover's.
/// </summary>
internal sealed class CrossoverFolds
{
    /// <summary>The neck starts at this share of its arm's width, and this many heights long in each half.</summary>
    private const double NeckWidthShare = 0.3;

    private const double NeckInHeights = 0.8;

    /// <summary>The whole top arm is tried as wide as the fingers, unless that makes it over this many times too wide.</summary>
    private const double MostWidening = 2.6;

    /// <summary>A pad is tried only if the fingers need this many times the line's width. Tuning would undo a lesser step.</summary>
    private const double LeastPadStep = 2;

    private readonly SizedRing _ring;
    private readonly FoldRules _rules;
    private readonly Crossover _crossover;
    private readonly Point _tee1;
    private readonly Point _tee2;

    private CrossoverFolds(SizedRing ring, FoldRules rules, Crossover crossover)
    {
        _ring = ring;
        _rules = rules;
        _crossover = crossover;

        Size ideal = LoopOf(ring);
        double aroundWindow = _crossover.LeastWindow + 2 * _crossover.GroundKept;
        double armsWidth = (ring.Bottom.Widest(0, ring.Bottom.Length) + CombWidth) / 2;
        double leastHalfWidth = ThroughWidth / 2 + Math.Max(aroundWindow / 2, CombLength);
        _tee1 = new Point(Math.Max(ideal.Width / 2, leastHalfWidth), 0);
        _tee2 = _tee1 with { Y = Math.Max(ideal.Height, armsWidth + Math.Max(aroundWindow, rules.Clearance)) };
    }

    private double ThroughWidth => _ring.Through.Widest(0, _ring.Through.Length);

    private double CombWidth =>
        Math.Max(_ring.Top.Sections[^1].Width, CrossoverRules.RoomForVias * _crossover.LeastWidth);

    private double CombLength => Math.Max(_crossover.LeastPad, _crossover.Root + _rules.Notch);

    /// <returns>Empty if the feeds cannot be folded within the rules.</returns>
    public static List<Fold> Of(SizedRing ring, FoldRules rules, CrossoverSizing sizing)
    {
        double throughWidth = ring.Through.Widest(0, ring.Through.Length);
        Crossover[] crossovers = sizing.For(ring.Top.Sections[^1].Width, LoopOf(ring), throughWidth);
        return [.. crossovers.SelectMany(crossover => new CrossoverFolds(ring, rules, crossover).Folds())];
    }

    /// <summary>Between the arms' centre lines, as the ideal lines have it.</summary>
    private static Size LoopOf(SizedRing ring) => new(ring.Bottom.Length + ring.Top.Length, ring.Through.Length);

    /// <summary>With the fingers in a pad of their own, and with the whole top line as wide as they are.</summary>
    private List<Fold> Folds()
    {
        Trace[] top = Straight(_ring.Top, _tee2, _tee2 with { X = 0 });
        Trace last = top[^1];
        bool hasRoomForPad = last.Length > ThroughWidth / 2 + CombLength + 2 * _rules.Notch;
        bool needsPad = hasRoomForPad && LeastPadStep * last.Width < CombWidth;

        List<Trace[]> topArms = [];
        if (!needsPad || CombWidth < MostWidening * last.Width)
            topArms.Add([.. top[..^1], last with { Width = CombWidth, Crossover = _crossover }]);
        if (needsPad)
            topArms.Add([.. top[..^1], .. WithPad(last)]);

        var cost = new FoldCost(_ring, _rules);
        var feeds = new FeedRouter(_ring, _rules, cost) { FoldsAlike = true };
        Trace[] rest = [.. BottomArm(), .. ShortedStub(), .. Straight(_ring.Through, _tee1, _tee2)];
        var folds = topArms.Select(arm => feeds.WithFeeds(new Fold([.. rest, .. arm], [], 0, 0), _tee1, _tee2));
        return [.. folds.OfType<Fold>().Where(fold => double.IsFinite(cost.Of(fold)))];
    }

    /// <summary>Its lines share the distance in proportion to their lengths.</summary>
    private static Trace[] Straight(Arm arm, Point from, Point to)
    {
        List<Trace> traces = [];
        double covered = 0;
        foreach (Section section in arm.Sections)
        {
            Point start = from + (to - from) * (covered / arm.Length);
            covered += section.Length;
            traces.Add(section.Along([start, from + (to - from) * (covered / arm.Length)]));
        }
        return [.. traces];
    }

    private Trace[] WithPad(Trace line)
    {
        Point step = line.Points[^1] with { X = CombLength };
        return
        [
            line with
            {
                Points = [line.Points[0], step],
                IdealLength = line.IdealLength - CombLength,
            },
            new Trace("crossover", CombWidth, [step, line.Points[^1]]) { Crossover = _crossover },
        ];
    }

    /// <summary>It runs straight out of the ring along the mirror line, since the window takes the inside.</summary>
    private Trace[] ShortedStub()
    {
        if (_ring.BottomStub?.Whole is not Stub stub)
            return [];
        double width = Math.Max(stub.Width, CrossoverRules.NarrowestNeck(_rules));
        return [(stub with { Width = width }).Along([default, Point.South * stub.Length])];
    }

    private Trace[] BottomArm()
    {
        Trace[] arm = Straight(_ring.Bottom, default, _tee1);
        Trace line = arm[0];
        double room = (line.Length - ThroughWidth / 2) / 2;
        double underStub = ShortedStub().Sum(stub => stub.Width) / 2;
        double length = Math.Min(underStub + Math.Max(NeckInHeights * _rules.Frame.Height, _rules.Notch), room);
        double width = Math.Max(NeckWidthShare * line.Width, CrossoverRules.NarrowestNeck(_rules));
        if (length <= 0 || width >= line.Width)
            return arm;

        var step = new Point(length, 0);
        return
        [
            new Trace("bottom neck", width, [default, step]) { Role = TraceRole.Neck },
            line with
            {
                Points = [step, line.Points[^1]],
                IdealLength = line.IdealLength - length,
            },
            .. arm[1..],
        ];
    }
}
