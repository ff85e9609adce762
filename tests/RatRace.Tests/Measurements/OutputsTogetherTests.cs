namespace RatRace.Tests;

/// <summary>A draft whose leads give it no mirror symmetry, on a simulated bench.</summary>
public class OutputsTogetherTests
{
    private static CouplerDesign Design => Designs.Of(Designs.Example("wifi") with { Outputs = Outputs.Together });

    private static Bench Sound => new(Design.Prediction.Nominal, Bench.WholeSweep(Design.Checked, points: 161));

    [Fact]
    public void NoPortIsTakenToBeLikeAnother()
    {
        Comparison five = Measured(Sound, Bench.FivePairs);

        Assert.Null(five.MeetsLimits);
        Assert.All(five.Bands.SelectMany(band => band.Worst.Limited), figure =>
            Assert.False(figure.Marks.HasFlag(Marks.Mirrored))
        );
        Assert.Contains("S22, S44 and S42 were not measured", five.Warnings[0], StringComparison.Ordinal);
        Assert.Contains("1,2 1,3 4,1 2,3 3,4 and 2,4", five.Warnings[0], StringComparison.Ordinal);
    }

    [Fact]
    public void TheSixPairsThatAreAdvisedGiveEveryFigure()
    {
        Comparison six = Measured(
            Sound,
            [
                [1, 2],
                [1, 3],
                [4, 1],
                [2, 3],
                [3, 4],
                [2, 4],
            ]
        );

        Assert.Equal((true, false), (six.MeetsLimits, six.DiffersFromDesign));
        Assert.Empty(six.Warnings);
        Assert.Equal(six.Predicted[1].Worst.Figures.WorstPhaseDeg, six.Bands[1].WorstPhaseDegrees!.Value, 0.7);
    }

    [Theory]
    [InlineData(4, 3, 2, 1)]
    [InlineData(4, 1, 2, 3)]
    public void ACablingIsToldFromItsMirrorImage(params int[] cabled)
    {
        Fit fit = Comparison.Of(Design, [new MeasuredNetwork(Sound.Measure(cabled).Data)]).Fit;

        Assert.Equal(cabled, fit.TruePorts);
        Assert.All(Sound.Delays.Zip(fit.Delays), pair => Assert.Equal(pair.First, pair.Second.Value, 1e-12));
    }

    [Fact]
    public void ItsSecondSpinKeepsItsPortsAndIsForTheFittedLaminate()
    {
        Substrate delivered = Design.Checked.Substrate with { Er = 3.8 };
        Bench bench = Sound with { Board = Design.Prediction.Varied(delivered, undercut: 0) };

        CouplerDesign second = Designer.Design(
            Measured(
                bench,
                [
                    [1, 2, 3, 4],
                ]
            ).SecondSpin!
        );

        Assert.Equal(3.8, second.Spec.Er!.Value, 0.005);
        Assert.Equal((Outputs.Together, true), (second.Spec.Outputs, second.MeetsLimits));
        Assert.Equal(Design.Board.Outline, second.Board.Outline);
        Assert.Equal(Design.Board.Ports.Select(port => port.At), second.Board.Ports.Select(port => port.At));
    }

    private static Comparison Measured(Bench bench, int[][] cablings) =>
        Comparison.Of(Design, [.. cablings.Select(ports => bench.Measure(ports))]);
}
