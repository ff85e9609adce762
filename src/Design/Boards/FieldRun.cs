namespace RatRace.Design;

/// <summary>A board that has been field-tuned and swept.</summary>
internal sealed record SolvedBoard(JudgedBoard Judged, Solution Solution, AdaptiveSweep Sweep);

/// <summary>All the field solver's work on one board: tuning, the sweep, and a check on another mesh.</summary>
/// <param name="launch">The spec's, as <see cref="LaunchTuner"/> gives it. It is the same for every ring.</param>
internal sealed class FieldRun(
    CheckedSpec spec,
    Task<Launch?> launch,
    Action<string, double> progress,
    CancellationToken cancellation
)
{
    /// <summary>
    /// The mesh error is judged by the change to a mesh that is coarser across the lines. Coarsening along them too spoils
    /// the cells at steps, which says nothing of the standard mesh. docs/accuracy.md sets this beside a finer mesh.
    /// </summary>
    private const double CheckFineness = 0.8;

    private const double ErrorOverChange = 2;

    public SolvedBoard Solve(FoldedRing ring) => Swept(Tune(ring));

    public Solution Tune(FoldedRing ring) =>
        new FieldTuner(ring, launch, cancellation).Tune(shape =>
            progress($"Tuning: field solve {shape}", 0.05 + 0.55 * shape / (shape + 3.0))
        );

    public SolvedBoard Swept(Solution tuned)
    {
        AdaptiveSweep sweep = Sweep(tuned);
        return new SolvedBoard(JudgedBoard.Solved(tuned.Ring, sweep.At, cancellation), tuned, sweep);
    }

    /// <summary>The work that only the chosen board needs.</summary>
    public CouplerDesign Finish(SolvedBoard board)
    {
        var (judged, tuned, sweep) = board;
        progress("Estimating the mesh error", 0.85);
        var record = new FieldRecord(tuned.Solver.Unknowns, tuned.Shapes, MeshError(tuned), sweep.Solves, sweep.Error);

        progress("Finding the tolerances", 0.95);
        Assessment assessment =
            spec.Electrical.Seed == JudgedBoard.SolvedTrials.Seed
                ? judged.Assessment
                : Assessment.Of(judged.Assessment.Prediction, cancellation);
        return new CouplerDesign(tuned.Ring.Candidate, tuned.Ring.ToBoard(), assessment, record);
    }

    private AdaptiveSweep Sweep(Solution solution)
    {
        using FieldSolver solver = solution.Solver;
        void Report(int done) => progress($"Sweeping: point {done + 1}", 0.6 + 0.25 * done / (done + 8.0));
        Sample[] known = [.. solution.Samples.SelectMany(band => band)];
        return AdaptiveSweep.Run(
            solver.At,
            known,
            spec.Grid,
            FieldModel.FeedDelay(spec, solution.Ring.FinalSkeleton()),
            Report
        );
    }

    /// <summary>At one solved frequency in each band.</summary>
    private double MeshError(Solution solution)
    {
        Grading grading = Grading.For(spec.Substrate, spec.Electrical.Highest, CheckFineness) with
        {
            FinenessAlong = 1,
        };
        Skeleton skeleton = solution.Ring.FinalSkeleton();
        using var coarser = new FieldSolver(
            skeleton,
            spec.Substrate,
            spec.Electrical.Z0,
            grading,
            spec.Grid[^1],
            cancellation
        );
        var samples = solution.Samples.Select(band => band[band.Length / 2]);
        return ErrorOverChange * samples.Max(sample => coarser.At(sample.Frequency).DistanceTo(sample.S));
    }
}
