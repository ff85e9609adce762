using System.Text.Json.Nodes;
using CsCheck;
using Xunit.Abstractions;

namespace RatRace.Tests;

/// <summary>Circuit-tuned boards on a simulated bench.</summary>
public sealed class ComparisonTests(ITestOutputHelper log)
{
    private const int Cases = 20;

    private static readonly int[] InOrder = [1, 2, 3, 4];

    /// <summary>A board whose every fitted value differs from its design's.</summary>
    private static readonly Deviation Strayed = new(Er: 1.015, Height: 0.97, Undercut: 0.015);

    [Theory]
    [InlineData(1, 4, 3, 2)]
    [InlineData(2, 1, 3, 4)]
    [InlineData(1, 3, 4, 2)]
    [Trait("Speed", "Slow")]
    public void SwappedPortsAreNamedAndReadAsTheyWere(params int[] cabled)
    {
        Prediction board = Predicted("prototype");
        Bench bench = BenchOf(board, Strayed, points: 101);
        var mislabelled = new MeasuredNetwork(bench.Measure(cabled).Data);
        JsonObject json = ComparisonJson.Of(Comparison.With(board, [mislabelled], default));

        // A cabling and its mirror image measure alike, so either may be named.
        int[] named = [.. json["fit"]!["true_ports"]!.AsArray().Select(port => (int)port!)];
        Assert.Contains(named, new[] { cabled, [.. cabled.Select(Mirror.ImageOf)] });
        Assert.Contains("swapped", $"{json["warnings"]![0]}", StringComparison.Ordinal);
        Assert.Equal(2.2 * Strayed.Er, (double)json["fit"]!["er"]!, 0.003);
        Assert.InRange((double)json["bands"]![0]!["isolation_db"]!, 20, 40);
    }

    [Theory]
    [InlineData("idle loads of 30 dB")]
    [InlineData("a short line of 46 Ω")]
    [InlineData("a level mismatch of 25 dB")]
    [InlineData("a joint of 1 Ω")]
    public void AFaultOfTheBenchIsNotBlamedOnTheBoard(string fault)
    {
        Prediction board = Predicted("prototype");
        Bench sound = BenchOf(board, Deviation.None, points: 101);

        // A susceptance, between lines that take its phase back out of the transmission.
        ChainMatrix rewind = ChainMatrix.Line(50, new Complex(0, -0.0275));
        ChainMatrix levelMismatch = rewind * ChainMatrix.Shunt(new Complex(0, 0.11 / 50)) * rewind;
        Bench faulty = fault switch
        {
            "idle loads of 30 dB" => sound with { IdleLoad = 0.03 },
            "a short line of 46 Ω" => sound with { Launch = (_, f) => ChainMatrix.Line(46, new Complex(0, f / 3e9)) },
            "a level mismatch of 25 dB" => sound with { Launch = (_, _) => levelMismatch },
            _ => sound with { Launch = (_, _) => ChainMatrix.Series(1) },
        };
        Fit fit = Comparison.With(board, [.. Bench.FivePairs.Select(pair => faulty.Measure(pair))], default).Fit;
        Assert.Equal(FitQuality.Good, fit.Quality);
        Assert.False(fit.FindsChange);
    }

    [Fact]
    public void LongCablesAndAnUncorrectedThruAreFound()
    {
        Prediction board = Predicted("prototype");
        double[] delays = [2.4e-9, 3.1e-9, 2.45e-9, 0.6e-9];
        Bench bench = BenchOf(board, Strayed, points: 201) with { Delays = delays, Thru = 230e-12 };
        Fit fit = Comparison.With(board, [.. Bench.FivePairs.Select(pair => bench.Measure(pair))], default).Fit;

        Assert.Equal(InOrder, fit.TruePorts);
        Assert.Equal(230e-12, fit.Thru.Value, 2e-12);
        Assert.All(delays.Zip(fit.Delays), pair => Assert.Equal(pair.First, pair.Second.Value, 2e-12));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void ARangeIsJudgedOnlyIfAllOfItWasSwept()
    {
        Prediction board = Predicted("gnss");
        Bench bench = BenchOf(board, Deviation.None, points: 301);
        var whole = Comparison.With(board, [bench.Measure(InOrder)], default);
        Assert.True(whole.MeetsLimits);
        Assert.Empty(whole.Warnings);
        Assert.Equal(whole.Predicted[0].Worst.ReturnLossDb, whole.Bands[0].Worst.ReturnLoss.Value, 1.0);

        Bench gapped = bench with { Frequencies = [.. bench.Frequencies.Where(f => f is < 1.25e9 or > 1.29e9)] };
        var partial = Comparison.With(board, [gapped.Measure(InOrder)], default);
        Assert.Null(partial.MeetsLimits);
        Assert.Equal(Marks.AtMost, partial.Bands[0].Worst.ReturnLoss.Marks);
        Assert.True(partial.Bands[1].Worst.AreKnown);

        Bench bad = BenchOf(board, new Deviation(Er: 1.15, Height: 1, Undercut: 0), points: 301);
        var failed = Comparison.With(board, [bad.Measure(InOrder)], default);
        Assert.False(failed.MeetsLimits);
        Assert.StartsWith("Misses the limits", failed.VerdictText, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("prototype")]
    [InlineData("gnss")]
    [Trait("Speed", "Slow")]
    public void APerfectBoardIsNeverCorrected(string example)
    {
        Prediction board = Predicted(example);
        Seeded.Check(Gen.Int[0, 1_000_000], Cases, seed =>
        {
            var random = new Random(seed);
            Bench bench = BenchOf(board, Deviation.None, points: 121) with
            {
                Launch = RandomLaunches(random, board.Spec.Electrical.Highest),
                Noise = Figures.Magnitude(-40 - 30 * random.NextDouble()),
                Thru = random.Next(3) == 0 ? 100e-12 * random.NextDouble() : 0,
                Seed = seed,
            };
            MeasuredNetwork part = Reduced(bench.Measure(InOrder), board.Spec, random);
            var comparison = Comparison.With(board, [part], default);
            Assert.False(comparison.Fit.FindsChange, $"seed {seed}: {ComparisonJson.Of(comparison)["fit"]}");
            Assert.Equal(InOrder, comparison.Fit.TruePorts);
        });
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void LessDataImprovesNoFigureUnmarkedAndMovesTheFitWithinItsUncertainty()
    {
        Prediction board = Predicted("gnss");
        Bench bench = BenchOf(board, Strayed, points: 241) with
        {
            Launch = RandomLaunches(new Random(3), board.Spec.Electrical.Highest),
            Noise = Figures.Magnitude(-60),
        };
        MeasuredNetwork everything = bench.Measure(InOrder);
        var whole = Comparison.With(board, [everything], default);
        Assert.Equal(board.Spec.Substrate.Er * Strayed.Er, whole.Fit.Er.Value, 3 * whole.Fit.Er.Uncertainty);
        Assert.Equal(
            board.Spec.Substrate.Height * Strayed.Height,
            whole.Fit.Height.Value,
            3 * whole.Fit.Height.Uncertainty
        );
        Assert.Equal(Strayed.Undercut, whole.Fit.Etch.Value, 3 * whole.Fit.Etch.Uncertainty);

        double furthest = 0;
        int unmarked = 0;
        Seeded.Check(Gen.Int[0, 1_000_000], Cases, seed =>
        {
            MeasuredNetwork part = Reduced(everything, board.Spec, new Random(seed));
            var reduced = Comparison.With(board, [part], default);
            Assert.Equal(InOrder, reduced.Fit.TruePorts);
            Assert.False(reduced.MeetsLimits == true && whole.MeetsLimits != true);
            foreach (var (before, after) in whole.Bands.Zip(reduced.Bands))
                unmarked += AssertNoUnmarkedGain(before, after, allowance: 4 * bench.Noise);

            foreach (var (before, after) in EstimatesOf(whole.Fit).Zip(EstimatesOf(reduced.Fit)))
            {
                double deviations =
                    Math.Abs(after.Value - before.Value) / double.Hypot(before.Uncertainty, after.Uncertainty);
                Assert.True(deviations < 3, $"seed {seed}: {before} became {after}");
                furthest = Math.Max(furthest, deviations);
            }
        });
        log.WriteLine($"The fit moved by {furthest:0.00} of its uncertainty at most; {unmarked} figures had no mark.");
        Assert.InRange(unmarked, 100, int.MaxValue);
    }

    private static Prediction Predicted(string example) => Designs.Of(Designs.Example(example)).Prediction;

    private static Bench BenchOf(Prediction board, Deviation deviation, int points)
    {
        Substrate designed = board.Spec.Substrate;
        Substrate real = designed with { Er = designed.Er * deviation.Er, Height = designed.Height * deviation.Height };
        return new Bench(board.Varied(real, deviation.Undercut), Bench.WholeSweep(board.Spec, points));
    }

    /// <summary>A capacitor and an inductor, each of up to 23 dB at the top band, with up to 15° of line around each.</summary>
    private static Func<int, double, ChainMatrix> RandomLaunches(Random random, double topFrequency)
    {
        const double MostReactance = 0.14;
        double susceptance = MostReactance * random.NextDouble() / 50;
        double reactance = MostReactance * random.NextDouble() * 50;
        double angle = double.DegreesToRadians(15) * random.NextDouble();
        double[] solder = [.. InOrder.Select(_ => 0.7 + 0.3 * random.NextDouble())];
        return (port, frequency) =>
        {
            Complex scale = Complex.ImaginaryOne * frequency / topFrequency;
            ChainMatrix line = ChainMatrix.Line(50, scale * angle);
            ChainMatrix capacitor = ChainMatrix.Shunt(scale * susceptance * solder[port - 1]);
            return ChainMatrix.Series(scale * reactance) * line * capacitor * line;
        };
    }

    /// <summary>Drops entries, narrows the sweep, cuts a gap and thins the points, each by chance. The bands stay covered.</summary>
    private static MeasuredNetwork Reduced(MeasuredNetwork whole, CheckedSpec spec, Random random)
    {
        bool ByChance() => random.Next(2) == 0;

        double[] all = whole.Data.Frequencies;
        double reach = ByChance() ? 0.01 + 0.1 * random.NextDouble() : 1;
        double gapMiddle = all[random.Next(all.Length)];
        double gapReach = ByChance() ? 0.1 * random.NextDouble() : 0;
        double keptShare = ByChance() ? 0.1 + 0.9 * random.NextDouble() : 1;
        bool Keeps(double frequency) =>
            spec.Frequencies.Any(band => Math.Abs(frequency / band - 1) < reach)
            && Math.Abs(frequency / gapMiddle - 1) >= gapReach
            && random.NextDouble() < keptShare;

        var nearest = spec.Frequencies.SelectMany(band => all.OrderBy(f => Math.Abs(f - band)).Take(3));
        HashSet<double> kept = [.. all.Where(Keeps), .. nearest];
        int entryCount = ByChance() ? random.Next(1, 16) : 16;
        var entries = whole
            .Data.Entries.OrderBy(_ => random.Next())
            .Take(entryCount)
            .ToDictionary(entry => entry.Key, entry => entry.Value.Where((frequency, _) => kept.Contains(frequency)));
        return new MeasuredNetwork(whole.Data with { Frequencies = [.. kept.Order()], Entries = entries });
    }

    private static Estimate[] EstimatesOf(Fit fit) => [fit.Er, fit.Height, fit.Etch, fit.Thru];

    /// <param name="allowance">In S: a point or a direction that is dropped takes its own noise with it.</param>
    /// <returns>How many figures had no mark.</returns>
    private static int AssertNoUnmarkedGain(MeasuredBand before, MeasuredBand after, double allowance)
    {
        int unmarked = 0;
        void Check(MeasuredFigure was, MeasuredFigure now, Func<double, double> toError, double allowed)
        {
            if (now.IsMissing || now.Marks != Marks.None)
                return;
            unmarked++;
            Assert.True(toError(now.Value) >= toError(was.Value) - allowed, $"{was} became {now}");
        }

        // An error in an output of about 0.7 makes this much of one in the ratio of two.
        double inRatio = 2 * allowance;
        double inPhase = inRatio + double.DegreesToRadians(2 * MeasuredFigures.FirmPhase);
        foreach (var (was, now) in new[] { (before.Figures, after.Figures), (before.Worst, after.Worst) })
        {
            Check(was.ReturnLoss, now.ReturnLoss, decibels => Figures.Magnitude(-decibels), allowance);
            Check(was.Isolation, now.Isolation, decibels => Figures.Magnitude(-decibels), allowance);
            Check(was.Imbalance, now.Imbalance, Figures.Magnitude, inRatio);
            Check(was.Loss, now.Loss, Figures.Magnitude, inRatio);
            Check(was.SumPhase, now.SumPhase, double.DegreesToRadians, inPhase);
            Check(was.DifferencePhase, now.DifferencePhase, double.DegreesToRadians, inPhase);
        }

        double middle = before.Range.Middle.Hertz;
        Check(before.BandwidthHertz, after.BandwidthHertz, hertz => -hertz / middle, allowed: 0.002);
        return unmarked;
    }

    /// <param name="Er">Over the design's.</param>
    /// <param name="Height">Over the design's.</param>
    /// <param name="Undercut">In millimetres.</param>
    private sealed record Deviation(double Er, double Height, double Undercut)
    {
        public static Deviation None => new(1, 1, 0);
    }
}
