using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Simulation;

/// <summary>The laminate as the solver takes it.</summary>
/// <param name="Real">With its copper, loss and coatings, which enter as a loading of each line.</param>
/// <param name="Sheet">The lossless slab that the Green's functions are found for.</param>
internal sealed record Slab(Substrate Real, Substrate Sheet)
{
    public static Slab Of(Substrate substrate, double frequency) => new(substrate, substrate.SheetAt(frequency));

    /// <summary>
    /// The sheet that stands for thick copper. A loading gives a line its thickness, but only moving the edges out gives
    /// that to bends, tees, open ends and gaps. Over ten bends in 35 µm copper it takes 0.2 mm off a line.
    /// </summary>
    public Skeleton SheetOf(Skeleton copper)
    {
        const double MostOfAStraight = 0.25;
        var feed = new Microstrip(Real, copper.Ports[0].Width);
        double shortest = copper.Pieces.OfType<Straight>().Min(straight => straight.Length);
        return copper.Etched(-Math.Min((feed.SheetWidth - feed.Width) / 2, MostOfAStraight * shortest));
    }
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
    private readonly StaticCouplings _direct;

    /// <summary>For each of <see cref="Parities"/>.</summary>
    private readonly CellCurrents[] _currents;

    /// <summary>Null for a whole board.</summary>
    private readonly StaticCouplings? _images;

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
        Sheet = slab.SheetOf(skeleton);
        Mesh = Mesher.Build(Sheet, grading, like);
        _currents = Array.ConvertAll(Parities, parity => new CellCurrents(Mesh, parity));
        _direct = new StaticCouplings(Mesh.Cells, Mesh.Cells, slab.Sheet, cancellation);
        if (Mesh.IsHalf)
            _images = new StaticCouplings(
                Mesh.Cells,
                Mesh.Cells.Select(cell => cell.Mirrored()),
                slab.Sheet,
                cancellation
            );
        Box box = Mesh.Cells.Select(cell => cell.Box).Aggregate((a, b) => a.Union(b));
        Reach = 1.02 * double.Hypot(Mesh.IsHalf ? 2 * box.Right : box.Width, box.Height);
    }

    public Skeleton Skeleton { get; }

    /// <summary>What is meshed.</summary>
    public Skeleton Sheet { get; }

    public Mesh Mesh { get; }

    /// <summary>More than the distance from any cell to any image.</summary>
    public double Reach { get; }

    /// <summary>The parts in which it is solved: a half in each parity, or the whole in none.</summary>
    public Parity?[] Parities => Mesh.IsHalf ? [Parity.Even, Parity.Odd] : [null];

    public Basis[] BasesOf(Parity? parity) => CurrentsOf(parity).Bases;

    /// <summary>A half's capacitance to ground over 4πε0, in millimetres. The vector potential is also the scalar one in air.</summary>
    public double Capacitance(bool inAir)
    {
        int cells = Mesh.Cells.Length;
        double Of(StaticCoupling coupling) => inAir ? coupling.Vector : coupling.Scalar;
        var potentials = new BandedMatrix(cells, reach: cells);
        for (int row = 0; row < cells; row++)
        {
            for (int column = 0; column <= row; column++)
                potentials[row, column] = Of(_direct[row, column]) + Of(_images![row, column]);
        }

        double[] charges = [.. Enumerable.Repeat(1.0, cells)];
        potentials.Solve(charges);
        return charges.Sum();
    }

    public MatrixFill Fill(DynamicKernel dynamics, Parity? parity)
    {
        LineLoading Loading(Trace drawn, Trace meshed) =>
            LineLoading.Of(
                new Microstrip(_slab.Real, drawn.Width).At(dynamics.Frequency),
                new Microstrip(_slab.Sheet, meshed.Width).At(dynamics.Frequency)
            );
        LineLoading[] loadings = [.. Skeleton.Traces.Zip(Sheet.Traces, Loading)];
        return new MatrixFill(
            CurrentsOf(parity),
            new CellPotentials(Mesh, _direct, _images, dynamics, loadings, parity),
            Physics.Wavenumber(dynamics.Frequency)
        );
    }

    /// <summary>
    /// Each port is given a load, which damps the copper's resonances. The currents then change slowly with frequency and
    /// shape, and one solve says much about the next.
    /// </summary>
    /// <param name="loads">For each port, in ohms. They are the references of the result.</param>
    public RawSolution Solve(
        RecyclingSolver solver,
        DynamicKernel dynamics,
        Parity? parity,
        IReadOnlyList<double> loads,
        CancellationToken cancellation
    )
    {
        Basis[] bases = BasesOf(parity);
        int[] atPorts = [.. Enumerable.Range(0, bases.Length).Where(index => bases[index].Port > 0)];
        void FillLoaded(StripMatrix matrix)
        {
            Fill(dynamics, parity).Into(matrix, cancellation);
            foreach (int row in atPorts)
            {
                int stripEnd = (row / StripMatrix.StripRows + 1) * StripMatrix.StripRows;
                foreach (
                    int column in atPorts.Where(column => column < stripEnd && bases[column].Port == bases[row].Port)
                )
                    matrix[row, column] += loads[bases[row].Port - 1] / Ohms;
            }
        }

        VectorPair[] sources =
        [
            .. Enumerable.Range(0, (Mesh.Ports + 1) / 2).Select(_ => VectorPair.Zero(StripMatrix.Padded(bases.Length))),
        ];
        Complex[][] byPort = [.. sources.SelectMany(pair => pair.Both)];
        foreach (int index in atPorts)
            byPort[bases[index].Port - 1][index] = 1;

        Complex ToS(double load) => -2 * load / Ohms;
        SourceSolution solution = solver.Solve(
            FillLoaded,
            sources,
            Tolerance / ToS(loads.Max()).Magnitude,
            cancellation
        );
        var s = Matrix<Complex>.Build.Dense(Mesh.Ports, Mesh.Ports, (to, from) =>
            (to == from ? 1 : 0) + ToS(Math.Sqrt(loads[to] * loads[from])) * solution.Responses[to, from]
        );
        Complex perOhm = 1 / Ohms;
        return new RawSolution(s, [.. solution.Vectors.Select(x => Array.ConvertAll(x, current => current * perOhm))]);
    }

    private CellCurrents CurrentsOf(Parity? parity) => _currents[parity == Parity.Odd ? 1 : 0];
}
