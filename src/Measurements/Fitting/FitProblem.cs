namespace RatRace.Measurements;

/// <summary>How unlike a measurement the model is, for any values of the unknowns.</summary>
internal sealed class FitProblem(BoardModel model, FitSamples samples, double[] weights)
{
    private readonly double[] _spreads = Unknown.Spreads(model.TopFrequency);

    public FitSamples Samples => samples;

    /// <summary>The model less the measurement, for each sample. The unknowns must describe a board.</summary>
    public Complex[] Errors(double[] unknowns) =>
        [.. Expected(unknowns)!.Zip(samples.All, (expected, sample) => expected - sample.Value)];

    public double RmsError(double[] unknowns) =>
        Math.Sqrt(Errors(unknowns).Average(error => error.Magnitude * error.Magnitude));

    /// <summary>The errors' parts and the unknowns themselves, each over its standard deviation.</summary>
    public double[]? Residuals(double[] unknowns)
    {
        if (Expected(unknowns) is not Complex[] expected)
            return null;

        double[] residuals = new double[2 * expected.Length + unknowns.Length];
        for (int i = 0; i < expected.Length; i++)
        {
            Complex error = (expected[i] - samples.All[i].Value) * weights[i];
            residuals[2 * i] = error.Real;
            residuals[2 * i + 1] = error.Imaginary;
        }
        Priors(unknowns).CopyTo(residuals, 2 * expected.Length);
        return residuals;
    }

    /// <summary>The same for magnitudes alone, which no delay affects.</summary>
    public double[]? MagnitudeResiduals(double[] unknowns)
    {
        if (Expected(unknowns) is not Complex[] expected)
            return null;

        var errors = expected.Select((value, i) => (value.Magnitude - samples.All[i].Value.Magnitude) * weights[i]);
        return [.. errors, .. Priors(unknowns)];
    }

    private double[] Priors(double[] unknowns)
    {
        double[] priors = [.. unknowns.Zip(_spreads, (value, spread) => value / spread)];
        if (model.Coupon is CouponFit coupon)
        {
            priors[Unknown.Er] = coupon.DelayMisfit(unknowns);
            priors[Unknown.LossTangent] = coupon.LossMisfit(unknowns);
        }
        return priors;
    }

    /// <summary>What the analyser would read for each sample; null where the unknowns describe no board.</summary>
    private Complex[]? Expected(double[] unknowns)
    {
        if (model.Sweep(unknowns) is not Scattering[] board)
            return null;

        var fixture = new Fixture(unknowns, model.TopFrequency);
        Scattering[] launched = [.. board.Zip(samples.Frequencies, fixture.Around)];
        Complex Delayed(FitSample sample) =>
            launched[sample.Point][sample.To, sample.From]
            * Fixture.Advance(sample.Frequency, -fixture.Delay(sample.To, sample.From, sample.Path));

        return Array.ConvertAll(samples.All, Delayed);
    }
}
