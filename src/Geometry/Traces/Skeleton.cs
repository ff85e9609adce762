namespace RatRace.Geometry;

/// <summary>
/// The one description of the signal copper, from which the artwork, the circuit model and the mesh all derive.
/// It holds the right half, a tree of traces; the left half is its image in x = 0.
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

    public IReadOnlyList<Joint> Joints { get; }

    /// <summary>Null on a solid ground.</summary>
    public CrossoverCopper? Crossover => field ??= CrossoverCopper.Of(Traces);

    /// <summary>Those on the mirror line are whole, and reach into the left half.</summary>
    public IEnumerable<Piece> Pieces =>
        Enumerable
            .Range(0, Traces.Count)
            .SelectMany(PiecesOf)
            .Concat(Joints.Where(joint => joint.IsTee).Select(joint => new Junction(joint)));

    /// <summary>A full mitre leaves w/√2 across the corner; a rule check with square offsets wants (1 + √2)/2 of the rule there.</summary>
    public static double MitreWidthFor(double minWidth) => 1.75 * minWidth;

    public Joint JointAt(int trace, bool atStart) => atStart ? _atStart[trace] : _atEnd[trace];

    /// <summary>The length of a bend's mitre along each outer edge: the whole width, unless too little copper would be left.</summary>
    public double MitreCut(double width)
    {
        double cut = Trace.Snap(2 * width - MitreWidth);
        return cut > NearlyFullMitre * width ? width : Math.Max(cut, SmallestMitre * width);
    }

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

    /// <summary>The copper left when etching has taken a depth from every edge; a negative depth adds copper.</summary>
    public Skeleton Etched(double depth)
    {
        var etching = new Tolerance { Etch = depth };
        Trace EtchedTrace(Trace trace, int index)
        {
            Point[] points = [.. trace.Points];
            if (_atEnd[index].Kind == JointKind.Open)
                points[^1] -= trace.Heading(trace.RunCount - 1) * depth;
            return trace with
            {
                Width = etching.EtchedWidth(trace.Width),
                Points = points,
                Crossover = trace.Crossover?.Etched(depth),
            };
        }

        return depth == 0 ? this : new Skeleton([.. Traces.Select(EtchedTrace)], MitreWidth - 2 * depth);
    }

    private static Joint[] FindJoints(IReadOnlyList<Trace> traces)
    {
        List<(Point At, List<TraceEnd> Ends)> meetings = [];
        void Meet(Point at, TraceEnd end)
        {
            int known = meetings.FindIndex(meeting => meeting.At.IsAt(at));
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

        bool IsPort(TraceEnd end) => !end.AtStart && traces[end.Trace].Port is not null;
        return [.. meetings.Select(meeting => Joint.Of(meeting.At, meeting.Ends, meeting.Ends.Any(IsPort)))];
    }
}
