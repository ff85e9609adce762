using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RatRace.Simulation;

/// <summary>The few vector operations that a time step needs, so that it is written once and compiled for each width.</summary>
internal unsafe interface IFloats<T>
    where T : struct, IFloats<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    /// <summary>a·b + c, in one operation where the processor has it.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Load(float* from);

    void Store(float* to);

    /// <summary>The vector that starts one place earlier in memory, given the whole vector before this one.</summary>
    T OneBack(T before);
}

/// <summary>For AVX-512.</summary>
internal readonly unsafe struct Floats512(Vector512<float> lanes) : IFloats<Floats512>
{
    private readonly Vector512<float> _lanes = lanes;

    public static int Count => Vector512<float>.Count;

    public static Floats512 operator +(Floats512 a, Floats512 b) => new(a._lanes + b._lanes);

    public static Floats512 operator -(Floats512 a, Floats512 b) => new(a._lanes - b._lanes);

    public static Floats512 operator *(Floats512 a, Floats512 b) => new(a._lanes * b._lanes);

    public static Floats512 MultiplyAdd(Floats512 a, Floats512 b, Floats512 c) =>
        new(Vector512.MultiplyAddEstimate(a._lanes, b._lanes, c._lanes));

    public static Floats512 Load(float* from) => new(Vector512.Load(from));

    public void Store(float* to) => _lanes.Store(to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats512 OneBack(Floats512 before) =>
        new(Avx512F.AlignRight32(_lanes.AsInt32(), before._lanes.AsInt32(), 15).AsSingle());
}

/// <summary>For AVX2.</summary>
internal readonly unsafe struct Floats256(Vector256<float> lanes) : IFloats<Floats256>
{
    private readonly Vector256<float> _lanes = lanes;

    public static int Count => Vector256<float>.Count;

    public static Floats256 operator +(Floats256 a, Floats256 b) => new(a._lanes + b._lanes);

    public static Floats256 operator -(Floats256 a, Floats256 b) => new(a._lanes - b._lanes);

    public static Floats256 operator *(Floats256 a, Floats256 b) => new(a._lanes * b._lanes);

    public static Floats256 MultiplyAdd(Floats256 a, Floats256 b, Floats256 c) =>
        new(Vector256.MultiplyAddEstimate(a._lanes, b._lanes, c._lanes));

    public static Floats256 Load(float* from) => new(Vector256.Load(from));

    public void Store(float* to) => _lanes.Store(to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats256 OneBack(Floats256 before)
    {
        Vector256<int> turn = Vector256.Create(7, 0, 1, 2, 3, 4, 5, 6);
        return new(Avx2.PermuteVar8x32(Avx.Blend(_lanes, before._lanes, 0b1000_0000), turn));
    }
}

/// <summary>For Arm's AdvSIMD, and any other processor.</summary>
internal readonly unsafe struct Floats128(Vector128<float> lanes) : IFloats<Floats128>
{
    private readonly Vector128<float> _lanes = lanes;

    public static int Count => Vector128<float>.Count;

    public static Floats128 operator +(Floats128 a, Floats128 b) => new(a._lanes + b._lanes);

    public static Floats128 operator -(Floats128 a, Floats128 b) => new(a._lanes - b._lanes);

    public static Floats128 operator *(Floats128 a, Floats128 b) => new(a._lanes * b._lanes);

    public static Floats128 MultiplyAdd(Floats128 a, Floats128 b, Floats128 c) =>
        new(Vector128.MultiplyAddEstimate(a._lanes, b._lanes, c._lanes));

    public static Floats128 Load(float* from) => new(Vector128.Load(from));

    public void Store(float* to) => _lanes.Store(to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats128 OneBack(Floats128 before)
    {
        Vector128<float> last = Vector128.Create(0, 0, 0, -1).AsSingle();
        return new(
            Vector128.Shuffle(Vector128.ConditionalSelect(last, before._lanes, _lanes), Vector128.Create(3, 0, 1, 2))
        );
    }
}
