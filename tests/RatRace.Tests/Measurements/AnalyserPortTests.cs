namespace RatRace.Tests;

/// <summary>A perfect draft, on an analyser whose ports have delays of their own.</summary>
public class AnalyserPortTests
{
    private static Prediction Board => Designs.Of(Designs.Example("prototype")).Prediction;

    private static Bench Sound => new(Board.Nominal, Bench.WholeSweep(Board.Spec, points: 101)) { IsTwoWay = true };

    [Theory]
    [InlineData(-370, 0, 0)]
    [InlineData(0, 900, 80)]
    [InlineData(0, 0, 80)]
    public void AnAnalysersPortKeepsItsDelayFromPairToPair(double firstPs, double secondPs, double thruPs)
    {
        Bench bench = Sound with { AnalyserDelays = [firstPs * 1e-12, secondPs * 1e-12], Thru = thruPs * 1e-12 };

        Comparison comparison = Compare([.. Bench.FivePairs.Select(pair => bench.Measure(pair))]);

        Assert.Equal(secondPs - firstPs, comparison.Fit.AnalyserDelays[2].Value * 1e12, 2.0);
        Assert.Equal(thruPs, comparison.Fit.Thru.Value * 1e12, 2.0);
        Assert.Equal(
            firstPs != secondPs,
            comparison.Warnings.Any(text => text.Contains("analyser's port 2", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void MeasuredOneWayItPassesForAThruAndTheWarningSaysSo()
    {
        Bench bench = Sound with { AnalyserDelays = [0, -120e-12], IsTwoWay = false };

        Comparison comparison = Compare([.. Bench.FivePairs.Select(pair => bench.Measure(pair))]);

        Assert.Contains(
            "on one port alone looks the same",
            Assert.Single(comparison.Warnings),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void FourPortsThatAreCabledAgainKeepTheirDelays()
    {
        Bench bench = Sound with { AnalyserDelays = [0, 60e-12, 20e-12, 210e-12] };

        Fit fit = Compare([bench.Measure(1, 2, 3, 4), bench.Measure(1, 4, 3, 2)]).Fit;

        Assert.Equal(150, Assert.Single(fit.AnalyserDelays).Value.Value * 1e12, 2.0);
    }

    private static Comparison Compare(MeasuredNetwork[] files)
    {
        var comparison = Comparison.With(Board, files, default);
        Assert.Equal(
            (FitQuality.Good, true, false),
            (comparison.FitQuality, comparison.MeetsLimits, comparison.DiffersFromDesign)
        );
        Assert.All(comparison.Bands.Zip(comparison.Predicted), band =>
            Assert.Equal(band.Second.Worst.Figures.WorstPhaseDeg, band.First.WorstPhaseDegrees!.Value, 1.0)
        );
        return comparison;
    }
}
