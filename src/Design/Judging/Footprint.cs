namespace RatRace.Design;

/// <summary>
/// A board's size as the merit counts it: the ring's box and a share of the laminate round it, in square millimetres,
/// with more for whatever makes it ungainly.
/// </summary>
internal static class Footprint
{
    /// <summary>The share that a line adds for each factor e past a moderate impedance. The models are least sure of those.</summary>
    private const double ExtremeCost = 0.4;

    /// <summary>The share that bends and shape add to a board that folds well.</summary>
    private const double FewFaults = 0.1;
    private const double WithWindows = 1.5;

    public static double Of(IReadOnlyList<Trace> traces, Frame frame, Ring ring, double z0)
    {
        Box coupler = Box.Around(traces.Where(trace => trace.HasImage && !trace.IsPlain)).Doubled;
        Box board = frame.Outline(traces);
        // A trace with an image has each bend twice.
        int bends = traces.Sum(trace => (trace.RunCount - 1) * (trace.HasImage ? 2 : 1)) / 2;
        double faults = FoldCost.Faults(board, bends) + Extremes(ring, z0);
        return (coupler.Area + FoldCost.BoardShare * board.Area) * (1 + faults);
    }

    /// <summary>Before folding, for a ring that packs into a square.</summary>
    public static double Forecast(double linesArea, Frame frame, Ring ring, double z0)
    {
        double area = RingArea(linesArea, ring) + FoldCost.BoardShare * BoardAround(linesArea, frame, ring).Area;
        return area * (1 + FewFaults + Extremes(ring, z0));
    }

    /// <summary>The outline of that forecast.</summary>
    public static Box BoardAround(double linesArea, Frame frame, Ring ring)
    {
        double side = Math.Sqrt(RingArea(linesArea, ring));
        var half = new Box(0, 0, side / 2, side);
        double edge = Math.Max(frame.NarrowestBoard / 2, half.Right + frame.SideMargin);
        double middle = half.Centre.Y;
        return frame.OutlineAround(
            half,
            new Point(edge, middle - frame.FeedPitch / 2),
            new Point(edge, middle + frame.FeedPitch / 2)
        );
    }

    /// <summary>A crossover's ring is not folded, and has a window inside it and one beyond.</summary>
    private static double RingArea(double linesArea, Ring ring) => linesArea * (ring.CutsGround ? WithWindows : 1);

    private static double Extremes(Ring ring, double z0)
    {
        double Excess(RingPart part) => Math.Abs(Math.Log(part.Impedance / z0)) - Math.Log(RingCosts.ModerateSpread);
        return ExtremeCost * ring.Parts.Sum(part => Math.Max(0, Excess(part)));
    }
}
