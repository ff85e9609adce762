namespace RatRace.Design;

/// <summary>
/// Searches each ground that a spec allows. A good board on a solid ground is always taken. Failing one, a ring with a
/// crossover is tried too, and the merit chooses.
/// </summary>
internal sealed class GroundChoice(CheckedSpec spec, CancellationToken cancellation)
{
    /// <summary>
    /// Ideal lines on a solid ground that are further over the limits than this, at the tolerances' corners, are not worth
    /// folding first. Of 14 requests whose error was 0.98 to 1.33, the worst that gave a good draft had 1.04.
    /// </summary>
    private const double MostIdealError = 1.2;

    /// <summary>A draft has no time for the doubtful ones, which take many folds and are seldom good.</summary>
    private const double MostIdealErrorForADraft = 1;

    /// <summary>A draft whose yield is short by more than this is not worth solving first.</summary>
    private const double MostYieldGained = 0.2;

    private readonly DraftSearch[] _searches =
    [
        .. spec.Grounds.Select(ground => new DraftSearch(spec, cancellation, ground)),
    ];

    private readonly Lazy<Task<Launch?>> _launch = new(() => LaunchTuner.Start(spec, cancellation));
    private readonly List<FieldSearch> _solvers = [];

    /// <summary>The boards that were solved on either ground.</summary>
    public IReadOnlyList<JudgedBoard> Solved => [.. _solvers.SelectMany(search => search.Solved)];

    /// <summary>The rings of ideal lines, those of the likelier ground first.</summary>
    /// <exception cref="NoBoardException">No ring can be built.</exception>
    public IReadOnlyList<Rating> Ranking()
    {
        if (_searches is not [DraftSearch solid, DraftSearch cut] || IsHopeful(solid, MostIdealErrorForADraft))
            return _searches[0].Candidates.Ranking;

        Rating[] rings = [.. new[] { cut, solid }.SelectMany(search => Tried(() => search.Candidates.Ranking) ?? [])];
        return rings.Length > 0 ? rings : solid.Candidates.Ranking;
    }

    /// <summary>The search whose first draft is the best one.</summary>
    /// <exception cref="NoBoardException">No candidate gives a board.</exception>
    public DraftSearch Drafted()
    {
        if (spec.Values.Tune == Tuning.None)
            return _searches[0];

        static Found<DraftSearch> FirstOf(DraftSearch search) => new(search, search.First());
        return Best(solid => IsHopeful(solid, MostIdealErrorForADraft), FirstOf);
    }

    /// <exception cref="NoBoardException">No candidate gives a board that the solver can take.</exception>
    public SolvedBoard BestSolved(Action<string, double> progress)
    {
        static Found<SolvedBoard> AsFound(SolvedBoard solved) => new(solved, solved.Judged);

        Found<SolvedBoard> BestOf(DraftSearch drafts)
        {
            var search = new FieldSearch(spec, drafts, progress, cancellation) { Launch = _launch };
            _solvers.Add(search);
            if (drafts == _searches[^1])
                return AsFound(search.Best());
            return AsFound(search.BestOfTheLikely()) with { Resume = rival => AsFound(search.Best(rival)) };
        }

        bool IsWorthSolving(DraftSearch solid) =>
            IsHopeful(solid, MostIdealError)
            && Tried(solid.First)?.Assessment is { Verdict.MeetsLimits: true } draft
            && draft.Tolerances.Yield >= spec.Values.MinYield - MostYieldGained;

        return Best(IsWorthSolving, BestOf);
    }

    /// <summary>For any of the spec's boards. The first call starts the design of the launch.</summary>
    public FieldRun RunWith(Action<string, double> progress) => new(spec, _launch.Value, progress, cancellation);

    private static bool IsHopeful(DraftSearch search, double mostError) =>
        Tried(() => search.Candidates.Ranking) is not null && search.Candidates.AnyIsHopeful(mostError);

    /// <returns>Null in place of a refusal.</returns>
    private static T? Tried<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (NoBoardException)
        {
            return null;
        }
    }

    /// <param name="isHopeful">Whether the solid ground could give a good board.</param>
    /// <param name="search">Finds the best that one ground gives.</param>
    private T Best<T>(Func<DraftSearch, bool> isHopeful, Func<DraftSearch, Found<T>> search)
    {
        if (_searches is not [DraftSearch solid, DraftSearch cut])
            return search(_searches[0]).Result;

        // It keeps a refusal too, which is the one to give if neither ground has a board.
        var onSolid = new Lazy<Found<T>>(() => search(solid));
        if (isHopeful(solid) && Tried(() => onSolid.Value) is { Board.Assessment.IsGood: true } good)
            return good.Result;
        if (Tried(() => search(cut)) is not Found<T> crossed)
            return onSolid.Value.InFull(rival: null).Result;
        if (crossed.Board.Assessment.IsGood)
            return crossed.Result;

        bool couldWin = Tried(solid.First)?.Merit > crossed.Board.Merit;
        Found<T>? bestSolid = couldWin ? Tried(() => onSolid.Value.InFull(crossed.Board)) : null;
        return bestSolid?.Board.Merit > crossed.Board.Merit ? bestSolid.Result : crossed.Result;
    }

    /// <summary>What the search of one ground came to, and the board by which it is judged.</summary>
    private sealed record Found<T>(T Result, JudgedBoard Board)
    {
        /// <summary>Takes up a search that stopped early, with the board to beat. Null if it ran to its end.</summary>
        public Func<JudgedBoard?, Found<T>>? Resume { get; init; }

        public Found<T> InFull(JudgedBoard? rival) => Resume?.Invoke(rival) ?? this;
    }
}
