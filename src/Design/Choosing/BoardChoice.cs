namespace RatRace.Design;

/// <summary>Takes a spec to its best board, in the model that it asks for.</summary>
internal sealed class BoardChoice
{
    private readonly Reporter _reporter;
    private readonly CancellationToken _cancellation;

    /// <param name="fittings">Those of another spec with the same laminate, parts and bands, if there is one.</param>
    /// <exception cref="InvalidInputException">The connector cannot be mounted on any board.</exception>
    public BoardChoice(
        CheckedSpec spec,
        Reporter reporter,
        CancellationToken cancellation,
        Lazy<Task<Fittings>>? fittings = null
    )
    {
        ConnectorChoice.CheckMounts(spec);
        Spec = spec;
        _reporter = reporter;
        _cancellation = cancellation;
        Fittings = fittings ?? new(() => FittingsTuner.Start(spec, cancellation));
        bool isSolved = spec.Values.Tune == Tuning.Field;
        Func<Traits, JudgedBoard, Contender> afterFolding = isSolved
            ? new FieldStages(spec, Fittings, reporter, cancellation).Of
            : AsDraft;
        var kinds = new RingStages(spec, afterFolding, cancellation).Kinds();
        Search = new Search(kinds, isSolved ? Stage.Solved : Stage.Draft, Budget.For(spec.Values));
    }

    public CheckedSpec Spec { get; }

    public Search Search { get; }

    public Lazy<Task<Fittings>> Fittings { get; }

    /// <summary>Whether these launches and parts, which may have been solved, would serve another spec too.</summary>
    public bool HasSameEnds(CheckedSpec other) =>
        (other.Substrate, other.Rules, other.Connector?.Part) == (Spec.Substrate, Spec.Rules, Spec.Connector?.Part)
        && other.Bands.SequenceEqual(Spec.Bands)
        && other.Chips.SequenceEqual(Spec.Chips);

    /// <exception cref="NoBoardException">No board meets the spec.</exception>
    public CouplerDesign Best()
    {
        Contender best = Search.Run(Watch) ?? throw Refusal();
        return IfACoupler(best.Finish!());
    }

    /// <summary>The rings of ideal lines: those of the kind that the search would fold first, and then any others that it has found.</summary>
    /// <exception cref="NoBoardException">No ring can be built.</exception>
    public IReadOnlyList<Rating> Rings()
    {
        while (Search.Leader is { Stage: Stage.Kind } kind)
            Search.Advance(kind);
        Contender leader = Search.Leader ?? throw Refusal();
        var rings = Search.Queue.Where(contender => contender.Rating is not null).DistinctBy(ring => ring.Rating);
        return
        [
            .. rings
                .OrderBy(ring => ring.Traits.Kind != leader.Traits.Kind)
                .ThenBy(ring => ring.Rating!.Cost)
                .Select(ring => ring.Rating!),
        ];
    }

    /// <summary>A range that cannot be covered still gets its best board. A ring that fails at a single frequency is of no use.</summary>
    /// <exception cref="NoBoardException">It is such a ring.</exception>
    private static CouplerDesign IfACoupler(CouplerDesign design)
    {
        if (design.MeetsLimits || design.Spec.Tune == Tuning.None || design.Checked.Electrical.HasRange)
            return design;
        double worstDb = design.Bands.Min(band => Math.Min(band.Worst.ReturnLossDb, band.Worst.IsolationDb));
        return worstDb < Limits.Default.ReturnLossDb ? throw Refusals.NoCoupler : design;
    }

    private Contender AsDraft(Traits traits, JudgedBoard draft) =>
        new(Stage.Draft, traits, draft.Score, WorkLeft: 0, () => new Outcome([], Work: 0))
        {
            Board = draft,
            Finish = () => draft.Ring.ToDraft(_cancellation),
        };

    private void Watch(Contender leader)
    {
        // The fittings depend on no ring, so they are designed while rings are found and folded.
        if (Spec.Values.Tune == Tuning.Field && Spec.Electrical.HasFeeds)
            _ = Fittings.Value;

        Contender? board = Search.Queue.FirstOrDefault(contender => contender.Board is not null);
        double? workLeft = leader.WorkLeft + (leader.Board is null ? board?.WorkLeft : 0);
        _reporter.Expect(Search.Experience.Candidates, Search.Spent, workLeft);
        if (leader.Stage < Stage.Draft)
            _reporter.Say(leader.Stage == Stage.Kind ? "Choosing rings" : "Folding");
    }

    /// <summary>The one that says most: the solver's limit, then the size limit, then the first fold's, and then the first kind's.</summary>
    private NoBoardException Refusal()
    {
        IReadOnlyList<NoBoardException> all = Search.Refusals;
        if (all.FirstOrDefault(refusal => refusal.Kind == NoBoardKind.ModelLimit) is NoBoardException overLimit)
            return overLimit;
        if (
            all.FirstOrDefault(refusal => refusal.Kind is NoBoardKind.Layout or NoBoardKind.Size)
            is not NoBoardException ofFold
        )
            return all[0];
        return Spec is { MaxBoard: Size most, Fold: null } ? Refusals.OverMaxSize(most, Spec) : ofFold;
    }
}
