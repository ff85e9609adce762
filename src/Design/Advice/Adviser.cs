namespace RatRace.Design;

/// <summary>When a spec gives no good board, chooses the changes that are worth trying, and names those that work.</summary>
/// <param name="failed">The best board; null if there is none.</param>
internal sealed class Adviser(
    BoardChoice choice,
    CouplerDesign? failed,
    Budget budget,
    Reporter reporter,
    CancellationToken cancellation
)
{
    private const int Rounds = 4;

    private readonly CheckedSpec _spec = choice.Spec;
    private readonly RemedyTrials _trials = new(choice.Spec.Given, choice, budget, reporter, cancellation);
    private readonly Change? _unpinning = Unpinning.For(choice.Spec.Given);

    private RemedyForecast Forecast => field ??= new(choice, failed, _trials.Spend, cancellation);

    public List<Remedy> Remedies()
    {
        if (_spec.Values.Tune == Tuning.None)
            return [];
        _trials.Report("Choosing remedies");

        // A pin that is the cause needs no other remedy. One that is not would still spoil each of the others.
        if (_unpinning is not null)
        {
            RemedyTrial unpinned = _trials.Try(_unpinning);
            if (unpinned.Remedy is not null)
                return [unpinned.Remedy];
            Forecast.OtherRings = unpinned.Rings;
        }

        // Each kind has one trial before any has another, and those that have no remedy yet go first.
        IOffer[] offers = [.. Offers()];
        for (int round = 0; round < Rounds; round++)
        {
            // A change that only just works is slow to confirm, and could take the whole budget.
            double mostError = round == 0 ? _trials.AimedError : RemedyForecast.MostWorthTrying;
            foreach (IOffer offer in offers.OrderBy(offer => offer.Remedy is not null).TakeWhile(_ => _trials.Left > 0))
                offer.TryNext(mostError);
        }

        List<Remedy> found = [.. offers.Select(offer => offer.Remedy).OfType<Remedy>()];
        if (found.Count > 0 || failed?.Field is null)
            return found;
        return EasierLimits.KeptBy(choice.Search.Leader!.Board!, _spec, Forecast) is Remedy eased ? [eased] : [];
    }

    /// <summary>The surest come first, since the budget may not reach the last.</summary>
    private IEnumerable<IOffer> Offers()
    {
        MorePower? power = failed is null ? null : new MorePower(_spec, failed);
        yield return FirstOf(power?.Reliefs() ?? []);
        yield return FirstOf(power?.Laminates() ?? []);
        yield return FirstOf(power?.LesserPowers() ?? []);
        yield return FirstOf(OtherBoxes.Quieter(_spec, failed));
        yield return FirstOf(BareTabs.For(_spec, failed));
        yield return FirstOf(OtherGrounds.For(_spec.Given, failed));
        if (MayBeTooSmall())
            yield return FirstOf(LargerBoards.For(_spec, _trials, cancellation));
        yield return MildestOf(Easings());
        yield return FirstOf(OtherBoxes.Roomier(_spec, failed));
        yield return FirstOf(OtherBoxes.NoLid(_spec));
        IEnumerable<Change> otherBoards = OtherStackUps.For(_spec).Concat(BetterLaminates.For(_spec));
        yield return FirstOf(otherBoards);
        var unlimited = Unpinned(LargerBoards.Unlimited(_spec, otherBoards));
        yield return new Alternatives(unlimited, Forecast, _trials) { IsLastResort = true };
        yield return new Alternatives(Unpinned(AtUsualLimits(otherBoards)), Forecast, _trials) { IsLastResort = true };
        foreach (KeptEnd end in Enum.GetValues<KeptEnd>())
            yield return MildestOf(TrimmedBands.For(_spec.Given, end));
    }

    /// <summary>For a request that fails on the user's own limits and on its laminate, and perhaps on its size as well.</summary>
    private IEnumerable<Change> AtUsualLimits(IEnumerable<Change> otherBoards)
    {
        if (EasierLimits.ToDefaults(_spec.Limits) is not Change eased)
            return [];
        IEnumerable<Change> onOthers = otherBoards.Select(board => board.After(eased));
        return _spec.MaxBoard is null ? onOthers : LargerBoards.Unlimited(_spec, onOthers.Prepend(eased));
    }

    private List<Change> Easings() =>
        failed is { Verdict.DemandsShare: <= 1 } ? EasierLimits.For(failed.Verdict, _spec.Limits, ErrorAfter) : [];

    private bool MayBeTooSmall() =>
        _spec.ExactOutline is not null
        || (_spec.MaxBoard is not null && ErrorAfter(LargerBoards.NoLimit) <= RemedyForecast.MostWorthTrying);

    private double ErrorAfter(Change change) => Forecast.ErrorAfter(change.After(_unpinning));

    private Alternatives FirstOf(IEnumerable<Change> choices) => new(Unpinned(choices), Forecast, _trials);

    private Ladder MildestOf(IEnumerable<Change> steps) => new(Unpinned(steps), Forecast, _trials);

    private IEnumerable<Change> Unpinned(IEnumerable<Change> changes) =>
        changes.Select(change => change.After(_unpinning));
}
