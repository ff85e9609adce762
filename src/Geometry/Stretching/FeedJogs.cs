namespace RatRace.Geometry;

/// <summary>Gives feeds the turns that they need to reach other places on their edges. Stretching then sizes the turns.</summary>
internal static class FeedJogs
{
    /// <summary>The sides to which a feed steps, in turn: not at all, once, or out and back.</summary>
    private static readonly int[][] Jogs =
    [
        [],
        [1],
        [-1],
        [1, -1],
        [-1, 1],
    ];

    /// <summary>The traces with each choice of jogs, those with the fewest bends first. Their board is far too large.</summary>
    public static IEnumerable<IReadOnlyList<Trace>> Of(IReadOnlyList<Trace> traces, Frame frame)
    {
        // Leads 2 and 4 of a board with its outputs together each have a bend already, which can move.
        int other = frame.IsTogether ? Hybrid.Difference : 2;

        // A crossover's ring owes its balance to its symmetry, so its feeds keep the same number of bends.
        bool keepsAlike = !frame.IsTogether && traces.Any(trace => trace.Crossover is not null);
        Trace Jogged(Trace trace, int[] ofSum, int[] ofOther)
        {
            bool endsAtEdge = trace.Port is not null && trace.HasImage != frame.IsTogether;
            int[] sides =
                trace.Port == Hybrid.Sum ? ofSum
                : trace.Port == other ? ofOther
                : [];
            return endsAtEdge ? Extended(trace, sides, frame) : trace;
        }

        return from ofSum in Jogs
            from ofOther in Jogs
            where !keepsAlike || ofSum.Length == ofOther.Length
            orderby ofSum.Length + ofOther.Length
            select traces.Select(trace => Jogged(trace, ofSum, ofOther)).ToArray();
    }

    /// <summary>Every feed reaches equally far past its old end, and steps aside only there, where nothing is in its way.</summary>
    private static Trace Extended(Trace feed, int[] sides, Frame frame)
    {
        Point outward = feed.Heading(feed.RunCount - 1);
        double step = feed.Width + 2 * frame.Gaps.Notch;
        double pitch = feed.Width + frame.Gaps.BesideLead;

        List<Point> points = [.. feed.Points];
        foreach (int side in sides)
        {
            points.Add(points[^1] + outward.Left * (side * step));
            points.Add(points[^1] + outward * pitch);
        }
        points[^1] += outward * ((2 - sides.Length) * pitch + frame.SideMargin);
        return feed with { Points = points };
    }
}
