using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Simulation;

/// <summary>A few orthonormal vectors V that nearly hold the solutions wanted, and a matrix M as they see it: Vᵀ·M·V.</summary>
internal sealed class Subspace
{
    /// <summary>A vector of which less than this share is new adds only rounding.</summary>
    private const double LeastNovelty = 1e-9;

    private readonly List<Complex[]> _vectors = [];

    /// <summary>The lower triangle of Vᵀ·M·V, row by row.</summary>
    private readonly List<Complex[]> _projected = [];

    public Subspace(IEnumerable<Complex[]> vectors)
    {
        foreach (Complex[] vector in vectors)
            TryAdd([.. vector]);
    }

    public int Count => _vectors.Count;

    /// <summary>aᵀ·b, with no conjugate, since the matrix is symmetric and not Hermitian.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Complex Dot(Complex[] a, Complex[] b)
    {
        var (alike, crossed) = SumsOfProducts(a, b);
        return new Complex(alike[0] - alike[1], crossed[0] + crossed[1]);
    }

    /// <summary>Takes up another matrix.</summary>
    public void Project(StripMatrix matrix)
    {
        Complex[][] halves = StripProducts.MultiplyHalf(matrix, _vectors);
        _projected.Clear();
        for (int row = 0; row < Count; row++)
        {
            Complex Entry(int column) => Dot(_vectors[row], halves[column]) + Dot(_vectors[column], halves[row]);
            _projected.Add([.. Enumerable.Range(0, row + 1).Select(Entry)]);
        }
    }

    /// <summary>Adds what is new in some vectors, which it keeps and changes.</summary>
    /// <param name="matrix">The one last projected.</param>
    public void Extend(StripMatrix matrix, VectorPair[] pairs)
    {
        int first = Count;
        foreach (Complex[] vector in pairs.SelectMany(pair => pair.Both))
            TryAdd(vector);

        Complex[][] Multiplied(Complex[][] two) => StripProducts.Multiply(matrix, new VectorPair(two[0], two[^1])).Both;
        Complex[][][] products = SideBySide.Map([.. _vectors.Skip(first).Chunk(2)], Multiplied);
        for (int row = first; row < Count; row++)
        {
            Complex[] product = products[(row - first) / 2][(row - first) % 2];
            _projected.Add([.. _vectors.Take(row + 1).Select(vector => Dot(vector, product))]);
        }
    }

    /// <summary>Galerkin's solution of M·x = b within the subspace. Its error in bᵀ·x is the square of that in x.</summary>
    public VectorPair[] Solve(VectorPair[] pairs)
    {
        var projected = Matrix<Complex>.Build.Dense(Count, Count, (i, j) => _projected[Math.Max(i, j)][Math.Min(i, j)]);
        var factors = projected.LU();
        Complex[] Solved(Complex[] source)
        {
            var weights = factors.Solve(Vector<Complex>.Build.Dense(Count, i => Dot(_vectors[i], source)));
            var x = new Complex[source.Length];
            for (int i = 0; i < Count; i++)
                AddMultiple(x, weights[i], _vectors[i]);
            return x;
        }
        return SideBySide.Map(pairs, pair => new VectorPair(Solved(pair.First), Solved(pair.Second)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(Complex[] target, Complex factor, Complex[] vector)
    {
        for (int i = 0; i < target.Length; i++)
            target[i] += factor * vector[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Complex InnerProduct(Complex[] a, Complex[] b)
    {
        var (alike, crossed) = SumsOfProducts(a, b);
        return new Complex(alike[0] + alike[1], crossed[0] - crossed[1]);
    }

    /// <returns>Of real with real parts and imaginary with imaginary; and of real with imaginary and imaginary with real.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Vector128<double> Alike, Vector128<double> Crossed) SumsOfProducts(Complex[] a, Complex[] b)
    {
        // The vectors are padded to whole strips.
        ReadOnlySpan<Vector256<double>> ofA = MemoryMarshal.Cast<Complex, Vector256<double>>(a);
        ReadOnlySpan<Vector256<double>> ofB = MemoryMarshal.Cast<Complex, Vector256<double>>(b);
        Vector256<double> alike = default;
        Vector256<double> crossed = default;
        for (int pair = 0; pair < ofA.Length; pair++)
        {
            alike += ofA[pair] * ofB[pair];
            crossed += ofA[pair] * Vector256.Shuffle(ofB[pair], Vector256.Create(1, 0, 3, 2));
        }

        return (alike.GetLower() + alike.GetUpper(), crossed.GetLower() + crossed.GetUpper());
    }

    private void TryAdd(Complex[] vector)
    {
        double before = Math.Sqrt(InnerProduct(vector, vector).Real);
        foreach (Complex[] known in _vectors)
            AddMultiple(vector, -InnerProduct(known, vector), known);
        double after = Math.Sqrt(InnerProduct(vector, vector).Real);
        if (!(after > LeastNovelty * before))
            return;

        for (int i = 0; i < vector.Length; i++)
            vector[i] /= after;
        _vectors.Add(vector);
    }
}
