namespace RatRace.Design;

/// <summary>
/// What boards that are fit to order are compared by, in points. More is better, and only differences have a meaning.
/// </summary>
internal static class Merit
{
    /// <summary>
    /// At single frequencies a user can check the paper's circuit against its equations, and expects to get it. It must
    /// have this much return loss and isolation at the board's edge.
    /// </summary>
    private const double PapersLeastMatchDb = 27;

    /// <summary>A longer board has a centre stub that could not be folded, and is mostly empty.</summary>
    private const double PapersMostSlenderness = 2;

    /// <summary>What the target's imbalance and phase leave.</summary>
    private const double DeepestSeenNullDb = 43;

    private const double PerDbOfLoss = 15;

    /// <summary>Among boards that all have routed leads, most of any difference in loss is in those, and can be avoided.</summary>
    private const double PerDbOfLossWithLeads = 60;
    private const double PerPercentOfYield = 1;

    /// <summary>A part is meant to be right the first time, so each percent under this yield costs this much more.</summary>
    private const double SureYield = 0.95;
    private const double PerPercentUnderSure = 2;
    private const double PerDbOfReserve = 3;

    /// <summary>For a factor e in something that <see cref="Priorities"/> gives a weight of 1.</summary>
    private const double PerWeight = 30;

    /// <summary>As a share of f1. No narrower band counts as worse.</summary>
    private const double NarrowestBand = 1e-3;

    /// <summary>In S. A change by etching that is well under this is lost in the connectors' own mismatch.</summary>
    private const double SmallEtchChange = 0.05;

    public static Score ScoreOf(Qualities board, RingSpec spec)
    {
        double forYield =
            100 * (PerPercentOfYield * board.Yield - PerPercentUnderSure * Math.Max(0, SureYield - board.Yield));
        double forLoss = -(board.MustHaveLeads ? PerDbOfLossWithLeads : PerDbOfLoss) * board.Worst.LossDb;
        double forReserve = PerDbOfReserve * ReserveDb(board.Worst, spec.Limits);
        double points = forYield + forLoss + forReserve + ForPriorities(board, spec);
        return new Score(board.Error, PapersError(board, spec), points);
    }

    private static double PapersError(Qualities board, RingSpec spec)
    {
        // A plain ring that transforms the outputs' impedance by itself needs no added line, and so comes first if it is sure to work.
        if (board.IsPapersRing && !spec.Impedances.AreEqual)
            return (1 - board.Yield) / (1 - SureYield);
        if (!board.IsPapersRing || spec.HasRange)
            return Score.NotThePapers;
        Figures atEdge = board.AtEdge ?? board.Worst;
        double mismatch = Figures.Magnitude(PapersLeastMatchDb - Math.Min(atEdge.ReturnLossDb, atEdge.IsolationDb));
        return Math.Max(mismatch, board.Slenderness / PapersMostSlenderness);
    }

    /// <summary>
    /// How far the errors are inside their limits, taken together as a root of a sum of squares. An error under
    /// <see cref="Limits.Target"/> gains nothing more, since no connector would let a user see it.
    /// </summary>
    private static double ReserveDb(Figures worst, Limits limits)
    {
        double sumOfSquares = 0;
        foreach (Criterion criterion in limits.Criteria.Where(criterion => criterion != Criterion.Loss))
        {
            double error = criterion.ErrorOf(criterion.FigureIn(worst));
            double counted = Math.Max(
                error,
                criterion.AllowedError(Limits.Target with { NullDepthDb = DeepestSeenNullDb })
            );
            double share = counted / criterion.AllowedError(limits);
            sumOfSquares += share * share;
        }
        return ErrorScale.MarginDb(Math.Sqrt(sumOfSquares));
    }

    private static double ForPriorities(Qualities board, RingSpec spec)
    {
        var weights = Priorities.Of(spec.Preference);
        double forSize = -weights.Size * Math.Log(board.Footprint);
        double forEtching = -weights.Etching * Math.Log(board.EtchChange + SmallEtchChange);

        // A range has its width in the request, and what lies beyond it is of no use.
        double narrowest = board.Bandwidth / spec.F1 + NarrowestBand;
        double forBandwidth = spec.HasRange ? 0 : weights.Bandwidth * Math.Log(narrowest);
        return PerWeight * (forSize + forEtching + forBandwidth);
    }
}
