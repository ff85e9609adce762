namespace RatRace.Design;

/// <summary>Makes the contenders that the field solver takes on from a draft.</summary>
/// <param name="fittings">The spec's, as <see cref="FittingsTuner"/> gives them. They are the same for every ring.</param>
internal sealed class FieldStages(
    CheckedSpec spec,
    Lazy<Task<Fittings>> fittings,
    Reporter reporter,
    CancellationToken cancellation
)
{
    private const double UsualCoarseShapes = 3;
    private const double UsualFineShapes = 1.5;

    /// <summary>For tuning on each mesh. A board with over this error will not be ordered, and gets less, which leaves more for its remedies.</summary>
    private const double MostWork = 6;
    private const double HopelessError = 1.1;
    private const double MostWorkIfHopeless = 2.5;

    /// <exception cref="NoBoardException">The board is too large for the solver.</exception>
    public Contender Of(Traits traits, JudgedBoard draft)
    {
        Workload workload = draft.Ring.Workload;
        if (workload.Refusal is NoBoardException refusal)
            throw refusal;

        double workLeft = CoarseWork(workload) + FineWork(workload);
        Outcome Advance() =>
            spec.Fold is null ? OnCoarseMesh(traits, draft, workload) : SpunAgain(traits, draft.Ring, workload);
        return new Contender(Stage.Draft, traits, draft.Score, workLeft, Guarded(Advance)) { Board = draft };
    }

    public static double CoarseWork(Workload workload) => workload.Start + UsualCoarseShapes * workload.CoarseShape;

    private static double FineWork(Workload workload) => UsualFineShapes * workload.FineShape + workload.Finish;

    private static double MostWorkFor(JudgedBoard board) =>
        board.Score.Error > HopelessError ? MostWorkIfHopeless : MostWork;

    /// <summary>A board that no grid can hold drops out, and the search goes on.</summary>
    private static Func<Outcome> Guarded(Func<Outcome> advance) =>
        () =>
        {
            try
            {
                return advance();
            }
            catch (NoBoardException refusal)
            {
                return new Outcome([], Work: 0, refusal);
            }
        };

    private Outcome OnCoarseMesh(Traits traits, JudgedBoard draft, Workload workload)
    {
        var tuner = new FieldTuner(draft.Ring, fittings.Value, cancellation);
        Solution tuned = tuner.Tune(Fidelity.Coarse, MostWorkFor(draft), shape =>
            reporter.Say($"Tuning on a coarse mesh: shape {shape}")
        );
        tuned.Solver.Dispose();

        var prediction = Prediction.BySurrogate(spec, tuned.Ring.FinalSkeleton(), tuned.Surrogate, tuned.Ring.Fittings);
        var judged = JudgedBoard.Of(tuned.Ring, prediction.On(tuned.Ring.Outline), JudgedBoard.FewTrials, cancellation);
        Outcome Advance()
        {
            double before = tuner.Work;
            Contender solved = OnFineMesh(traits, tuner, MostWorkFor(judged));
            return new Outcome([solved], tuner.Work - before + workload.Finish);
        }

        return new Outcome(
            [
                new Contender(Stage.Coarse, traits, judged.Score, FineWork(workload), Guarded(Advance))
                {
                    Board = judged,
                },
            ],
            tuner.Work
        );
    }

    /// <summary>
    /// Its copper was tuned on the fine mesh before, and stays there. If it falls short in the first board's outline it is
    /// tuned again, with less of that kept.
    /// </summary>
    private Outcome SpunAgain(Traits traits, FoldedRing ring, Workload workload)
    {
        // Tuning may give back the shape that it began with, which is known to be sound only with the first hold.
        var boards = SecondSpin
            .Loosened(ring)
            .Select(start => OnFineMesh(traits, new FieldTuner(start, fittings.Value, cancellation), MostWork))
            .Where((solved, index) => index == 0 || solved.Board!.Ring.Fault() is null);
        return new Outcome([SecondSpin.Best(boards, solved => solved.Board!)!], FineWork(workload));
    }

    private Contender OnFineMesh(Traits traits, FieldTuner tuner, double mostWork)
    {
        Solution tuned = tuner.Tune(Fidelity.Fine, mostWork, shape =>
            reporter.Say($"Tuning on the fine mesh: shape {shape}")
        );
        using IBoardSolver solver = tuned.Solver;
        if (spec.Values.Lid is not null)
            reporter.Say("Solving the finished board in its box");
        SweptResponse sweep = solver.Sweep([.. tuned.Samples.SelectMany(band => band)], done =>
            reporter.Say($"Sweeping: point {done + 1}")
        );

        reporter.Say("Finding the mesh error and the yield");
        SolverError error = solver.MeshError(tuned.Samples);
        FoldedRing ring = tuned.Ring;
        var prediction = Prediction.Of(
            spec,
            ring.FinalSkeleton(),
            sweep.At,
            ring.Fittings,
            solver.Registration(),
            error
        );
        var judged = JudgedBoard.Of(
            ring,
            prediction.On(ring.ToBoard()).Solved(sweep.Resonances),
            JudgedBoard.AllTrials,
            cancellation
        );
        var record = new FieldRecord(solver.Unknowns, tuned.Shapes, sweep.Solves, sweep.Error);
        return new Contender(Stage.Solved, traits, judged.Score, WorkLeft: 0, () => new Outcome([], Work: 0))
        {
            Board = judged,
            Finish = () => Finished(judged, solver, record),
        };
    }

    private CouplerDesign Finished(JudgedBoard board, IBoardSolver solver, FieldRecord record)
    {
        bool hasUsersSeed = spec.Electrical.Seed == JudgedBoard.AllTrials.Seed;
        Assessment assessment = hasUsersSeed
            ? board.Assessment
            : Assessment.Of(board.Assessment.Prediction, cancellation);
        if (solver is CutGroundSolver cut)
        {
            reporter.Say("Solving over a metal floor");
            var (underside, yield) = Underside.Of(cut, assessment, cancellation);
            record = record with { Underside = underside };
            assessment = assessment with { Tolerances = assessment.Tolerances with { Yield = yield } };
        }

        return new CouplerDesign(board.Ring.Candidate, board.Ring.ToBoard(), assessment, record);
    }
}
