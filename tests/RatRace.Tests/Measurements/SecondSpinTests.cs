using Xunit.Abstractions;

namespace RatRace.Tests;

/// <summary>
/// The measurement is the field solver's, on copper and laminate that differ from the design, and on a mesh that neither
/// the design nor the fit uses. Each board has its launches solved on that laminate.
/// </summary>
[Trait("Speed", "Slow")]
public sealed class SecondSpinTests(ITestOutputHelper log)
{
    private const double TrueFineness = 1.2;
    private const int Points = 401;

    [Fact]
    public void ThePrototypeIsCentredOnTheTrueLaminateFromTwoPortFiles()
    {
        var truth = new Laminated(Er: 2.2 * 1.03, Height: 0.787 * 0.96, Undercut: 0.025);
        CouplerDesign design = Designs.Of(Designs.Example("prototype", Tuning.Field));
        Prediction first = truth.Assemble(design);
        var bench = new Bench(first.Assembled, Bench.WholeSweep(design.Checked, Points));
        var comparison = Comparison.Of(design, [.. Bench.FivePairs.Select(pair => bench.Measure(pair))]);
        Assert.Empty(comparison.Warnings);
        double ownDelay = comparison.Fit.Delays[0].Value - bench.Delays[0];
        Assert.All(bench.Delays.Zip(comparison.Fit.Delays), pair =>
            Assert.Equal(pair.First + ownDelay, pair.Second.Value, 3e-12)
        );

        Prediction second = truth.Build(SpinAgain(design, comparison, truth));
        foreach (var (index, frequency) in design.Checked.Frequencies.Index())
        {
            double firstCentre = first.BandAt(frequency).Centre.Hertz;
            double before = firstCentre / frequency - 1;
            double after = second.BandAt(frequency).Centre.Hertz / frequency - 1;
            log.WriteLine($"{frequency / 1e9} GHz: centre {before:P2}, then {after:P2}");
            Assert.Equal(firstCentre, comparison.Bands[index].CentreHertz.Value, 0.002 * frequency);
            Assert.InRange(before, -0.03, -0.008);
            Assert.InRange(after, -0.0015, 0.0015);
        }
    }

    [Fact]
    public void ARangeDesignThatMissesItsLimitsKeepsThemOnTheSecondSpin()
    {
        var truth = new Laminated(Er: 3.66 * 1.07, Height: 0.508 * 0.95, Undercut: 0.02);
        CouplerDesign design = Designs.Of(Designs.Example("wifi", Tuning.Field));
        var bench = new Bench(truth.Assemble(design).Assembled, Bench.WholeSweep(design.Checked, Points));
        var comparison = Comparison.Of(design, [bench.Measure(1, 2, 3, 4)]);
        Assert.Equal(LaunchState.Solved, comparison.Fit.Launch.State);
        Assert.Empty(comparison.Warnings);

        Prediction second = truth.Assemble(SpinAgain(design, comparison, truth));
        var verdict = new Verdict(
            second.Spec.Bands.Select(band => second.BandIn(band).Judged.Figures),
            second.Spec.Limits
        );
        log.WriteLine($"Designed: {design.Verdict.Text}\nFirst: {comparison.VerdictText}\nSecond: {verdict.Text}");
        Assert.False(comparison.MeetsLimits);
        Assert.True(verdict.MeetsLimits, verdict.Text);
    }

    /// <summary>Designs the second board from its design file.</summary>
    private CouplerDesign SpinAgain(CouplerDesign first, Comparison comparison, Laminated truth)
    {
        Fit fit = comparison.Fit;
        log.WriteLine($"{truth}: {ComparisonJson.Of(comparison)["fit"]!.ToJsonString()}");
        (double True, Estimate Fitted)[] values =
        [
            (truth.Er, fit.Er),
            (truth.Height, fit.Height),
            (truth.Undercut, fit.Etch),
        ];

        using var scratch = new Scratch();
        string file = scratch.Write("design.toml", ComparisonFolder.SecondSpinText(comparison)!);
        CouplerDesign second = Designer.Design(Setting.Combine(DesignFileReader.Read(file)));

        static IEnumerable<(string, int)> Shape(Skeleton copper) =>
            copper
                .Traces.Where(trace => !trace.Name.StartsWith("launch", StringComparison.Ordinal))
                .Select(trace => (trace.Name, trace.RunCount));

        log.WriteLine(string.Join('\n', second.Warnings));
        log.WriteLine($"As designed: {string.Join(", ", second.Bands.Select(band => band.Centre))}");
        Assert.Equal(first.Board.SkeletonOutline, second.Board.SkeletonOutline);
        Assert.Equal(first.Board.Ports.Select(port => port.At), second.Board.Ports.Select(port => port.At));
        Assert.Equal(Shape(comparison.Prediction.Skeleton), Shape(second.Board.Skeleton));
        Assert.All(values, value => Assert.Equal(value.True, value.Fitted.Value, 3 * value.Fitted.Uncertainty));
        return second;
    }

    /// <summary>What a fab really supplies.</summary>
    private sealed record Laminated(double Er, double Height, double Undercut)
    {
        public Prediction Build(CouplerDesign design, Fittings? fittings = null)
        {
            Skeleton copper = design.Board.Skeleton.Etched(Excess(design));
            return FieldModel.Predict(
                Real(design),
                copper,
                design.Board.SkeletonOutline,
                fittings ?? Fittings.None,
                TrueFineness,
                default
            );
        }

        public Prediction Assemble(CouplerDesign design) =>
            Build(design, design.Prediction.Fittings.SolvedAgain(design.Board, Real(design), Excess(design), default));

        private CheckedSpec Real(CouplerDesign design) =>
            CheckedSpec.Of(design.Spec with { Er = Er, Height = Length.FromMillimetres(Height) });

        private double Excess(CouplerDesign design) => Undercut - design.Board.Rules.Etch;
    }
}
