namespace RatRace.Simulation;

/// <summary>A trace, entered from the side nearer port 1, and all that lies beyond it. The half is a tree, and so is a routed lead.</summary>
/// <param name="Forwards">Whether it is entered at its first point.</param>
/// <param name="Far">The joint at its other end.</param>
/// <param name="Onward">The joint's other traces. One that leads to port 2 comes first.</param>
internal sealed record CircuitTree(int Trace, bool Forwards, Joint Far, CircuitTree[] Onward)
{
    public bool LeadsToPort { get; } = Far.Kind == JointKind.Port || Onward.Any(branch => branch.LeadsToPort);

    /// <summary>The half, and then any routed leads in the order of their ports, each from the board's edge inwards.</summary>
    public static CircuitTree[] AllOf(Skeleton skeleton)
    {
        var entries = skeleton
            .Traces.Index()
            .Where(item => item.Item.HasImage ? item.Item.Port == 1 : item.Item.Port is not null);
        return
        [
            .. entries.OrderBy(item => item.Item.RoutedTo).Select(item => From(skeleton, item.Index, forwards: false)),
        ];
    }

    private static CircuitTree From(Skeleton skeleton, int trace, bool forwards)
    {
        Joint far = skeleton.JointAt(trace, atStart: !forwards);
        var onward = far
            .Ends.Where(end => end.Trace != trace)
            .Select(end => From(skeleton, end.Trace, end.AtStart))
            .OrderByDescending(branch => branch.LeadsToPort);
        return new CircuitTree(trace, forwards, far, [.. onward]);
    }
}
