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

    /// <summary>
    /// Routed leads that lose this many decibels more than the shortest feeds double a fold's cost. The cost goes as the
    /// square of the loss, so a good laminate gets a small and even board, and a lossy one gets short leads.
    /// </summary>
    private const double DoublingLossDb = 0.3;

    /// <summary>A limit holds for the worse input, but the other is used too.</summary>
    private const double BetterInputsShare = 0.15;

    /// <summary>Room left under the size limit for tuning to lengthen lines.</summary>
    private const double SizeRoom = 0.99;

    /// <returns>Infinite if the board is over the size limit.</returns>
    public double Of(Fold fold)
    {
        Frame frame = rules.Frame;
        Point PortAt(int number) =>
            new(fold.Edge(frame), fold.Traces.First(trace => trace.Port == number).Points[^1].Y);

        Box board = frame.OutlineAround(Box.AroundWithWindow(fold.Traces), PortAt(1), PortAt(2));
        double ofArea = Of(fold.Coupler.Doubled, board, fold.Bends, fold.Shifted);
        if (!frame.IsTogether)
            return ofArea;

        Point TeeOf(int port) =>
            port == 1
                ? fold.Traces.First(trace => trace.IsFeed).Points[0]
                : fold.Traces.SkipWhile(trace => trace.Port != 1).ElementAt(1).Points[0];
        var points = fold.Traces.Where(trace => !trace.IsFeed).SelectMany(trace => trace.Points);
        return ofArea * ForLeads(TeeOf(1), TeeOf(2), points, board);
    }

    /// <summary>What a cost is multiplied by for the loss in the leads.</summary>
    /// <param name="output">The loss between the ring and an output, in decibels. The others are the inputs'.</param>
    public double ForLoss(double output, double sum, double difference)
    {
        double Shortest(Arm matching) => Math.Max(rules.Frame.SideMargin, matching.Length + rules.Frame.EndLength);
        double least = rules.LossDb(Shortest(sized.Feed1) + Shortest(sized.Feed2) + sized.Output.Length, bends: 0);
        sum = Math.Max(0, sum + Math.Min(0, sized.SumsExcessDb));
        difference = Math.Max(0, difference - Math.Max(0, sized.SumsExcessDb));
        double input = double.Lerp(Math.Max(sum, difference), Math.Min(sum, difference), BetterInputsShare);
        double share = Math.Max(0, output + input - least) / DoublingLossDb;
        return 1 + share * share;
    }

    /// <summary>The same for the shortest leads that could reach the south edge, if the ports are there.</summary>
    /// <param name="points">Of the ring, which the leads must pass.</param>
    public double ForLeads(Point tee1, Point tee2, IEnumerable<Point> points, Box board)
    {
        Frame frame = rules.Frame;
        if (!frame.IsTogether)
            return 1;

        double turn1 = tee1.X + frame.FeedWidth;
        double turn2 = tee2.X + frame.FeedWidth;
        foreach (Point point in points)
        {
            double past = point.X + frame.FeedWidth + frame.Gaps.BesideLead;
            turn1 = point.Y < tee1.Y - rules.Notch ? Math.Max(turn1, past) : turn1;
            turn2 = point.Y < tee2.Y - rules.Notch ? Math.Max(turn2, past) : turn2;
        }

        turn2 = Math.Max(turn2, turn1 + frame.PortPitch);
        double lead1 = turn1 - tee1.X + tee1.Y - board.Bottom;
        double lead2 = turn2 - tee2.X + tee2.Y - board.Bottom;

        // Lead 4 makes up its length westwards or in a hairpin, and the edge of port 3 lies beyond it.
        double inHairpin = Math.Max(0, tee2.Y - tee1.Y - frame.FeedPitch);
        double lead3 = tee1.X + lead2 - (tee1.Y - board.Bottom) - inHairpin + frame.PortMargin - tee2.X;
        return ForLoss(rules.LossDb(lead2, bends: 1), rules.LossDb(lead1, bends: 1), rules.LossDb(lead3, bends: 0));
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
