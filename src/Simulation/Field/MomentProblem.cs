using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Simulation;

/// <summary>The laminate as the solver takes it.</summary>
/// <param name="Real">With its copper, loss and coatings, which enter as a loading of each line.</param>
/// <param name="Sheet">The lossless slab that the Green's functions are found for.</param>
internal sealed record Slab(Substrate Real, Substrate Sheet)
{
    public static Slab Of(Substrate substrate, double frequency) => new(substrate, substrate.SheetAt(frequency));
}

/// <summary>A whole board or one parity of a half, solved at the ports' own sources, before those are calibrated out.</summary>
/// <param name="Currents">For a volt behind each port's load, in amperes for each of the parity's bases.</param>
internal sealed record RawSolution(Matrix<Complex> S, Complex[][] Currents);

/// <summary>A mesh and its static couplings, ready to be solved at any frequency.</summary>
internal sealed class MomentProblem
{
    /// <summary>A bound on a solve's error in S. The true error is about a twentieth of it.</summary>
    private const double Tolerance = 5e-4;

    /// <summary>The matrix's entries are impedances in this unit.</summary>
    private static readonly Complex Ohms = new(0, Physics.FreeSpaceImpedance / (4 * Math.PI));

    private readonly Slab _slab;

    /// <param name="like">The mesh of nearly the same copper, whose pattern is kept if it can be.</param>
    public MomentProblem(
        Skeleton skeleton,
        Slab slab,
        Grading grading,
        CancellationToken cancellation,
        Mesh? like = null
    )
    {
        Skeleton = skeleton;
        _slab = slab;
        Mesh = Mesher.Build(skeleton, grading, like);
        Statics = new StaticCouplings(Mesh, slab.Sheet, cancellation);
        Box box = Mesh.Cells.Select(cell => cell.Box).Aggregate((a, b) => a.Union(b));
        Reach = 1.02 * double.Hypot(Mesh.IsHalf ? 2 * box.Right : box.Width, box.Height);
    }

    public Skeleton Skeleton { get; }

    public Mesh Mesh { get; }

    public StaticCouplings Statics { get; }

    /// <summary>More than the distance from any cell to any image.</summary>
    public double Reach { get; }

    /// <summary>The parts in which it is solved: a half in each parity, or the whole in none.</summary>
    public Parity?[] Parities => Mesh.IsHalf ? [Parity.Even, Parity.Odd] : [null];

    /// <summary>A magnetic wall lets no current cross the mirror line.</summary>
    public Basis[] BasesOf(Parity? parity) =>
        [.. Mesh.Bases.Where(basis => parity == Parity.Odd || !basis.CrossesMirror)];

    public MatrixFill Fill(DynamicKernel dynamics, Parity? parity)
    {
        LineLoading[] loadings =
        [
            .. Skeleton.Traces.Select(trace =>
                LineLoading.Of(_slab.Real, _slab.Sheet, trace.Width, dynamics.Frequency)
            ),
        ];
        return new MatrixFill(
            Mesh,
            BasesOf(parity),
            new CellPotentials(Mesh, Statics, dynamics, loadings, parity),
            Physics.Wavenumber(dynamics.Frequency)
        );
    }

    /// <summary>
    /// Each port is given a load, which damps the copper's resonances. The currents then change slowly with frequency and
    /// shape, and one solve says much about the next.
    /// </summary>
    /// <param name="load">In ohms, and the reference of the result.</param>
    public RawSolution Solve(
        RecyclingSolver solver,
        DynamicKernel dynamics,
        Parity? parity,
        double load,
        CancellationToken cancellation
    )
    {
        Basis[] bases = BasesOf(parity);
        int[] atPorts = [.. Enumerable.Range(0, bases.Length).Where(index => bases[index].Port > 0)];
        void FillLoaded(BorderedMatrix matrix)
        {
            Fill(dynamics, parity).Into(matrix, cancellation);
            foreach (int row in atPorts)
            {
                int stripEnd = (row / BorderedMatrix.StripRows + 1) * BorderedMatrix.StripRows;
                foreach (
                    int column in atPorts.Where(column => column < stripEnd && bases[column].Port == bases[row].Port)
                )
                    matrix[row, column] += load / Ohms;
            }
        }

        VectorPair[] sources =
        [
            .. Enumerable
                .Range(0, (Mesh.Ports + 1) / 2)
                .Select(_ => VectorPair.Zero(BorderedMatrix.Padded(bases.Length))),
        ];
        Complex[][] byPort = [.. sources.SelectMany(pair => pair.Both)];
        foreach (int index in atPorts)
            byPort[bases[index].Port - 1][index] = 1;

        Complex toS = -2 * load / Ohms;
        SourceSolution solution = solver.Solve(FillLoaded, sources, Tolerance / toS.Magnitude, cancellation);
        var s = Matrix<Complex>.Build.Dense(Mesh.Ports, Mesh.Ports, (to, from) =>
            (to == from ? 1 : 0) + toS * solution.Responses[to, from]
        );
        return new RawSolution(s, [.. solution.Vectors.Select(x => Array.ConvertAll(x, current => current / Ohms))]);
    }
}
