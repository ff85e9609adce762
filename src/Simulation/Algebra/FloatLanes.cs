using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RatRace.Simulation;

/// <summary><see cref="Lanes"/> in single precision.</summary>
internal readonly struct FloatLanes(Vector256<float> real, Vector256<float> imaginary)
{
    private readonly Vector256<float> _real = real;
    private readonly Vector256<float> _imaginary = imaginary;

    /// <summary>This, and real lanes times one complex number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatLanes Plus(Vector256<float> lanes, in float timesReal, in float timesImaginary) =>
        new(Add(_real, lanes, timesReal), Add(_imaginary, lanes, timesImaginary));

    /// <summary>This, and complex lanes times one real number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatLanes Plus(FloatLanes lanes, in float factor) =>
        new(Add(_real, lanes._real, factor), Add(_imaginary, lanes._imaginary, factor));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Widened() => new(Widened(_real), Widened(_imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Widened(Vector256<float> lanes) =>
        Vector512.Create(Vector256.WidenLower(lanes), Vector256.WidenUpper(lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Add(Vector256<float> sum, Vector256<float> lanes, in float factor) =>
        Vector256.MultiplyAddEstimate(lanes, Vector256.Create(factor), sum);
}
