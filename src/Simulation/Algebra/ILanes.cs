using System.Numerics;
using System.Runtime.Intrinsics;

namespace RatRace.Simulation;

/// <summary>
/// The few vector operations that the factorisation's kernel needs. <see cref="Vector{T}"/> stays at 256 bits on AVX-512
/// machines, so it is written once against this and compiled for both.
/// </summary>
internal unsafe interface ILanes<T>
    where T : struct
{
    static abstract int Count { get; }

    static abstract T Load(double* from);

    static abstract void Store(T value, double* to);

    /// <summary>Straight from memory, which takes no turn on the arithmetic units.</summary>
    static abstract T Broadcast(double* value);

    /// <summary>sum + a·b, rounded once.</summary>
    static abstract T AddProduct(T sum, T a, T b);

    static abstract T Negate(T value);
}

internal readonly unsafe struct Lanes512 : ILanes<Vector512<double>>
{
    public static int Count => Vector512<double>.Count;

    public static Vector512<double> Load(double* from) => Vector512.Load(from);

    public static void Store(Vector512<double> value, double* to) => value.Store(to);

    public static Vector512<double> Broadcast(double* value) => Vector512.Create(*value);

    public static Vector512<double> AddProduct(Vector512<double> sum, Vector512<double> a, Vector512<double> b) =>
        Vector512.MultiplyAddEstimate(a, b, sum);

    public static Vector512<double> Negate(Vector512<double> value) => -value;
}

/// <summary>AVX2 or Arm's AdvSIMD, whichever the runtime has.</summary>
internal readonly unsafe struct PortableLanes : ILanes<Vector<double>>
{
    public static int Count => Vector<double>.Count;

    public static Vector<double> Load(double* from) => Vector.Load(from);

    public static void Store(Vector<double> value, double* to) => value.Store(to);

    public static Vector<double> Broadcast(double* value) => Vector.Create(*value);

    public static Vector<double> AddProduct(Vector<double> sum, Vector<double> a, Vector<double> b) =>
        Vector.MultiplyAddEstimate(a, b, sum);

    public static Vector<double> Negate(Vector<double> value) => -value;
}
