namespace RatRace.Tests;

public class DiscontinuitiesTests
{
    private const double Tolerance = 2e-6;

    private static readonly Substrate Ro4350 = new(3.66, 0.508, 0.035, 0.0037, 0.001, 1.7e-8) { ErRoughness = 0.001 };
    private static readonly Microstrip Narrow = new(Ro4350, 1.1);
    private static readonly Microstrip Wide = new(Ro4350, 1.85);

    [Fact]
    public void ATeeMeetsIndependentlyEvaluatedFormulas()
    {
        var tee = TeeModel.Of(Ro4350, Narrow.At(10e9), Narrow.At(10e9), Wide.At(10e9));
        Assert.Equal(0.706400, tee.Side.Shift, Tolerance);
        Assert.Equal(0.109276, tee.MainA.Shift, Tolerance);
        Assert.Equal(0.073103, tee.MainB.Shift, Tolerance);
        Assert.Equal(0.975043, Math.Pow(tee.MainA.Ratio, 2), Tolerance);
        Assert.Equal(0.951878, Math.Pow(tee.MainB.Ratio, 2), Tolerance);
        Assert.Equal(-0.653592, tee.Susceptance * 1000, Tolerance);
    }

    [Fact]
    public void AnOpenEndABendAndAStepMeetIndependentlyEvaluatedFormulas()
    {
        Assert.Equal(0.216683, Discontinuities.OpenEndExtension(Narrow, Narrow.At(10e9).EpsEff), Tolerance);

        var bend = Discontinuities.Bend(Ro4350, Narrow.Width, Narrow.Width);
        Assert.Equal(0.070515, bend.Picofarads, Tolerance);
        Assert.Equal(0.059209, bend.Nanohenries, Tolerance);

        var step = Discontinuities.Step(Wide, Narrow.Width, Discontinuities.OpenEndPicofarads(Wide));
        Assert.Equal(0.0045938, step.Picofarads, Tolerance);
        Assert.Equal(0.0054728, step.Nanohenries, Tolerance);
    }
}
