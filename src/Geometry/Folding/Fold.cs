namespace RatRace.Geometry;

/// <summary>The right half's traces as far as they have been folded.</summary>
/// <param name="Tees">Those whose stubs have yet to be routed.</param>
/// <param name="Bends">The bends, and more for wiggles.</param>
/// <param name="Shifted">How far the lengths of its lines are from those wanted, in all.</param>
internal sealed record Fold(IReadOnlyList<Trace> Traces, IReadOnlyList<StubTee> Tees, int Bends, double Shifted)
{
    /// <summary>The feeds run to here until the board's edge is known.</summary>
    public const double FarEdge = 1e5;

    /// <summary>The box around the right half, but for its feeds.</summary>
    public Box Ring => Box.AroundWithWindow([.. Traces.Where(trace => !trace.IsFeed)]);

    /// <summary>The same with the feeds' matching lines, which a user who embeds the coupler needs too.</summary>
    public Box Coupler => Box.Around(Traces.Where(trace => trace.Port is null));

    /// <summary>The traces from its tee to a port at the end of a routed lead.</summary>
    public Trace[] WayTo(int port)
    {
        Trace[] inHalf = [.. Traces.Where(trace => trace.IsFeed && trace.HasImage)];
        int inFeed1 = Array.FindIndex(inHalf, trace => trace.Port == 1) + 1;
        Trace[] own = port is 1 or 4 ? inHalf[..inFeed1] : inHalf[inFeed1..];
        return [.. own, .. Traces.Where(trace => trace.RoutedTo == port)];
    }

    public Fold With(LaidArm arm, int bends) =>
        new([.. Traces, .. arm.Traces], [.. Tees, .. arm.Tees], Bends + bends, Shifted + arm.Shifted);

    public Fold With(Trace stub) => this with { Traces = [.. Traces, stub], Bends = Bends + stub.RunCount - 1 };

    /// <summary>The nearest that the board's edge can be.</summary>
    public double Edge(Frame frame)
    {
        double edge = frame.NarrowestBoard / 2;
        foreach (Trace trace in Traces)
        {
            // A straight length of feed may run right up to the launch. All else keeps clear of the connector.
            int runs = trace.Port is not null ? trace.RunCount - 1 : trace.RunCount;
            for (int run = 0; run < runs; run++)
            {
                bool isStraightFeed = trace.IsFeed && trace.Heading(run) == Point.East;
                double margin = isStraightFeed ? frame.EndLength + frame.Gaps.Notch : frame.SideMargin;
                edge = Math.Max(edge, trace.RunBox(run).Right + margin);
            }
        }
        return edge;
    }

    /// <summary>The finished traces, with the feeds ending at the board's edge.</summary>
    /// <returns>Null if no leads can be routed there.</returns>
    public IReadOnlyList<Trace>? ToEdge(SizedRing ring, FoldRules rules)
    {
        if (rules.Frame.IsTogether)
            return LeadRouter.Best(Traces, ring, rules);

        double edge = Edge(rules.Frame);
        Trace Cut(Trace feed) => feed with { Points = [.. feed.Points.SkipLast(1), feed.Points[^1] with { X = edge }] };

        return [.. Traces.Select(trace => trace.Port is not null ? Cut(trace) : trace)];
    }
}
