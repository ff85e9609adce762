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
        var sweep = AdaptiveSweep.Run(solver.At, known, spec.Grid, FeedDelays(), copper.IsMirrored, progress);
        return new SweptResponse(sweep.At, sweep.Solves, sweep.Error);
    }

    public Registration? Registration() => null;

    /// <summary>At one solved frequency in each band.</summary>
    public SolverError MeshError(IReadOnlyList<Sample[]> bands)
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
        return SolverError.Between(samples.Select(sample => (sample.S, coarser.At(sample.Frequency))), ErrorOverChange);
    }

    public IReadOnlyList<CurrentCell> Currents(double frequency, int port) => solver.Currents(frequency, port);

    public void Dispose() => solver.Dispose();

    /// <summary>Of the plain line at each port, in seconds.</summary>
    private double[] FeedDelays()
    {
        double frequency = spec.Electrical.Middle;
        double Delay(Trace feed) =>
            feed.Length * new Microstrip(spec.Substrate, feed.Width).At(frequency).Beta / (2 * Math.PI * frequency);
        bool LeadsTo(Trace feed, int port) =>
            feed.IsPlain && (feed.Port == port || (feed.HasImage && feed.Port == Mirror.ImageOf(port)));
        return [.. copper.Ports.Select(port => copper.Traces.Where(feed => LeadsTo(feed, port.Number)).Sum(Delay))];
    }
}
