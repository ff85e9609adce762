namespace RatRace.Geometry;

/// <summary>
/// The one description of the signal copper, from which the artwork, the circuit model and the mesh all derive.
/// The ring and its feeds are mirrored in x = 0, so it holds their right half, a tree of traces. Any routed leads follow.
/// </summary>
internal sealed class Skeleton
{
    /// <summary>A mitre this near the full one is made full, so that it leaves no sliver of an edge.</summary>
    private const double NearlyFullMitre = 0.97;

    private const double SmallestMitre = 0.1;

    private readonly Joint[] _atStart;
    private readonly Joint[] _atEnd;

    /// <param name="mitreWidth">The narrowest line that takes a full mitre.</param>
    public Skeleton(IReadOnlyList<Trace> traces, double mitreWidth = 0)
    {
        Traces = traces;
        MitreWidth = mitreWidth;
        Joints = FindJoints(traces);
        _atStart = new Joint[traces.Count];
        _atEnd = new Joint[traces.Count];
        foreach (Joint joint in Joints)
        {
            foreach (TraceEnd end in joint.Ends)
                (end.AtStart ? _atStart : _atEnd)[end.Trace] = joint;
        }
    }

    public IReadOnlyList<Trace> Traces { get; }

    public double MitreWidth { get; }

    /// <summary>
    /// <see cref="Etched"/> keeps a mitre's proportions, where etching moves its face as far as any edge. The true cut is
    /// longer than <see cref="MitreCut"/> by this.
    /// </summary>
    public double EtchOfMitre { get; private init; }

    public IReadOnlyList<Joint> Joints { get; }

    /// <summary>Null on a solid ground.</summary>
    public CrossoverCopper? Crossover => field ??= CrossoverCopper.Of(Traces);

    /// <summary>Whether the whole of its copper is its own mirror image, but for any crossover's fingers.</summary>
    public bool IsMirrored => Traces.All(trace => trace.HasImage);

    public IReadOnlyList<Port> Ports => field ??= Port.AllOf(Traces);

    /// <summary>Without their images. Those on the mirror line are whole, and reach into the left half.</summary>
    public IEnumerable<Piece> Pieces => [.. PiecesWhere(hasImage: true), .. PiecesWhere(hasImage: false)];

    /// <summary>All the signal copper, with plain feeds to the ports.</summary>
    public Region Copper => field ??= Draw();

    /// <summary>A full mitre leaves w/√2 across the corner; a rule check with square offsets wants (1 + √2)/2 of the rule there.</summary>
    public static double MitreWidthFor(double minWidth) => 1.75 * minWidth;

    public Joint JointAt(int trace, bool atStart) => atStart ? _atStart[trace] : _atEnd[trace];

    /// <summary>The length of a bend's mitre along each outer edge: the whole width, unless too little copper would be left.</summary>
    public double MitreCut(double width)
    {
        double cut = Trace.Snap(2 * width - MitreWidth);
        return cut > NearlyFullMitre * width ? width : Math.Max(cut, SmallestMitre * width);
    }

    /// <summary>The plain lines that lead to a port, or whose images do.</summary>
    public IEnumerable<Trace> FeedOf(int port) =>
        Traces.Where(feed =>
            feed.IsPlain && (feed.Port == port || (feed.HasImage && feed.Port == Mirror.ImageOf(port)))
        );

    /// <summary>A trace's straights and bends, in order, between the edges of its joints.</summary>
    public IEnumerable<Piece> PiecesOf(int index)
    {
        Trace trace = Traces[index];
        double width = trace.Width;
        for (int run = 0; run < trace.RunCount; run++)
        {
            bool isLast = run == trace.RunCount - 1;
            double before = run == 0 ? _atStart[index].Setback(index) : width / 2;
            double after = isLast ? _atEnd[index].Setback(index) : width / 2;
            Point heading = trace.Heading(run);
            double length = trace.RunLength(run) - before - after;
            yield return new Straight(trace.Points[run] + heading * before, heading, length, width);
            if (!isLast)
                yield return new Bend(trace.Points[run + 1], heading, trace.Heading(run + 1), width, MitreCut(width));
        }
    }

    /// <summary>Cuts its copper in two abutting polygons without holes, along the mirror line but round fingers and leads.</summary>
    /// <param name="copper"><see cref="Copper"/>, which may have been grown or trimmed.</param>
    /// <param name="origin">Where that has this skeleton's origin.</param>
    public Point[][] Halves(Region copper, Point origin)
    {
        Box all = copper.Bounds.Grown(1);
        var east = Region.Of(all with { Left = origin.X });
        if (!IsMirrored)
        {
            double beside = Ports[0].Width / 2;
            Box passage = Box.Around(Traces.Where(trace => trace.RoutedTo == 1)).Moved(origin).Grown(beside);
            double underRing = Box.Around(Traces.Where(trace => trace.HasImage)).Bottom + origin.Y - beside;
            east = east.Union(Region.Of(all with { Left = Math.Min(passage.Left, origin.X), Top = underRing }));
        }

        east = Crossover?.Moved(point => point + origin).AroundFingers(east) ?? east;
        return [.. copper.Intersect(east).Outers, .. copper.Except(east).Outers];
    }

    /// <summary>The copper left when etching has taken a depth from every edge; a negative depth adds copper.</summary>
    public Skeleton Etched(double depth)
    {
        var etching = new Tolerance { Etch = depth };
        Trace EtchedTrace(Trace trace, int index)
        {
            Point[] points = [.. trace.Points];
            points[0] += _atStart[index].Retreat * depth;
            points[^1] += _atEnd[index].Retreat * depth;
            return trace with
            {
                Width = etching.EtchedWidth(trace.Width),
                Points = points,
                Crossover = trace.Crossover?.Etched(depth),
            };
        }

        return depth == 0
            ? this
            : new Skeleton([.. Traces.Select(EtchedTrace)], MitreWidth - 2 * depth)
            {
                EtchOfMitre = EtchOfMitre + Math.Sqrt(2) * depth,
            };
    }

    private IEnumerable<Piece> PiecesWhere(bool hasImage)
    {
        var lines = Enumerable.Range(0, Traces.Count).Where(index => Traces[index].HasImage == hasImage);
        var tees = Joints.Where(joint => hasImage && joint.IsTee).Select(joint => new Junction(joint));
        return lines.SelectMany(PiecesOf).Concat(tees);
    }

    private Region Draw()
    {
        Point[][] east = [.. PiecesWhere(hasImage: true).Select(piece => piece.Outline)];
        var west = east.Select(piece => Array.ConvertAll(piece, corner => corner.Mirrored));
        var whole = Region.Of([.. east, .. west, .. PiecesWhere(hasImage: false).Select(piece => piece.Outline)]);
        return Crossover?.Interleaved(whole) ?? whole;
    }

    /// <summary>The half and each routed lead are networks of their own, which meet at ports.</summary>
    private static Joint[] FindJoints(IReadOnlyList<Trace> traces)
    {
        List<(Point At, List<TraceEnd> Ends)> meetings = [];
        void Meet(Point at, TraceEnd end)
        {
            int? lead = traces[end.Trace].RoutedTo;
            int known = meetings.FindIndex(meeting =>
                meeting.At.IsAt(at) && traces[meeting.Ends[0].Trace].RoutedTo == lead
            );
            if (known < 0)
                meetings.Add((at, [end]));
            else
                meetings[known].Ends.Add(end);
        }

        foreach (var (index, trace) in traces.Index())
        {
            Meet(trace.Points[0], new TraceEnd(index, AtStart: true, trace.Heading(0), trace.Width));
            Meet(
                trace.Points[^1],
                new TraceEnd(index, AtStart: false, -trace.Heading(trace.RunCount - 1), trace.Width)
            );
        }

        Joint JointOf(Point at, List<TraceEnd> ends)
        {
            if (!traces[ends[0].Trace].HasImage)
                return new Joint(ends.Count == 1 ? JointKind.Port : JointKind.Step, at, ends);
            if (ends is [{ AtStart: false } only] && traces[only.Trace].Role == TraceRole.Short)
                return new Joint(JointKind.Short, at, ends);
            return Joint.Of(at, ends, isPort: ends.Any(end => !end.AtStart && traces[end.Trace].Port is not null));
        }
        return [.. meetings.Select(meeting => JointOf(meeting.At, meeting.Ends))];
    }
}
