namespace RatRace.Tests;

public class TolerancesTests
{
    [Fact]
    public void TolerancesMoveTheBandsAndTheYield()
    {
        CouplerDesign usual = Designs.Of(Designs.Example("prototype"));
        DesignSpec spec = usual.Spec;
        CouplerDesign loose = Designs.Unadvised(spec with { ErTolerance = 0.15 });

        // A band moves by half the change in εeff, and a little under all of εr's change reaches εeff.
        Assert.All(usual.Bands.Zip(usual.Tolerances.Shifts), pair =>
            Assert.InRange(pair.Second.Er / pair.First.Frequency.Hertz / (-0.02 / 2.2 / 2), 0.75, 1.15)
        );
        Assert.InRange(loose.Tolerances.Yield, 0.1, usual.Tolerances.Yield - 0.2);
        double YieldWith(int seed) => Designs.Unadvised(spec with { ErTolerance = 0.15, Seed = seed }).Tolerances.Yield;
        Assert.Contains(Enumerable.Range(2, 3), seed => YieldWith(seed) != loose.Tolerances.Yield);
        Assert.Equal(0, Designs.Unadvised(spec with { ReturnLossDb = 60 }).Tolerances.Yield);
    }
}
