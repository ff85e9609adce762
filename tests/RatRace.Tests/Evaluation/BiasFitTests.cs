using CsCheck;

namespace RatRace.Tests;

/// <summary>Several sets of biases give nearly one response, so a fit is judged by its response between the samples.</summary>
public class BiasFitTests
{
    /// <summary>In any entry of S. The fit's restraint leaves a little of each bias unmatched.</summary>
    private const double MostError = 0.003;

    private static readonly double[] Sampled = [0.85e9, 0.9e9, 0.95e9, 1.93e9, 1.98e9, 2.03e9];
    private static readonly double[] Between = [0.875e9, 0.925e9, 1.955e9, 2.005e9];

    private readonly CouplerDesign _design = Designs.Of(Designs.Example("prototype"));

    private Skeleton Copper => _design.Board.Skeleton;

    [Fact]
    public void TheResponseOfPlantedBiasesIsRecovered()
    {
        Gen<double> anyChange = Gen.OneOf(Gen.Double[-0.03, -0.01], Gen.Double[0.01, 0.03]);
        Gen<Bias> anyBias = Gen.Select(anyChange, anyChange, (delay, impedance) => new Bias(delay, impedance));
        Seeded.Check(anyBias.Array[Copper.Traces.Count], 15, planted => AssertRecovered(planted));
    }

    [Fact]
    public void ALargeSpeedUpOfTheFoldedLinesIsRecovered()
    {
        var spedUp = new Bias(Delay: -0.12, Impedance: 0);
        Bias[] planted = [.. Copper.Traces.Select(trace => Ruler.Bends(trace) > 0 ? spedUp : default)];
        AssertRecovered(planted);
    }

    /// <summary>The restraint pulls in proportion to the biases, so these, over ten times the usual, leave more error.</summary>
    [Fact]
    public void BiasesTooLargeToFindAfreshAreRecoveredFromNearby()
    {
        Bias[] planted = [.. Copper.Traces.Select(_ => new Bias(Delay: 0.4, Impedance: 0))];
        Bias[] near = [.. planted.Select(bias => bias with { Delay = 0.39 })];
        Assert.InRange(Difference(planted, Fit(planted, near)), 0, 10 * MostError);
    }

    [Fact]
    public void TheModelsOwnResponseNeedsNoBiasEvenFromAWrongStart()
    {
        var none = new Bias[Copper.Traces.Count];
        Bias[] wrong = [.. none.Select(_ => new Bias(Delay: 0.02, Impedance: -0.02))];
        Assert.All(Fit(none, wrong), bias => Assert.Equal(0, double.Hypot(bias.Delay, bias.Impedance), 1e-6));
    }

    private void AssertRecovered(Bias[] planted)
    {
        Assert.InRange(Difference(planted, null), 5 * MostError, double.MaxValue);
        Assert.InRange(Difference(planted, Fit(planted, near: null)), 0, MostError);
    }

    private Bias[] Fit(Bias[] planted, Bias[]? near)
    {
        CircuitModel truth = ModelWith(planted);
        Sample[] samples = [.. Sampled.Select(frequency => new Sample(frequency, truth.At(frequency)))];
        return BiasFit.Find(Copper, _design.Checked.Substrate, _design.Spec.Z0Ohms, samples, near);
    }

    private double Difference(Bias[] planted, Bias[]? found)
    {
        CircuitModel truth = ModelWith(planted);
        CircuitModel fitted = ModelWith(found);
        return Between.Max(frequency => truth.At(frequency).DistanceTo(fitted.At(frequency)));
    }

    private CircuitModel ModelWith(Bias[]? biases) =>
        new(Copper, _design.Checked.Substrate, _design.Spec.Z0Ohms, biases);
}
