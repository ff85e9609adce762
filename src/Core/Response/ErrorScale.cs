namespace RatRace.Core;

/// <summary>Turns a response into errors over their limits, so that 1 is just at the limit and 0 is perfect.</summary>
/// <param name="Split">The wanted |S21/S41|.</param>
/// <param name="Reflection">The largest at any port.</param>
/// <param name="Leak">The largest |S31| and |S42|.</param>
/// <param name="Imbalance">In nepers.</param>
/// <param name="Phase">In radians.</param>
/// <param name="LossDb">Beyond the split.</param>
internal sealed record ErrorScale(
    double Split,
    double Reflection,
    double Leak,
    double Imbalance,
    double Phase,
    double LossDb
)
{
    /// <summary>How many errors <see cref="Write"/> gives at each frequency.</summary>
    public const int ErrorCount = 11;

    public static ErrorScale Of(Limits limits, double splitDb) =>
        new(
            Split: Figures.Magnitude(splitDb),
            Reflection: Criterion.ReturnLoss.AllowedError(limits),
            Leak: Criterion.Isolation.AllowedError(limits),
            Imbalance: Criterion.Imbalance.AllowedError(limits) / Physics.DecibelsPerNeper,
            Phase: double.DegreesToRadians(Criterion.Phase.AllowedError(limits)),
            LossDb: Criterion.Loss.AllowedError(limits)
        );

    /// <summary>Each limit from whichever of the two is stricter.</summary>
    public ErrorScale Stricter(ErrorScale other) =>
        new(
            Split,
            Math.Min(Reflection, other.Reflection),
            Math.Min(Leak, other.Leak),
            Math.Min(Imbalance, other.Imbalance),
            Math.Min(Phase, other.Phase),
            Math.Min(LossDb, other.LossDb)
        );

    /// <summary>Writes the criteria as smooth errors: each match, both leaks, each input's imbalance and phase, and the loss.</summary>
    public void Write(in Scattering s, Span<Complex> errors)
    {
        int next = 0;
        foreach (int port in Hybrid.Ports)
            errors[next++] = s[port, port] / Reflection;
        errors[next++] = s[3, 1] / Leak;
        errors[next++] = s[4, 2] / Leak;
        foreach (int input in Hybrid.Inputs)
        {
            Complex error = Balance.Of(s, input, Split).Error;
            errors[next++] = error.Real / Imbalance;
            errors[next++] = error.Imaginary / Phase;
        }
        errors[next] = Hybrid.LossDb(s) / LossDb;
    }

    /// <summary>The largest error over its limit. Under 1 keeps the limits.</summary>
    public double Worst(in Scattering s)
    {
        Span<Complex> errors = stackalloc Complex[ErrorCount];
        Write(s, errors);
        double worst = 0;
        foreach (Complex error in errors)
            worst = Math.Max(worst, Figures.Power(error));
        return Math.Sqrt(worst);
    }

    /// <summary>How far the worst error is under its limit, in decibels; negative if it is over.</summary>
    public static double MarginDb(double worst) => -Figures.Decibels(worst);
}
