using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RatRace.Synthesis;

/// <summary>
/// <see cref="Ring.Response"/> again, made fast enough to search with: lossy lines, at eight probes at once.
/// Each part's and each chain's matrix is kept, so that changing one part costs little. Impedances are over Z0.
/// </summary>
internal sealed class LossyRing(Ring pattern, ProbeGroup probes, ErrorScale scale)
{
    /// <summary><see cref="ErrorScale"/>'s errors, less those of ports 3 and 4, which the mirror repeats.</summary>
    public const int ErrorCount = 8;

    private readonly Ring _pattern = pattern;
    private readonly bool _inverts = pattern.CutsGround;
    private readonly Matrix[] _parts = new Matrix[pattern.Parts.Count];
    private readonly Matrix[] _chains = [.. Enum.GetValues<Chain>().Select(_ => Matrix.Identity)];
    private readonly Vector256<float> _rootOfScale = Vector256.Sqrt(probes.Scale);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int index, double impedanceOverZ0, double radians, in LineFacts line)
    {
        Vector256<float> one = Vector256<float>.One;
        Vector256<float> impedance = (one + probes.Corner * (float)line.CornerImpedance) * (float)impedanceOverZ0;
        Vector256<float> angle = (one + probes.Corner * (float)line.CornerDelay) * probes.Scale * (float)radians;
        Vector256<float> loss =
            _rootOfScale * (float)(line.ConductorLoss * radians) + angle * (float)line.DielectricLoss;

        // A line's loss is small, so its cosh and sinh are the first terms of their series.
        var (sin, cos) = Vector256.SinCos(angle);
        Vector256<float> coshOfLoss = one + loss * loss * 0.5f;
        var cosh = new Complex8(coshOfLoss * cos, loss * sin);
        var sinh = new Complex8(loss * cos, coshOfLoss * sin);

        RingPart part = _pattern.Parts[index];
        if (part.IsInLine)
        {
            _parts[index] = new Matrix(cosh, sinh * impedance, sinh * (one / impedance), cosh);
        }
        else
        {
            Complex8 ofStub = part is ShortedStubPart ? cosh / sinh : sinh / cosh;
            _parts[index] = Matrix.Identity with { C = ofStub * (one * (part.Count / 2f) / impedance) };
        }

        Cascade(part.Chain);
        if (part is ShortedStubPart)
            Cascade(Chain.Top);
    }

    /// <summary>Writes each error in turn, for all eight probes.</summary>
    /// <param name="isNear">
    /// Near a solution, ln(a/b) is 2·(a − b)/(a + b) to third order. Far from one that has poles, so the plain
    /// difference stands in, scaled as if half the power reached each output.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteErrors(Span<Complex> errors, bool isNear)
    {
        ref Matrix bottom = ref _chains[(int)Chain.Bottom];
        ref Matrix top = ref _chains[(int)Chain.Top];
        Complex8 topOpen = top.C / top.A;
        Complex8 topShorted = top.D / top.B;
        Mode even = Half(bottom.C / bottom.A, _inverts ? topShorted : topOpen);
        Mode odd = Half(bottom.D / bottom.B, _inverts ? topOpen : topShorted);

        // Each of these is twice its S-parameter.
        Complex8 s21 = even.S21 + odd.S21;
        Complex8 sumCross = even.S11 - odd.S11;
        Complex8 differenceCross = odd.S22 - even.S22;
        Complex8 s41 = sumCross * Vector256.Create((float)scale.Split);
        Complex8 minusS32 = differenceCross * Vector256.Create((float)scale.Split);
        Complex8 farSum = Complex8.One * Vector256.Create(MathF.Sqrt(8));
        Complex8 sum = (s21 - s41) / (isNear ? s21 + s41 : farSum);
        Complex8 difference = (s21 - minusS32) / (isNear ? s21 + minusS32 : farSum);

        Write(errors, 0, even.S11 + odd.S11, 0.5 / scale.Reflection);
        Write(errors, 1, even.S22 + odd.S22, 0.5 / scale.Reflection);
        Write(errors, 2, even.S21 - odd.S21, 0.5 / scale.Leak);
        Write(errors, 3, new Complex8(sum.Real, default), 2 / scale.Imbalance);
        Write(errors, 4, new Complex8(sum.Imaginary, default), 2 / scale.Phase);
        Write(errors, 5, new Complex8(difference.Real, default), 2 / scale.Imbalance);
        Write(errors, 6, new Complex8(difference.Imaginary, default), 2 / scale.Phase);

        Vector256<float> delivered = (s21.Power + Vector256.Min(sumCross.Power, differenceCross.Power)) / 4;
        WriteLoss(errors[(7 * Complex8.Count)..], delivered, isNear);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cascade(Chain chain)
    {
        int[] places = _pattern.PartsLoading(chain);
        ref Matrix cascade = ref _chains[(int)chain];
        cascade = _parts[places[0]];
        foreach (int place in places.AsSpan(1))
            cascade = Matrix.Product(cascade, _parts[place]);
    }

    /// <summary>
    /// Loss does not vanish at a solution as the other errors do, so no probe is held more strictly to it. Far from one,
    /// the power that is lost stands in for its logarithm, which has no bound.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteLoss(Span<Complex> errors, Vector256<float> delivered, bool isNear)
    {
        Vector256<float> twiceNepers = isNear ? -Vector256.Log(delivered) : Vector256<float>.One - delivered;
        Vector256<float> error = twiceNepers * (float)(Physics.DecibelsPerNeper / 2 / scale.LossDb);
        for (int lane = 0; lane < Complex8.Count; lane++)
            errors[lane] = error[lane];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(Span<Complex> errors, int error, in Complex8 values, double factor)
    {
        Complex8 scaled = values * (probes.Strictness * (float)factor);
        for (int lane = 0; lane < Complex8.Count; lane++)
            errors[error * Complex8.Count + lane] = scaled[lane];
    }

    /// <summary>One parity's two-port, given what the bottom and top chains present at the tees.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Mode Half(in Complex8 atTee1, in Complex8 atTee2)
    {
        Matrix fromPort1 = _chains[(int)Chain.Feed1].WithShunt(atTee1);
        Matrix fromPort2 = _chains[(int)Chain.Feed2].WithShunt(atTee2);
        var toPort2 = new Matrix(fromPort2.D, fromPort2.B, fromPort2.C, fromPort2.A);
        Matrix whole = Matrix.Product(Matrix.Product(fromPort1, _chains[(int)Chain.Through]), toPort2);

        Complex8 inverse = Complex8.One / (whole.A + whole.B + whole.C + whole.D);
        Complex8 mismatch = whole.B - whole.C;
        Complex8 asymmetry = whole.A - whole.D;
        return new Mode((mismatch + asymmetry) * inverse, inverse + inverse, (mismatch - asymmetry) * inverse);
    }

    private readonly record struct Mode(Complex8 S11, Complex8 S21, Complex8 S22);

    private readonly record struct Matrix(Complex8 A, Complex8 B, Complex8 C, Complex8 D)
    {
        public static Matrix Identity => new(Complex8.One, default, default, Complex8.One);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static Matrix Product(in Matrix x, in Matrix y) =>
            new(x.A * y.A + x.B * y.C, x.A * y.B + x.B * y.D, x.C * y.A + x.D * y.C, x.C * y.B + x.D * y.D);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Matrix WithShunt(in Complex8 admittance) => new(A + B * admittance, B, C + D * admittance, D);
    }
}
