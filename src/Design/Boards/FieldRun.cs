namespace RatRace.Design;

/// <summary>How the field solver's figures were obtained. Errors are in any one S-parameter.</summary>
internal sealed record FieldRecord(int Unknowns, int TuningSolves, double MeshError, int SweepSolves, double InterpolationError);

/// <summary>All the field solver's work on one design: tuning, the sweep, and a check on another mesh.</summary>
internal sealed class FieldRun(Brief brief, Action<string, double> progress, CancellationToken cancellation)
{
    /// <summary>Up to this many cells solves are quick, so other candidates may be tried.</summary>
    private const int QuickCells = 1800;

    private const int MostRivals = 2;

    /// <summary>The mesh error is judged by the change to a coarser mesh. docs/accuracy.md sets that beside the change to a finer one.</summary>
    private const double CheckFineness = 0.8, ErrorOverChange = 1.5;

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
        var coarser = Solver(brief, best.Draft.DrawFinal().Skeleton, CheckFineness, cancellation);
        double error = ErrorOverChange * brief.Frequencies.Select(coarser.At).Zip(best.Response, (a, b) => a.DistanceTo(b)).Max();
        return (best.Draft, sweep.At, new(best.Solver.Unknowns, best.Solves, error, sweep.Solves, sweep.Error));
    }

    private Solution Tune(Draft draft, string stage) =>
        FieldTuner.Tune(draft, solves => progress($"{stage}: field solve {solves}", 0.05 + 0.55 * solves / (solves + 3.0)), cancellation);

    private int Cells(Draft draft) => Mesher.CountCells(draft.DrawFinal().Skeleton, Grading.For(brief.Substrate, brief.Requirement.Highest, 1));
}
