using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static RatRace.Simulation.StripKernel;
using static RatRace.Simulation.StripMatrix;

namespace RatRace.Simulation;

/// <summary>Two vectors that are worked on together, so that a matrix is read from memory once for both.</summary>
internal readonly record struct VectorPair(Complex[] First, Complex[] Second)
{
    public static VectorPair Zero(int length) => new(new Complex[length], new Complex[length]);

    public Complex[][] Both => [First, Second];

    public VectorPair Copy() => new([.. First], [.. Second]);
}

/// <summary>
/// Products of a <see cref="StripMatrix"/>, or of its factors, with vectors of its padded order. Each takes time as the
/// square of the order, where factorising takes it as the cube.
/// </summary>
internal static unsafe class StripProducts
{
    /// <summary>M·x.</summary>
    public static VectorPair Multiply(StripMatrix matrix, VectorPair x)
    {
        var product = VectorPair.Zero(matrix.PaddedOrder);
        using var above = new TransposedSums(matrix.PaddedOrder);
        for (int strip = 0; strip < matrix.Strips; strip++)
        {
            int row = strip * StripRows;
            AddRows(matrix.Strip(strip), row + StripRows, x, product, row, factor: 1);
            above.Add(matrix.Strip(strip), row, x);
        }

        for (int row = 0; row < matrix.PaddedOrder; row++)
            above.AddTo(product, row, factor: 1);
        return product;
    }

    /// <summary>T·x for each vector, where T is the lower triangle with half of its diagonal blocks, so that M = T + Tᵀ.</summary>
    public static Complex[][] MultiplyHalf(StripMatrix matrix, IReadOnlyList<Complex[]> vectors) =>
        Vector512.IsHardwareAccelerated
            ? MultiplyHalf<Lanes512, Vector512<double>>(matrix, vectors)
            : MultiplyHalf<PortableLanes, Vector<double>>(matrix, vectors);

    /// <summary>Replaces x by L⁻¹·x, where L is a factorised matrix's unit lower triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SolveLower(StripMatrix factors, VectorPair x)
    {
        for (int strip = 0; strip < factors.Strips; strip++)
        {
            int first = strip * StripRows;
            AddRows(factors.Strip(strip), first, x, x, first, factor: -1);
            for (int row = first + 1; row < first + StripRows; row++)
            {
                for (int column = first; column < row; column++)
                    Subtract(x, row, factors[row, column], column);
            }
        }
    }

    /// <summary>Replaces x by L⁻ᵀ·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SolveUpper(StripMatrix factors, VectorPair x)
    {
        using var below = new TransposedSums(factors.PaddedOrder);
        for (int strip = factors.Strips - 1; strip >= 0; strip--)
        {
            int first = strip * StripRows;
            for (int column = first + StripRows - 1; column >= first; column--)
            {
                below.AddTo(x, column, factor: -1);
                for (int row = column + 1; row < first + StripRows; row++)
                    Subtract(x, column, factors[row, column], row);
            }

            below.Add(factors.Strip(strip), first, x);
        }
    }

    private static Complex[][] MultiplyHalf<TLanes, T>(StripMatrix matrix, IReadOnlyList<Complex[]> vectors)
        where TLanes : ILanes<T>
        where T : struct
    {
        int order = matrix.PaddedOrder;
        int groups = (vectors.Count + GroupColumns - 1) / GroupColumns;
        var weights = new Complex[groups * order * GroupColumns];
        foreach (var (index, vector) in vectors.Index())
        {
            for (int row = 0; row < order; row++)
                weights[(index / GroupColumns * order + row) * GroupColumns + index % GroupColumns] = vector[row];
        }

        Complex[][] products = [.. vectors.Select(_ => new Complex[order])];
        Parallel.For(0, matrix.Strips, strip =>
        {
            int row = strip * StripRows;
            double* sums = stackalloc double[groups * GroupColumns * ColumnDoubles];
            void AddColumns(int from, int to)
            {
                for (int group = 0; group < groups; group++)
                {
                    double* target = sums + group * GroupColumns * ColumnDoubles;
                    double* source = matrix.Strip(strip) + from * ColumnDoubles;
                    fixed (Complex* run = &weights[(group * order + from) * GroupColumns])
                        StripKernel.Add<TLanes, T>(target, source, (double*)run, to - from);
                }
            }

            AddColumns(row, row + StripRows);
            for (int sum = 0; sum < groups * GroupColumns * ColumnDoubles; sum++)
                sums[sum] /= 2;
            for (int from = 0; from < row; from += Depth)
                AddColumns(from, Math.Min(from + Depth, row));
            for (int vector = 0; vector < products.Length; vector++)
                Lanes.Load(sums + vector * ColumnDoubles).AddTo(products[vector].AsSpan(row), factor: 1);
        });
        return products;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(VectorPair x, int target, Complex factor, int source)
    {
        x.First[target] -= factor * x.First[source];
        x.Second[target] -= factor * x.Second[source];
    }

    /// <summary>Adds to eight entries of y, from a row on, a factor times a strip's product with x over its first columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRows(double* strip, int columns, VectorPair x, VectorPair y, int row, double factor)
    {
        Lanes firstSum = default;
        Lanes secondSum = default;
        fixed (
            Complex* first = x.First,
                second = x.Second
        )
        {
            for (nint column = 0; column < columns; column++)
            {
                var entries = Lanes.Load(strip + column * ColumnDoubles);
                firstSum = firstSum.Plus(entries, first + column);
                secondSum = secondSum.Plus(entries, second + column);
            }
        }

        firstSum.AddTo(y.First.AsSpan(row), factor);
        secondSum.AddTo(y.Second.AsSpan(row), factor);
    }

    /// <summary>For each column, the strips' transposed products with a pair. They stay in lanes until they are wanted.</summary>
    private readonly struct TransposedSums : IDisposable
    {
        private readonly ColumnSums[] _columns;

        public TransposedSums(int order)
        {
            _columns = ArrayPool<ColumnSums>.Shared.Rent(order);
            Array.Clear(_columns, 0, order);
        }

        /// <summary>Takes in the part of a strip that lies left of its diagonal block.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(double* strip, int row, VectorPair x)
        {
            var first = Lanes.Of(x.First.AsSpan(row));
            var second = Lanes.Of(x.Second.AsSpan(row));
            ColumnSums[] columns = _columns;
            for (int column = 0; column < row; column++)
            {
                var entries = Lanes.Load(strip + column * ColumnDoubles);
                ref ColumnSums sums = ref columns[column];
                sums.First = sums.First.Plus(entries, first);
                sums.Second = sums.Second.Plus(entries, second);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void AddTo(VectorPair y, int column, double factor)
        {
            y.First[column] += factor * _columns[column].First.Sum();
            y.Second[column] += factor * _columns[column].Second.Sum();
        }

        public void Dispose() => ArrayPool<ColumnSums>.Shared.Return(_columns);
    }

    private struct ColumnSums
    {
        public Lanes First;
        public Lanes Second;
    }
}
