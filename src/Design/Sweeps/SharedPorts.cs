namespace RatRace.Design;

/// <summary>
/// Puts the ports of a sweep's boards in the same places on their board-size, wherever that gives a good board. The places
/// follow from the outline and not from the rings, so a later sweep of other ratios fits the same box.
/// </summary>
internal sealed class SharedPorts
{
    // As shares of the edge. A ring's tees lie in its lower half, under the lines that invert.
    private const double OffsetShare = 1 / 6.0;
    private const double PitchShare = 0.35;

    /// <summary>With the outputs together, their leads pass on both sides of the ring.</summary>
    private const double TogetherPitchShare = 1 / 3.0;

    private const string Unshared =
        "Its ports are not where the sweep puts them, since no good board was found with them there.";

    private readonly Length _pitch;
    private readonly Length? _offset;

    private SharedPorts(double pitch, double? offset)
    {
        _pitch = Length.FromMillimetres(pitch);
        _offset = offset is double given ? Length.FromMillimetres(given) : null;
    }

    /// <returns>Null without a board-size, or if the spec places the ports itself.</returns>
    public static SharedPorts? For(CheckedSpec spec)
    {
        if (spec is not { ExactOutline: { Ports: null, Size: Size size }, Fold: null, UsualFrame: Frame frame })
            return null;

        double leastPitch = Math.Ceiling(frame.PortPitch);
        if (frame.IsTogether)
        {
            double toCorner = Math.Max(frame.PortMargin, frame.SideMargin + frame.FeedWidth / 2);
            double widest = Math.Floor(Math.Min(TogetherPitchShare * size.Width, size.Width / 2 - toCorner));
            return new SharedPorts(Math.Max(leastPitch, widest), offset: null);
        }

        double offset = Math.Ceiling(Math.Max(frame.PortMargin, Math.Round(OffsetShare * size.Height)));
        double mostPitch = Math.Floor(size.Height - offset - frame.PortMargin);
        return new SharedPorts(Math.Max(leastPitch, Math.Min(Math.Round(PitchShare * size.Height), mostPitch)), offset);
    }

    /// <param name="design">Gives the best board of a spec.</param>
    /// <exception cref="NoBoardException">There is none, wherever its ports lie.</exception>
    public CouplerDesign Best(DesignSpec spec, Func<DesignSpec, CouplerDesign> design)
    {
        CouplerDesign? IfAny(DesignSpec tried)
        {
            try
            {
                return design(tried);
            }
            catch (Exception error) when (error is NoBoardException or InvalidInputException)
            {
                return null;
            }
        }

        if (IfAny(spec with { PortPitch = _pitch, PortOffset = _offset }) is not CouplerDesign shared)
            return design(spec).WithNotes(Unshared);
        CouplerDesign? free = shared.FallsShort ? IfAny(spec) : null;
        return free is not null && Standing(free) > Standing(shared) ? free.WithNotes(Unshared) : shared;
    }

    private static int Standing(CouplerDesign board) => (board.MeetsLimits ? 1 : 0) + (board.FallsShort ? 0 : 1);
}
