namespace RatRace.Design;

/// <summary>
/// Field-tunes one draft after another, while the next could win and the budget lasts. The circuit model that ranked them
/// sees neither coupling nor radiation, so a later one can be the better.
/// </summary>
internal sealed class FieldSearch(
    CheckedSpec spec,
    DraftSearch drafts,
    Action<string, double> progress,
    CancellationToken cancellation
)
{
    /// <summary>In those of <see cref="Workload"/>.</summary>
    private const double MostUnits = 8;

    /// <summary>The most points that a draft is expected to lose in the solver. A greater loss is that board's own fault.</summary>
    private const double MostShortfall = 7;

    /// <summary>What a draft must be expected to gain over the best solved board, in points.</summary>
    private const double WorthSolving = 2;

    /// <summary>Rings of one shape radiate alike, so each that has been solved puts the others back by this much.</summary>
    private const double PointsForATry = 15;

    /// <summary>Drafts that are too large for what is left of the budget cost this much to find.</summary>
    private const double UnitsToPassOver = 2;

    private readonly Budget _budget = new(MostUnits);
    private readonly List<JudgedBoard> _solved = [];

    private double _shortfall = MostShortfall;
    private SolvedBoard? _best;

    /// <summary>The spec's, which searches on either ground may share.</summary>
    public Lazy<Task<Launch?>> Launch { get; init; } = new(() => LaunchTuner.Start(spec, cancellation));

    /// <summary>The boards that were solved, in their order.</summary>
    public IReadOnlyList<JudgedBoard> Solved => _solved;

    /// <summary>It goes on from where <see cref="BestOfTheLikely"/> stopped, if that has been called.</summary>
    /// <param name="rival">A board from another search. A draft that could not beat it is not solved.</param>
    /// <exception cref="NoBoardException">No candidate gives a board that the solver can take.</exception>
    public SolvedBoard Best(JudgedBoard? rival = null) => Search(rival, goodDraftsOnly: false);

    /// <summary>Of the first draft, and the good ones after it. The others can wait while another ground is tried.</summary>
    /// <exception cref="NoBoardException">No candidate gives a board that the solver can take.</exception>
    public SolvedBoard BestOfTheLikely() => Search(rival: null, goodDraftsOnly: true);

    /// <exception cref="NoBoardException">No candidate gives a board that the solver can take.</exception>
    public JudgedBoard FirstSolvable()
    {
        JudgedBoard first = drafts.First();
        JudgedBoard? draft = first;
        while (draft is not null && draft.Ring.Workload.IsTooLarge)
        {
            _budget.Spend(UnitsToPassOver);
            draft = _budget.IsSpent ? null : drafts.Next(rival: null);
        }
        return draft ?? throw first.Ring.Workload.Refusal!;
    }

    /// <summary>For any of the spec's boards. The first call starts the design of the launch.</summary>
    public FieldRun RunWith(Action<string, double> report) => new(spec, Launch.Value, report, cancellation);

    private SolvedBoard Search(JudgedBoard? rival, bool goodDraftsOnly)
    {
        SolvedBoard best = _best ?? SolveFirst();
        JudgedBoard Leader() => rival?.Merit > best.Judged.Merit ? rival : best.Judged;
        while (NextWorthSolving(Leader(), goodDraftsOnly) is JudgedBoard draft)
            best = BetterOf(best, draft);
        return _best = best;
    }

    private SolvedBoard SolveFirst()
    {
        // A spec whose feeds cannot be built must be refused for that, before a launch is sought for them.
        _ = drafts.Candidates.Ranking;
        FieldRun run = RunWith(progress);
        JudgedBoard first = FirstSolvable();
        _budget.Spend(UnitsOf(first));
        SolvedBoard solved = run.Solve(first.Ring);
        Record(first, solved.Judged);
        return solved;
    }

    /// <summary>A sweep seldom finds more than tuning's own samples show, so only a board that leads on those is swept.</summary>
    private SolvedBoard BetterOf(SolvedBoard best, JudgedBoard draft)
    {
        var run = RunWith(ReportLater);
        Solution tuned = run.Tune(draft.Ring);
        var unswept = JudgedBoard.Solved(
            tuned.Ring,
            tuned.Response,
            registration: null,
            SolverError.None,
            cancellation
        );
        if (unswept.Merit <= best.Judged.Merit)
        {
            tuned.Solver.Dispose();
            Record(draft, unswept);
            return best;
        }

        SolvedBoard swept = run.Swept(tuned);
        Record(draft, swept.Judged);
        return swept.Judged.Merit > best.Judged.Merit ? swept : best;
    }

    private void Record(JudgedBoard draft, JudgedBoard solved)
    {
        _solved.Add(solved);
        _shortfall = Math.Clamp(draft.Merit - solved.Merit, 0, _shortfall);
    }

    private JudgedBoard? NextWorthSolving(JudgedBoard best, bool goodDraftsOnly)
    {
        double lead = _shortfall + WorthSolving;
        while (_budget.Covers(1) && drafts.Next(best, lead, Handicap) is JudgedBoard draft)
        {
            if (goodDraftsOnly && !draft.Assessment.IsGood)
            {
                drafts.PutBack(draft);
                return null;
            }

            bool isCovered = _budget.Covers(UnitsOf(draft));
            _budget.Spend(isCovered ? UnitsOf(draft) : UnitsToPassOver);
            if (isCovered)
                return draft;
        }
        return null;
    }

    private double Handicap(JudgedBoard draft) =>
        PointsForATry * _solved.Count(board => board.Ring.Candidate.Ring.Shape == draft.Ring.Candidate.Ring.Shape);

    private static double UnitsOf(JudgedBoard draft) => Math.Max(1, draft.Ring.Workload.Units);

    private void ReportLater(string stage, double fraction) => progress($"{stage} (another candidate)", fraction);
}
