using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static RatRace.Simulation.StripMatrix;

namespace RatRace.Simulation;

/// <summary>
/// Fills the Galerkin matrix of the mixed-potential integral equation, k·∬f·f gA − (1/k)·∬(∇·f)(∇·f) gV, for one parity.
/// For a strip of eight rows it first finds their fields at every cell; each column is then a vector sum over two cells.
/// </summary>
/// <remarks>For the equation, see Michalski and Mosig, IEEE Trans. AP 45(3), 1997.</remarks>
internal sealed unsafe class MatrixFill(Mesh mesh, Basis[] bases, CellPotentials potentials, double wavenumber)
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
        matrix.Reset(bases.Length);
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

    /// <summary>At each cell, the sum over the source cells of each row's share times the potential that it raises.</summary>
    /// <param name="starts">For each source cell, where its potentials start.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumFields(Span<Field> fields, Shares[] shares, Potential[] potentials, int[] starts)
    {
        // All five sums at once would not fit the registers.
        for (int cell = 0; cell < fields.Length; cell++)
        {
            Lanes x = default;
            Lanes scalar = default;
            for (int source = 0; source < shares.Length; source++)
            {
                ref readonly Potential potential = ref potentials[starts[source] + cell];
                x = x.Plus(shares[source].MomentX, potential.X);
                scalar = scalar.Plus(shares[source].Charge, potential.Scalar);
            }

            ref Field field = ref fields[cell];
            field.X = x;
            field.Scalar = scalar;

            // Either slope mirrors as charge and current along y do.
            Lanes y = default;
            Lanes slopeX = default;
            Lanes slopeY = default;
            for (int source = 0; source < shares.Length; source++)
            {
                Complex potential = potentials[starts[source] + cell].Y;
                y = y.Plus(shares[source].MomentY, potential);
                slopeX = slopeX.Plus(shares[source].SlopeX, potential);
                slopeY = slopeY.Plus(shares[source].SlopeY, potential);
            }

            field.Y = y;
            field.SlopeX = slopeX;
            field.SlopeY = slopeY;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Tested(Lanes sum, in Share share, in Field field) =>
        sum.Plus(field.Scalar, share.Charge)
            .Plus(field.X, share.Moment.X)
            .Plus(field.Y, share.Moment.Y)
            .Plus(field.SlopeX, share.Slope.X)
            .Plus(field.SlopeY, share.Slope.Y);

    private ReadOnlySpan<Basis> RowsOf(int fromStrip, int toStrip) =>
        bases.AsSpan((fromStrip * StripRows)..Math.Min(bases.Length, toStrip * StripRows));

    private void FillStrips(StripMatrix matrix, int from, int to)
    {
        // The bases are in the order of their later cells, so no column of these strips reaches past the last row's.
        int[] sources = CellsOf(RowsOf(from, to));
        int reached = RowsOf(from, to)[^1].LastCell + 1;
        Potential[] found = ArrayPool<Potential>.Shared.Rent(reached * sources.Length);
        Field[] fields = ArrayPool<Field>.Shared.Rent(mesh.Cells.Length);
        for (int source = 0; source < sources.Length; source++)
            potentials.Find(sources[source], found.AsSpan(source * reached, reached));

        for (int strip = from; strip < to; strip++)
        {
            ReadOnlySpan<Basis> rows = RowsOf(strip, strip + 1);
            int[] own = CellsOf(rows);
            int[] starts = Array.ConvertAll(own, cell => Array.IndexOf(sources, cell) * reached);
            SumFields(fields.AsSpan(0, rows[^1].LastCell + 1), SharesOf(rows, own), found, starts);
            TestColumns(matrix.Strip(strip), strip * StripRows + rows.Length, fields);
        }

        ArrayPool<Potential>.Shared.Return(found);
        ArrayPool<Field>.Shared.Return(fields);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Shares[] SharesOf(ReadOnlySpan<Basis> rows, int[] cells)
    {
        var all = new Shares[cells.Length];
        void Set(int cell, int row, in Share share)
        {
            ref Shares shares = ref all[Array.IndexOf(cells, cell)];
            shares.MomentX = shares.MomentX.WithElement(row, wavenumber * share.Moment.X);
            shares.MomentY = shares.MomentY.WithElement(row, wavenumber * share.Moment.Y);
            shares.SlopeX = shares.SlopeX.WithElement(row, wavenumber * SlopeEnergy * share.Slope.X);
            shares.SlopeY = shares.SlopeY.WithElement(row, wavenumber * SlopeEnergy * share.Slope.Y);
            shares.Charge = shares.Charge.WithElement(row, -share.Charge / wavenumber);
        }

        for (int row = 0; row < rows.Length; row++)
        {
            Set(rows[row].From, row, rows[row].InFrom);
            if (rows[row].To >= 0)
                Set(rows[row].To, row, rows[row].InTo);
        }

        return all;
    }

    /// <summary>Each column of a strip is the rows' fields, tested with that column's current.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TestColumns(double* strip, int columns, Field[] fields)
    {
        for (int column = 0; column < columns; column++)
        {
            ref readonly Basis basis = ref bases[column];
            Lanes sum = Tested(default, basis.InFrom, fields[basis.From]);
            if (basis.To >= 0)
                sum += Tested(default, basis.InTo, fields[basis.To]);
            sum.Store(strip + column * ColumnDoubles);
        }
    }

    /// <summary>Eight rows' parts in one source cell, scaled as the equation has them.</summary>
    private struct Shares
    {
        public Vector512<double> MomentX;
        public Vector512<double> MomentY;
        public Vector512<double> SlopeX;
        public Vector512<double> SlopeY;
        public Vector512<double> Charge;
    }

    /// <summary>What eight rows' currents raise at one cell, for each part of a current there.</summary>
    private struct Field
    {
        public Lanes X;
        public Lanes Y;
        public Lanes SlopeX;
        public Lanes SlopeY;
        public Lanes Scalar;
    }
}
