namespace RatRace.Design;

/// <summary>How the field solver's figures were obtained. Errors are in any one S-parameter; the mesh's is at the upper band.</summary>
internal sealed record FieldRecord(int Unknowns, int TuningSolves, double MeshError, double CheckFineness, int SweepSolves, double InterpolationError);

/// <summary>All the field solver's work on one design: tuning, the sweep, and a check on another mesh.</summary>
internal sealed class FieldRun(Brief brief, Action<string, double> progress, CancellationToken cancellation)
{
    /// <summary>Up to this many cells solves are quick: other candidates may be tried, and the check takes a finer mesh.</summary>
    private const int QuickCells = 1800;

    private const int MostRivals = 2;
    private const double Finer = 1.4, Coarser = 0.8;

    public static FieldSolver Solver(Brief brief, Skeleton skeleton, double fineness, CancellationToken cancellation) => new(
        skeleton, brief.Substrate, brief.Spec.Z0Ohms, Grading.For(brief.Substrate, brief.Requirement.Highest, fineness), brief.Grid[^1], cancellation);

    /// <param name="rivals">Other drafts to try if this one misses the target.</param>
    public (Draft Draft, Func<double, Scattering> Response, FieldRecord Record) Run(Draft draft, IEnumerable<Draft> rivals)
    {
        if (Cells(draft) > FieldSolver.MostCells)
        {
            throw new NoBoardException($"This board needs {Cells(draft)} mesh cells, over the field solver's limit of {FieldSolver.MostCells}. "
                + "Use --tune circuit, and check the result with em/openems.py.");
        }

        var best = Tune(draft, "Tuning");
        bool Meets(Solution solution) => brief.Goal.Miss(solution.Response) <= 1;
        if (!Meets(best) && Cells(draft) <= QuickCells)
            best = rivals.Where(rival => Cells(rival) <= QuickCells).Take(MostRivals).Select(rival => Tune(rival, "Tuning another candidate")).FirstOrDefault(Meets) ?? best;
        var sweep = new AdaptiveSweep(best.Solver.At, [.. brief.Frequencies.Zip(best.Response)], brief.Grid,
            done => progress($"Sweeping: point {done + 1}", 0.55 + 0.3 * done / (done + 8.0)));

        progress("Estimating the mesh error", 0.85);
        double fineness = Cells(best.Draft) <= QuickCells ? Finer : Coarser;
        var other = Solver(brief, best.Draft.DrawFinal().Skeleton, fineness, cancellation);
        double change = other.At(brief.Requirement.Highest).DistanceTo(best.Response[^1]);

        // The error falls in proportion to the cell size, so a finer mesh shows only part of it.
        // A coarser one has much wider edge cells, and its change is taken as it is.
        double error = fineness > 1 ? change * fineness / (fineness - 1) : change;
        return (best.Draft, sweep.At, new(best.Solver.Unknowns, best.Solves, error, fineness, sweep.Solves, sweep.Error));
    }

    private Solution Tune(Draft draft, string stage) =>
        FieldTuner.Tune(draft, solves => progress($"{stage}: field solve {solves}", 0.05 + 0.55 * solves / (solves + 3.0)), cancellation);

    private int Cells(Draft draft) => Mesher.CountCells(draft.DrawFinal().Skeleton, Grading.For(brief.Substrate, brief.Requirement.Highest, 1));
}
