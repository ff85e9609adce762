namespace RatRace.Evaluation;

/// <summary>What a change in its mounting does to a launch.</summary>
/// <param name="Reflection">What it adds to the one that the board sees.</param>
/// <param name="Lag">What it adds to the delay through it, in radians.</param>
internal readonly record struct LaunchChange(Complex Reflection, double Lag)
{
    public static LaunchChange Between(in Scattering before, in Scattering after) =>
        new(after[2, 2] - before[2, 2], (before[2, 1] / after[2, 1]).Phase);

    public static LaunchChange operator +(LaunchChange x, LaunchChange y) =>
        new(x.Reflection + y.Reflection, x.Lag + y.Lag);

    public static LaunchChange operator *(LaunchChange x, double scale) => new(x.Reflection * scale, x.Lag * scale);
}

/// <summary>A launch at one frequency, from the flange's face to the board's edge, and each change in its mounting.</summary>
/// <param name="ByAirGap">At the top of its tolerance, like the edge and the solder.</param>
internal readonly record struct LaunchSample(
    Scattering Nominal,
    LaunchChange ByAirGap,
    LaunchChange ByEdge,
    LaunchChange BySolder,
    LaunchChange ByNoSeam
)
{
    /// <summary>No change in the mounting reflects more than this, though its slope may say so.</summary>
    private const double MostChange = 0.9;

    /// <summary>Any launch, at DC.</summary>
    public static LaunchSample Perfect => default(LaunchSample) with { Nominal = Scattering.Thru };

    public static LaunchSample operator +(in LaunchSample x, in LaunchSample y) =>
        new(
            x.Nominal + y.Nominal,
            x.ByAirGap + y.ByAirGap,
            x.ByEdge + y.ByEdge,
            x.BySolder + y.BySolder,
            x.ByNoSeam + y.ByNoSeam
        );

    public static LaunchSample operator *(in LaunchSample x, double scale) =>
        new(x.Nominal * scale, x.ByAirGap * scale, x.ByEdge * scale, x.BySolder * scale, x.ByNoSeam * scale);

    public Scattering With(MountingError error) =>
        Changed(ByAirGap * error.AirGap + ByEdge * error.Edge + BySolder * error.Solder);

    public Scattering WithoutSeam() => Changed(ByNoSeam);

    /// <summary>With the lossless mismatch and delay at the flange that make a change.</summary>
    private Scattering Changed(LaunchChange change)
    {
        Complex reflection = change.Reflection / (Nominal[2, 1] * Nominal[2, 1] + change.Reflection * Nominal[1, 1]);
        double size = Math.Sqrt(Figures.Power(reflection));
        double kept = Math.Min(size, MostChange);
        reflection *= size > 0 ? kept / size : 1;
        var delay = Complex.FromPolarCoordinates(1, -change.Lag);
        return Scattering
            .TwoPort(-Complex.Conjugate(reflection) * delay * delay, Math.Sqrt(1 - kept * kept) * delay, reflection)
            .Then(Nominal);
    }
}
