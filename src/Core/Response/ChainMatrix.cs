namespace RatRace.Core;

/// <summary>A two-port's chain (ABCD) matrix.</summary>
internal readonly record struct ChainMatrix(Complex A, Complex B, Complex C, Complex D)
{
    public static ChainMatrix Identity => new(1, 0, 0, 1);

    /// <summary>The input admittance with the far end open.</summary>
    public Complex OpenAdmittance => C * Scattering.Inverse(A);

    /// <summary>The input admittance with the far end shorted.</summary>
    public Complex ShortAdmittance => D / B;

    /// <summary>The same reciprocal two-port, seen from its other end.</summary>
    public ChainMatrix Reversed => new(D, B, C, A);

    /// <summary>The generated one would print a property of this same type, and so never end.</summary>
    public override string ToString() => $"[{A}, {B}; {C}, {D}]";

    public static ChainMatrix Line(double impedance, Complex gammaLength)
    {
        var (sin, cos) = Math.SinCos(gammaLength.Imaginary);
        double grown = Math.Exp(gammaLength.Real);
        double cosh = (grown + 1 / grown) / 2;
        double sinh = (grown - 1 / grown) / 2;
        var diagonal = new Complex(cosh * cos, sinh * sin);
        var across = new Complex(sinh * cos, cosh * sin);
        return new(diagonal, across * impedance, across * (1 / impedance), diagonal);
    }

    public static ChainMatrix Series(Complex impedance) => new(1, impedance, 0, 1);

    public static ChainMatrix Shunt(Complex admittance) => new(1, 0, admittance, 1);

    /// <param name="ratio">The input voltage over the output voltage.</param>
    public static ChainMatrix Transformer(double ratio) => new(ratio, 0, 0, 1 / ratio);

    public static ChainMatrix operator *(in ChainMatrix x, in ChainMatrix y) =>
        new(x.A * y.A + x.B * y.C, x.A * y.B + x.B * y.D, x.C * y.A + x.D * y.C, x.C * y.B + x.D * y.D);

    /// <summary>The input admittance with a load at the far end.</summary>
    public Complex Loaded(Complex admittance) => (C + D * admittance) * Scattering.Inverse(A + B * admittance);

    /// <summary>Followed by a shunt admittance.</summary>
    public ChainMatrix WithShunt(Complex admittance) => new(A + B * admittance, B, C + D * admittance, D);

    public Scattering ToScattering(double reference)
    {
        Complex b = B * (1 / reference);
        Complex c = C * reference;
        Complex scale = Scattering.Inverse(A + b + c + D);
        return Scattering.TwoPort((A + b - c - D) * scale, 2 * scale, (D + b - c - A) * scale);
    }
}
