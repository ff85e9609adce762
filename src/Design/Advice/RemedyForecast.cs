namespace RatRace.Design;

/// <summary>
/// Foretells, in milliseconds, the error that a search would reach after a change. The failed search's best rings are tuned
/// again in ideal lines, and are taken to lose as much in copper as they did there.
/// </summary>
/// <param name="failed">Null if there was no board.</param>
/// <param name="spend">Takes the work of each forecast.</param>
internal sealed class RemedyForecast(
    BoardChoice choice,
    CouplerDesign? failed,
    Action<double> spend,
    CancellationToken cancellation
)
{
    private const int RingsOfAKind = 2;

    /// <summary>What copper adds to the error of a kind of ring that was never folded.</summary>
    private const double UsualLoss = 0.1;

    /// <summary>A change that is forecast to be over this is not worth trying. Copper may add nothing.</summary>
    public const double MostWorthTrying = 1 + UsualLoss;

    private readonly Dictionary<Change, double> _errors = [];
    private readonly Dictionary<Ground, double> _losses = [];

    /// <summary>Of a search with nothing pinned, where the failed one had pins.</summary>
    public IReadOnlyList<Contender> OtherRings { get; set; } = [];

    /// <returns>Infinite for a change that gives no ring.</returns>
    public double ErrorAfter(Change change)
    {
        if (_errors.TryGetValue(change, out double known))
            return known;
        if (change.AppliedTo(choice.Spec.Given) is not CheckedSpec spec)
            return _errors[change] = double.PositiveInfinity;

        bool missesDemand = failed is { Verdict.DemandsShare: > 1 };
        double ofDemands = missesDemand ? ErrorOfDemands(change, spec) : 0;
        if (ofDemands > MostWorthTrying)
            return _errors[change] = ofDemands;

        // What the copper lost says nothing of another size, floor, lid, end, laminate or fab, and a thinner one couples and radiates less.
        double thinning = Math.Min(1, spec.Substrate.Height / choice.Spec.Substrate.Height);
        double kept =
            change.Kind is RemedyKind.Size or RemedyKind.Ground or RemedyKind.Enclosure or RemedyKind.Connector
            || missesDemand
            || (spec.Laminate.Id, spec.Build.Fab?.Id) != (choice.Spec.Laminate.Id, choice.Spec.Build.Fab?.Id)
                ? 0
                : thinning * thinning;
        double OnGround(Ground ground) => IdealError(spec, ground) + double.Lerp(UsualLoss, LossOn(ground), kept);
        double ofFailed = change.Kind == RemedyKind.Limit ? ErrorOfFailed(spec) : double.PositiveInfinity;
        var grounds = spec.Grounds.Where(ground => spec.Grounds.Count == 1 || !IsOutOfReach(ground, change));
        _errors[change] = grounds.Select(OnGround).Append(ofFailed).Min();
        return _errors[change];
    }

    /// <summary>That of the very board that failed, after a change to its limits.</summary>
    public double ErrorOfFailedAfter(Change change) =>
        change.AppliedTo(choice.Spec.Given) is CheckedSpec spec ? ErrorOfFailed(spec) : double.PositiveInfinity;

    /// <param name="steps">Each goes further than the last.</param>
    /// <returns>The first that is forecast to be within an error; or the last, if only that may be fit to order.</returns>
    public Change? Mildest(IReadOnlyList<Change> steps, double error)
    {
        if (steps.Count == 0 || ErrorAfter(steps[^1]) > Math.Max(error, MostWorthTrying))
            return null;
        int lastOver = -1;
        int firstWithin = steps.Count - 1;
        while (firstWithin - lastOver > 1)
        {
            int middle = (lastOver + firstWithin) / 2;
            if (ErrorAfter(steps[middle]) <= error)
                firstWithin = middle;
            else
                lastOver = middle;
        }

        return steps[firstWithin];
    }

    /// <summary>Ideal lines know nothing of power or of a box. Only another size, no lid or other bands leave a resonance.</summary>
    private double ErrorOfDemands(Change change, CheckedSpec spec)
    {
        bool leavesResonance = change.Kind switch
        {
            RemedyKind.Size or RemedyKind.Enclosure => true,
            RemedyKind.Bands => BoxResonances.Breach(failed!.Prediction.Service.Resonances, spec.Bands) is null,
            _ => !OtherBoxes.Resonates(failed!),
        };
        return leavesResonance ? new MorePower(choice.Spec, failed!).ErrorAfter(change, spec) : double.PositiveInfinity;
    }

    /// <summary>Of the board that failed, held to other limits.</summary>
    private double ErrorOfFailed(CheckedSpec spec)
    {
        if (failed is null)
            return double.PositiveInfinity;
        var assessment = Assessment.Of(failed.Prediction.HeldTo(spec), JudgedBoard.FewTrials, cancellation);
        return Qualities.ErrorOf(assessment);
    }

    private double LossOn(Ground ground)
    {
        if (_losses.TryGetValue(ground, out double known))
            return known;
        Contender[] boards = [.. On(ground).Where(contender => contender.Board is not null)];
        if (boards.Length == 0)
            return UsualLoss;
        double reached = boards.Min(board => choice.Search.Experience.Expected(board).Error);
        return _losses[ground] = Math.Max(UsualLoss, reached - IdealError(choice.Spec, ground));
    }

    /// <summary>
    /// A crossover's size, and so the time to solve it, hardly depends on the limits or on the width of the bands. Where
    /// none was quick enough, none will be; and where none would fit, only another size will help.
    /// </summary>
    private bool IsOutOfReach(Ground ground, Change change)
    {
        if (ground != Ground.Cut || choice.Search.Experience.Folded(RingKind.Crossover) == 0)
            return false;
        Contender[] boards = [.. On(ground).Where(contender => contender.Board is not null)];
        return boards.Length > 0
            ? boards.All(choice.Search.IsBeyondBudget)
            : change.Kind is RemedyKind.Limit or RemedyKind.Bands;
    }

    private IEnumerable<Contender> On(Ground ground) => choice.Search.Queue.Where(contender => IsOn(ground, contender));

    private static bool IsOn(Ground ground, Contender contender) =>
        contender.Traits.CutsGround == (ground == Ground.Cut);

    private double IdealError(CheckedSpec spec, Ground ground)
    {
        var known = On(ground)
            .Concat(OtherRings.Where(ring => IsOn(ground, ring)))
            .Select(contender => contender.Board?.Ring.Rating ?? contender.Rating)
            .OfType<Rating>();
        var rings = known
            .OrderBy(rating => rating.Cost)
            .Select(rating => rating.Candidate)
            .DistinctBy(ring => ring.Ring.Shape);
        spend(SearchWork.ToForecast(spec));
        try
        {
            var synthesiser = new Synthesiser(RingStages.ElectricalOf(spec, ground), cancellation);
            IReadOnlyList<Rating> ranking = synthesiser.RankNear([.. rings.Take(RingsOfAKind)]);
            Fittings fittings =
                failed is not null && choice.HasSameEnds(spec) ? failed.Prediction.Fittings : Fittings.ForDraft(spec);
            double ErrorOf(Rating rating)
            {
                var forecast = new RingForecast(spec, rating, fittings);
                double In(Outputs layout)
                {
                    double error = forecast.In(spec.FrameFor(spec.Ports, spec.Clearances[0], layout)).Error;
                    FoldRules tightest = RingTrial.RulesFor(spec, spec.Clearances[^1], layout);
                    return Math.Max(error, RingStages.Crowding(rating, tightest));
                }

                return spec.Layouts.Min(In);
            }

            return ranking.Min(ErrorOf);
        }
        catch (NoBoardException)
        {
            return double.PositiveInfinity;
        }
    }
}
