namespace RatRace.Geometry;

/// <summary>What a fold's cost is multiplied by for the loss in its routed leads.</summary>
internal sealed class LeadCost(SizedRing sized, FoldRules rules)
{
    /// <summary>
    /// Routed leads that lose this many decibels more than the shortest feeds double a fold's cost. The cost goes as the
    /// square of the loss, so a good laminate gets a small and even board, and a lossy one gets short leads.
    /// </summary>
    private const double DoublingLossDb = 0.3;

    /// <summary>A limit holds for the worse input, but the other is used too.</summary>
    private const double BetterInputsShare = 0.15;

    /// <param name="output">The loss between the ring and an output, in decibels. The others are the inputs'.</param>
    public double Of(double output, double sum, double difference)
    {
        double Shortest(Arm matching) => Math.Max(rules.Frame.SideMargin, matching.Length + rules.Frame.EndLength);
        double least = rules.LossDb(Shortest(sized.Feed1) + Shortest(sized.Feed2) + sized.Output.Length, bends: 0);
        sum = Math.Max(0, sum + Math.Min(0, sized.SumsExcessDb));
        difference = Math.Max(0, difference - Math.Max(0, sized.SumsExcessDb));
        double input = double.Lerp(Math.Max(sum, difference), Math.Min(sum, difference), BetterInputsShare);
        double share = Math.Max(0, output + input - least) / DoublingLossDb;
        return 1 + share * share;
    }

    /// <summary>Of the shortest leads that could reach the south edge; 1 unless the ports are there.</summary>
    /// <param name="points">Of the ring, which the leads must pass.</param>
    public double Least(Point tee1, Point tee2, IEnumerable<Point> points, Box board)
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
        return Of(rules.LossDb(lead2, bends: 1), rules.LossDb(lead1, bends: 1), rules.LossDb(lead3, bends: 0));
    }

    /// <summary>The same for a fold that has its feeds.</summary>
    public double Least(Fold fold, Box board)
    {
        if (!rules.Frame.IsTogether)
            return 1;

        Point tee1 = fold.Traces.First(trace => trace.IsFeed).Points[0];
        Point tee2 = fold.Traces.SkipWhile(trace => trace.Port != 1).ElementAt(1).Points[0];
        var points = fold.Traces.Where(trace => !trace.IsFeed).SelectMany(trace => trace.Points);
        return Least(tee1, tee2, points, board);
    }
}
