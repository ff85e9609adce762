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

    /// <summary>The spec's, which searches on either ground may share.</summary>
    public Lazy<Task<Launch?>> Launch { get; init; } = new(() => LaunchTuner.Start(spec, cancellation));

    /// <summary>Whether another ground waits if this one gives no good board. Then only good drafts follow the first.</summary>
    public bool HasFallback { get; init; }

    /// <summary>The boards that were solved, in their order.</summary>
    public IReadOnlyList<JudgedBoard> Solved => _solved;

    /// <exception cref="NoBoardException">No candidate gives a board that the solver can take.</exception>
    public SolvedBoard Best()
    {
        // A spec whose feeds cannot be built must be refused for that, before a launch is sought for them.
        _ = drafts.Candidates.Ranking;
        FieldRun run = RunWith(progress);
        JudgedBoard first = FirstSolvable();
        _budget.Spend(UnitsOf(first));
        SolvedBoard best = run.Solve(first.Ring);
        Record(first, best.Judged);
        while (NextWorthSolving(best.Judged) is JudgedBoard draft)
            best = BetterOf(best, draft);
        return best;
    }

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

    /// <summary>A sweep seldom finds more than tuning's own samples show, so only a board that leads on those is swept.</summary>
    private SolvedBoard BetterOf(SolvedBoard best, JudgedBoard draft)
    {
        var run = RunWith(ReportLater);
        Solution tuned = run.Tune(draft.Ring);
        var unswept = JudgedBoard.Solved(tuned.Ring, tuned.Response, registration: null, cancellation);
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

    private JudgedBoard? NextWorthSolving(JudgedBoard best)
    {
        double lead = _shortfall + WorthSolving;
        while (_budget.Covers(1) && drafts.Next(best, lead, Handicap) is JudgedBoard draft)
        {
            if (HasFallback && !draft.Assessment.IsGood)
                return null;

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
