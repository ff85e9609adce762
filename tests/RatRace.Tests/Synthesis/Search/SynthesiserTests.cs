using CsCheck;
using static RatRace.Tests.Rings;

namespace RatRace.Tests;

public class SynthesiserTests
{
    [Fact]
    [Trait("Speed", "Slow")]
    public void EveryRatioHasAnExactCandidateWithinTheLimits()
    {
        static void Check(double ratio)
        {
            var spec = Designs.Ratio(ratio);
            var candidate = Best(spec);
            Assert.All(candidate.Lines, line => Assert.InRange(line.ImpedanceOhms, 20, 140));
            AssertExact(candidate, 1, 50, 0);
            AssertExact(candidate, spec.F2!.Value.Hertz / spec.F1.Hertz, 50, 0);
        }

        Seeded.Check(Gen.Double[1.2, 8], 30, Check);

        // The equations divide by zero at these ratios.
        double[] poles = [3, 5, 7, 5 / 3.0, 2, 4];
        double[] offsets = [-1e-4, 0, 1e-7, 1e-2];
        foreach (double ratio in poles.SelectMany(pole => offsets.Select(offset => pole + offset)))
            Check(ratio);
    }

    [Theory]
    [InlineData(Shifter.T, 58, 55e6, 59e6)]
    [InlineData(Shifter.Pi, 52, 103e6, 94e6)]
    public void IdealBandwidthsAreTheKnownOnes(Shifter shifter, double zp, double lower, double upper)
    {
        var rating = First(
            Designs.Ratio(2.2) with
            {
                Shifter = shifter,
                ZpOhms = zp,
                ArmOrder = 1,
                MaxImpedanceOhms = 150,
            }
        );
        Assert.Equal(lower, rating.Bandwidths[0], 1.5e6);
        Assert.Equal(upper, rating.Bandwidths[1], 1.5e6);
    }

    [Fact]
    public void EachPreferenceGetsItsWay()
    {
        var firsts = Enum.GetValues<Preference>()
            .ToDictionary(p => p, p => First(Designs.Ratio(2.2) with { Prefer = p }));
        Assert.Equal(Preference.Bandwidth, firsts.MaxBy(pair => pair.Value.Bandwidths.Min()).Key);
        Assert.Equal(Preference.Size, firsts.MinBy(pair => pair.Value.Area).Key);
        Assert.Equal(Preference.Etching, firsts.MaxBy(pair => pair.Value.EtchDb).Key);
    }
}
