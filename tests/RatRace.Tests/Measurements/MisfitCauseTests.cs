namespace RatRace.Tests;

/// <summary>A sound draft, measured with one fault at a time.</summary>
public sealed class MisfitCauseTests
{
    private static Prediction Draft => Designs.Of(Designs.Example("prototype")).Prediction;

    private static Bench Sound => new(Draft.Nominal, Bench.WholeSweep(Draft.Spec, points: 101));

    [Fact]
    public void NoiseIsNamed() => AssertCause("is noise", (Sound with { Noise = 0.03 }).Measure(1, 2));

    [Fact]
    public void AnEchoIsNamedByItsRipple()
    {
        const double RoundTrip = 8e-9;
        Bench echoing = Sound with
        {
            Connector = (_, frequency) => Scattering.TwoPort(0.06 * Fixture.Advance(frequency, -RoundTrip), 1, 0),
            Delays = [0, 0, 0, 0],
        };

        AssertCause("ripples every 125 MHz", echoing.Measure(1, 2));
    }

    [Fact]
    public void AResonanceIsNamedByItsFrequency()
    {
        double centre = Sound.Frequencies[50];
        Scattering Boxed(double frequency) =>
            Draft.Nominal(frequency) + Scattering.Of(ports: 4, 0.4 / new Complex(1, (frequency - centre) / 15e6));

        AssertCause($"near {centre / 1e6:0} MHz", (Sound with { Board = Boxed }).Measure(1, 2));
    }

    [Fact]
    public void TheOneBadFileIsNamed()
    {
        MeasuredNetwork noisy = (Sound with { Noise = 0.06 }).Measure(3, 2);
        var named = new MeasuredNetwork(noisy.Data with { Name = "third.s2p" }, noisy.Ports);

        AssertCause("in 'third.s2p'", Sound.Measure(1, 2), Sound.Measure(1, 4), named);
    }

    [Fact]
    public void ABadJointIsNamedByItsPort()
    {
        Bench cracked = Sound with
        {
            Launch = (port, _) => port == 3 ? ChainMatrix.Series(15) : ChainMatrix.Identity,
            Frequencies = Bench.WholeSweep(Draft.Spec, points: 41),
        };

        AssertCause("at port 3", cracked.Measure(1, 2, 3, 4));
    }

    private static void AssertCause(string cause, params MeasuredNetwork[] files)
    {
        var comparison = Comparison.With(Draft, files, default);

        Assert.NotEqual(FitQuality.Good, comparison.FitQuality);
        Assert.Contains(comparison.Warnings, warning => warning.Contains(cause, StringComparison.Ordinal));
    }
}
