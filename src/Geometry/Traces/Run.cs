namespace RatRace.Geometry;

/// <summary>A straight run of a trace, as an obstacle to others.</summary>
/// <param name="Trace">The trace's place in its list.</param>
/// <param name="Index">The run's place in its trace.</param>
/// <param name="Box">Its copper, with the corner squares at its bends.</param>
internal sealed record Run(int Trace, int Index, Point From, Point To, Box Box)
{
    public bool IsVertical => From.HeadingTo(To).X == 0;

    public bool TouchesMirror => From.IsOnMirror || To.IsOnMirror;

    public static Run[] AllOf(IReadOnlyList<Trace> traces)
    {
        List<Run> runs = [];
        foreach (var (index, trace) in traces.Index())
        {
            for (int run = 0; run < trace.RunCount; run++)
                runs.Add(new Run(index, run, trace.Points[run], trace.Points[run + 1], trace.RunBox(run)));
        }
        return [.. runs];
    }

    /// <summary>Whether it lies along the same line as a point does, east to west.</summary>
    public bool IsLevelWith(Point point) => !IsVertical && point.IsAt(From with { X = point.X });

    public bool Touches(Point point) => From.IsAt(point) || To.IsAt(point);

    public bool Meets(Run other) => Touches(other.From) || Touches(other.To);
}
