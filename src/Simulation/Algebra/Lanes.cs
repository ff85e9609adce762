using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RatRace.Simulation;

/// <summary>Eight complex numbers, as one column of a <see cref="StripMatrix"/>'s strip holds them.</summary>
/// <remarks>Without AVX-512 the runtime works on each vector in halves or quarters.</remarks>
internal readonly unsafe struct Lanes(Vector512<double> real, Vector512<double> imaginary)
{
    private readonly Vector512<double> _real = real;
    private readonly Vector512<double> _imaginary = imaginary;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Load(double* column) =>
        new(Vector512.Load(column), Vector512.Load(column + StripMatrix.StripRows));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Of(ReadOnlySpan<Complex> values)
    {
        Vector512<double> real = default;
        Vector512<double> imaginary = default;
        for (int lane = 0; lane < StripMatrix.StripRows; lane++)
        {
            real = real.WithElement(lane, values[lane].Real);
            imaginary = imaginary.WithElement(lane, values[lane].Imaginary);
        }

        return new Lanes(real, imaginary);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b) => new(a._real + b._real, a._imaginary + b._imaginary);

    /// <summary>This, and real lanes times one complex number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Plus(Vector512<double> lanes, in Complex factor) =>
        new(
            Add(_real, lanes, Vector512.Create(factor.Real)),
            Add(_imaginary, lanes, Vector512.Create(factor.Imaginary))
        );

    /// <summary>This, and complex lanes times one real number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Plus(in Lanes lanes, double factor) =>
        new(
            Add(_real, lanes._real, Vector512.Create(factor)),
            Add(_imaginary, lanes._imaginary, Vector512.Create(factor))
        );

    /// <summary>This, and the product of two others, lane by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Plus(Lanes a, Lanes b) =>
        new(
            Add(Add(_real, a._real, b._real), -a._imaginary, b._imaginary),
            Add(Add(_imaginary, a._real, b._imaginary), a._imaginary, b._real)
        );

    /// <summary>This, and complex lanes times one complex number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Plus(Lanes lanes, Complex* factor) =>
        Plus(lanes, new Lanes(Vector512.Create(((double*)factor)[0]), Vector512.Create(((double*)factor)[1])));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(Span<Complex> target, double factor)
    {
        for (int lane = 0; lane < StripMatrix.StripRows; lane++)
            target[lane] += new Complex(factor * _real[lane], factor * _imaginary[lane]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex Sum() => new(Vector512.Sum(_real), Vector512.Sum(_imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(double* column)
    {
        _real.Store(column);
        _imaginary.Store(column + StripMatrix.StripRows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Add(Vector512<double> sum, Vector512<double> a, Vector512<double> b) =>
        Vector512.MultiplyAddEstimate(a, b, sum);
}
