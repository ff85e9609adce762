namespace RatRace.Tests;

/// <summary>A draft whose estimated launch is passed off as the 3-D solver's, on a simulated bench.</summary>
public sealed class LaunchChoiceTests
{
    private const int Points = 61;
    private const double TrueEr = 2.2 * 1.02;
    private const double DelayTolerance = 0.5e-12;

    private static readonly int[] InOrder = [1, 2, 3, 4];

    private static Prediction Draft => Designs.Of(Designs.Example("prototype")).Prediction;

    private static Launch Launch => Draft.Launch! with { Model = LaunchModel.Field };

    private static Prediction Solved =>
        Prediction.ByCircuit(Draft.Spec, Draft.Skeleton, Fittings.Of(Draft.Spec, Launch, []));

    private static Func<double, Scattering> Strayed => Draft.Varied(Draft.Spec.Substrate with { Er = TrueEr }, 0);

    private static double Top => Draft.Spec.Electrical.Highest;

    /// <summary>From the mating plane to the board's edge.</summary>
    private static double OwnDelay => -Launch.At(Top)[2, 1].Phase / (2 * Math.PI * Top);

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(1, 1, -1)]
    [InlineData(-1, -1, 1)]
    public void ABoardWithinTheTolerancesOfAssemblyIsNeitherCorrectedNorWarnedOf(double gap, double edge, double solder)
    {
        Bench bench = BenchOf(Draft.Nominal, (_, f) => Launch.At(f, new MountingError(gap, edge, solder)));

        var comparison = Comparison.With(Solved, [.. Bench.FivePairs.Select(pair => bench.Measure(pair))], default);

        Assert.Equal(LaunchState.Solved, comparison.Fit.Launch.State);
        Assert.Equal(FitQuality.Good, comparison.FitQuality);
        Assert.False(comparison.DiffersFromDesign);
        Assert.Empty(comparison.PortsWithoutSeam);
        Assert.DoesNotContain(comparison.Cautions, caution => caution.Kind != CautionKind.IncompleteMeasurement);
    }

    [Fact]
    public void DelaysAndReflectionsAreTheWholeOfEachConnectors()
    {
        Bench bench = BenchOf(Strayed, (_, f) => Launch.At(f)) with { Delays = [0, 60e-12, 1.2e-9, 45e-12], Noise = 0 };

        Fit fit = Compare(Solved, bench).Fit;

        Assert.Equal(LaunchState.Solved, fit.Launch.State);
        Assert.Equal(TrueEr, fit.Er.Value, 0.001);
        Assert.All(bench.Delays.Zip(fit.Delays), pair =>
            Assert.Equal(pair.First + OwnDelay, pair.Second.Value, DelayTolerance)
        );
        Assert.All(fit.Reflections, found => Assert.Equal(Launch.At(Top)[1, 1].Magnitude, found.Value, 0.001));
    }

    [Fact]
    public void APortExtensionLeavesTheLaunchesIn()
    {
        Bench bench = BenchOf(Draft.Nominal, (_, f) => Launch.At(f)) with
        {
            Delays = [.. InOrder.Select(_ => -OwnDelay)],
        };

        Comparison comparison = Compare(Solved, bench);

        Assert.True(comparison.IsThroughConnectors);
        Assert.False(comparison.DiffersFromDesign);
        Assert.All(comparison.Fit.Delays, delay => Assert.Equal(0, delay.Value, DelayTolerance));
    }

    [Fact]
    public void ADeEmbeddedMeasurementIsFittedAndPredictedAtTheEdge()
    {
        var bench = new Bench(Strayed, Bench.WholeSweep(Draft.Spec, Points)) { Delays = [0, 0, 0, 0] };

        Comparison comparison = Compare(Solved, bench);

        Assert.Equal(LaunchState.Removed, comparison.Fit.Launch.State);
        Assert.Equal(Compare(Draft, bench).Fit.Er.Value, comparison.Fit.Er.Value, 1e-4);
        Assert.Equal(Draft.InBands()[1].ReturnLossDb, comparison.Predicted[1].ReturnLossDb);
        Assert.Equal("Predicted at edge", ComparisonTables.Compared(comparison, 0).Heads[1]);
    }

    [Fact]
    public void LaunchesThatTheFixtureCannotUndoAreLeftOutDespiteLongDelays()
    {
        // Two steps that lie far apart give a ripple, which no short series in frequency follows.
        static LaunchSample Rippled(double frequency)
        {
            ChainMatrix section = ChainMatrix.Line(46, new Complex(0, frequency / 0.4e9));
            return LaunchSample.Perfect with { Nominal = section.ToScattering(50) };
        }

        Launch rippled = Launch with { Samples = EvenSamples.Of(Launch.Step, LaunchSample.Perfect, Rippled) };
        var bench = new Bench(Strayed, Bench.WholeSweep(Draft.Spec, Points)) { Delays = [1e-9, 1e-9, 1e-9, 1e-9] };

        Comparison comparison = Compare(
            Prediction.ByCircuit(Draft.Spec, Draft.Skeleton, Fittings.Of(Draft.Spec, rippled, [])),
            bench
        );

        Assert.Equal(LaunchState.Removed, comparison.Fit.Launch.State);
        Assert.Equal(FitQuality.Good, comparison.FitQuality);
        Assert.Equal(TrueEr, comparison.Fit.Er.Value, 0.001);
    }

    [Theory]
    [InlineData("without_seam", 1, 2, 3, 4)]
    [InlineData("solved", 3)]
    public void AMissingSeamIsNamedAndDoesNotMoveTheSecondSpin(string fitted, params int[] ports)
    {
        Bench bench = BenchOf(Strayed, (port, f) => ports.Contains(port) ? Launch.WithoutSeamAt(f) : Launch.At(f));

        Comparison comparison = Compare(Solved, bench);

        Assert.Equal(ports, comparison.PortsWithoutSeam);
        Assert.Equal(fitted, $"{ComparisonJson.Of(comparison)["fit"]!["launch"]}");
        Caution caution = Assert.Single(comparison.Cautions, caution => caution.Kind == CautionKind.MissingSeam);
        Assert.Contains("Solder the connector's flange", caution.Message, StringComparison.Ordinal);
        Assert.Equal(TrueEr, comparison.SecondSpin!.Er!.Value, 0.001);
        Assert.True(comparison.Fit.Height.IsHeld && comparison.Fit.Etch.IsHeld);
        Assert.Equal(Solved.Assembled(Top), comparison.Expected.Nominal(Top));
    }

    [Fact]
    public void ACapacitiveFaultIsNotTakenForAMissingSeam()
    {
        static Scattering Blob(double frequency) =>
            ChainMatrix.Shunt(new Complex(0, 0.08 / 50 * frequency / Top)).ToScattering(50);

        Comparison comparison = Compare(Solved, BenchOf(Draft.Nominal, (_, f) => Launch.At(f).Then(Blob(f))));

        Assert.Empty(comparison.PortsWithoutSeam);
        Assert.False(comparison.DiffersFromDesign);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void AGoodBoardsSeamsAreNeverDoubtedHoweverLittleIsMeasured()
    {
        Seeded.Check(CsCheck.Gen.Int[0, 1_000_000], cases: 4, seed =>
        {
            var random = new Random(seed);
            MountingError[] errors = random.GetItems([.. MountingError.Corners], InOrder.Length);
            double reach = 0.03 + 0.5 * random.NextDouble();
            bool IsSwept(double frequency) =>
                Draft.Spec.Frequencies.Any(band => Math.Abs(frequency / band - 1) < reach);
            Bench bench = BenchOf(Draft.Nominal, (port, f) => Launch.At(f, errors[port - 1])) with
            {
                Frequencies = [.. Bench.WholeSweep(Draft.Spec, points: 121).Where(IsSwept)],
                Noise = Figures.Magnitude(-35 - 30 * random.NextDouble()),
                IdleLoad = 0.02 * random.NextDouble(),
                Seed = seed,
            };
            var pairs = Bench.FivePairs.Take(random.Next(1, Bench.FivePairs.Length + 1));

            var comparison = Comparison.With(Solved, [.. pairs.Select(pair => bench.Measure(pair))], default);

            Assert.True(comparison.PortsWithoutSeam.Count == 0, $"seed {seed}");
            Assert.True(comparison.IsThroughConnectors, $"seed {seed}");
            Assert.False(comparison.DiffersFromDesign, $"seed {seed}");
        });
    }

    [Theory]
    [InlineData("estimate")]
    [InlineData("undesigned")]
    public void ALaunchThatWasNotSolvedIsLeftToTheFixture(string model)
    {
        Launch? launch = model == "estimate" ? Draft.Launch : LaunchEstimate.ForUndesigned(Draft.Spec);
        Bench bench = BenchOf(Strayed, (_, f) => Launch.WithoutSeamAt(f));
        Comparison With(Launch? any) =>
            Compare(Prediction.ByCircuit(Draft.Spec, Draft.Skeleton, Fittings.Of(Draft.Spec, any, [])), bench);

        Comparison comparison = With(launch);

        Assert.Equal($"{ComparisonJson.Of(With(null))["fit"]}", $"{ComparisonJson.Of(comparison)["fit"]}");
        Assert.False(comparison.IsThroughConnectors);
        Assert.Empty(comparison.PortsWithoutSeam);
        Assert.Null(ComparisonTables.Planes(comparison));
        Assert.Equal("Predicted", ComparisonTables.Compared(comparison, 0).Heads[1]);
    }

    private static Comparison Compare(Prediction board, Bench bench) =>
        Comparison.With(board, [bench.Measure(InOrder)], default);

    private static Bench BenchOf(Func<double, Scattering> ring, Func<int, double, Scattering> connector) =>
        new(ring, Bench.WholeSweep(Draft.Spec, Points)) { Connector = connector };
}
