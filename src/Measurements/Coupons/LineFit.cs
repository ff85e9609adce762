using MathNet.Numerics.Statistics;

namespace RatRace.Measurements;

/// <summary>Finds the εr and the loss tangent at which a line's model passes what was measured. It takes medians, so a spike has no say.</summary>
/// <param name="length">Of the line that the transmissions are of.</param>
internal sealed class LineFit(Transmission[] measured, double width, double length)
{
    /// <summary>εr is sought within this factor of the design's.</summary>
    private const double SoughtFactor = 1.5;

    /// <summary>In radians at the top frequency, from one trial εr to the next. No turn of the phase can be missed.</summary>
    private const double ScanStep = 0.3;

    private const int Refinements = 4;
    private const double SlopeStep = 1e-4;

    public Substrate From(Substrate designed)
    {
        Substrate fitted = Scanned(designed);
        for (int round = 0; round < Refinements; round++)
        {
            double er = fitted.Er + Step(fitted, fitted with { Er = fitted.Er + SlopeStep }, error => error.Imaginary);
            fitted = fitted with
            {
                Er = Math.Clamp(er, Math.Max(1, designed.Er / SoughtFactor), designed.Er * SoughtFactor),
            };
            double lossTangent =
                fitted.LossTangent
                + Step(fitted, fitted with { LossTangent = fitted.LossTangent + SlopeStep }, error => error.Real);
            fitted = fitted with { LossTangent = Math.Clamp(lossTangent, 0, 1) };
        }
        return fitted;
    }

    /// <summary>The median error that is left, in nepers and radians together.</summary>
    public double ErrorOn(Substrate substrate) => Errors(substrate).Select(error => error.Magnitude).Median();

    /// <summary>The phase is known only within a turn, so the start is the εr whose phases agree best across the sweep.</summary>
    private Substrate Scanned(Substrate designed)
    {
        double radians = new Microstrip(designed, width).At(measured[^1].Frequency).Beta * length;
        double logStep = 2 * ScanStep / radians;
        int steps = (int)(Math.Log(SoughtFactor) / logStep);
        return Enumerable
            .Range(-steps, 2 * steps + 1)
            .Select(step => designed with { Er = Math.Max(1, designed.Er * Math.Exp(step * logStep)) })
            .MaxBy(trial => Errors(trial).Sum(error => Math.Cos(error.Imaginary)))!;
    }

    /// <summary>Newton's step for one part of the errors, in the property that was nudged.</summary>
    private double Step(Substrate now, Substrate nudged, Func<Complex, double> part) =>
        Errors(now).Zip(Errors(nudged), (before, after) => SlopeStep * part(before) / part(before - after)).Median();

    /// <summary>γ·l of the model, less that which was measured.</summary>
    private IEnumerable<Complex> Errors(Substrate substrate)
    {
        var strip = new Microstrip(substrate, width);
        return measured.Select(point =>
            Complex.Log(point.Passed * Complex.Exp(strip.At(point.Frequency).Gamma * length))
        );
    }
}
