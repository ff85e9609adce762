namespace RatRace.Geometry;

/// <summary>What surrounds the copper: its launches, its margins and the board's edge. The mirror line is x = 0.</summary>
/// <param name="Height">The laminate's.</param>
/// <param name="Clearance">Between folded lines.</param>
/// <param name="MinGap">The narrowest gap in the finished copper.</param>
internal sealed record Frame(Connector? Connector, PortPlan Ports, double Height, double Clearance, double MinGap)
{
    /// <summary>The band along an edge that holds the name and the frequencies.</summary>
    public const double TitleHeight = 4.6;

    /// <summary>The band beyond each connector that holds its number.</summary>
    public const double LabelHeight = 2.8;

    /// <summary>How far in from the edge a label reaches where it stands between two ports, with its letters stacked.</summary>
    private const double StackedLabelHeight = 5.1;

    /// <summary>Room for the title between the connectors' numbers.</summary>
    private const double NarrowestWithoutHoles = 26;

    /// <summary>The same between two mounting holes.</summary>
    private const double TitleWidth = 20;

    /// <summary>From a washer to the board's edge.</summary>
    private const double WasherToEdge = 0.5;

    /// <summary>A washer may sit 0.2 mm off centre, and a hole moves a little to make its pitch a round number.</summary>
    private const double WasherPlay = 0.3;

    /// <summary>A first board is tight against its margins, so a ring that must grow in its outline may take a fifth of them.</summary>
    private const double HeldMarginShare = 0.8;

    /// <summary>And this much of the space that the title and the labels have beyond their letters.</summary>
    private const double HeldLegendGive = 0.3;

    /// <summary>Of plain feed at an edge without a connector: enough for a probe or a solver's port.</summary>
    private const double BareLaunchLength = 4;

    /// <summary>Copper stops this short of the edge, clear of the router and of the connectors' flanges.</summary>
    public double Setback { get; init; }

    public SolderMask Mask { get; init; }

    /// <summary>Of the ring's own plain feeds, which routed leads of other widths may carry on.</summary>
    public double FeedWidth => Ports.InputWidth;

    /// <summary>Whether ports 4, 1 and 2 lie along the south edge. If not, 1 and 2 are on the east one. Port 3 is on the west.</summary>
    public bool IsTogether { get; init; }

    /// <summary>Whether a shorted stub runs south from the ring.</summary>
    public bool HasShortedStub { get; init; }

    /// <summary>The edge that has the title. Beyond a stub it would lengthen the board, and over a crossover's window it does not.</summary>
    public Point TitleSide => IsTogether || HasShortedStub ? Point.North : Point.South;

    /// <summary>Null unless the outline is fixed: by board-size, or as a second spin's first board had it.</summary>
    public Hold? Hold { get; init; }

    /// <summary>Of the mounting holes; null for none. They lie in the corners, above and below the connectors.</summary>
    public Screw? Screw { get; init; }

    /// <summary>From a mounting hole's centre to both of its edges. A second spin's holes fit the first's box only while this stays.</summary>
    public double HoleInset => WasherRadius + Math.Max(WasherToEdge, Setback);

    /// <summary>The side of the square that a screw takes of its corner; 0 without holes.</summary>
    public double Corner => Screw is null ? 0 : HoleInset + WasherRadius + WasherPlay;

    public double NarrowestBoard => Math.Max(NarrowestWithoutHoles, 2 * Corner + TitleWidth);

    /// <summary>Between two ports on one edge. Where there are three, the middle one's label stands between them.</summary>
    public double PortPitch
    {
        get
        {
            // A load between the outputs has no label and needs no wrench, so they come as near as their connectors may.
            if (IsTogether && Ports.LoadedPort == Hybrid.Sum)
            {
                double ofConnectors = Ports.EndOf(2) == PortEnd.Connector ? Connector!.Pitch / 2 : 0;
                return Math.Max(ofConnectors, HalfSpanAt(2) + HalfSpanAt(Hybrid.Sum) + 1);
            }

            double besideLaunch = 2 * LaunchHalfSpan + (IsTogether ? LabelHeight : 1);
            if (Connector is not null)
                return Math.Max(Connector.Pitch, besideLaunch);

            // Bare feeds need no room for a wrench, and so run straight from the ring, far enough apart not to couple.
            return Math.Max(Ports.WidestFeed + 2 * Clearance, IsTogether || Ports.Parts.Count > 0 ? besideLaunch : 0);
        }
    }

    /// <summary>Between the two feeds where they leave the ring's side.</summary>
    public double FeedPitch => IsTogether ? FeedWidth + Clearance : PortPitch;

    /// <summary>A notch has room over the fab's rule, so that tuning may squeeze it a little.</summary>
    public Gaps Gaps => new(Clearance, Notch: Math.Min(Clearance, Math.Max(1.3 * MinGap, 0.4 * Height)));

    public double MaskMargin => FabRules.MaskMarginFor(Height);

    /// <summary>Half of what the widest of the ports' ends takes along the edge.</summary>
    public double LaunchHalfSpan => Math.Max(Math.Max(HalfSpanAt(1), HalfSpanAt(2)), HalfSpanAt(3));

    /// <summary>From the edge to where the launch ends and the plain feed starts.</summary>
    public double LaunchLength => Setback + (Connector?.PadLength ?? BareLaunchLength) + Math.Max(MinGap, 0.5);

    /// <summary>From the edge to where every feed is plain: past its launch or its load, and any DC block.</summary>
    public double EndLength
    {
        get
        {
            double length = LoadEnd;
            foreach (PartPattern part in Ports.Parts)
                length = Math.Max(length, EndOf(part));
            return length;
        }
    }

    /// <summary>From the edge to any copper but a straight feed.</summary>
    public double SideMargin
    {
        get
        {
            double pastLaunch = EndLength + MarginShare * Math.Max(Clearance - 0.5, MaskMargin);
            double pastLabels = IsTogether ? StackedLabelHeight + MaskMargin : 0;
            return Math.Max(pastLaunch, Math.Max(pastLabels, PastScrew));
        }
    }

    /// <summary>From the copper to where its fringing field has died away.</summary>
    public double FieldReach => MarginShare * Math.Max(2.5, 4 * Height);

    /// <summary>From an edge to any copper that passes a screw; 0 without holes.</summary>
    public double PastScrew => Screw is null ? 0 : Corner + FieldReach;

    /// <summary>From a port's centre to each end of its edge. No flange overhangs the board.</summary>
    public double PortMargin =>
        Math.Max(
            Math.Max(LaunchHalfSpan + LabelHeight - LegendGive + Corner, Ports.WidestFeed / 2 + PastScrew),
            (Connector?.Body.FlangeWidth ?? 0) / 2
        );

    /// <summary>From port 3 to the south edge, when that has ports too, so that the launches at the corner clear each other.</summary>
    public double PastCorner => HalfSpanAt(Hybrid.Difference) + LaunchLength;

    private double LoadEnd => Math.Max(LaunchLength, Setback + (Ports.Load?.Length ?? 0));

    private double MarginShare => Hold is null ? 1 : HeldMarginShare;

    private double LegendGive => Hold is null ? 0 : HeldLegendGive;

    private double WasherRadius => (Screw?.Washer ?? 0) / 2;

    /// <summary>Half of what one port's end takes along the edge.</summary>
    public double HalfSpanAt(int port)
    {
        double ofFeed = Ports.WidthOf(port) / 2 + MaskMargin;
        return Ports.EndOf(port) switch
        {
            PortEnd.Load => Math.Max(ofFeed, Ports.Load!.HalfSpan),
            PortEnd.Tab when Ports.HasConnectors => ofFeed,
            _ => Math.Max(ofFeed, Connector?.HalfSpan ?? 0),
        };
    }

    /// <summary>The depth at which a part ends. A block keeps a height from the end before it, so that each can be solved alone.</summary>
    public double EndOf(PartPattern part)
    {
        if (part == Ports.Load)
            return LoadEnd;
        bool followsLoad = Ports.LoadedPort is int loaded && part.Ports.Contains(loaded);
        return (followsLoad ? LoadEnd : LaunchLength) + Height + part.Length;
    }

    /// <summary>From the copper to an edge that has no port. The ground plane reaches past the field.</summary>
    public double MarginAt(Point side)
    {
        if (side == TitleSide)
            return Math.Max(FieldReach, MaskMargin + TitleHeight + 0.2 - LegendGive);
        return side.Y == 0 ? Math.Max(FieldReach, PastScrew) : FieldReach;
    }

    /// <summary>While a ring is folded. It is exact with the outputs opposite, and otherwise leaves room for leads.</summary>
    /// <param name="copper">The box around the right half.</param>
    /// <param name="feed1">Where it would meet an east edge.</param>
    public Box OutlineAround(Box copper, Point feed1, Point feed2)
    {
        double top = Math.Max(copper.Top + MarginAt(Point.North), feed2.Y + PortMargin);
        if (!IsTogether)
            return new Box(
                -feed1.X,
                Math.Min(copper.Bottom - MarginAt(Point.South), feed1.Y - PortMargin),
                feed1.X,
                top
            );

        double halfWidth = Math.Max(feed1.X + FeedWidth + Gaps.BesideLead, PortPitch + PortMargin);
        return new Box(-halfWidth, copper.Bottom - SideMargin, halfWidth, top);
    }

    public Box Outline(IReadOnlyList<Trace> traces)
    {
        if (Hold is not null)
            return Hold.Board.Outline;

        Port[] ports = Port.AllOf(traces);
        Box copper = Box.AroundWithImages(traces);
        Box window = CrossoverCopper.Of(traces)?.OuterWindow ?? copper;
        double Reach(Point side)
        {
            if (Array.Find(ports, port => port.Outward == side) is Port port)
                return port.At.Dot(side);
            double forPorts =
                ports.Where(other => other.Outward != -side).Max(other => other.At.Dot(side)) + PortMargin;
            return Math.Max(forPorts, Math.Max(copper.Extent(side) + MarginAt(side), window.Extent(side) + FieldReach));
        }
        Box outline = Box.Reaching(Reach);

        Box Clearing(Box box, Run run) =>
            box with
            {
                Bottom = Math.Min(box.Bottom, run.Box.Bottom - PastScrew),
                Top = Math.Max(box.Top, run.Box.Top + PastScrew),
            };
        return RunsBetweenScrews(traces).Aggregate(outline, Clearing);
    }

    /// <summary>The feeds' runs in line with the ports. They may come within the side margin, and be wider than the plain feed.</summary>
    public IEnumerable<Run> RunsBetweenScrews(IReadOnlyList<Trace> traces)
    {
        if (Screw is null || IsTogether)
            return [];
        Point[] ports = [.. traces.Where(trace => trace.Port is not null).Select(trace => trace.Points[^1])];
        bool IsInLine(Run run) => ports.Any(run.IsLevelWith);
        return Run.AllOf(traces).Where(run => traces[run.Trace].IsFeed && IsInLine(run));
    }

    /// <summary>
    /// Gives any frame's feeds this one's width. A fold saved before version 1.2 may end each in a trace of another
    /// width, under the connector; the feed then takes its place.
    /// </summary>
    public IReadOnlyList<Trace> WithoutLaunches(IReadOnlyList<Trace> traces)
    {
        List<Trace> kept = [.. traces];
        foreach (Trace launch in traces.Where(trace => trace.Port is not null && trace.Role == TraceRole.Launch))
        {
            int feed = kept.FindIndex(trace => trace.IsFeed && trace.Points[^1].IsAt(launch.Points[0]));
            if (feed < 0)
                continue;
            kept[feed] = kept[feed] with
            {
                Points = [.. kept[feed].Points.SkipLast(1), launch.Points[^1]],
                Port = launch.Port,
            };
            kept.Remove(launch);
        }

        Trace[] plainFeeds = [.. kept.Where(trace => trace is { IsPlain: true, HasImage: true, Port: not null })];
        double WidthOf(Trace trace) =>
            trace.IsPlain ? Ports.WidthOf(trace.RoutedTo ?? Hybrid.Sum)
            : plainFeeds.Any(feed => trace.CarriesOn(feed)) ? FeedWidth
            : trace.Width;
        return [.. kept.Select(trace => trace with { Width = WidthOf(trace) })];
    }
}
