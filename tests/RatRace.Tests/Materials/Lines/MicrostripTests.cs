using CsCheck;

namespace RatRace.Tests;

public class MicrostripTests
{
    // The other simulators give rough foil no delay, so here εr is said to include it.
    private static readonly Substrate Fr4 = new(4.413, 1.55, 0.035, 0.0182, 0.00015, 1.7e-8) { ErRoughness = 0.00015 };
    private static readonly Substrate Ro4350 = new(3.66, 0.508, 0.035, 0.0037, 0.001, 1.7e-8) { ErRoughness = 0.001 };

    [SkippableTheory]
    [InlineData("ads")]
    [InlineData("qucs")]
    public void LineMeetsOtherSimulators(string simulator)
    {
        var s21 = TouchstoneReader.Read(Places.Shared($"data/line/{simulator}.s2p"), 50).Entries[(2, 1)];
        Assert.Equal(100, s21.Values.Length);
        foreach (var (frequency, theirs) in s21.Frequencies.Zip(s21.Values))
        {
            // The two simulators are 0.19 dB apart at 20 GHz, because Qucs takes its losses from the static permittivity.
            var strip = new Microstrip(Fr4, 3);
            var mode = strip.At(frequency);
            if (simulator == "qucs")
            {
                LineMode still = strip.WithMaterials(frequency, strip.StaticImpedance, strip.StaticEpsEff);
                mode = mode with { ConductorLoss = still.ConductorLoss, DielectricLoss = still.DielectricLoss };
            }

            var ratio = ChainMatrix.Line(mode.Impedance, mode.Gamma * 25).ToScattering(50)[2, 1] / theirs;
            Assert.InRange(Figures.Decibels(ratio.Magnitude), -0.1, 0.1);
            Assert.InRange(double.RadiansToDegrees(ratio.Phase), -1, 1);
        }
    }

    [Fact]
    public void LineMeetsIndependentlyEvaluatedFormulas()
    {
        LineMode onFr4 = new Microstrip(Fr4, 3).At(2e9);
        LineMode onRo4350 = new Microstrip(Ro4350, 1.1).At(10e9);
        Assert.Equal(49.14685, onFr4.Impedance, 1e-4);
        Assert.Equal(3.357546, onFr4.EpsEff, 1e-5);
        Assert.Equal(0.634567e-3, onFr4.DielectricLoss, 1e-8);
        Assert.Equal(49.36327, onRo4350.Impedance, 1e-4);
        Assert.Equal(2.866238, onRo4350.EpsEff, 1e-5);
        Assert.Equal(0.571430e-3 * 49.26666 / 49.36327, onRo4350.ConductorLoss, 1e-8);
    }

    [Fact]
    public void SynthesisInvertsAnalysis() =>
        Seeded.Check(Gen.Select(Gen.Double[1, 12], Gen.Double[0.1, 3], Gen.Double[0.05, 20]), 200, drawn =>
        {
            var (er, height, widthInHeights) = drawn;
            var substrate = new Substrate(er, height, 0.035, 0.001);
            double width = widthInHeights * height;
            double impedance = new Microstrip(substrate, width).At(2e9).Impedance;
            Assert.Equal(1, Microstrip.WithImpedance(substrate, impedance, 2e9)!.Width / width, 1e-6);
        });
}
