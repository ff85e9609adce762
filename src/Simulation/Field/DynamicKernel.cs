using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.Interpolation;

namespace RatRace.Simulation;

/// <summary>The vector and scalar potentials, or their spectra.</summary>
internal readonly record struct DynamicPotentials(Complex Vector, Complex Scalar)
{
    public DynamicPotentials Plus(DynamicPotentials other, Complex factor) =>
        new(Vector + other.Vector * factor, Scalar + other.Scalar * factor);
}

/// <summary>
/// What frequency adds to the grounded slab's static potentials: dispersion, radiation and surface waves.
/// It is smooth, so it is tabulated against distance.
/// </summary>
internal sealed class DynamicKernel
{
    private const int TableSize = 4096;

    /// <summary>The integrals are taken at this many distances, and this many more for each radian of the reach.</summary>
    private const int FewestNodes = 48;
    private const int NodesPerRadian = 6;

    /// <summary>Each entry is the real parts of the vector and the scalar potential, and then their imaginary parts.</summary>
    private readonly Vector4[] _table = new Vector4[TableSize + 2];
    private readonly float _entriesPerMillimetre;

    /// <param name="reach">The greatest distance that will be asked for.</param>
    public DynamicKernel(Substrate substrate, double frequency, double reach)
    {
        Frequency = frequency;
        Reach = reach;
        _entriesPerMillimetre = (float)(TableSize / reach);

        // Nodes crowd towards zero, where the slab's depth sets the scale.
        int count =
            FewestNodes + (int)(NodesPerRadian * Math.Sqrt(substrate.Er) * Physics.Wavenumber(frequency) * reach);
        double[] nodes = [.. Enumerable.Range(0, count + 1).Select(i => reach * Math.Pow((double)i / count, 2))];
        var integral = new SommerfeldIntegral(substrate, frequency, reach);
        var values = new DynamicPotentials[nodes.Length];
        Parallel.For(0, nodes.Length, i => values[i] = integral.At(nodes[i]));

        void Tabulate(int part, Func<DynamicPotentials, double> valueOf)
        {
            CubicSpline spline = CubicSpline.InterpolateNaturalSorted(nodes, [.. values.Select(valueOf)]);
            for (int i = 0; i < _table.Length; i++)
                _table[i][part] = (float)spline.Interpolate(i / (double)_entriesPerMillimetre);
        }

        Tabulate(0, value => value.Vector.Real);
        Tabulate(1, value => value.Scalar.Real);
        Tabulate(2, value => value.Vector.Imaginary);
        Tabulate(3, value => value.Scalar.Imaginary);
    }

    public double Frequency { get; }

    public double Reach { get; }

    /// <summary>The whole potentials at some distances, each as an entry of the table.</summary>
    /// <param name="squares">Of the distances, filled up to whole vectors. They are overwritten.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(ReadOnlySpan<StaticCoupling> statics, Span<Vector256<float>> squares, Span<Vector128<float>> sums)
    {
        Span<Vector256<int>> entries = stackalloc Vector256<int>[squares.Length];
        for (int at = 0; at < squares.Length; at++)
        {
            Vector256<float> positions = Vector256.Sqrt(squares[at]) * _entriesPerMillimetre;
            entries[at] = Vector256.ConvertToInt32Native(positions);
            squares[at] = positions - Vector256.ConvertToSingle(entries[at]);
        }

        ReadOnlySpan<int> below = MemoryMarshal.Cast<Vector256<int>, int>(entries)[..statics.Length];
        ReadOnlySpan<float> shares = MemoryMarshal.Cast<Vector256<float>, float>(squares)[..statics.Length];
        ReadOnlySpan<double> pairs = MemoryMarshal.Cast<StaticCoupling, double>(statics);
        Vector4[] table = _table;
        for (int at = 0; at < below.Length; at++)
        {
            Vector128<float> before = table[below[at]].AsVector128();
            Vector128<float> rise = table[below[at] + 1].AsVector128() - before;
            sums[at] = before + rise * shares[at] + Vector128.CreateScalar(pairs[at]).AsSingle();
        }
    }
}
