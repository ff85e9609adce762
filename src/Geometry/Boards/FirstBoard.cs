namespace RatRace.Geometry;

/// <summary>What a box and its cables know of the board that a second spin replaces, in the skeleton's coordinates.</summary>
/// <param name="Port1">On the right edge, as is port 2.</param>
/// <param name="HolePitch">Of its mounting holes, upright; null if it had none.</param>
internal sealed record FirstBoard(double Bottom, double Top, Point Port1, Point Port2, Size? HolePitch, bool IsTurned)
{
    /// <summary>A board rounds its outline outwards, so it is given one that is drawn in by this much.</summary>
    private const double WithinRounding = 1e-6;

    public Box Outline => new(-Port1.X, Bottom + WithinRounding, Port1.X, Top - WithinRounding);

    public static FirstBoard Of(Board board)
    {
        Box outline = board.SkeletonOutline;
        Size? holePitch = board.Upright.Mounting.Pitch;
        return Of(board.Skeleton.Traces, outline.Bottom, outline.Top, holePitch, board.IsTurned);
    }

    public static FirstBoard Of(IReadOnlyList<Trace> traces, double bottom, double top, Size? holePitch, bool isTurned)
    {
        Point PortAt(int number) => traces.First(trace => trace.Port == number).Points[^1];

        return new FirstBoard(bottom, top, PortAt(1), PortAt(2), holePitch, isTurned);
    }
}
