namespace RatRace.Design;

/// <summary>Gives circuit-tuned boards, the best first. It folds another candidate while that could win and the budget lasts.</summary>
/// <param name="ground">Solid or cut; by default the first that the spec allows.</param>
internal sealed class DraftSearch(CheckedSpec spec, CancellationToken cancellation, Ground? ground = null)
{
    /// <summary>This many candidates are folded side by side. It is fixed, so that results do not depend on the cores.</summary>
    private const int Batch = 2;

    /// <summary>The budget for each board that is asked for, in folds. A fold that is then tuned counts twice.</summary>
    private const int MostFolds = 20;

    private const int FewestFolds = 4;

    /// <summary>A fold takes time with its number of rows, so long lines get fewer: about this many rows in all.</summary>
    private const double MostRows = 500;

    /// <summary>A candidate must promise this many points more than the leading draft has, since few keep all of their promise.</summary>
    private const double WorthFolding = 2;

    private readonly List<JudgedBoard> _drafts = [];
    private readonly List<Refusal> _refusals = [];
    private readonly Budget _budget = new(0);
    private JudgedBoard? _first;

    public Candidates Candidates { get; } = CandidatesFor(spec, ground ?? spec.Grounds[0], cancellation);

    /// <summary>The best board that there is.</summary>
    /// <exception cref="NoBoardException">No candidate gives a board.</exception>
    public JudgedBoard First() => _first ??= FindFirst();

    private JudgedBoard FindFirst()
    {
        if (spec.Fold is null)
            return Next(rival: null) ?? throw Refusal();

        Trial retuned = new RingTrial(spec, Candidates.Ranking[0], spec.Clearances[0], cancellation).Run();
        return retuned is FailedTrial failed ? throw failed.Refusal.ToException() : ((BuiltTrial)retuned).Draft;
    }

    /// <summary>The best board that has not been given yet.</summary>
    /// <param name="rival">Only a draft that beats this is given, and only a candidate that could is folded.</param>
    /// <param name="lead">By how many points.</param>
    /// <param name="handicap">Points that put a draft back in the queue.</param>
    /// <returns>Null if there is none.</returns>
    public JudgedBoard? Next(JudgedBoard? rival, double lead = 0, Func<JudgedBoard, double>? handicap = null)
    {
        if (spec.Fold is not null)
            return null;

        _budget.TopUpTo(Allowance());
        FoldWhileWorthIt(rival, lead);
        if (Candidates.CanWiden && !_drafts.Append(rival).Any(SettlesOnThePaper))
        {
            Candidates.Widen();
            _budget.TopUpTo(Allowance());
            FoldWhileWorthIt(rival, lead);
        }

        var contenders = _drafts.Where(draft => rival is null || draft.Merit > rival.Merit + lead);
        JudgedBoard? best = contenders.MaxBy(draft => draft.Merit - (handicap?.Invoke(draft) ?? 0));
        _drafts.RemoveAll(draft => ReferenceEquals(draft, best));
        return best;
    }

    /// <summary>Lets <see cref="Next"/> give a draft again.</summary>
    public void PutBack(JudgedBoard draft) => _drafts.Add(draft);

    /// <exception cref="InvalidInputException">The connector cannot be mounted on any board.</exception>
    private static Candidates CandidatesFor(CheckedSpec spec, Ground ground, CancellationToken cancellation)
    {
        ConnectorChoice.CheckMounts(spec);
        return new Candidates(spec, ground, cancellation);
    }

    /// <summary>No other family could beat such a board, so they need not be searched.</summary>
    private bool SettlesOnThePaper(JudgedBoard? board) =>
        board is not null
        && (
            spec.Values.Tune == Tuning.None
            || Merit.IsAGoodPapersRing(board.Qualities, spec.Electrical, spec.Values.MinYield)
        );

    private void FoldWhileWorthIt(JudgedBoard? rival, double lead)
    {
        while (!_budget.IsSpent)
        {
            JudgedBoard? leader = _drafts.Append(rival).OfType<JudgedBoard>().MaxBy(board => board.Merit);
            bool CouldBeatRival(Attempt attempt) => rival is null || attempt.Promise > rival.Merit + lead;
            List<Attempt> batch = Candidates.Take(Batch, attempt =>
                CouldBeatRival(attempt) && CouldBeat(attempt, leader)
            );
            if (batch.Count == 0)
                return;

            var trials = new Trial[batch.Count];
            Parallel.For(0, batch.Count, index =>
                trials[index] = new RingTrial(spec, batch[index].Rating, batch[index].Clearance, cancellation).Run()
            );

            Keep(trials);
        }
    }

    /// <summary>A smaller clearance always looks better in a draft, which cannot see the coupling. So it is a last resort.</summary>
    private bool CouldBeat(Attempt attempt, JudgedBoard? leader)
    {
        if (leader is null)
            return true;
        if (spec.Values.Tune == Tuning.None)
            return false;
        bool isTighter = attempt.Clearance < leader.Ring.Rules.Clearance;
        return attempt.Promise > leader.Merit + WorthFolding && !(isTighter && leader.Assessment.IsGood);
    }

    private void Keep(Trial[] trials)
    {
        List<JudgedBoard> built = [.. trials.OfType<BuiltTrial>().Select(trial => trial.Draft)];
        _budget.Spend(trials.Length + built.Count);
        _refusals.AddRange(trials.OfType<FailedTrial>().Select(trial => trial.Refusal));

        // Untuned boards are all off frequency, so the ranking decides among them.
        _drafts.AddRange(spec.Values.Tune == Tuning.None ? built.Take(1) : built);
    }

    private double Allowance()
    {
        double side = Math.Sqrt(Candidates.Ranking.Min(rating => rating.Area));
        double pitch = spec.Clearances[0] + spec.Electrical.Strip(spec.Electrical.Z0)!.Width;
        return Math.Clamp(MostRows * pitch / side, FewestFolds, MostFolds);
    }

    private NoBoardException Refusal() =>
        spec.MaxBoard is Size most
            ? Refusals.OverMaxSize(most, spec.Screw)
            : _refusals[0].ToException("No candidate can be laid out. In the best,");
}
