namespace RatRace.Design;

/// <summary>
/// Folds one candidate in its few best ways, tunes each in the circuit model, and keeps the best. It depends on no other
/// candidate, so a design file that pins this one gets the same board.
/// </summary>
internal sealed class RingTrial(
    CheckedSpec spec,
    Rating rating,
    double clearance,
    Outputs layout,
    CancellationToken cancellation
)
{
    private const int FoldsTunedAgain = 2;

    private long _linesSolved;

    /// <summary>As <see cref="TunedRing.LinesSolved"/>, for all that it has tuned.</summary>
    public long LinesSolved => _linesSolved;

    /// <exception cref="NoBoardException">It gives no board.</exception>
    public JudgedBoard Run()
    {
        bool wasTurned = spec.FirstBoard?.IsTurned ?? false;
        Trial usual = Run(wasTurned);
        bool mayTurn = spec.MaxBoard is Size most && most.Width != most.Height && spec.ExactOutline?.Ports is null;
        Trial trial = usual is FailedTrial && mayTurn ? Run(!wasTurned) : usual;
        string opening = spec.Fold is null ? "No candidate can be laid out. In the best," : "No board can be built:";
        return trial is FailedTrial failed ? throw failed.Refusal.ToException(opening) : ((BuiltTrial)trial).Draft;
    }

    /// <summary>The rules for folding a spec's rings.</summary>
    public static FoldRules RulesFor(CheckedSpec spec, double clearance, Outputs layout, bool isTurned = false)
    {
        RingSpec electrical = spec.Electrical;
        Microstrip feed = electrical.Strip(electrical.Z0)!;
        Frame frame = spec.FrameFor(spec.Ports, clearance, layout);
        if (spec.LaunchPattern is { HasRoom: false })
        {
            throw new NoBoardException(
                NoBoardKind.Layout,
                $"No feed fits between the ground pads of connector {spec.Connector?.Part} with this min-gap. "
                    + "Use a smaller min-gap, or connector none."
            );
        }

        double bendAllowance = spec.Values.Tune == Tuning.None ? 0 : FoldRules.MitreShortfall;
        double radian = 1 / feed.At(electrical.Highest).Beta;
        return new FoldRules(
            frame,
            electrical.MinWidth,
            bendAllowance,
            radian,
            isTurned ? spec.MaxBoard?.Turned : spec.MaxBoard
        )
        {
            FeedLossDb = feed.At(electrical.Highest).Loss * Physics.DecibelsPerNeper,
            BendLossDb = -Figures.Decibels(Math.Sqrt(1 - feed.BendRadiation(electrical.Highest))),
        };
    }

    private Trial Run(bool isTurned)
    {
        FoldRules rules = RulesFor(spec, clearance, layout, isTurned);
        bool hasShortedStub = rating.Candidate.Ring.Parts.OfType<ShortedStubPart>().Any();
        rules = rules with { Frame = rules.Frame with { HasShortedStub = hasShortedStub } };
        if (spec.Fold is not null)
            return SpinAgain(new FoldedRing(spec, rating, rules, isTurned, rules.Frame.WithoutLaunches(spec.Fold)));

        bool isTuned = spec.Values.Tune != Tuning.None;
        SizedRing sized = new RingSizer(rating.Candidate.Ring, spec.Electrical, withAllowances: isTuned).Sized;
        double area = 2 * sized.HalfArea(clearance);
        if (area > rules.Largest.Width * rules.Largest.Height)
            return new FailedTrial(Refusals.TooLarge($"over {Math.Sqrt(area):0} mm square"));

        List<Fold> folds = sized.HasCrossover
            ? CrossoverFolds.Of(sized, rules, CrossoverSizing())
            : new FoldSearch(sized, rules).Best(cancellation);
        FoldedRing[] folded =
        [
            .. folds
                .Select(fold => fold.ToEdge(sized, rules))
                .OfType<IReadOnlyList<Trace>>()
                .Select(traces => new FoldedRing(spec, rating, rules, isTurned, traces)),
        ];
        bool isNearPanel = area > FoldRules.LargestBoard * FoldRules.LargestBoard / 10;
        if (folded.Length == 0 && isNearPanel)
            return new FailedTrial(Refusals.TooLarge("too long"));
        if (folded.Length == 0)
            return new FailedTrial(Refusals.TooStubby(spec, sized.Loop.SelectMany(arm => arm.Sections), clearance));

        if (spec.ExactOutline is ExactOutline outline)
            folded = [.. folded.Select(ring => ring.Within(outline, cancellation)).OfType<FoldedRing>()];
        else
            folded = [.. folded.Select(ring => QuietOutline.Holding(ring, cancellation))];
        if (folded.Length == 0)
            return new FailedTrial(Refusals.PortsOutOfReach);

        // Untuned boards are all off frequency, so they keep the folder's order.
        return FirstSound(isTuned ? Tuned(folded) : folded.Select(IdealLengths.Stretch).Select(Judged));
    }

    /// <summary>The field solver makes its own choice of what to keep, so it gets the first that is sound.</summary>
    private Trial SpinAgain(FoldedRing saved)
    {
        FoldedRing held = saved.With(SecondSpin.Firmest(spec.FirstBoard, saved.Rules.Frame));
        var built = SecondSpin.Loosened(held).Select(Retune).OfType<BuiltTrial>();
        BuiltTrial? best =
            spec.Values.Tune == Tuning.Circuit ? SecondSpin.Best(built, trial => trial.Draft) : built.FirstOrDefault();

        // The refusal to give is that of a board with nothing held.
        return best ?? Retune(saved);
    }

    /// <summary>
    /// Copper that the field solver tuned is off frequency in the circuit model, so if the solver is to
    /// tune it again it gets it as it is, unless that breaks a rule.
    /// </summary>
    private Trial Retune(FoldedRing saved)
    {
        if (spec.Values.Tune != Tuning.Circuit && saved.Fault() is null)
            return new BuiltTrial(Judged(saved));

        Trial retuned = FirstSound(Tuned([saved]));
        if (retuned is not FailedTrial { Refusal: Refusal refusal })
            return retuned;
        return new FailedTrial(
            refusal with
            {
                Reason = $"the fold cannot be kept: {refusal.Reason} Set fold to auto.",
            }
        );
    }

    private CrossoverSizing CrossoverSizing()
    {
        RingSpec electrical = spec.Electrical;
        double longestWave = electrical.Strip(electrical.Z0)!.At(electrical.Lowest).Wavelength;
        return new CrossoverSizing(spec.Rules, spec.Substrate.Height, longestWave);
    }

    /// <summary>Each fold is tuned for the whole goal. Only the two best are worth tuning for the easier ones.</summary>
    /// <returns>The best first.</returns>
    private IEnumerable<JudgedBoard> Tuned(FoldedRing[] folds)
    {
        var tunings = Array.ConvertAll(folds, fold => CircuitTuner.Tune(fold, cancellation).GetEnumerator());
        JudgedBoard? Next(IEnumerator<TunedRing> tuning)
        {
            if (!tuning.MoveNext())
                return null;
            Interlocked.Add(ref _linesSolved, tuning.Current.LinesSolved);
            return Judged(tuning.Current.Ring);
        }

        List<JudgedBoard> boards = [.. SideBySide.Map(tunings, tuning => Next(tuning)!)];
        var leaders = boards.Index().OrderByDescending(board => board.Item.Rank).Take(FoldsTunedAgain);
        foreach (int fold in leaders.Select(leader => leader.Index).ToArray())
        {
            while (Next(tunings[fold]) is JudgedBoard eased)
                boards.Add(eased);
        }

        return boards.OrderByDescending(board => board.Rank);
    }

    private JudgedBoard Judged(FoldedRing ring) => JudgedBoard.Draft(ring, cancellation);

    private static Trial FirstSound(IEnumerable<JudgedBoard> boards)
    {
        List<Refusal> refusals = [];
        foreach (JudgedBoard board in boards)
        {
            if (board.Ring.Fault() is not Refusal refusal)
                return new BuiltTrial(board);
            refusals.Add(refusal);
        }
        return new FailedTrial(refusals[0]);
    }
}
