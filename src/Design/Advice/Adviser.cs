namespace RatRace.Design;

/// <summary>When a spec gives no good board, chooses the changes that are worth trying, and names those that work.</summary>
/// <param name="failed">The best board; null if there is none.</param>
internal sealed class Adviser(
    BoardChoice choice,
    CouplerDesign? failed,
    Reporter reporter,
    CancellationToken cancellation
)
{
    /// <summary>Of each kind of change, the mildest that is forecast to be within the first is tried, and failing that, within the second.</summary>
    private static readonly double[] AimedErrors = [0.85, 0.65];

    private readonly CheckedSpec _spec = choice.Spec;
    private readonly RemedyTrials _trials = new(choice.Spec.Given, choice, reporter, cancellation);
    private readonly RemedyForecast _forecast = new(choice, failed, cancellation);
    private readonly Change? _unpinning = Unpinning.For(choice.Spec.Given);

    /// <summary>One kind of change. It gives the one to try for an error, or null.</summary>
    private delegate Change? Offer(double aimedError);

    public List<Remedy> Remedies()
    {
        if (_spec.Values.Tune == Tuning.None)
            return [];
        _trials.Report("Choosing remedies");

        // A pin that is the cause needs no other remedy. One that is not would still spoil each of the others.
        if (_unpinning is not null && _trials.Try(_unpinning) is Remedy unpinned)
            return [unpinned];

        List<Offer> open = [.. Offers()];
        List<Remedy> remedies = [];
        foreach (double error in AimedErrors)
        {
            foreach (Offer offer in open.ToArray())
            {
                if (_trials.Left <= 0 || offer(error) is not Change change || _trials.Try(change) is not Remedy remedy)
                    continue;
                remedies.Add(remedy);
                open.Remove(offer);
            }
        }

        return remedies;
    }

    /// <summary>The surest come first, since the budget may not reach the last.</summary>
    private IEnumerable<Offer> Offers()
    {
        yield return FirstOf(OtherGrounds.For(_spec.Given, failed));
        yield return FirstOf(LargerBoards.For(_spec, _trials.Spend, cancellation));
        if (failed is not null)
            yield return MildestOf(EasierLimits.For(failed.Verdict, _spec.Limits, _forecast));
        yield return FirstOf(OtherStackUps.For(_spec));
        foreach (KeptEnd end in Enum.GetValues<KeptEnd>())
            yield return MildestOf(TrimmedBands.For(_spec.Given, end));
    }

    /// <param name="choices">In the order in which a user would like them. They are made when they are first needed.</param>
    private Offer FirstOf(IEnumerable<Change> choices)
    {
        var changes = new Lazy<List<Change>>(() => Unpinned(choices));
        bool IsWorthTrying(Change change) => !_trials.HasTried(change) && _forecast.ErrorAfter(change) <= 1;
        return _ => changes.Value.Find(IsWorthTrying);
    }

    /// <param name="steps">Each goes further than the last.</param>
    private Offer MildestOf(IEnumerable<Change> steps)
    {
        List<Change> ladder = Unpinned(steps);
        return error => _forecast.Mildest(ladder, error);
    }

    private List<Change> Unpinned(IEnumerable<Change> changes) =>
        [.. changes.Select(change => change.After(_unpinning))];
}
