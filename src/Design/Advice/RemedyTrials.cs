namespace RatRace.Design;

/// <summary>Tries changes to a spec while a budget lasts, each by the very search that the user would then run.</summary>
/// <param name="failed">The search for the spec itself; null if it could not be searched.</param>
internal sealed class RemedyTrials(
    DesignSpec given,
    BoardChoice? failed,
    Reporter reporter,
    CancellationToken cancellation
)
{
    /// <summary>Of the whole budget, however much the search took.</summary>
    private const double LeastShare = 0.4;

    /// <summary>A board with no more error than this has more to spare than the later stages take. docs/accuracy.md has the trials.</summary>
    private const double SureDraft = 0.7;
    private const double SureOnCoarseMesh = 0.88;

    private readonly HashSet<Change> _tried = [];
    private readonly double _inAll = Budget.For(given.Tune).InAll;
    private readonly double _ofSearch = failed?.Search.Spent ?? 0;
    private double _spent;

    public double Left => Math.Max(_inAll - _ofSearch, LeastShare * _inAll) - _spent;

    public bool HasTried(Change change) => _tried.Contains(change);

    public void Spend(double work) => _spent += work;

    /// <summary>The search stops once its leader is sure to be fit to order, or is no longer expected to be.</summary>
    /// <returns>Null if it does not work, or the budget ran out first.</returns>
    public Remedy? Try(Change change)
    {
        if (!_tried.Add(change) || change.AppliedTo(given) is not CheckedSpec changed)
            return null;
        bool keepsLaunch = change.Kind is not (RemedyKind.StackUp or RemedyKind.Bands);
        Search search = new BoardChoice(
            changed,
            Reporter.Silent,
            cancellation,
            keepsLaunch ? failed?.Launch : null
        ).Search;
        while (search.Leader is Contender leader && search.Experience.Expected(leader).IsFit)
        {
            if (search.IsFinished(leader) || IsSure(leader))
                return change.ToRemedy(leader.Board!, leader.Stage == Stage.Draft ? "circuit model" : "field solver");
            if (Left <= 0 || (leader.Stage == Stage.Coarse && leader.WorkLeft > Left))
                return null;

            Report($"Trying a remedy: {char.ToLowerInvariant(change.Words[0])}{change.Words[1..]}");
            double before = search.Spent;
            search.Advance(leader);
            Spend(search.Spent - before);
        }

        return null;
    }

    public void Report(string stage)
    {
        reporter.Expect(failed?.Search.Experience.Candidates ?? 0, _ofSearch + _spent, Math.Max(Left, 0));
        reporter.Say(stage);
    }

    private static bool IsSure(Contender leader)
    {
        if (leader.Stage == Stage.Coarse)
            return leader.Score.Error <= SureOnCoarseMesh;
        if (leader.Board?.Ring is not FoldedRing ring)
            return false;
        bool seesEnough =
            DraftSight.CanJudgeYield(ring.Spec) && ring.Rules.Clearance >= DraftSight.LeastClearance(ring.Spec);
        return seesEnough && !leader.Traits.CutsGround && leader.Score.Error <= SureDraft;
    }
}
