namespace RatRace.Measurements;

/// <summary>Tells from the pattern of the error that a fit leaves what is likely to have caused it.</summary>
internal static class MisfitCause
{
    private const int MostPerReading = 500;

    // In its bands a hybrid passes about 0.7 to each output, and reflects under 0.2.
    private const double LeastOutput = 0.5;
    private const double MostReflection = 0.2;

    /// <summary>The error is confined to a part of the measurement if its mean square there is this many times the rest's.</summary>
    private const double Confinement = 6;

    /// <summary>The fit spreads one part's error over the rest, so the part may keep no more than this.</summary>
    private const double LeastShareOfError = 1.0 / 3;

    /// <summary>Either side of a resonance, as a share of its frequency.</summary>
    private const double ResonanceReach = 0.025;

    /// <summary>With fewer points to a reading, the board's own response is new at each, and looks like noise.</summary>
    private const int FewestPointsForNoise = 100;

    private const string Unknown =
        "Check the calibration, the solder joints, the loads on unused ports, that the parameters are single-ended, and that this is the right board.";

    /// <summary>The cause and its remedy, in a sentence or two.</summary>
    /// <param name="measurement">Corrected by the fit.</param>
    public static string Of(Measurement measurement, Fit fit, CheckedSpec spec)
    {
        Misfit[] misfits = [.. measurement.Readings.Select(reading => MisfitOf(reading, measurement))];
        return MistakenTrace(measurement, spec)
            ?? Rippled(misfits, spec)
            ?? Confined(misfits)
            ?? Noisy(misfits, fit)
            ?? Unknown;
    }

    private static Misfit MisfitOf(Reading reading, Measurement measurement)
    {
        Series thinned = reading.Series.Thinned(MostPerReading);
        var errors = thinned.Values.Zip(thinned.Frequencies, (value, at) => value - measurement.Modelled(reading, at));
        return new Misfit(reading, thinned with { Values = [.. errors] });
    }

    /// <summary>A file of one trace does not say whether that is a reflection or a transmission.</summary>
    private static string? MistakenTrace(Measurement measurement, CheckedSpec spec)
    {
        foreach (Reading trace in measurement.Readings.Where(reading => reading.File.Data.Entries.Count == 1))
        {
            double[] levels =
            [
                .. spec.Frequencies.Where(trace.Series.Covers).Select(at => trace.Series.At(at).Magnitude),
            ];
            if (levels.Length == 0)
                continue;

            string name = UserText.Quote(trace.File.Data.Name);
            if (trace.To == trace.From && levels.Min() > LeastOutput)
            {
                return $"{name} was read as a reflection, but is as strong in the bands as an output. If it is a "
                    + "transmission, give both its ports, the driven one first, like 1,2.";
            }

            bool isOutput = (trace.To + trace.From) % 2 == 1;
            if (isOutput && levels.Max() < MostReflection)
            {
                return $"{name} was read as an output, but is as weak in the bands as a reflection. If it is one, "
                    + "give its port alone, like 1.";
            }
        }
        return null;
    }

    private static string? Rippled(Misfit[] misfits, CheckedSpec spec)
    {
        Misfit worst = misfits.MaxBy(misfit => misfit.Errors.Values.Average(Power))!;
        if (Ripple.PeriodIn(worst.Errors, spec.Frequencies[0]) is not double period)
            return null;
        return $"The error ripples every {period / 1e6:0} MHz, as an echo along a cable does. Tighten the connections, "
            + "check the loads on unused ports, and calibrate again at the cables' ends, with any adapters in place.";
    }

    private static string? Confined(Misfit[] misfits)
    {
        Error[] errors =
        [
            .. from misfit in misfits
            from point in misfit.Errors.Frequencies.Zip(misfit.Errors.Values)
            select new Error(misfit.Reading, point.First, Power(point.Second)),
        ];
        Part[] parts = [.. PartsOf(errors)];
        Part worst = parts.MaxBy(part => Contrast(errors, part))!;
        return Contrast(errors, worst) > Confinement ? $"The error is greatest {worst.Advice}" : null;
    }

    private static IEnumerable<Part> PartsOf(Error[] errors)
    {
        double peak = errors.MaxBy(error => error.Power)!.Frequency;
        yield return new Part(
            error => Math.Abs(error.Frequency / peak - 1) < ResonanceReach,
            $"near {peak / 1e6:0} MHz, as from a resonance that the design does not have. Take the board out of any "
                + "enclosure, and check that its grounds are soldered."
        );

        foreach (MeasuredNetwork file in errors.Select(error => error.Reading.File).Distinct())
        {
            yield return new Part(
                error => error.Reading.File == file,
                $"in {UserText.Quote(file.Data.Name)}. Check the ports that were given for it, and measure it again."
            );
        }

        foreach (int port in Enumerable.Range(1, 4))
        {
            yield return new Part(
                error => error.Reading.To == port && error.Reading.From == port,
                $"in the reflection at port {port}. Check that connector's solder joints, and its cable."
            );
        }
    }

    /// <summary>The mean square error in a part over that in the rest; 0 unless it is the lesser part, and matters.</summary>
    private static double Contrast(Error[] errors, Part part)
    {
        double[] inside = [.. errors.Where(part.Holds).Select(error => error.Power)];
        double[] outside = [.. errors.Where(error => !part.Holds(error)).Select(error => error.Power)];
        bool matters = inside.Sum() > LeastShareOfError * errors.Sum(error => error.Power);
        return matters && inside.Length < outside.Length ? inside.Average() / outside.Average() : 0;
    }

    private static string? Noisy(Misfit[] misfits, Fit fit)
    {
        bool isMostlyNoise = 2 * fit.Noise * fit.Noise > fit.Residual * fit.Residual;
        if (!isMostlyNoise || misfits.Average(misfit => misfit.Errors.Values.Length) < FewestPointsForNoise)
            return null;
        return "Most of the error is noise. Narrow the analyser's IF bandwidth, raise its power, or average several sweeps.";
    }

    private static double Power(Complex value) => value.Magnitude * value.Magnitude;

    /// <summary>A reading less the fitted model.</summary>
    private sealed record Misfit(Reading Reading, Series Errors);

    private sealed record Error(Reading Reading, double Frequency, double Power);

    /// <summary>Some of a measurement, and what to do if the error is there.</summary>
    private sealed record Part(Func<Error, bool> Holds, string Advice);
}
