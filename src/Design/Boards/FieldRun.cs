namespace RatRace.Design;

/// <summary>How the field solver's figures were obtained. Errors are in any one S-parameter.</summary>
internal sealed record FieldRecord(int Unknowns, int TuningSolves, double MeshError, double CheckFineness, int SweepSolves, double InterpolationError);

/// <summary>All the field solver's work on one board: tuning, the sweep, and a check on another mesh.</summary>
internal sealed class FieldRun(Brief brief, double[] grid, Action<string, double> progress, CancellationToken cancellation)
{
    /// <summary>The check takes a finer mesh up to this many cells. Above, that would be most of the run, so it takes a coarser one.</summary>
    private const int MostCellsForFinerCheck = 1800;

    private const double Finer = 1.4, Coarser = 0.8;

    private (Skeleton Skeleton, FieldSolver Solver)? _last;

    public static FieldSolver Solver(Brief brief, Skeleton skeleton, double fineness, CancellationToken cancellation) => new(
        skeleton, brief.Substrate, brief.Spec.Z0Ohms, Grading.For(brief.Substrate, brief.Requirement.Highest, fineness), SweepGrid.For(brief.Frequencies)[^1], cancellation);

    public (Draft Draft, Func<double, Scattering> Response, FieldRecord Record) Run(Draft draft)
    {
        int cells = Mesher.CountCells(draft.DrawFinal().Skeleton, Grading.For(brief.Substrate, brief.Requirement.Highest, 1)), solves = 0;
        if (cells > FieldSolver.MostCells)
        {
            throw new NoBoardException($"This board needs {cells} mesh cells, over the field solver's limit of {FieldSolver.MostCells}. "
                + "Use --tune circuit, and check the result with em/openems.py.");
        }

        var (tuned, response) = FieldTuner.Tune(draft, skeleton =>
        {
            progress($"Tuning: field solve {++solves}", 0.05 + 0.3 * solves / (solves + 2.0));
            return [.. brief.Frequencies.Select(SolverFor(skeleton).At)];
        }, cancellation);
        var final = tuned.DrawFinal().Skeleton;
        int unknowns = SolverFor(final).Unknowns;
        var sweep = new AdaptiveSweep(f => SolverFor(final).At(f), [.. brief.Frequencies.Zip(response)], grid,
            done => progress($"Sweeping: point {done + 1}", 0.35 + 0.5 * done / (done + 8.0)));

        progress("Estimating the mesh error", 0.85);
        Forget();
        double fineness = cells <= MostCellsForFinerCheck ? Finer : Coarser;
        double change = brief.Frequencies.Select(Solver(brief, final, fineness, cancellation).At).Zip(response, (a, b) => a.DistanceTo(b)).Max();

        // The error falls in proportion to the cell size, so a finer mesh shows only part of it.
        // A coarser one has much wider edge cells, and its change already exceeds the error.
        double error = fineness > 1 ? change * fineness / (fineness - 1) : change;
        return (tuned, sweep.At, new(unknowns, solves, error, fineness, sweep.Solves, sweep.Error));
    }

    private FieldSolver SolverFor(Skeleton skeleton)
    {
        if (_last?.Skeleton.Traces.Zip(skeleton.Traces).All(t => t.First.Width == t.Second.Width && t.First.Points.SequenceEqual(t.Second.Points)) != true)
        {
            Forget();
            _last = (skeleton, Solver(brief, skeleton, 1, cancellation));
        }

        return _last!.Value.Solver;
    }

    /// <summary>A large board's couplings take hundreds of megabytes, and two sets should never stand side by side.</summary>
    private void Forget()
    {
        _last = null;
        GC.Collect();
    }
}
