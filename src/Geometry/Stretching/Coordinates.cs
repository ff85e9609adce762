namespace RatRace.Geometry;

/// <summary>A point whose coordinates follow the unknowns.</summary>
internal sealed record MovingPoint(Linear X, Linear Y)
{
    /// <summary>How far it lies along one of the four axis directions.</summary>
    public Linear Along(Point way) => way.X != 0 ? X * way.X : Y * way.Y;

    public MovingPoint Mirrored() => new(-X, Y);

    public Point At(double[] unknowns) => new(X.At(unknowns), Y.At(unknowns));
}

/// <summary>
/// Makes unknowns of a fold's coordinates. Points joined by a vertical run share their x, those joined by a horizontal
/// one their y, and those on the mirror line keep x = 0. So whatever values the unknowns take, the runs stay along the
/// axes, the joints stay whole and the ring stays closed.
/// </summary>
internal static class Coordinates
{
    /// <summary>
    /// A trace keeps this many points free at each end. If it has more than <see cref="MostFreePoints"/>, the rest stretch as
    /// one block, so that the number of unknowns does not grow with the length of line.
    /// </summary>
    private const int FreeAtEachEnd = 4;
    private const int MostFreePoints = 18;

    /// <param name="hold">With one, the ports keep to their edges, and to their places on them if it says so.</param>
    /// <param name="newUnknown">Makes an unknown that starts at a value.</param>
    /// <returns>For each trace, its points.</returns>
    public static MovingPoint[][] Of(IReadOnlyList<Trace> given, Hold? hold, Func<double, Linear> newUnknown)
    {
        // A lead on the west is taken as its image, which starts where its feed ends.
        static bool IsWest(Trace trace) => trace.RoutedTo > 2;
        Trace[] traces = [.. given.Select(trace => IsWest(trace) ? trace.Mirrored() : trace)];
        bool isMirrored = traces.All(trace => trace.HasImage);

        Point[] points = [.. traces.SelectMany(trace => trace.Points)];
        bool[] hasImage = [.. traces.SelectMany(trace => trace.Points.Select(_ => trace.HasImage))];
        var sameX = new Groups(points.Length);
        var sameY = new Groups(points.Length);
        List<int> ends = [];
        List<int> eastPorts = [];
        List<int> southPorts = [];
        List<Range> blocks = [];
        int first = 0;
        foreach (Trace trace in traces)
        {
            int last = first + trace.RunCount;
            for (int run = 0; run < trace.RunCount; run++)
                (trace.Heading(run).X == 0 ? sameX : sameY).Join(first + run, first + run + 1);
            bool endsAtEdge = trace.Port is not null && trace.HasImage == isMirrored;
            ends.AddRange(endsAtEdge ? [first] : [first, last]);
            if (endsAtEdge)
                (trace.Heading(trace.RunCount - 1) == Point.East ? eastPorts : southPorts).Add(last);
            if (trace.Points.Count > MostFreePoints)
                blocks.Add((first + FreeAtEachEnd)..(first + trace.Points.Count - FreeAtEachEnd));
            first += trace.Points.Count;
        }

        foreach (int end in ends)
        {
            int joint = ends.First(other => points[other].IsAt(points[end]));
            sameX.Join(end, joint);
            sameY.Join(end, joint);
        }
        eastPorts.ForEach(port => sameX.Join(port, eastPorts[0]));
        southPorts.ForEach(port => sameY.Join(port, southPorts[0]));

        bool IsHeld(Groups same, int point, List<int> byEdge, List<int> byPlace)
        {
            bool MovesWith(int port) => same.Of(port) == same.Of(point);
            return hold is not null && (byEdge.Exists(MovesWith) || (hold.KeepsPorts && byPlace.Exists(MovesWith)));
        }
        bool KeepsX(int point) =>
            (hasImage[point] && points[point].IsOnMirror) || IsHeld(sameX, point, eastPorts, southPorts);

        // Where no outline holds the whole fold in place, its first point does.
        bool KeepsY(int point) => hold is null ? point == 0 : IsHeld(sameY, point, southPorts, eastPorts);

        Linear[] xs = Share(sameX, [.. points.Select(point => point.X)], blocks, newUnknown, KeepsX);
        Linear[] ys = Share(sameY, [.. points.Select(point => point.Y)], blocks, newUnknown, KeepsY);
        var moving = new Queue<MovingPoint>(xs.Zip(ys, (x, y) => new MovingPoint(x, y)));
        MovingPoint Next(Trace trace) => IsWest(trace) ? moving.Dequeue().Mirrored() : moving.Dequeue();
        return [.. given.Select(trace => trace.Points.Select(_ => Next(trace)).ToArray())];
    }

    /// <summary>Along one axis, gives each group of points its coordinate.</summary>
    private static Linear[] Share(
        Groups groups,
        double[] values,
        List<Range> blocks,
        Func<double, Linear> newUnknown,
        Func<int, bool> isFixed
    )
    {
        Dictionary<int, Linear> byGroup = [];
        foreach (Range block in blocks)
        {
            double least = values[block].Min();
            double most = values[block].Max();
            Linear low = newUnknown(least);
            Linear high = newUnknown(most);
            for (int point = block.Start.Value; point < block.End.Value; point++)
            {
                double share = (values[point] - least) / (most - least);
                byGroup[groups.Of(point)] = low * (1 - share) + high * share;
            }
        }

        for (int point = 0; point < values.Length; point++)
        {
            if (!byGroup.ContainsKey(groups.Of(point)))
                byGroup[groups.Of(point)] = isFixed(point) ? values[point] : newUnknown(values[point]);
        }

        return [.. Enumerable.Range(0, values.Length).Select(point => byGroup[groups.Of(point)])];
    }
}
