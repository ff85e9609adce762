namespace RatRace.Evaluation;

/// <summary>
/// A launch at one frequency, from the flange's face to the board's edge. The last four are what each change in its
/// mounting adds to the reflection that the board sees.
/// </summary>
/// <param name="ByAirGap">At the top of its tolerance, like the edge and the solder.</param>
internal readonly record struct LaunchSample(
    Scattering Nominal,
    Complex ByAirGap,
    Complex ByEdge,
    Complex BySolder,
    Complex ByNoSeam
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

    public Scattering With(AssemblyError error) =>
        Changed(error.AirGap * ByAirGap + error.Edge * ByEdge + error.Solder * BySolder);

    public Scattering WithoutSeam() => Changed(ByNoSeam);

    /// <summary>With the lossless mismatch at the flange that changes the board's view by this much.</summary>
    private Scattering Changed(Complex change)
    {
        Complex reflection = change / (Nominal[2, 1] * Nominal[2, 1] + change * Nominal[1, 1]);
        double size = Math.Sqrt(reflection.Real * reflection.Real + reflection.Imaginary * reflection.Imaginary);
        double kept = Math.Min(size, MostChange);
        reflection *= size > 0 ? kept / size : 1;
        return Scattering.TwoPort(-Complex.Conjugate(reflection), Math.Sqrt(1 - kept * kept), reflection).Then(Nominal);
    }
}
