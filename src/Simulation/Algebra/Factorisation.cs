using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static RatRace.Simulation.StripKernel;
using static RatRace.Simulation.StripMatrix;

namespace RatRace.Simulation;

/// <summary>
/// A blocked, left-looking LDLᵀ factorisation, in place. It does not pivot: a moment matrix's leading blocks are those of
/// part of the board, and radiation keeps them from being singular. Each entry's sums run in one fixed order, so the
/// result does not depend on the number of threads.
/// </summary>
internal static unsafe class Factorisation
{
    /// <summary>Columns are finished a block at a time. A block's weights fit the second-level cache.</summary>
    private const int BlockColumns = 64;

    private const int StripsPerTask = 6;

    /// <summary>Leaves L in the matrix.</summary>
    /// <returns>D.</returns>
    public static Complex[] Factor(StripMatrix matrix, CancellationToken cancellation) =>
        Vector512.IsHardwareAccelerated
            ? Factor<Lanes512, Vector512<double>>(matrix, cancellation)
            : Factor<PortableLanes, Vector<double>>(matrix, cancellation);

    public static Complex[] Factor<TLanes, T>(StripMatrix matrix, CancellationToken cancellation)
        where TLanes : ILanes<T>
        where T : struct
    {
        int order = matrix.PaddedOrder;
        int strips = matrix.Strips;
        var pivots = new Complex[order];
        var options = new ParallelOptions { CancellationToken = cancellation };
        double[] store = ArrayPool<double>.Shared.Rent(2 * BlockColumns * order);
        fixed (double* pinned = store)
        {
            var weights = new Weights(pinned, order);
            void UpdateBlock(int start, int end)
            {
                Parallel.For(start / StripRows, end / StripRows, options, strip =>
                    weights.Pack(matrix, pivots, strip, start, 0, start)
                );
                ForStrips(start / StripRows, strips, options, (from, to) =>
                    Update<TLanes, T>(matrix, weights, start, end, from, to)
                );
            }

            void FinishBlock(int start, int end)
            {
                FactorDiagonal(matrix, pivots, start, end);
                for (int strip = start / StripRows; strip < end / StripRows; strip++)
                    weights.Pack(matrix, pivots, strip, start, start, (strip + 1) * StripRows);
                ForStrips(end / StripRows, strips, options, (from, to) =>
                    Eliminate<TLanes, T>(matrix, weights, pivots, start, end, from, to)
                );
            }

            for (int start = 0; start < order; start += BlockColumns)
            {
                int end = Math.Min(start + BlockColumns, order);
                UpdateBlock(start, end);
                FinishBlock(start, end);
            }
        }

        ArrayPool<double>.Shared.Return(store);
        GC.KeepAlive(matrix);
        return pivots;
    }

    private static void ForStrips(int from, int to, ParallelOptions options, Action<int, int> work)
    {
        int tasks = (to - from + StripsPerTask - 1) / StripsPerTask;
        Parallel.For(0, tasks, options, task =>
            work(from + task * StripsPerTask, Math.Min(to, from + (task + 1) * StripsPerTask))
        );
    }

    /// <summary>Takes all finished columns out of a block of columns, for some strips.</summary>
    private static void Update<TLanes, T>(
        StripMatrix matrix,
        Weights weights,
        int start,
        int end,
        int fromStrip,
        int toStrip
    )
        where TLanes : ILanes<T>
        where T : struct
    {
        for (int finished = 0; finished < start; finished += Depth)
        {
            int depth = Math.Min(Depth, start - finished);
            for (int strip = fromStrip; strip < toStrip; strip++)
            {
                double* rows = matrix.Strip(strip);
                double* source = rows + finished * ColumnDoubles;
                int lastColumn = Math.Min(end, (strip + 1) * StripRows);
                for (int column = start; column < lastColumn; column += GroupColumns)
                    StripKernel.Add<TLanes, T>(
                        rows + column * ColumnDoubles,
                        source,
                        weights.At(column - start, finished),
                        depth
                    );
            }
        }
    }

    /// <summary>The textbook LDLᵀ of the block's square on the diagonal, one entry at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FactorDiagonal(StripMatrix matrix, Complex[] pivots, int start, int end)
    {
        Span<Complex> timesPivots = stackalloc Complex[BlockColumns];
        for (int column = start; column < end; column++)
        {
            for (int k = start; k < column; k++)
                timesPivots[k - start] = matrix[column, k] * pivots[k];

            Complex inverse = 1;
            for (int row = column; row < end; row++)
            {
                Complex value = matrix[row, column];
                double* entry = matrix.Strip(row / StripRows) + start * ColumnDoubles + row % StripRows;
                for (int k = 0; k < column - start; k++, entry += ColumnDoubles)
                    value -= new Complex(*entry, entry[StripRows]) * timesPivots[k];
                if (row == column)
                {
                    pivots[column] = value;
                    inverse = 1 / value;
                }

                matrix[row, column] = value * inverse;
            }
        }
    }

    /// <summary>
    /// Finishes a block's columns below its square. Each loses what the block's earlier groups give, by the kernel; then
    /// what its own group's earlier columns give; and is then divided by its pivot.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Eliminate<TLanes, T>(
        StripMatrix matrix,
        Weights weights,
        Complex[] pivots,
        int start,
        int end,
        int fromStrip,
        int toStrip
    )
        where TLanes : ILanes<T>
        where T : struct
    {
        for (int column = start; column < end; column++)
        {
            int group = column - column % GroupColumns;
            Complex inverse = 1 / pivots[column];
            for (int strip = fromStrip; strip < toStrip; strip++)
            {
                double* rows = matrix.Strip(strip);
                double* target = rows + column * ColumnDoubles;
                if (column == group)
                    StripKernel.Add<TLanes, T>(
                        target,
                        rows + start * ColumnDoubles,
                        weights.At(column - start, start),
                        column - start
                    );
                for (int lane = 0; lane < StripRows; lane += TLanes.Count)
                {
                    var sum = LaneSum<TLanes, T>.Load(target + lane);
                    for (int k = group; k < column; k++)
                        sum.Add(
                            LaneSum<TLanes, T>.Load(rows + k * ColumnDoubles + lane),
                            weights.At(column - start, k)
                        );

                    LaneSum<TLanes, T> divided = default;
                    divided.Add(sum, (double*)&inverse);
                    divided.Store(target + lane);
                }
            }
        }
    }

    /// <summary>−L·D for the rows of one block, laid out in the order that the kernel reads it.</summary>
    private readonly struct Weights(double* data, int order)
    {
        private readonly double* _data = data;

        public double* At(int rowInBlock, int column) =>
            _data
            + ((long)(rowInBlock / GroupColumns) * order + column) * GroupDoubles
            + 2 * (rowInBlock % GroupColumns);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Pack(StripMatrix matrix, Complex[] pivots, int strip, int blockStart, int fromColumn, int toColumn)
        {
            for (int half = 0; half < StripRows; half += GroupColumns)
            {
                double* from = matrix.Strip(strip) + fromColumn * ColumnDoubles + half;
                double* to = At(strip * StripRows + half - blockStart, fromColumn);
                for (int k = fromColumn; k < toColumn; k++, from += ColumnDoubles, to += GroupDoubles)
                {
                    for (int row = 0; row < GroupColumns; row++)
                        ((Complex*)to)[row] = -new Complex(from[row], from[StripRows + row]) * pivots[k];
                }
            }
        }
    }
}
