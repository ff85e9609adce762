using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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
            AddRows(matrix.Strip(strip), 0, row + StripRows, x, product, row, factor: 1);
            above.Add(matrix.Strip(strip), row, x);
        }

        for (int row = 0; row < matrix.PaddedOrder; row++)
            above.AddTo(product, row, factor: 1);
        return product;
    }

    /// <summary>T·x for each vector, where T is the lower triangle with half of its diagonal blocks, so that M = T + Tᵀ.</summary>
    public static Complex[][] MultiplyHalf(StripMatrix matrix, IReadOnlyList<Complex[]> vectors)
    {
        VectorPair[] pairs = [.. vectors.Chunk(2).Select(two => new VectorPair(two[0], two[^1]))];
        VectorPair[] products = [.. pairs.Select(_ => VectorPair.Zero(matrix.PaddedOrder))];
        for (int strip = 0; strip < matrix.Strips; strip++)
        {
            int row = strip * StripRows;
            for (int pair = 0; pair < pairs.Length; pair++)
            {
                AddRows(matrix.Strip(strip), 0, row, pairs[pair], products[pair], row, factor: 1);
                AddRows(matrix.Strip(strip), row, row + StripRows, pairs[pair], products[pair], row, factor: 0.5);
            }
        }

        return [.. products.SelectMany(product => product.Both).Take(vectors.Count)];
    }

    /// <summary>Replaces x by L⁻¹·x, where L is a factorised matrix's unit lower triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SolveLower(StripMatrix factors, VectorPair x)
    {
        for (int strip = 0; strip < factors.Strips; strip++)
        {
            int first = strip * StripRows;
            AddRows(factors.Strip(strip), 0, first, x, x, first, factor: -1);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(VectorPair x, int target, Complex factor, int source)
    {
        x.First[target] -= factor * x.First[source];
        x.Second[target] -= factor * x.Second[source];
    }

    /// <summary>Adds to eight entries of y, from a row on, a factor times a strip's product with x over a run of columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRows(double* strip, int from, int to, VectorPair x, VectorPair y, int row, double factor)
    {
        // A complex product's four real ones are summed apart, so that none waits for another.
        Vector512<double> firstRR = default,
            firstII = default,
            firstRI = default,
            firstIR = default;
        Vector512<double> secondRR = default,
            secondII = default,
            secondRI = default,
            secondIR = default;
        fixed (
            Complex* first = x.First,
                second = x.Second
        )
        {
            for (int column = from; column < to; column++)
            {
                Vector512<double> real = Vector512.Load(strip + column * ColumnDoubles);
                Vector512<double> imaginary = Vector512.Load(strip + column * ColumnDoubles + StripRows);
                firstRR = AddProduct(firstRR, real, first[column].Real);
                firstII = AddProduct(firstII, imaginary, first[column].Imaginary);
                firstRI = AddProduct(firstRI, real, first[column].Imaginary);
                firstIR = AddProduct(firstIR, imaginary, first[column].Real);
                secondRR = AddProduct(secondRR, real, second[column].Real);
                secondII = AddProduct(secondII, imaginary, second[column].Imaginary);
                secondRI = AddProduct(secondRI, real, second[column].Imaginary);
                secondIR = AddProduct(secondIR, imaginary, second[column].Real);
            }
        }

        AddLanes(y.First.AsSpan(row), (firstRR - firstII) * factor, (firstRI + firstIR) * factor);
        AddLanes(y.Second.AsSpan(row), (secondRR - secondII) * factor, (secondRI + secondIR) * factor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddLanes(Span<Complex> target, Vector512<double> real, Vector512<double> imaginary)
    {
        for (int lane = 0; lane < StripRows; lane++)
            target[lane] += new Complex(real[lane], imaginary[lane]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> AddProduct(Vector512<double> sum, Vector512<double> lanes, double factor) =>
        Vector512.MultiplyAddEstimate(lanes, Vector512.Create(factor), sum);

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
