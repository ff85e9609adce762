using System.Text;

namespace RatRace.Tests;

/// <summary>A coupon's lines on a simulated analyser.</summary>
/// <param name="Gamma">Of the line at a frequency, for each millimetre.</param>
internal sealed record CouponBench(Func<double, Complex> Gamma, double[] Frequencies)
{
    private const double ThruLength = 28;

    /// <summary>Not quite the analyser's, as on any real board.</summary>
    private const double LineOhms = 47.5;

    /// <summary>Each of the four, by its number, at a frequency. The default is a poor one: 0.3 nH at the end of 50 ps.</summary>
    public Func<int, double, Scattering> Launch { get; init; } =
        (_, frequency) =>
            Scattering
                .Line(Complex.FromPolarCoordinates(0.99, -2 * Math.PI * frequency * 50e-12))
                .Then(ChainMatrix.Series(new Complex(0, 2 * Math.PI * frequency * 0.3e-9)).ToScattering(50));

    /// <summary>Whether it leaves out S12 and S22, as a NanoVNA does.</summary>
    public bool IsOneWay { get; init; }

    public double ExtraLength { get; init; } = 100;

    public string Thru => Touchstone(ThruLength, firstLaunch: 0);

    public string Line => Touchstone(ThruLength + ExtraLength, firstLaunch: 2);

    public static CouponBench On(Substrate laminate, CheckedSpec design)
    {
        var strip = new Microstrip(laminate, design.CouponWidth);
        return new CouponBench(frequency => strip.At(frequency).Gamma, Bench.WholeSweep(design, points: 201));
    }

    public static MeasuredNetwork Read(string touchstone) =>
        TouchstoneFile.Parse(Encoding.ASCII.GetBytes(touchstone), "coupon.s2p", 50, [1, 2]);

    public CouponFit Fit(CouplerDesign design, Length? extraLength = null) =>
        CouponFit.Of(design, Read(Thru), Read(Line), extraLength);

    private string Touchstone(double length, int firstLaunch)
    {
        var random = new Random(firstLaunch);
        string Noisy(Complex s)
        {
            double noise = Figures.Magnitude(-50) * Math.Sqrt(-Math.Log(1 - random.NextDouble()));
            Complex read = s + Complex.FromPolarCoordinates(noise, 2 * Math.PI * random.NextDouble());
            return FormattableString.Invariant($"{read.Real:F7} {read.Imaginary:F7}");
        }
        string Row(double frequency)
        {
            Scattering line = ChainMatrix.Line(LineOhms, Gamma(frequency) * length).ToScattering(50);
            Scattering s = line.Through(1, Launch(firstLaunch, frequency))
                .Through(2, Launch(firstLaunch + 1, frequency));
            string backwards = IsOneWay ? "0 0 0 0" : $"{Noisy(s[1, 2])} {Noisy(s[2, 2])}";
            return FormattableString.Invariant($"{frequency:F0} {Noisy(s[1, 1])} {Noisy(s[2, 1])} {backwards}");
        }
        return new TextLines().Add("# Hz S RI R 50").Add(Frequencies.Select(Row)).ToString();
    }
}
