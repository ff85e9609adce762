namespace RatRace.Evaluation;

/// <summary>A folder keeps the ring's response and the launch's to so many decimals. The assembled one follows from those.</summary>
internal static class SavedPrecision
{
    public const int Decimals = 8;

    /// <summary>Cascaded from the values as they are saved, so that a reopened board gives it again to the last digit.</summary>
    public static Func<double, Scattering> Assembled(Func<double, Scattering> atEdge, Launch launch)
    {
        LaunchSample[] samples =
        [
            .. launch.Samples.Select(sample => sample with { Nominal = Rounded(sample.Nominal) }),
        ];
        Launch saved = launch with { Samples = samples };
        return frequency => Rounded(atEdge(frequency)).Through(saved.At(frequency));
    }

    /// <summary>As a decimal, which is exact, and is written several times as fast as a double.</summary>
    public static decimal Rounded(double value) => Math.Round((decimal)value, Decimals, MidpointRounding.AwayFromZero);

    private static Complex Rounded(Complex s) => new((double)Rounded(s.Real), (double)Rounded(s.Imaginary));

    private static Scattering Rounded(Scattering s) => Scattering.Of(s.Ports, (to, from) => Rounded(s[to, from]));
}
