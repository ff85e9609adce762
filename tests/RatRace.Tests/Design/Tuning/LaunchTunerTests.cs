using Xunit.Abstractions;

namespace RatRace.Tests;

public class LaunchTunerTests(ITestOutputHelper log)
{
    private static readonly DesignSpec UpTo6Ghz = new() { F1Range = FrequencyRange.Parse("2-6GHz") };

    /// <summary>Each fab's thinnest and thickest of each laminate. The benchmark <c>launches</c> has them all.</summary>
    public static TheoryData<string, string, double> TwoLayerStackUps
    {
        get
        {
            TheoryData<string, string, double> data = [];
            foreach (Fab fab in Catalogue.BuiltIn.Fabs)
            {
                var soldered = fab
                    .StackUps.Where(stackUp => stackUp.Layers == 2)
                    .Select(stackUp => (stackUp.Substrate, Thickness: stackUp.BoardThickness.Millimetres))
                    .Where(board => !SpecOf(fab.Id, board.Substrate, board.Thickness).Connector!.IsClamped)
                    .ToLookup(board => board.Substrate, board => board.Thickness);
                foreach (var laminate in soldered)
                {
                    foreach (double thickness in new[] { laminate.Min(), laminate.Max() }.Distinct())
                        data.Add(fab.Id, laminate.Key, thickness);
                }
            }
            return data;
        }
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(TwoLayerStackUps))]
    public void ASolderedLaunchKeeps26DbTo6Ghz(string fab, string laminate, double thickness)
    {
        Launch launch = FittingsTuner.ForLaunch(SpecOf(fab, laminate, thickness), default)()!;
        FrequencyRange[] all = [FrequencyRange.FromHertz(1e8, 6e9)];
        log.WriteLine($"{launch.ReturnLossDb(all):0.0} dB, {launch.Shape}");
        Assert.InRange(launch.ReturnLossDb(all), 26, 60);
        Assert.InRange(launch.ReturnLossWithoutSeamDb(all), 10, launch.ReturnLossDb(all) - 3);
    }

    [Fact]
    public void ALaunchRepeatsExactly()
    {
        CheckedSpec spec = SpecOf("jlcpcb", "ro4350b", 0.9);
        Launch first = FittingsTuner.ForLaunch(spec, default)()!;
        Launch second = FittingsTuner.ForLaunch(spec, default)()!;
        Assert.NotEqual(spec.LaunchPattern!.Start, first.Shape);
        Assert.Equal(first.Shape, second.Shape);
        Assert.Equal(first.Samples, second.Samples);
    }

    /// <summary>The yield takes each error's effect as linear and adds them up, which a solve with all three at once must bear out.</summary>
    [Theory]
    [InlineData(1, 1, -1)]
    [InlineData(-1, -1, 1)]
    [InlineData(0.5, -0.6, 0)]
    public void ErrorsOfAssemblyAddUpAsTheSolverHasThem(double airGap, double edge, double solder)
    {
        CheckedSpec spec = SpecOf("jlcpcb", "ro4350b", 0.9);
        LaunchShape shape = spec.LaunchPattern!.Start;
        Launches copper = spec.LaunchPattern.Draw([BoardVolume.CouponPort(spec.FeedWidth)], shape);
        var bench = new LaunchBench(
            spec,
            LaunchBench.SiteOf(spec, spec.FeedWidth, spec.Rules.MinEdge),
            copper,
            1,
            default
        );
        Launch launch = bench.InAllMountings(copper, shape);

        const double Frequency = 5.9e9;
        var error = new MountingError(airGap, edge, solder);
        Complex solved = bench.Solver.Solve([new LaunchCase(copper, bench.Mounted(copper, error))])[0](Frequency)[2, 2];
        double change = (solved - launch.At(Frequency)[2, 2]).Magnitude;
        double missed = (solved - launch.At(Frequency, error)[2, 2]).Magnitude;
        log.WriteLine($"a change of {change:0.0000}, missed by {missed:0.0000}");
        Assert.InRange(missed, 0, Math.Min(0.008, change / 2));
    }

    [Fact]
    public void AFeedFarNarrowerThanThePinIsStillSolved()
    {
        var spec = CheckedSpec.Of(
            new DesignSpec
            {
                F1 = Frequency.FromGigahertz(0.5),
                Substrate = "fr4",
                Z0Ohms = 145,
                Connector = "142-0701-801",
            }
        );
        Assert.InRange(spec.FeedWidth, 0.1, 0.2);
        // The connector's own line, of 50 Ω, gives most of the reflection, and the pin's landing the rest.
        Launch launch = FittingsTuner.ForLaunch(spec, default)()!;
        double ofLineDb = -Figures.Decibels(launch.Line(0.5e9).Reflection);
        Assert.InRange(launch.ReturnLossDb(spec.Bands), ofLineDb - 4, ofLineDb);
    }

    [Theory]
    [InlineData(250, 0.15, "feed")]
    [InlineData(50, 3.2, "min-gap")]
    public void ASpecThatHasNoLaunchIsRefusedForItsOwnCause(double z0, double minGap, string cause)
    {
        var spec = new DesignSpec
        {
            F1 = Frequency.FromGigahertz(1),
            Substrate = "ro3010",
            Z0Ohms = z0,
            MinGap = Length.FromMillimetres(minGap),
            Connector = "142-0701-801",
        };
        Assert.Contains(
            cause,
            Assert.Throws<NoBoardException>(() => Designer.Design(spec)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void ABoardWithoutConnectorsHasNoLaunch() =>
        Assert.Null(FittingsTuner.ForLaunch(CheckedSpec.Of(UpTo6Ghz with { Connector = "none" }), default)());

    private static CheckedSpec SpecOf(string fab, string laminate, double thickness) =>
        CheckedSpec.Of(
            UpTo6Ghz with
            {
                Fab = fab,
                Substrate = laminate,
                BoardThickness = Length.FromMillimetres(thickness),
            }
        );
}
