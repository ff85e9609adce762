namespace RatRace.Geometry;

/// <summary>A fold and what <see cref="FoldCost"/> makes of it.</summary>
internal sealed record CostedFold(Fold Fold, double Cost);

/// <summary>Judges folds: the least area wins, with each fault priced as a share of that area.</summary>
internal sealed class FoldCost(SizedRing sized, FoldRules rules)
{
    /// <summary>The laminate round the ring is paid for too, but a user who embeds the coupler needs the ring alone.</summary>
    public const double BoardShare = 0.5;

    /// <summary>Of a pair of mirrored bends: they reflect, couple, and slow the field solver.</summary>
    private const double BendCost = 0.004;

    /// <summary>A long line has many bends however it is folded, and a few more should not decide its shape.</summary>
    private const int MostBendsCounted = 60;

    /// <summary>And the area of board, in square millimetres, that they must save besides. So a small ring is left plain.</summary>
    private const double BendArea = 25;

    /// <summary>Of a board e times as long as it is wide.</summary>
    private const double SlendernessCost = 0.2;

    /// <summary>Of a radian by which lines miss their lengths. Tuning must undo that, and may not be able to.</summary>
    private const double ShiftCost = 0.6;

    /// <summary>Room left under the size limit for tuning to lengthen lines.</summary>
    private const double SizeRoom = 0.99;

    public LeadCost Leads { get; } = new(sized, rules);

    /// <returns>Infinite if the board is over the size limit.</returns>
    public double Of(Fold fold)
    {
        Frame frame = rules.Frame;
        Point PortAt(int number) =>
            new(fold.Edge(frame), fold.Traces.First(trace => trace.Port == number).Points[^1].Y);

        Box board = frame.OutlineAround(Box.AroundWithWindow(fold.Traces), PortAt(1), PortAt(2));
        return Of(fold.Coupler.Doubled, board, fold.Bends, fold.Shifted) * Leads.Least(fold, board);
    }

    /// <summary>What a board's shape and bends add to its cost, as a share.</summary>
    public static double Faults(Box board, int bends)
    {
        double slenderness = Math.Log(board.Width / board.Height);
        return BendCost * Math.Min(bends, MostBendsCounted)
            + BendArea / board.Area * bends
            + SlendernessCost * slenderness * slenderness;
    }

    /// <param name="ring">Around both halves.</param>
    public double Of(Box ring, Box board, int bends, double shifted)
    {
        if (board.Width > SizeRoom * rules.Largest.Width || board.Height > SizeRoom * rules.Largest.Height)
            return double.PositiveInfinity;

        double faults = Faults(board, bends) + ShiftCost * shifted / rules.Radian;
        return (ring.Area + BoardShare * board.Area) * (1 + faults);
    }
}
