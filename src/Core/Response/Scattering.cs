namespace RatRace.Core;

/// <summary>What the board's mirror line is to a mode: a magnetic wall when even, an electric one when odd.</summary>
internal enum Parity
{
    Even,
    Odd,
}

/// <summary>The S-parameters of a reciprocal four-port that is mirror-symmetric (1↔4, 2↔3), which leaves six.</summary>
internal readonly record struct Scattering(Complex S11, Complex S21, Complex S31, Complex S41, Complex S22, Complex S32)
{
    public const int EntryCount = 6;

    public Complex[] Entries => [S11, S21, S31, S41, S22, S32];

    /// <summary>The largest of the waves that a perfect hybrid lacks: the reflections and the leak.</summary>
    public double Stray => Math.Max(S31.Magnitude, Math.Max(S11.Magnitude, S22.Magnitude));

    /// <summary>By how much the two outputs together fall short of the input, from the worse of ports 1 and 3.</summary>
    public double LossDb
    {
        get
        {
            double weakerCross = Math.Min(S41.Magnitude, S32.Magnitude);
            return -Core.Figures.Decibels(double.Hypot(S21.Magnitude, weakerCross));
        }
    }

    /// <summary>Ports count from 1.</summary>
    public Complex this[int to, int from] =>
        (Math.Max(to, from), Math.Min(to, from)) switch
        {
            (1, 1) or (4, 4) => S11,
            (2, 1) or (4, 3) => S21,
            (3, 1) or (4, 2) => S31,
            (4, 1) => S41,
            (2, 2) or (3, 3) => S22,
            (3, 2) => S32,
            _ => throw new ArgumentOutOfRangeException(nameof(to), "Ports are numbered 1 to 4."),
        };

    public static Scattering FromModes(TwoPort even, TwoPort odd) =>
        new(
            (even.S11 + odd.S11) / 2,
            (even.S21 + odd.S21) / 2,
            (even.S21 - odd.S21) / 2,
            (even.S11 - odd.S11) / 2,
            (even.S22 + odd.S22) / 2,
            (even.S22 - odd.S22) / 2
        );

    public static Scattering operator +(in Scattering x, in Scattering y) =>
        new(x.S11 + y.S11, x.S21 + y.S21, x.S31 + y.S31, x.S41 + y.S41, x.S22 + y.S22, x.S32 + y.S32);

    public static Scattering operator -(in Scattering x, in Scattering y) =>
        new(x.S11 - y.S11, x.S21 - y.S21, x.S31 - y.S31, x.S41 - y.S41, x.S22 - y.S22, x.S32 - y.S32);

    public static Scattering operator *(in Scattering s, double scale) =>
        new(s.S11 * scale, s.S21 * scale, s.S31 * scale, s.S41 * scale, s.S22 * scale, s.S32 * scale);

    /// <summary>The half's two-port in one parity: the reverse of <see cref="FromModes"/>.</summary>
    public TwoPort Half(Parity parity)
    {
        int sign = parity == Parity.Even ? 1 : -1;
        return new TwoPort(S11 + sign * S41, S21 + sign * S31, S22 + sign * S32);
    }

    /// <summary>Seen through four alike launches, each with its port 2 towards the board.</summary>
    public Scattering Through(in TwoPort launch) =>
        FromModes(
            launch.Then(Half(Parity.Even)).Then(launch.Reversed()),
            launch.Then(Half(Parity.Odd)).Then(launch.Reversed())
        );

    /// <summary>The largest difference in any entry.</summary>
    public double DistanceTo(in Scattering other) => (this - other).Entries.Max(s => s.Magnitude);

    public Figures Figures(double splitDb) =>
        Core.Figures.From(
            Math.Max(S11.Magnitude, S22.Magnitude),
            S31.Magnitude,
            S21 / S41,
            -S21 / S32,
            splitDb,
            LossDb
        );
}
