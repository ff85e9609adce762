namespace RatRace.Design;

/// <summary>A board that has been field-tuned and swept.</summary>
internal sealed record SolvedBoard(JudgedBoard Judged, Solution Solution, SweptResponse Sweep);

/// <summary>All the field solver's work on one board: tuning, the sweep, and a check on another mesh.</summary>
/// <param name="launch">The spec's, as <see cref="LaunchTuner"/> gives it. It is the same for every ring.</param>
internal sealed class FieldRun(
    CheckedSpec spec,
    Task<Launch?> launch,
    Action<string, double> progress,
    CancellationToken cancellation
)
{
    /// <summary>A second spin that falls short in the first board's outline is tuned again, with less of that kept.</summary>
    public SolvedBoard Solve(FoldedRing ring)
    {
        // Tuning may give back the shape that it began with, which is known to be sound only with the first hold.
        var boards = SecondSpin
            .Loosened(ring)
            .Select(start => Swept(Tune(start)))
            .Where((board, index) => index == 0 || board.Judged.Ring.Fault() is null);
        return SecondSpin.Best(boards, board => board.Judged)!;
    }

    public Solution Tune(FoldedRing ring) =>
        new FieldTuner(ring, launch, cancellation).Tune(shape =>
            progress($"Tuning: field solve {shape}", 0.05 + 0.55 * shape / (shape + 3.0))
        );

    public SolvedBoard Swept(Solution tuned)
    {
        using IBoardSolver solver = tuned.Solver;
        void Report(int done) => progress($"Sweeping: point {done + 1}", 0.6 + 0.25 * done / (done + 8.0));
        SweptResponse sweep = solver.Sweep([.. tuned.Samples.SelectMany(band => band)], Report);
        progress("Estimating the mesh error", 0.85);
        SolverError error = solver.MeshError(tuned.Samples);
        var judged = JudgedBoard.Solved(tuned.Ring, sweep.At, solver.Registration(), error, cancellation);
        return new SolvedBoard(judged, tuned, sweep);
    }

    /// <summary>The work that only the chosen board needs.</summary>
    public CouplerDesign Finish(SolvedBoard board)
    {
        var (judged, tuned, sweep) = board;

        var record = new FieldRecord(tuned.Solver.Unknowns, tuned.Shapes, sweep.Solves, sweep.Error);

        progress("Finding the tolerances", 0.9);
        Assessment assessment =
            spec.Electrical.Seed == JudgedBoard.SolvedTrials.Seed
                ? judged.Assessment
                : Assessment.Of(judged.Assessment.Prediction, cancellation);
        if (tuned.Solver is CutGroundSolver cut)
        {
            progress("Solving over a metal floor", 0.92);
            record = record with { Underside = Underside.Of(cut, assessment, cancellation) };
        }
        return new CouplerDesign(tuned.Ring.Candidate, tuned.Ring.ToBoard(), assessment, record);
    }
}
