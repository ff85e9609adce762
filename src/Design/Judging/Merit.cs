namespace RatRace.Design;

/// <summary>
/// The one measure by which folds, drafts and solved boards are compared, in points. More is better, and only
/// differences have a meaning. docs/theory.md has it as a table.
/// </summary>
internal static class Merit
{
    /// <summary>A board is clearly better than another if it leads by more than this.</summary>
    public const double Clearly = 5;

    /// <summary>No board that misses a limit has more.</summary>
    public const double OfANearMiss = -ForMissingLimits;

    /// <summary>These two steps outweigh all else, so that no gain in size or loss buys a board that is less fit to order.</summary>
    private const double ForMissingLimits = 2000;

    private const double ForMissingYield = 500;

    /// <summary>
    /// At single frequencies a user can check the paper's circuit against its equations, and expects to get it. This
    /// outweighs the bandwidth that another family would add.
    /// </summary>
    private const double ForPapersRing = 150;

    private const double PapersLeastMatchDb = 27;

    /// <summary>A longer board has a centre stub that could not be folded, and is mostly empty.</summary>
    private const double PapersMostSlenderness = 2.2;

    private const double PerDbMissed = 10;
    private const double PerDbOfLoss = 10;
    private const double PerPercentOfYield = 1;
    private const double PerDbOfReserve = 3;

    /// <summary>For a factor e in something that <see cref="Priorities"/> gives a weight of 1.</summary>
    private const double PerWeight = 30;

    /// <summary>As a share of f1. No narrower band counts as worse.</summary>
    private const double NarrowestBand = 1e-3;

    /// <summary>In S. A change by etching that is well under this is lost in the connectors' own mismatch.</summary>
    private const double SmallEtchChange = 0.05;

    public static double Of(Qualities board, RingSpec spec, double minYield)
    {
        var verdict = new Verdict([board.Worst], spec.Limits);
        double forLoss = -PerDbOfLoss * board.Worst.LossDb;
        if (!verdict.MeetsLimits)
            return -ForMissingLimits + PerDbMissed * verdict.MarginDb + forLoss;

        double forYield = PerPercentOfYield * 100 * board.Yield - (board.Yield < minYield ? ForMissingYield : 0);
        double forReserve = PerDbOfReserve * ReserveDb(board.Worst, spec.Limits);
        double forPaper = IsAGoodPapersRing(board, spec, minYield) ? ForPapersRing : 0;
        return forYield + forLoss + forReserve + forPaper + ForPriorities(board, spec);
    }

    /// <summary>Whether it is one of the paper's rings for single frequencies, and is good, well matched and compact.</summary>
    public static bool IsAGoodPapersRing(Qualities board, RingSpec spec, double minYield)
    {
        bool isGood = board.Worst.Meets(spec.Limits) && board.Yield >= minYield;
        Figures atEdge = board.AtEdge ?? board.Worst;
        bool isMatched = Math.Min(atEdge.ReturnLossDb, atEdge.IsolationDb) >= PapersLeastMatchDb;
        bool isCompact = board.Slenderness <= PapersMostSlenderness;
        return board.IsPapersRing && !spec.HasRange && isGood && isMatched && isCompact;
    }

    /// <summary>
    /// How far the errors are inside their limits, taken together as a root of a sum of squares. An error under
    /// <see cref="Limits.Target"/> gains nothing more, since no connector would let a user see it.
    /// </summary>
    private static double ReserveDb(Figures worst, Limits limits)
    {
        double sumOfSquares = 0;
        foreach (Criterion criterion in Criterion.All.Where(criterion => criterion != Criterion.Loss))
        {
            double error = criterion.ErrorOf(criterion.FigureIn(worst));
            double counted = Math.Max(error, criterion.AllowedError(Limits.Target));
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
