using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Measurements;

/// <summary>Turns a fit's unknowns into values in their own units, each with its uncertainty.</summary>
/// <param name="adopted">The unknowns, after those that the data cannot tell from 0 were held there.</param>
/// <param name="free">The unknowns with none held.</param>
/// <param name="covariance">Of <paramref name="free"/>.</param>
internal sealed class FitEstimates(BoardModel model, double[] adopted, double[] free, Matrix<double> covariance)
{
    /// <summary>An unknown is settled once the data has narrowed it to this share of its spread beforehand.</summary>
    private const double SettledShare = 0.4;

    /// <summary>In seconds. A delay any less certain is no better than a guess at a connector's.</summary>
    private const double SettledDelay = 30e-12;

    private readonly double[] _spreads = Unknown.Spreads(model.TopFrequency);

    public Fixture Fixture { get; } = new(adopted, model.TopFrequency);

    public Estimate Er => Of(Unknown.Er, model.Er(adopted), perUnknown: model.Er(adopted));

    public Estimate Height => Of(Unknown.Height, model.Height(adopted), perUnknown: model.Height(adopted));

    public Estimate Etch => Of(Unknown.Undercut, model.Etch(adopted), perUnknown: 1);

    public Estimate Thru => OfDelay(Unknown.Thru, Fixture.Thru);

    /// <summary>Of the difference between the two outputs' delays, in seconds.</summary>
    public double SkewUncertainty
    {
        get
        {
            int two = Unknown.Delay(2);
            int four = Unknown.Delay(4);
            double variance = covariance[two, two] + covariance[four, four] - 2 * covariance[two, four];
            return Math.Sqrt(Math.Max(0, variance)) / (2 * Math.PI * model.TopFrequency);
        }
    }

    public Estimate Delay(int port) => OfDelay(Unknown.Delay(port), Fixture.Delay(port));

    public Estimate AnalyserDelay(int port) => OfDelay(Unknown.AnalyserDelay(port), Fixture.AnalyserDelay(port));

    public Estimate Reflection(int port)
    {
        double magnitude = Fixture.WholeReflection(port, model.Launch).Magnitude;
        Estimate imaginary = Of(Unknown.LaunchReactance(port), magnitude, perUnknown: 1);
        Estimate real = Of(Unknown.LaunchOffset(port), magnitude, perUnknown: 1);
        return new Estimate(
            magnitude,
            Math.Max(real.Uncertainty, imaginary.Uncertainty),
            IsHeld: false,
            IsSettled: real.IsSettled && imaginary.IsSettled
        );
    }

    private Estimate OfDelay(int index, double seconds)
    {
        Estimate estimate = Of(index, seconds, perUnknown: 1 / (2 * Math.PI * model.TopFrequency));
        return estimate with { IsSettled = estimate.Uncertainty < SettledDelay };
    }

    /// <summary>
    /// Holding one unknown makes no other more certain, and whatever that moved each by counts as an error.
    /// </summary>
    private Estimate Of(int index, double value, double perUnknown)
    {
        double deviation = Math.Sqrt(covariance[index, index]);
        double uncertainty = double.Hypot(double.Hypot(deviation, model.MeshBias(index)), adopted[index] - free[index]);
        return new Estimate(
            value,
            uncertainty * perUnknown,
            IsHeld: adopted[index] == 0,
            IsSettled: deviation < SettledShare * _spreads[index]
        );
    }
}
