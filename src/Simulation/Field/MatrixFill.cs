using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static RatRace.Simulation.StripMatrix;

namespace RatRace.Simulation;

/// <summary>
/// Fills the Galerkin matrix of the mixed-potential integral equation, k·∬f·f gA − (1/k)·∬(∇·f)(∇·f) gV, for one parity.
/// For a strip of eight rows it finds their fields at each cell, and adds those to the columns whose currents flow there.
/// </summary>
/// <remarks>
/// The charges' term is summed in double precision, since round a loop of current it must cancel exactly. The currents'
/// term is not that delicate. For the equation, see Michalski and Mosig, IEEE Trans. AP 45(3), 1997.
/// </remarks>
internal sealed unsafe class MatrixFill(CellCurrents currents, CellPotentials potentials, double wavenumber)
{
    /// <summary>
    /// A wave runs (kΔ)²/6 fast in εeff when each cell keeps only its mean current. Giving the current's slope this much
    /// magnetic energy cancels that, so cells can be long, and the means of the potentials are the only integrals needed.
    /// </summary>
    private const double SlopeEnergy = 1.0 / 6;

    /// <summary>Neighbouring strips share half of their cells, so a task takes several and finds each cell's potentials once.</summary>
    private const int StripsPerTask = 6;

    public void Into(StripMatrix matrix, CancellationToken cancellation)
    {
        matrix.Reset(currents.Bases.Length);
        int tasks = (matrix.Strips + StripsPerTask - 1) / StripsPerTask;
        var options = new ParallelOptions { CancellationToken = cancellation };
        Parallel.For(0, tasks, options, task =>
        {
            // Long and short strips alternate, so that equal ranges of tasks are equal work.
            int first = StripsPerTask * (task % 2 == 0 ? task / 2 : tasks - 1 - task / 2);
            FillStrips(matrix, first, Math.Min(first + StripsPerTask, matrix.Strips));
        });
    }

    private static int[] CellsOf(ReadOnlySpan<Basis> rows)
    {
        List<int> cells = [];
        foreach (Basis basis in rows)
        {
            if (!cells.Contains(basis.From))
                cells.Add(basis.From);
            if (basis.To >= 0 && !cells.Contains(basis.To))
                cells.Add(basis.To);
        }

        return [.. cells];
    }

    private ReadOnlySpan<Basis> RowsOf(int fromStrip, int toStrip) =>
        currents.Bases.AsSpan((fromStrip * StripRows)..Math.Min(currents.Bases.Length, toStrip * StripRows));

    private void FillStrips(StripMatrix matrix, int from, int to)
    {
        int[] cells = CellsOf(RowsOf(from, to));
        var sources = new Source[to - from][];
        for (int strip = from; strip < to; strip++)
            sources[strip - from] = SourcesOf(RowsOf(strip, strip + 1), cells);

        // The bases are in the order of their later cells, so no column of these strips reaches past the last row's. The
        // cells are taken in blocks, whose potentials stay in the nearest caches.
        int reached = RowsOf(from, to)[^1].LastCell + 1;
        Span<Potential> found = stackalloc Potential[cells.Length * CellPotentials.Block];
        for (int first = 0; first < reached; first += CellPotentials.Block)
        {
            int count = Math.Min(CellPotentials.Block, reached - first);
            for (int source = 0; source < cells.Length; source++)
                potentials.Find(cells[source], first, found.Slice(source * CellPotentials.Block, count));
            for (int strip = from; strip < to; strip++)
            {
                int columns = Math.Min(currents.Bases.Length, (strip + 1) * StripRows);
                AddCells(
                    matrix.Strip(strip),
                    columns,
                    sources[strip - from],
                    found,
                    currents.InCell.AsSpan(first, count)
                );
            }
        }
    }

    /// <param name="found">The potentials of the task's cells, each at these cells.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddCells(
        double* strip,
        int columns,
        Source[] sources,
        ReadOnlySpan<Potential> found,
        ReadOnlySpan<CellShare[]> cells
    )
    {
        for (int cell = 0; cell < cells.Length; cell++)
        {
            Lanes scalar = default;
            FloatLanes x = default;
            FloatLanes y = default;
            FloatLanes slopeX = default;
            FloatLanes slopeY = default;
            foreach (ref readonly Source source in sources.AsSpan())
            {
                ref readonly Potential potential = ref found[source.Start + cell];
                scalar = scalar.Plus(source.Charge, potential.Scalar);
                x = x.Plus(source.MomentX, potential.Vector.X, potential.Vector.Y);

                // Either slope mirrors as charge and current along y do.
                y = y.Plus(source.MomentY, potential.Vector.Z, potential.Vector.W);
                slopeX = slopeX.Plus(source.SlopeX, potential.Vector.Z, potential.Vector.W);
                slopeY = slopeY.Plus(source.SlopeY, potential.Vector.Z, potential.Vector.W);
            }

            foreach (ref readonly CellShare share in cells[cell].AsSpan())
            {
                if (share.Basis >= columns)
                    break;
                FloatLanes ofMoments = default(FloatLanes).Plus(x, share.MomentX).Plus(y, share.MomentY);
                FloatLanes ofCurrents = ofMoments.Plus(slopeX, share.SlopeX).Plus(slopeY, share.SlopeY);
                Lanes tested = ofCurrents.Widened().Plus(scalar, share.Charge);
                double* column = strip + share.Basis * ColumnDoubles;
                if (!share.IsFirst)
                    tested += Lanes.Load(column);
                tested.Store(column);
            }
        }
    }

    /// <param name="ofTask">The cells whose potentials are found.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Source[] SourcesOf(ReadOnlySpan<Basis> rows, int[] ofTask)
    {
        int[] cells = CellsOf(rows);
        var sources = new Source[cells.Length];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void Set(int cell, int row, in Share share)
        {
            ref Source source = ref sources[Array.IndexOf(cells, cell)];
            source.Start = Array.IndexOf(ofTask, cell) * CellPotentials.Block;
            Lane(ref source.MomentX, row) = (float)(wavenumber * share.Moment.X);
            Lane(ref source.MomentY, row) = (float)(wavenumber * share.Moment.Y);
            Lane(ref source.SlopeX, row) = (float)(wavenumber * SlopeEnergy * share.Slope.X);
            Lane(ref source.SlopeY, row) = (float)(wavenumber * SlopeEnergy * share.Slope.Y);
            Unsafe.Add(ref Unsafe.As<Vector512<double>, double>(ref source.Charge), row) = -share.Charge / wavenumber;
        }

        for (int row = 0; row < rows.Length; row++)
        {
            Set(rows[row].From, row, rows[row].InFrom);
            if (rows[row].To >= 0)
                Set(rows[row].To, row, rows[row].InTo);
        }

        return sources;
    }

    private static ref float Lane(ref Vector256<float> lanes, int row) =>
        ref Unsafe.Add(ref Unsafe.As<Vector256<float>, float>(ref lanes), row);

    /// <summary>Eight rows' parts in one cell, scaled as the equation has them.</summary>
    private struct Source
    {
        /// <summary>Of the cell's potentials.</summary>
        public int Start;
        public Vector256<float> MomentX;
        public Vector256<float> MomentY;
        public Vector256<float> SlopeX;
        public Vector256<float> SlopeY;
        public Vector512<double> Charge;
    }
}
