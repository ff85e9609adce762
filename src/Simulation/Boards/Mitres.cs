namespace RatRace.Simulation;

/// <summary>A mitre is narrow and runs aslant, so a grid may have no unbroken path across it. This gives each one.</summary>
internal static class Mitres
{
    /// <summary>Links of the top copper, in steps along the middle of each mitre. Most of them are copper already.</summary>
    public static IEnumerable<Solid> Stitches(Skeleton skeleton, VolumeGrid grid) =>
        from trace in skeleton.Traces.Concat(
            skeleton.Traces.Where(trace => trace.HasImage).Select(trace => trace.Mirrored())
        )
        from bend in Enumerable.Range(1, trace.RunCount - 1)
        let start = trace.Points[bend] - trace.Heading(bend - 1) * (trace.Width / 2)
        let end = trace.Points[bend] + trace.Heading(bend) * (trace.Width / 2)
        from link in Staircase(start, end, grid)
        select Block.Of(link, new Extent(0, 0));

    private static IEnumerable<Box> Staircase(Point start, Point end, VolumeGrid grid)
    {
        int x = grid.X.Nearest(start.X);
        int y = grid.Y.Nearest(start.Y);
        int lastX = grid.X.Nearest(end.X);
        int lastY = grid.Y.Nearest(end.Y);
        Point Node(int alongX, int alongY) => new(grid.X[alongX], grid.Y[alongY]);
        double Stray(Point node) => Math.Abs((node - start).Cross(end - start));

        while (x != lastX || y != lastY)
        {
            Point from = Node(x, y);
            int nextX = x + Math.Sign(lastX - x);
            int nextY = y + Math.Sign(lastY - y);
            if (y == lastY || (x != lastX && Stray(Node(nextX, y)) <= Stray(Node(x, nextY))))
                x = nextX;
            else
                y = nextY;
            yield return Box.Between(from, Node(x, y));
        }
    }
}
