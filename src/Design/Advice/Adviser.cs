namespace RatRace.Design;

/// <summary>When a spec gives no good board, tries the cheap remedies, and names those that work.</summary>
internal sealed class Adviser(CheckedSpec spec, Action<string, double> progress, CancellationToken cancellation)
{
    /// <summary>Of the limits, only this many are eased.</summary>
    private const int LimitsEased = 2;

    private readonly RemedyTrials _trials = new(spec.Given, cancellation);

    /// <summary>Runs a design, and adds remedies to its board or to its refusal.</summary>
    public CouplerDesign Advised(Func<CouplerDesign> design)
    {
        CouplerDesign best;
        try
        {
            best = design();
        }
        catch (NoBoardException refusal)
        {
            throw new NoBoardException(refusal.Kind, refusal.Message) { Remedies = Remedies(failed: null) };
        }

        bool fallsShort = !best.MeetsLimits || best.IsYieldLow;
        return fallsShort ? best.WithRemedies(Remedies(best)) : best;
    }

    /// <summary>
    /// The tightest first, and those that the user made stricter than usual before the rest. Tuning spreads one limit's
    /// miss over the others, so the tightest is not always the cause.
    /// </summary>
    private static IEnumerable<Standing> LikeliestCauses(Verdict verdict)
    {
        static bool IsStrict(Standing limit) =>
            limit.Criterion.ErrorOf(limit.Limit) < limit.Criterion.AllowedError(Limits.Default);
        return verdict.All.OrderByDescending(IsStrict).ThenByDescending(limit => limit.Share);
    }

    private List<Remedy> Remedies(CouplerDesign? failed)
    {
        if (spec.Values.Tune == Tuning.None)
            return [];
        progress("Trying remedies", 0.95);

        // A pin that is the cause needs no other remedy. One that is not would still spoil each of the others.
        Change? unpinning = Unpinning.For(spec.Given);
        if (unpinning is not null && _trials.FirstOf([unpinning]) is Remedy unpinned)
            return [unpinned];
        List<Change> Unpinned(IEnumerable<Change> changes) => [.. changes.Select(change => change.After(unpinning))];

        List<Remedy?> remedies =
        [
            _trials.FirstOf(Unpinned(OtherGrounds.For(spec.Given, failed))),
            _trials.FirstOf(Unpinned(OtherStackUps.For(spec))),
            _trials.FirstOf(Unpinned(LargerBoards.For(spec, cancellation))),
        ];
        if (failed is null)
            return [.. remedies.OfType<Remedy>()];

        foreach (KeptEnd end in Enum.GetValues<KeptEnd>())
            remedies.Add(_trials.Mildest(Unpinned(TrimmedBands.For(spec.Given, end))));

        var causes = LikeliestCauses(failed.Verdict).Take(LimitsEased);
        List<List<Change>> easings = [.. causes.Select(tight => Unpinned(EasierLimits.For(tight, spec.Limits)))];
        remedies.AddRange(easings.Select(_trials.Mildest));

        // On a thick laminate, ideal lines give a solid ground a chance that its copper has not, and it gets every trial.
        bool mayCut = spec.Grounds is [Ground.Solid, Ground.Cut];
        if (mayCut && remedies.TrueForAll(remedy => remedy is null))
        {
            var withCrossover = new RemedyTrials(spec.Given, cancellation, Ground.Cut);
            remedies.AddRange(easings.Select(withCrossover.Mildest));
        }
        return [.. remedies.OfType<Remedy>()];
    }
}
