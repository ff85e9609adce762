using MathNet.Numerics.LinearAlgebra;
using Xunit.Abstractions;

namespace RatRace.Tests;

public class CircuitModelTests(ITestOutputHelper log)
{
    // The widths of the ADS ring's lines, and the length between its tees.
    private const double Arm = 1.773;
    private const double Feed = 3.3175;
    private const double Between = 18.6;

    /// <summary>ADS's port for each of ours.</summary>
    private static readonly int[] Theirs = [1, 2, 4, 3];

    private static readonly Substrate Lossless = new(Er: 2.2, Height: 0.787, Copper: 0, LossTangent: 0);
    private static readonly Substrate Lossy = Lossless with { Copper = 0.035, LossTangent = 0.02 };
    private static readonly double[] Frequencies = MathNet.Numerics.Generate.LinearSpaced(24, 0.25e9, 6e9);

    /// <summary>Has each kind of joint: tees, steps, bends, open ends, a forked stub and a plain crossing of the mirror.</summary>
    private static readonly Trace[] EveryJoint =
    [
        new("bottom", 1.4, [default, new(20, 0)]),
        new("trunk", 2, [default, new(0, 8)]),
        new("branch", 0.7, [new(0, 8), new(12, 8), new(12, 14)]),
        new("through a", 1, [new(20, 0), new(20, 20)]),
        new("stub", 1.8, [new(20, 20), new(6, 20)]),
        new("through b", 1.6, [new(20, 20), new(20, 30)]),
        new("top a", 0.8, [new(20, 30), new(20, 40), new(12, 40)]),
        new("top b", 3, [new(12, 40), new(0, 40)]),
        new("match", 3.5, [new(20, 0), new(30, 0)]),
        new("feed 1", 2.4, [new(30, 0), new(40, 0)], Port: 1),
        new("feed 2", 2.4, [new(20, 30), new(40, 30)], Port: 2),
    ];

    [SkippableTheory]
    [InlineData(2.45e9, 2.45e9, 0.006)]
    [InlineData(0.01e9, 6.01e9, 0.045)]
    public void AConventionalRingIsCloseToAds(double lowest, double highest, double limit)
    {
        TouchstoneData ads = TouchstoneReader.Read(Places.Shared("data/ads-ring/ring.s4p"), 50);
        var substrate = new Substrate(3.66, 1.5342, 0.0432, 0.01, 0.001, 1 / 5.69e7) { ErRoughness = 0.001 };
        var model = new CircuitModel(Ring(), substrate, 50);

        var differences =
            from frequency in ads.Frequencies
            where frequency >= lowest && frequency <= highest
            let ours = model.At(frequency)
            from to in Enumerable.Range(1, 4)
            from source in Enumerable.Range(1, 4)
            let theirs = ads.Entries[(Theirs[to - 1], Theirs[source - 1])].At(frequency)
            select (ours[to, source] - theirs).Magnitude;
        double worst = differences.Max();

        log.WriteLine($"largest difference {worst:0.0000}");
        Assert.InRange(worst, 0, limit);
    }

    [Fact]
    public void WithNoLossEveryDriveGetsAllOfItsPowerBack()
    {
        var model = new CircuitModel(new Skeleton(EveryJoint), Lossless, 50);
        var gains = Frequencies.SelectMany(frequency => Gains(model.At(frequency)));
        Assert.All(gains, gain => Assert.Equal(1, gain, 1e-9));
    }

    [Fact]
    public void WithLossEveryDriveLosesPower()
    {
        var model = new CircuitModel(new Skeleton(EveryJoint), Lossy, 50);
        var gains = Frequencies.SelectMany(frequency => Gains(model.At(frequency)));
        Assert.All(gains, gain => Assert.InRange(gain, 0, 0.999));
    }

    /// <summary>The model cascades from port 1, so exchanging the ports' numbers makes it find S12 afresh.</summary>
    [Fact]
    public void TransmissionIsTheSameFromEitherEnd()
    {
        static Trace Renumbered(Trace trace) => trace.Port == 0 ? trace : trace with { Port = 3 - trace.Port };

        var forwards = new CircuitModel(new Skeleton(EveryJoint), Lossy, 50);
        var backwards = new CircuitModel(new Skeleton([.. EveryJoint.Select(Renumbered)]), Lossy, 50);
        Assert.All(Frequencies, frequency =>
        {
            Scattering s = forwards.At(frequency);
            int[] swapped = [2, 1, 4, 3];
            var expected = Scattering.Of(ports: 4, (to, from) => s[swapped[to - 1], swapped[from - 1]]);
            Assert.InRange(backwards.At(frequency).DistanceTo(expected), 0, 1e-9);
        });
    }

    /// <summary>The singular values of S, which bound the waves out over the waves in.</summary>
    private static IEnumerable<double> Gains(Scattering s)
    {
        Matrix<Complex> matrix = CreateMatrix.Dense(4, 4, (to, from) => s[to + 1, from + 1]);
        return matrix.Svd().S.Select(value => value.Real);
    }

    /// <summary>
    /// A schematic need not close on a plane: the arm opposite the short one is three times as long, with no bends.
    /// The circuit model reads only lengths and joints, so that arm doubles back on itself through a step between
    /// equal widths, which adds nothing.
    /// </summary>
    private static Skeleton Ring()
    {
        const double X = Between / 2 + Feed / 2;
        const double Y = Between + Arm;
        const double Edge = Arm / 2;
        var tee1 = new Point(X, 0);
        var tee2 = new Point(X, Y);
        var turn = new Point(X + Between / 2, Y);
        return new([
            new("cross", Arm, [default, tee1]),
            new("through", Arm, [tee1, tee2]),
            new("long", Arm, [tee2, turn]),
            new("long", Arm, [turn, new(0, Y)]),
            new("feed", Feed, [tee1, tee1 + Point.South * Edge], 1),
            new("feed", Feed, [tee2, tee2 + Point.North * Edge], 2),
        ]);
    }
}
