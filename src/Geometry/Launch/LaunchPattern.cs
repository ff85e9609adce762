namespace RatRace.Geometry;

/// <summary>
/// The launch for one connector on one stack-up: a landing that tapers to the feed, a top ground on each side with a
/// row of vias along it, and bare copper underneath for the seam. Any shape between its bounds keeps the fab's rules.
/// </summary>
internal sealed class LaunchPattern
{
    /// <summary>Any closer to a soldered pin, a ground would take solder across the gap.</summary>
    private const double SolderGap = 0.4;

    /// <summary>In laminate heights, within bounds: near enough to hold the field in, and far enough to leave room for tuning.</summary>
    private const double GroundGapHeights = 1.3;

    private const double LeastSolderedGap = 0.9;
    private const double LeastClampedGap = 0.3;
    private const double MostGroundGap = 1.6;

    /// <summary>Each side of a landing may grow by this much at least, however coarse the fab's gap.</summary>
    private const double TuningRoom = 0.12;

    /// <summary>Wider than this share of the bore, the copper's end would face the flange, and could touch it.</summary>
    private const double MostOfBore = 0.8;

    /// <summary>A landing that is this many times as wide as the feed gets relief, if there is a plane to cut.</summary>
    private const double WorthRelief = 1.15;

    /// <summary>A feed under this many landings wide has more capacitance under the pin than its own.</summary>
    private const double OverloadedFeed = 1.2;

    private const double NarrowestRun = 0.5;
    private const double TaperLength = 1;

    /// <summary>The seam's solder has this much of the ground plane to wet.</summary>
    private const double SeamDepth = 1.5;

    private const double SolderedDrill = 0.4;
    private const double ClampedDrill = 0.3;
    private const double SolderedViaPitch = 1.3;

    /// <summary>Over each of the fab's rules, for rounding.</summary>
    private const double Spare = 0.03;

    private readonly Frame _frame;
    private readonly FabRules _rules;

    /// <param name="hasInnerPlanes">Whether the plane under the lines has another beneath it.</param>
    public LaunchPattern(Connector connector, Frame frame, FabRules rules, bool hasInnerPlanes)
    {
        Connector = connector;
        _frame = frame;
        _rules = rules;

        double feed = frame.FeedWidth;
        double landing = Math.Max(connector.LandingWidth, rules.FinishedWidth + Spare);
        double leastGap = Math.Max(rules.FinishedGap + Spare, connector.IsClamped ? 0 : SolderGap);
        double usualGap = Math.Clamp(
            GroundGapHeights * frame.Height,
            connector.IsClamped ? LeastClampedGap : LeastSolderedGap,
            MostGroundGap
        );

        // Where a soldered pin alone overloads the line, and no relief can help, the grounds must add nothing.
        bool isOverloaded = !connector.IsClamped && !hasInnerPlanes && feed < OverloadedFeed * landing;
        double wanted =
            Math.Max(feed, landing) / 2 + Math.Max(isOverloaded ? MostGroundGap : usualGap, leastGap + TuningRoom);
        GroundEdge = Math.Min(Math.Round(wanted, 2), connector.Opening / 2);

        double widest = 2 * (GroundEdge - leastGap);
        double widestEdge = Math.Min(widest, Math.Max(landing, MostOfBore * connector.Body.Bore));
        double narrowestRun = Math.Min(widest, Math.Max(rules.FinishedWidth + Spare, NarrowestRun * feed));
        bool hasRelief = hasInnerPlanes && landing > WorthRelief * feed;
        double widestRelief = hasRelief ? 2 * GroundEdge : 0;

        // A round pin's solder lies under it, so where need be its landing does without the room for a fillet.
        bool isRound = !connector.IsClamped && connector.Body.PinThickness == connector.PinWidth;
        double narrowest = isRound ? Math.Max(connector.PinWidth, rules.FinishedWidth + Spare) : landing;
        Least = new LaunchShape(narrowest, narrowest, narrowestRun, Math.Min(widestRelief, rules.MinGap + Spare));
        Most = new LaunchShape(widestEdge, widest, widest, widestRelief);
        double underPin = Math.Max(feed, landing);
        Start = Bounded(new LaunchShape(underPin, underPin, feed, ReliefWidth: landing + frame.Height));
    }

    public Connector Connector { get; }

    /// <summary>From the feed's axis to each top ground.</summary>
    public double GroundEdge { get; }

    public LaunchShape Least { get; }

    public LaunchShape Most { get; }

    /// <summary>The plain feed, as far as the bounds allow. A draft has it, and tuning starts from it.</summary>
    public LaunchShape Start { get; }

    /// <summary>False if no landing fits between the connector's ground pads.</summary>
    public bool HasRoom => Least.TipWidth <= Most.TipWidth;

    private double PadEnd => _frame.Setback + Connector.PadLength;

    private double Tip => Math.Clamp(Connector.LandingLength, _frame.Setback + SolderGap, PadEnd);

    /// <summary>The nearest shape within the bounds, in hundredths of a millimetre.</summary>
    public LaunchShape Bounded(LaunchShape shape)
    {
        double Width(double wanted, int index)
        {
            // A width that is nearly the feed's would leave a slant too slight to etch.
            const double Step = 0.01;
            double rounded = Math.Abs(wanted - _frame.FeedWidth) < Step ? _frame.FeedWidth : Math.Round(wanted, 2);
            return Math.Min(Math.Max(rounded, Least.Widths[index]), Most.Widths[index]);
        }
        return LaunchShape.Of([.. shape.Widths.Select(Width)]);
    }

    public Launches Draw(IReadOnlyList<Port> ports, LaunchShape shape)
    {
        double shrinkage = Math.Max(0, -_rules.Etch);
        double pinPadWidth = Math.Min(shape.EdgeWidth, shape.TipWidth) + 2 * _rules.Etch;
        double seamEnd = Connector.IsClamped ? PadEnd : _frame.Setback + SeamDepth;
        double reliefEnd = Math.Min(Tip + TaperLength / 2, PadEnd);
        var relieved = shape.ReliefWidth > 0 ? ports : [];
        return new Launches(
            [.. ports.Select(port => port.Along(_frame.Setback + shrinkage, Tip - shrinkage, pinPadWidth))],
            [.. ports.SelectMany(GroundPads)],
            [.. ports.SelectMany(Holes)]
        )
        {
            Depth = _frame.LaunchLength,
            Landings = [.. ports.Select(port => Landing(port, shape))],
            Reliefs = [.. relieved.Select(port => port.Along(0, reliefEnd, shape.ReliefWidth))],
            Seams = [.. ports.Select(port => port.Along(0, seamEnd, 2 * Connector.HalfSpan))],
        };
    }

    private Point[] Landing(Port port, LaunchShape shape)
    {
        // A feed that is wider than the room between the grounds can widen only once it is past them.
        double depth = _frame.LaunchLength;
        double runEnd = port.Width > Most.RunWidth ? depth : PadEnd;
        (double Depth, double Width)[] stations =
        [
            (_frame.Setback, shape.EdgeWidth),
            (Tip, shape.TipWidth),
            (Math.Min(Tip + TaperLength, PadEnd), shape.RunWidth),
            (runEnd, shape.RunWidth),
            (depth, port.Width),
        ];
        IEnumerable<Point> Side(int sign) =>
            stations.Select(station => port.Inside(station.Depth, sign * Trace.Snap(station.Width) / 2));
        return [.. Side(-1), .. Side(1).Reverse()];
    }

    private IEnumerable<Box> GroundPads(Port port)
    {
        Box Pad(int side) =>
            Box.Between(port.Inside(_frame.Setback, side * GroundEdge), port.Inside(PadEnd, side * Connector.HalfSpan));
        return [Pad(-1), Pad(1)];
    }

    /// <summary>The ground's current crosses the board beside the pin, so the first via is as near the edge as it may be.</summary>
    private List<Hole> Holes(Port port)
    {
        double drill = Math.Max(Connector.IsClamped ? ClampedDrill : SolderedDrill, _rules.ViaDrill);
        double land = drill / 2 + _rules.AnnularRing + Spare;
        double pitch = Math.Max(drill + _rules.HoleToHole + Spare, Connector.IsClamped ? 0 : SolderedViaPitch);
        double first = _frame.Setback + land;
        double length = PadEnd - land - first;
        int gaps = Math.Max(1, (int)(length / pitch));
        double[] depths = [.. Enumerable.Range(0, gaps + 1).Select(via => first + length * via / gaps)];

        IEnumerable<Hole> Pair(double depth, double offset, double size, bool isVia) =>
            [Hole.Near(port.Inside(depth, -offset), size, isVia), Hole.Near(port.Inside(depth, offset), size, isVia)];
        IEnumerable<Hole> Row(double offset) => depths.SelectMany(depth => Pair(depth, offset, drill, isVia: true));

        List<Hole> holes = Connector.IsClamped
            ? [.. Pair(Connector.ScrewSetback, Connector.GroundOffset, Connector.ScrewDrill, isVia: false)]
            : [];
        foreach (Hole via in Row(GroundEdge + land).Concat(Row(Connector.GroundOffset)))
        {
            if (holes.All(other => via.Box.GapTo(other.Box) >= _rules.HoleToHole))
                holes.Add(via);
        }
        return holes;
    }
}
