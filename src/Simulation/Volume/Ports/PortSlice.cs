namespace RatRace.Simulation;

/// <summary>
/// What one plane of constant x holds of a pattern that lies across a port's line. Fields are stepped a plane at a time,
/// so a port along x has all of it in one plane, and a port along y has a column in each.
/// </summary>
/// <param name="Node">The index of the node at which the weights start.</param>
/// <param name="Across">The axis of the links that <paramref name="Sideways"/> is for.</param>
internal readonly ref struct PortSlice(
    int Node,
    Direction Across,
    ReadOnlySpan<float> Sideways,
    ReadOnlySpan<float> Upwards
)
{
    public int Node { get; } = Node;
    public Direction Across { get; } = Across;

    /// <summary>Empty if the plane holds none of the pattern.</summary>
    public ReadOnlySpan<float> Sideways { get; } = Sideways;
    public ReadOnlySpan<float> Upwards { get; } = Upwards;

    /// <param name="line">Along the port's axis, where the pattern lies.</param>
    public static PortSlice Of(VolumeGrid grid, LinePort port, PlanePattern pattern, int line, int plane)
    {
        if (port.Axis == Direction.X)
            return line == plane
                ? new(grid.Index(plane, 0, 0), port.Across, pattern.Sideways, pattern.Upwards)
                : default;

        Range column = (plane * grid.Z.Count)..((plane + 1) * grid.Z.Count);
        return new(
            grid.Index(plane, line, 0),
            port.Across,
            pattern.Sideways.AsSpan(column),
            pattern.Upwards.AsSpan(column)
        );
    }
}
