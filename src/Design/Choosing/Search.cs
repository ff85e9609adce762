namespace RatRace.Design;

/// <summary>
/// The one search for a board. It keeps a queue of contenders, and takes the one that is expected to rank first on to its
/// next stage, until the first is finished. It knows nothing of rings or solvers, which come with the contenders.
/// </summary>
/// <param name="last">The stage at which a board is finished.</param>
internal sealed class Search(IEnumerable<Contender> kinds, Stage last, Budget budget)
{
    /// <summary>This many rings are folded side by side. It is fixed, so that results do not depend on the cores.</summary>
    private const int FoldedAtOnce = 2;
    private const double MostOverBudget = 2;

    /// <summary>Boards with more error than this are of no use, and which of them is the best hardly matters.</summary>
    private const double UselessError = 1.5;

    private readonly List<Contender> _queue = [.. kinds];
    private readonly List<NoBoardException> _refusals = [];
    private double _spentOnRings;

    public Experience Experience { get; } = new(last);

    public double Spent { get; private set; }

    /// <summary>Of each contender that gave nothing, in their order.</summary>
    public IReadOnlyList<NoBoardException> Refusals => _refusals;

    /// <summary>The best first.</summary>
    public IEnumerable<Contender> Queue => _queue.OrderByDescending(RankOf);

    /// <summary>
    /// The best that is finished, or that the budget lets go on. Failing one, the board that is furthest on is finished
    /// whatever it costs. Null if there is no board.
    /// </summary>
    public Contender? Leader =>
        Queue.FirstOrDefault(MayGoOn)
        ?? Queue.Where(contender => contender.Stage >= Stage.Draft).MaxBy(contender => contender.Stage);

    public bool IsFinished(Contender contender) => contender.Stage == last;

    /// <summary>Whether it would take too long to finish, however good it is.</summary>
    public bool IsBeyondBudget(Contender contender) => contender.WorkLeft > MostOverBudget * budget.InAll;

    /// <param name="watch">Is shown each leader before it goes on.</param>
    /// <returns>The finished leader; null if there is no board.</returns>
    public Contender? Run(Action<Contender>? watch = null)
    {
        while (Leader is Contender leader)
        {
            if (IsFinished(leader))
                return leader;
            watch?.Invoke(leader);
            Advance(leader);
        }

        return null;
    }

    public void Advance(Contender leader)
    {
        Contender[] batch = [leader];
        if (leader.Stage == Stage.Ring)
            batch = [.. Queue.Where(MayGoOn).TakeWhile(contender => contender.Stage == Stage.Ring).Take(FoldedAtOnce)];

        foreach (var (contender, outcome) in batch.Zip(SideBySide.Map(batch, contender => contender.Advance())))
        {
            _queue.RemoveAll(other => ReferenceEquals(other, contender));
            _queue.AddRange(outcome.Next);
            Experience.Add(contender, outcome.Next.Count > 0 ? outcome.Next[0] : null);
            if (outcome.Refusal is NoBoardException refusal)
                _refusals.Add(refusal);
            Spent += outcome.Work;
            _spentOnRings += contender.Stage < Stage.Draft ? outcome.Work : 0;
        }
    }

    /// <summary>Takes a finished board out, and renews the budget, so that the search can go on to the next best.</summary>
    public void Withdraw(Contender finished)
    {
        _queue.RemoveAll(other => ReferenceEquals(other, finished));
        Spent = _spentOnRings = 0;
    }

    private Rank RankOf(Contender contender) =>
        Rank.Of(Experience.Expected(contender), contender.Traits.CutsGround, contender.Traits.Tightness);

    private bool MayGoOn(Contender contender)
    {
        if (IsFinished(contender) || contender.Stage == Stage.Kind)
            return true;

        Score expected = Experience.Expected(contender);
        bool IsAhead(Contender other) => other.Stage > contender.Stage && !IsBeyondBudget(other);
        if (expected.Error > UselessError && _queue.Exists(IsAhead))
            return false;

        // Until a board is fit to order, each kind of ring that might be gets its turn, even some way over the budget.
        bool isNeeded = expected.IsFit && !_queue.Exists(other => IsFinished(other) && other.Score.IsFit);
        bool isRing = contender.Stage == Stage.Ring;
        bool isFirst = Experience.TriesLike(contender) < (isRing ? FoldedAtOnce : 1);
        bool isAffordable = Spent + contender.WorkLeft <= MostOverBudget * budget.InAll;
        if (isFirst && ((isNeeded && isAffordable) || (isRing && !_queue.Exists(other => other.Stage >= Stage.Draft))))
            return true;
        if (isRing && _spentOnRings + contender.WorkLeft > budget.ForRings)
            return false;
        return Spent + contender.WorkLeft <= (isNeeded ? budget.InAll : budget.ForSearch);
    }
}
