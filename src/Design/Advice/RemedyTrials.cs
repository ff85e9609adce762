namespace RatRace.Design;

/// <summary>What came of trying a change.</summary>
/// <param name="Remedy">Null if it does not work, or the budget ran out first.</param>
/// <param name="Error">Of the best board that it gave, or was expected to give.</param>
internal sealed record RemedyTrial(Remedy? Remedy, double Error)
{
    /// <summary>What its search ended with.</summary>
    public IReadOnlyList<Contender> Rings { get; init; } = [];
}

/// <summary>Tries changes to a spec while a budget lasts, each by the very search that the user would then run.</summary>
/// <param name="failed">The search for the spec itself; null if it could not be searched.</param>
internal sealed class RemedyTrials(
    DesignSpec given,
    BoardChoice? failed,
    Budget budget,
    Reporter reporter,
    CancellationToken cancellation
)
{
    /// <summary>A board with no more error than this has more to spare than the later stages take. docs/accuracy.md has what drafts lose.</summary>
    private const double SureDraft = 0.7;
    private const double SureOnCoarseMesh = 0.88;
    private const double NearlyAtTheLimit = 0.96;

    private static readonly RemedyTrial Failure = new(Remedy: null, Error: 1);

    private readonly HashSet<Change> _tried = [];
    private readonly double _ofSearch = failed?.Search.Spent ?? 0;
    private double _spent;

    public bool HasRemedy { get; private set; }

    public double Left => Math.Max(budget.InAll - _ofSearch, HasRemedy ? 0 : budget.ForARemedy) - _spent;

    /// <summary>The greatest error that is quick to confirm.</summary>
    public double AimedError => given.Tune == Tuning.Field ? SureOnCoarseMesh : NearlyAtTheLimit;

    public bool HasTried(Change change) => _tried.Contains(change);

    public void Spend(double work) => _spent += work;

    /// <summary>The search stops once a board is sure to be fit to order, or none is expected to be.</summary>
    public RemedyTrial Try(Change change)
    {
        if (!_tried.Add(change) || change.AppliedTo(given) is not CheckedSpec changed)
            return Failure;
        var fittings = failed?.HasSameEnds(changed) == true ? failed.Fittings : null;
        var choice = new BoardChoice(changed, Reporter.Silent, cancellation, fittings);
        RemedyTrial trial = Searched(change, choice);
        if (fittings is null && choice.Fittings.IsValueCreated)
            Spend(SearchWork.ToFit(changed));
        return trial with { Rings = [.. choice.Search.Queue] };
    }

    private RemedyTrial Searched(Change change, BoardChoice choice)
    {
        Search search = choice.Search;
        bool Works(Contender board) => search.IsFinished(board) ? board.Score.IsFit : IsSure(board, choice);

        while (search.Leader is Contender leader)
        {
            // The search might go on to a better board, but not to one that fails. It would rather have a solid ground.
            var alike = search.Queue.Where(board => board.Traits.CutsGround == leader.Traits.CutsGround);
            if (alike.FirstOrDefault(Works) is Contender found)
            {
                HasRemedy = true;
                string model = found.Stage == Stage.Draft ? "circuit model" : "field solver";
                return new RemedyTrial(change.ToRemedy(found.Board!, model), found.Score.Error);
            }

            Score expected = search.Experience.Expected(leader);
            if (!expected.IsFit)
                return Failure with { Error = expected.Error };
            if (Left <= 0 || (leader.Stage != Stage.Ring && WorkToBeSure(leader) > Left))
                break;

            Report($"Trying a remedy: {char.ToLowerInvariant(change.Words[0])}{change.Words[1..]}");
            double before = search.Spent;
            search.Advance(leader);
            Spend(search.Spent - before);
        }

        return Failure;
    }

    public void Report(string stage)
    {
        reporter.Expect(failed?.Search.Experience.Candidates ?? 0, _ofSearch + _spent, Math.Max(Left, 0));
        reporter.Say(stage);
    }

    /// <summary>A draft needs at least the coarse mesh, and a board that has had that the fine one.</summary>
    private static double WorkToBeSure(Contender board) =>
        board.Stage == Stage.Draft ? FieldStages.CoarseWork(board.Board!.Ring.Workload) : board.WorkLeft;

    private bool IsSure(Contender leader, BoardChoice choice)
    {
        if (leader.Stage == Stage.Coarse)
            return leader.Score.Error <= SureOnCoarseMesh;
        if (leader.Board?.Ring is not FoldedRing ring)
            return false;
        bool seesEnough =
            DraftValidity.CanJudgeYield(ring.Spec) && ring.Rules.Clearance >= DraftValidity.LeastClearance(ring.Spec);
        return seesEnough
            && ring.Spec.Values.Lid is null
            && !leader.Traits.CutsGround
            && leader.Score.Error <= SureDraft
            && ErrorWithSolvedEnds(ring, choice.Fittings) <= SureOnCoarseMesh;
    }

    /// <summary>A draft only estimates its launches and parts, and they may be the very thing that fails.</summary>
    private double ErrorWithSolvedEnds(FoldedRing draft, Lazy<Task<Fittings>> fittings)
    {
        try
        {
            FoldedRing fitted = draft with { Fittings = fittings.Value.GetAwaiter().GetResult() };
            return JudgedBoard.Draft(fitted, cancellation).Score.Error;
        }
        catch (NoBoardException)
        {
            return double.PositiveInfinity;
        }
    }
}
