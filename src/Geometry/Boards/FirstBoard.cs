namespace RatRace.Geometry;

/// <summary>What a box and its cables know of the board that a second spin replaces, in the skeleton's coordinates.</summary>
/// <param name="HolePitch">Of its mounting holes, upright; null if it had none.</param>
internal sealed record FirstBoard(Box Edges, IReadOnlyList<Port> Ports, Size? HolePitch, bool IsTurned)
{
    /// <summary>A board rounds its edges without ports outwards, so it is given ones that are drawn in by this much.</summary>
    private const double WithinRounding = 1e-6;

    public Box Outline => Box.Reaching(side => Edges.Extent(side) - (HasPorts(Ports, side) ? 0 : WithinRounding));

    /// <summary>Where its two edges without ports lie: the bottom or the right one, and then the top.</summary>
    public (double First, double Top) BareEdges =>
        (HasPorts(Ports, Point.South) ? Edges.Right : Edges.Bottom, Edges.Top);

    public static FirstBoard Of(Board board) =>
        new(board.SkeletonOutline, board.Skeleton.Ports, board.Upright.Mounting.Pitch, board.IsTurned);

    /// <param name="first">As <see cref="BareEdges"/> has it.</param>
    public static FirstBoard Of(IReadOnlyList<Trace> traces, double first, double top, Size? holePitch, bool isTurned)
    {
        Port[] ports = Port.AllOf(traces);
        Box ofPorts = Box.Around(ports.Select(port => port.At)) with { Top = top };
        Box edges = HasPorts(ports, Point.South) ? ofPorts with { Right = first } : ofPorts with { Bottom = first };
        return new FirstBoard(edges, ports, holePitch, isTurned);
    }

    private static bool HasPorts(IReadOnlyList<Port> ports, Point side) => ports.Any(port => port.Outward == side);
}
