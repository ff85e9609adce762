namespace RatRace.Measurements;

/// <summary>
/// What lies between the board and the analyser's calibration planes, as a fit's unknowns describe it. If the model has
/// solved launches, its reflections and loss are only what differs from theirs. Its delays are always the whole.
/// </summary>
/// <param name="topFrequency">That of the highest band, at which the unknowns are stated.</param>
internal sealed class Fixture(double[] unknowns, double topFrequency)
{
    /// <summary>In seconds. The calibration took this from every transmission, and from no reflection.</summary>
    public double Thru => Seconds(unknowns[Unknown.Thru]);

    /// <summary>The phase that undoes a delay.</summary>
    public static Complex Advance(double frequency, double delay)
    {
        var (sin, cos) = double.SinCosPi(2 * frequency * delay);
        return new Complex(cos, sin);
    }

    /// <summary>Of one connector, in seconds.</summary>
    public double Delay(int port) => Seconds(unknowns[Unknown.Delay(port)]);

    /// <summary>Of one of the analyser's ports, beyond that of its first, in seconds.</summary>
    public double AnalyserDelay(int port) =>
        port == AnalyserPath.FirstPort ? 0 : Seconds(unknowns[Unknown.AnalyserDelay(port)]);

    /// <summary>All the delay in one S-parameter that is not the board's.</summary>
    public double Delay(int to, int from, AnalyserPath path)
    {
        double ofConnectors = Delay(to) + Delay(from);
        double ofAnalyser = AnalyserDelay(path.Receiver) + AnalyserDelay(path.Source);
        return ofConnectors + ofAnalyser - (to == from ? 0 : Thru);
    }

    /// <summary>
    /// A launch's reflection, seen from outside. A connector is matched at DC, so these are the first four terms of a
    /// series in jω, which holds while the launch is short beside a wavelength.
    /// </summary>
    public Complex Reflection(int port, double frequency)
    {
        double share = frequency / topFrequency;
        double square = share * share;
        double real = square * (unknowns[Unknown.LaunchOffset(port)] + square * unknowns[Unknown.LaunchQuartic]);
        double imaginary = share * (unknowns[Unknown.LaunchReactance(port)] + square * unknowns[Unknown.LaunchCubic]);
        return new Complex(real, imaginary + unknowns[Unknown.LevelReactance]);
    }

    /// <summary>At the top band, with that of the launch behind it. Both are small, so they add.</summary>
    public Complex WholeReflection(int port, LaunchHypothesis launch) =>
        Reflection(port, topFrequency) + launch.At(topFrequency)[1, 1];

    /// <summary>A board seen through the launches and the connectors' loss, but without the delays.</summary>
    public Scattering Around(Scattering board, double frequency)
    {
        // The connectors' loss is in their metal, so it grows with the root of frequency.
        double share = frequency / topFrequency;
        double nepers = unknowns[Unknown.ConnectorLoss] * Math.Sqrt(share) / 2;
        double radians = unknowns[Unknown.LaunchDispersion] * share * share * share;
        Complex passed = Complex.Exp(-new Complex(nepers, radians));
        foreach (int port in Hybrid.Ports)
            board = board.Through(port, Connector(Reflection(port, frequency), passed));
        return board;
    }

    /// <summary>A matched line, and then a lossless mismatch.</summary>
    private static Scattering Connector(Complex reflection, Complex passed)
    {
        // Scaling the reflection by the transmission changes a small one little, and keeps any one passive.
        double transmission = 1 / Math.Sqrt(1 + Figures.Power(reflection));
        Complex outward = reflection * transmission;
        return Scattering.TwoPort(passed * passed * outward, passed * transmission, -Complex.Conjugate(outward));
    }

    private double Seconds(double phase) => phase / (2 * Math.PI * topFrequency);
}
