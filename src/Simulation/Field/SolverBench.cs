namespace RatRace.Simulation;

/// <summary>A problem at one frequency, in each of its <see cref="MomentProblem.Parities"/>, and what takes its ports out.</summary>
internal sealed record BenchSolution(RawSolution[] Parts, ErrorBox Port);

/// <summary>All that outlasts a change of shape: the Green's functions, the ports' calibration, and what earlier solves found.</summary>
internal sealed class SolverBench(
    Slab slab,
    double z0,
    Grading grading,
    double portWidth,
    double highest,
    CancellationToken cancellation
) : IDisposable
{
    /// <summary>Green's functions are tabulated this much further than is needed, for the copper to grow into.</summary>
    private const double ReachRoom = 1.2;

    private readonly PortCalibration _calibration = new(slab, portWidth, grading, highest, cancellation);
    private readonly RecyclingSolver[] _solvers = [new(), new()];
    private readonly Dictionary<double, DynamicKernel> _kernels = [];
    private readonly Dictionary<double, ErrorBox> _ports = [];
    private Mesh? _lastMesh;

    public double Z0 => z0;

    public int Factorisations => _solvers.Sum(solver => solver.Factorisations);

    public MomentProblem Mesh(Skeleton skeleton, Mesh? like) => new(skeleton, slab, grading, cancellation, like);

    public BenchSolution Solve(MomentProblem problem, double frequency)
    {
        TakeUp(problem.Mesh);
        DynamicKernel dynamics = KernelFor(frequency, Math.Max(problem.Reach, _calibration.Reach));
        double load = _calibration.ImpedanceAt(frequency);
        RawSolution[] parts = [];
        RawSolution Solved(Parity? parity) =>
            problem.Solve(_solvers[parity == Parity.Odd ? 1 : 0], dynamics, parity, load, cancellation);
        ErrorBox? port = _ports.GetValueOrDefault(frequency);
        Parallel.Invoke(
            new ParallelOptions { CancellationToken = cancellation },
            () => parts = SideBySide.Map(problem.Parities, Solved, cancellation),
            () => port ??= _calibration.At(dynamics, cancellation)
        );
        _ports[frequency] = port!;
        return new BenchSolution(parts, port!);
    }

    public void Dispose() => Array.ForEach(_solvers, solver => solver.Dispose());

    /// <summary>Meshes of one pattern number their currents alike, so what was found on one is a good start on another.</summary>
    private void TakeUp(Mesh mesh)
    {
        if (ReferenceEquals(mesh, _lastMesh))
            return;
        bool isSamePattern = mesh.Pattern == _lastMesh?.Pattern && mesh.Bases.Length == _lastMesh.Bases.Length;
        foreach (RecyclingSolver solver in _solvers)
        {
            if (isSamePattern)
                solver.KeepSolutionsOnly();
            else
                solver.Forget();
        }

        _lastMesh = mesh;
    }

    private DynamicKernel KernelFor(double frequency, double reach)
    {
        if (_kernels.TryGetValue(frequency, out DynamicKernel? known) && known.Reach >= reach)
            return known;
        return _kernels[frequency] = new DynamicKernel(slab.Sheet, frequency, ReachRoom * reach);
    }
}
