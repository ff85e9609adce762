namespace RatRace.Design;

/// <summary>What tuning aims for, and how far a response is from it.</summary>
internal static class Goal
{
    public static readonly Figures Target = new(35, 35, 0.1, 0.5, 0.5);

    public static double Leak { get; } = Figures.Magnitude(-Target.ReturnLossDb);

    /// <summary>The largest error, where 1 is just on target.</summary>
    public static double Miss(IEnumerable<Scattering> responses, double splitDb) => responses.SelectMany(s => Errors(s, splitDb)).Max(error => error.Magnitude);

    /// <summary>Errors near their limit count more than squarely, since it is the worst one that is reported.</summary>
    public static IEnumerable<double> Residuals(IEnumerable<Scattering> responses, double splitDb) => responses.SelectMany(s => Errors(s, splitDb))
        .Select(error => error * Math.Sqrt(1 + 3 * Math.Pow(Math.Min(error.Magnitude, 1.5), 2)))
        .SelectMany(error => (double[])[error.Real, error.Imaginary]);

    private static Complex[] Errors(Scattering s, double splitDb)
    {
        double split = splitDb / Physics.DecibelsPerNeper, imbalance = Target.ImbalanceDb / Physics.DecibelsPerNeper, phase = double.DegreesToRadians(Target.SumPhaseDeg);
        Complex sum = Complex.Log(s.S21 / s.S41) - split, difference = Complex.Log(-s.S21 / s.S32) - split;

        // Loss in the shifter weakens S32 against S41, which no dimension undoes. So the two inputs share that evenly.
        return [s.S11 / Leak, s.S22 / Leak, s.S31 / Leak, 2 * (sum.Real + difference.Real) / imbalance, sum.Imaginary / phase, difference.Imaginary / phase];
    }
}
