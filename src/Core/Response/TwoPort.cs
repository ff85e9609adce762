namespace RatRace.Core;

/// <summary>The S-parameters of a reciprocal two-port.</summary>
internal readonly record struct TwoPort(Complex S11, Complex S21, Complex S22)
{
    /// <summary>A perfect connection of no length.</summary>
    public static TwoPort Through => new(0, 1, 0);

    /// <summary>From the waves of one impedance, at port 1, to those of another.</summary>
    public static TwoPort Step(double from, double to)
    {
        double reflection = (to - from) / (to + from);
        return new TwoPort(reflection, Math.Sqrt(1 - reflection * reflection), -reflection);
    }

    /// <summary>Of the worse side.</summary>
    public double Reflection => Math.Max(S11.Magnitude, S22.Magnitude);

    public static TwoPort operator +(in TwoPort x, in TwoPort y) => new(x.S11 + y.S11, x.S21 + y.S21, x.S22 + y.S22);

    public static TwoPort operator -(in TwoPort x, in TwoPort y) => new(x.S11 - y.S11, x.S21 - y.S21, x.S22 - y.S22);

    public static TwoPort operator *(in TwoPort s, double scale) => new(s.S11 * scale, s.S21 * scale, s.S22 * scale);

    /// <summary>The same two-port, seen from its other end.</summary>
    public TwoPort Reversed() => new(S22, S21, S11);

    /// <summary>With another joined to its port 2.</summary>
    public TwoPort Then(in TwoPort next)
    {
        Complex echoes = 1 / (1 - S22 * next.S11);
        return new TwoPort(
            S11 + S21 * S21 * next.S11 * echoes,
            S21 * next.S21 * echoes,
            next.S22 + next.S21 * next.S21 * S22 * echoes
        );
    }

    /// <summary>Scaled down, if need be, so that no drive gets back more power than it gave.</summary>
    public TwoPort Passive()
    {
        static double Power(Complex s) => s.Real * s.Real + s.Imaginary * s.Imaginary;
        double mean = (Power(S11) + Power(S22)) / 2 + Power(S21);
        double gain = Math.Sqrt(mean + Math.Sqrt(Math.Max(0, mean * mean - Power(S11 * S22 - S21 * S21))));
        return gain > 1 ? new(S11 / gain, S21 / gain, S22 / gain) : this;
    }
}
