namespace RatRace.Design;

/// <summary>
/// Tries changes to a spec: by ideal lines, then as a draft, and in the field solver if the draft leaves a doubt. Each
/// trial takes the same first steps as the design that the user would then run.
/// </summary>
/// <param name="onlyGround">By default, each change is tried on the first ground whose ideal lines give it a chance.</param>
internal sealed class RemedyTrials(DesignSpec given, CancellationToken cancellation, Ground? onlyGround = null)
{
    /// <summary>Ideal lines may be this far over the limits at the tolerances' corners, and still give a good board.</summary>
    private const double MostIdealError = 1.05;

    /// <summary>Of one kind of change, no more than this many are drafted.</summary>
    private const int MostDraftsOfAKind = 5;

    /// <summary>
    /// A draft is worth a solve only if it would be good with errors this much larger. Each kind of change gets two
    /// solves, and the second needs more, since the first was refuted.
    /// </summary>
    private static readonly double[] ReservesToSolveDb = [0.3, 1.2];

    /// <summary>With this much it needs no solve, on a solid ground and a laminate where drafts see enough. docs/accuracy.md has the trials.</summary>
    private const double SafeReserveDb = 2;

    /// <summary>The steps that are drafted, counted from the first that ideal lines allow. Copper can need many more.</summary>
    private static readonly int[] Strides = [0, 1, 2, 5, 10];

    private readonly Dictionary<Change, Tried?> _screened = [];

    /// <summary>The mildest step that works, of changes that each go further than the last.</summary>
    public Remedy? Mildest(IReadOnlyList<Change> steps)
    {
        if (steps.Count == 0 || Screened(steps[^1]) is null)
            return null;

        int lastHopeless = -1;
        int firstHopeful = steps.Count - 1;
        while (firstHopeful - lastHopeless > 1)
        {
            int middle = (lastHopeless + firstHopeful) / 2;
            if (Screened(steps[middle]) is null)
                lastHopeless = middle;
            else
                firstHopeful = middle;
        }

        var places = Strides.Select(stride => Math.Min(firstHopeful + stride, steps.Count - 1));
        return FirstOf(places.Distinct().Select(place => steps[place]));
    }

    /// <summary>The first of some changes that works.</summary>
    public Remedy? FirstOf(IEnumerable<Change> changes)
    {
        var hopeful = changes.Select(Screened).OfType<Tried>().Take(MostDraftsOfAKind);
        var reserves = new Queue<double>(ReservesToSolveDb);
        return hopeful.Select(tried => Confirmed(tried, reserves)).FirstOrDefault(remedy => remedy is not null);
    }

    /// <returns>Null if not even ideal lines come near the limits.</returns>
    private Tried? Screened(Change change)
    {
        if (_screened.TryGetValue(change, out Tried? known))
            return known;
        try
        {
            CheckedSpec spec = change.AppliedTo(given);
            var grounds = spec.Grounds.Where(ground => onlyGround is null || ground == onlyGround);
            var searches = grounds.Select(ground => new DraftSearch(spec, cancellation, ground));
            DraftSearch? hopeful = searches.FirstOrDefault(search => search.Candidates.AnyIsHopeful(MostIdealError));
            return _screened[change] = hopeful is null ? null : new Tried(change, spec, hopeful);
        }
        catch (Exception error) when (error is NoBoardException or InvalidInputException)
        {
            return _screened[change] = null;
        }
    }

    /// <param name="reserves">One for each solve that is left to this kind of change.</param>
    private Remedy? Confirmed(Tried tried, Queue<double> reserves)
    {
        var (change, spec, search) = tried;
        try
        {
            bool isForADraft = spec.Values.Tune == Tuning.Circuit;
            var solver = new FieldSearch(spec, search, (_, _) => { }, cancellation);
            JudgedBoard draft = isForADraft ? search.First() : solver.FirstSolvable();
            bool seesEnough =
                DraftSight.CanJudgeYield(spec)
                && !draft.Ring.Candidate.Ring.CutsGround
                && draft.Ring.Rules.Clearance >= DraftSight.LeastClearance(spec);
            if (seesEnough && IsGoodWith(draft, SafeReserveDb))
                return change.ToRemedy(draft, "circuit model");
            if (!reserves.TryPeek(out double reserveDb) || !IsGoodWith(draft, reserveDb))
                return null;
            if (isForADraft)
                return change.ToRemedy(draft, "circuit model");

            reserves.Dequeue();
            JudgedBoard solved = solver.RunWith((_, _) => { }).Solve(draft.Ring).Judged;
            return solved.Assessment.IsGood ? change.ToRemedy(solved, "field solver") : null;
        }
        catch (NoBoardException)
        {
            return null;
        }
    }

    private bool IsGoodWith(JudgedBoard draft, double reserveDb)
    {
        CheckedSpec spec = draft.Ring.Spec;
        Limits stricter = spec.Limits.Tightened(reserveDb);
        if (!draft.Qualities.Worst.Meets(stricter))
            return false;
        double yield = Tolerances.YieldOf(draft.Assessment.Prediction, stricter, JudgedBoard.DraftTrials, cancellation);
        return yield >= spec.Values.MinYield;
    }

    private sealed record Tried(Change Change, CheckedSpec Spec, DraftSearch Search);
}
