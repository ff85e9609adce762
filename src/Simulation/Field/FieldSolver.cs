using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Simulation;

/// <summary>
/// A full-wave planar method-of-moments solver for a skeleton's copper on an unbounded grounded slab. Each solve builds on
/// the last, so it and those that come of <see cref="For"/> serve one caller at a time.
/// </summary>
/// <remarks>docs/field-solver.md gives the formulation and its sources.</remarks>
internal sealed class FieldSolver : IDisposable
{
    /// <summary>About 6,000 unknowns, which take 1.5 GB.</summary>
    public const int MostCells = 3500;

    private readonly MomentProblem _problem;
    private readonly SolverBench _bench;

    /// <param name="highest">The highest frequency that will be solved.</param>
    public FieldSolver(
        Skeleton skeleton,
        Substrate substrate,
        double z0,
        Grading grading,
        double highest,
        CancellationToken cancellation
    )
    {
        double portWidth = skeleton.Traces.First(trace => trace.Port is not null).Width;
        _bench = new SolverBench(Slab.Of(substrate, highest), z0, grading, portWidth, highest, cancellation);
        _problem = _bench.Mesh(skeleton, like: null);
    }

    private FieldSolver(MomentProblem problem, SolverBench bench)
    {
        _problem = problem;
        _bench = bench;
    }

    public int Unknowns => _problem.Mesh.Bases.Length;

    /// <summary>Of this solver and all that share its bench.</summary>
    public int Factorisations => _bench.Factorisations;

    /// <summary>
    /// A solver for a stretching of this one's copper, which shares its Green's functions and ports. If the copper has
    /// moved little, it shares the mesh's pattern and the factorisation too, so that the response changes smoothly.
    /// </summary>
    public FieldSolver For(Skeleton skeleton) => new(_bench.Mesh(skeleton, like: _problem.Mesh), _bench);

    public Scattering At(double frequency)
    {
        static Scattering Ports(Matrix<Complex> s) => Scattering.TwoPort(s[0, 0], s[1, 0], s[1, 1]);
        var (even, odd) = Halves(frequency);
        return Mirror.Whole(Ports(even), Ports(odd));
    }

    /// <summary>The half's scattering matrix in each parity, at the board's edge.</summary>
    public (Matrix<Complex> Even, Matrix<Complex> Odd) Halves(double frequency)
    {
        BenchSolution solved = _bench.Solve(_problem, frequency);
        return (solved.Port.Remove(solved.Even.S, _bench.Z0), solved.Port.Remove(solved.Odd.S, _bench.Z0));
    }

    /// <summary>The current on both halves, in the skeleton's coordinates, for a watt into one port with the others matched.</summary>
    /// <param name="port">From 1 to 4.</param>
    public IReadOnlyList<CurrentCell> Currents(double frequency, int port)
    {
        BenchSolution solved = _bench.Solve(_problem, frequency);
        bool isOnRight = port <= 2;
        int source = (isOnRight ? port : 5 - port) - 1;

        // Half of the drive is even and half odd. A watt takes 2·√Z volts behind a load of Z.
        double volts = Math.Sqrt(solved.Port.Impedance);
        CurrentCell[] even = CurrentCell.Of(
            _problem.Mesh,
            _problem.BasesOf(Parity.Even),
            solved.Even.Currents[source],
            volts
        );
        CurrentCell[] odd = CurrentCell.Of(
            _problem.Mesh,
            _problem.BasesOf(Parity.Odd),
            solved.Odd.Currents[source],
            isOnRight ? volts : -volts
        );

        double edge = _problem.Skeleton.Traces.First(trace => trace.Port is not null).Points[^1].X;
        List<CurrentCell> cells = [];
        foreach (
            int cell in Enumerable.Range(0, even.Length).Where(cell => _problem.Mesh.Cells[cell].Centroid.X < edge)
        )
        {
            Point[] corners = even[cell].Corners;
            cells.Add(new CurrentCell(corners, even[cell].X + odd[cell].X, even[cell].Y + odd[cell].Y));
            cells.Add(
                new CurrentCell(
                    [.. corners.Select(corner => corner.Mirrored)],
                    odd[cell].X - even[cell].X,
                    even[cell].Y - odd[cell].Y
                )
            );
        }

        return cells;
    }

    /// <summary>Gives up the memory of the matrices, for this solver and all that share its bench.</summary>
    public void Dispose() => _bench.Dispose();
}
