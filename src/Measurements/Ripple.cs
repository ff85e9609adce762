using Generate = MathNet.Numerics.Generate;

namespace RatRace.Measurements;

/// <summary>Finds the ripple that an echo puts on a sweep. Its period is one over the echo's delay.</summary>
internal static class Ripple
{
    /// <summary>A ring's own paths take up to about three periods of its lowest band.</summary>
    private const double LeastPeriodsOfDelay = 4;

    /// <summary>Fewer turns across a sweep are a bend, and no ripple.</summary>
    private const double FewestRipples = 3;

    /// <summary>An echo also passes through the ring, which spreads its delay, so one delay never explains it all.</summary>
    private const double LeastShareOfPower = 1.0 / 3;

    private const double TrialsPerRipple = 8;

    /// <returns>In hertz; null if no long delay explains much of the errors.</returns>
    public static double? PeriodIn(Series errors, double lowestBand)
    {
        var (frequencies, values) = errors;
        double span = frequencies[^1] - frequencies[0];
        double mostRipples = (values.Length - 1) / 2.0;
        if (mostRipples < FewestRipples)
            return null;

        double Explained(double delay)
        {
            Complex sum = 0;
            foreach (var (frequency, value) in frequencies.Zip(values))
                sum += value * Fixture.Advance(frequency, delay);
            return sum.Magnitude * sum.Magnitude / values.Length;
        }

        // With the cables' delays taken out, an echo from near the analyser comes early.
        double[] trials = Generate.LinearRange(-mostRipples, 1 / TrialsPerRipple, mostRipples);
        double delay = trials.Select(ripples => ripples / span).MaxBy(Explained);
        double power = values.Sum(value => value.Magnitude * value.Magnitude);
        bool isLong = Math.Abs(delay) > Math.Max(LeastPeriodsOfDelay / lowestBand, FewestRipples / span);
        return isLong && Explained(delay) > LeastShareOfPower * power ? 1 / Math.Abs(delay) : null;
    }
}
