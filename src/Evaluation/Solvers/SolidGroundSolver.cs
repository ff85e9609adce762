namespace RatRace.Evaluation;

/// <summary>A board on a solid ground, in the planar solver.</summary>
internal sealed class SolidGroundSolver(
    CheckedSpec spec,
    Skeleton copper,
    FieldSolver solver,
    CancellationToken cancellation
) : IBoardSolver
{
    /// <summary>
    /// The mesh error is judged by the change to a mesh that is coarser across the lines. Coarsening along them too spoils
    /// the cells at steps, which says nothing of the standard mesh. docs/accuracy.md sets this beside a finer mesh.
    /// </summary>
    private const double CheckFineness = 0.8;

    private const double ErrorOverChange = 2;

    public int Unknowns => solver.Unknowns;

    public Scattering At(double frequency) => solver.At(frequency);

    public IBoardSolver For(Skeleton skeleton, Box outline) =>
        new SolidGroundSolver(spec, skeleton, solver.For(skeleton), cancellation);

    public SweptResponse Sweep(IReadOnlyList<Sample> known, Action<int> progress)
    {
        var sweep = AdaptiveSweep.Run(solver.At, known, spec.Grid, FeedDelay(), progress);
        return new SweptResponse(sweep.At, sweep.Solves, sweep.Error);
    }

    public Registration? Registration() => null;

    /// <summary>At one solved frequency in each band.</summary>
    public double MeshError(IReadOnlyList<Sample[]> bands)
    {
        Grading grading = Grading.For(spec.Substrate, spec.Electrical.Highest, CheckFineness) with
        {
            FinenessAlong = 1,
        };
        using var coarser = new FieldSolver(
            copper,
            spec.Substrate,
            spec.Electrical.Z0,
            grading,
            spec.Grid[^1],
            cancellation
        );
        var samples = bands.Select(band => band[band.Length / 2]);
        return ErrorOverChange * samples.Max(sample => coarser.At(sample.Frequency).DistanceTo(sample.S));
    }

    public IReadOnlyList<CurrentCell> Currents(double frequency, int port) => solver.Currents(frequency, port);

    public void Dispose() => solver.Dispose();

    /// <summary>Of the shorter of the two plain feeds, with its launch, in seconds.</summary>
    private double FeedDelay()
    {
        double frequency = spec.Electrical.Middle;
        double Delay(Trace feed) =>
            feed.Length * new Microstrip(spec.Substrate, feed.Width).At(frequency).Beta / (2 * Math.PI * frequency);
        double DelayTo(Trace last)
        {
            bool LeadsToIt(Trace trace) => trace.Role == TraceRole.Lead && trace.Points[^1].IsAt(last.Points[0]);
            return Delay(last) + copper.Traces.Where(LeadsToIt).Sum(Delay);
        }

        return copper.Traces.Where(trace => trace.Port is not null).Min(DelayTo);
    }
}
