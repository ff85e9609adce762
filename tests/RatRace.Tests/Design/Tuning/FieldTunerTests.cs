namespace RatRace.Tests;

[Trait("Speed", "Slow")]
public class FieldTunerTests
{
    [Theory]
    [InlineData("prototype")]
    [InlineData("single-band")]
    public void ExamplesOfSingleFrequenciesMeetTheTarget(string example) =>
        AssertMeetsTarget(Designs.Of(Designs.Example(example, Tuning.Field)));

    [Fact]
    public void TheSolversErrorCoversWhatAFinerMeshChanges()
    {
        CouplerDesign design = Designs.Of(Designs.Example("prototype", Tuning.Field));
        Scattering[] reported = [.. design.Checked.Frequencies.Select(design.Prediction.Nominal)];

        double changeOnFinerMesh = Change(reported, Solve(design, fineness: 1.6));

        Assert.InRange(changeOnFinerMesh, 1e-4, 0.01);
        Assert.InRange(design.Prediction.Error.InS, changeOnFinerMesh, 0.026);
    }

    [Fact]
    public void OnlyAShapeThatHasMovedLittleKeepsTheMeshErrorOfTheLast()
    {
        CouplerDesign design = Designs.Of(Designs.Example("single-band"));
        double frequency = design.Checked.Frequencies[0];
        double ErrorOf(IBoardSolver solver) =>
            solver
                .MeshError([
                    [new Sample(frequency, solver.At(frequency))],
                ])
                .InS;
        using var first = SolidGroundSolver.Of(design.Checked, design.Board.Skeleton, fineness: 1, default);
        IBoardSolver Etched(double depth) => first.For(design.Board.Skeleton.Etched(depth), default);
        first.At(frequency, Fidelity.Coarse);

        double error = ErrorOf(first);

        double narrowest = design.Board.Skeleton.Traces.Min(trace => trace.Width);
        Assert.Equal(error, ErrorOf(Etched(0.02 * narrowest)));
        Assert.NotEqual(error, ErrorOf(Etched(0.15 * narrowest)));
    }

    [Theory]
    [InlineData("wifi", 750, 0.9)]
    [InlineData("gnss", 2200, 0.9)]
    public void ExamplesOfRangesKeepTheLimitsFromEdgeToEdge(string example, double mostArea, double leastYield) =>
        AssertCovers(Designs.Example(example, Tuning.Field), mostArea, leastYield);

    [Fact]
    public void AWideBandIsCovered() =>
        AssertCovers(Typed.Spec("--f1 1800-2600MHz --substrate ro4003c").Given, mostArea: 2500, leastYield: 0.8);

    [Theory]
    [InlineData("2.44GHz", "fr4", null)]
    [InlineData("24.125GHz", "ro4350b", "10mil")]
    public void SingleBandRingsOfShortWideLinesServe(string f1, string substrate, string? height)
    {
        var spec = new DesignSpec
        {
            F1 = Frequency.Parse(f1),
            Substrate = substrate,
            Height = height is null ? null : Length.Parse(height),
            EdgeTolerance = default,
        };
        var design = Designs.Of(spec);
        Assert.InRange(design.WorstDb(), 30, 100);
        Assert.InRange(design.Bands[0].Bandwidth.Hertz / spec.F1.Hertz, 0.12, 1);
    }

    private static void AssertMeetsTarget(CouplerDesign design)
    {
        Assert.All(design.Bands, band => Assert.True(band.Figures.Meets(new(35, 35, 0.1, 0.5)), $"{band.Figures}"));
        Assert.Empty(DesignRules.Faults(design.Board));
    }

    private static Scattering[] Solve(CouplerDesign design, double fineness)
    {
        using var solver = SolidGroundSolver.Of(design.Checked, design.Board.Skeleton, fineness, default);
        return [.. design.Checked.Frequencies.Select(frequency => solver.At(frequency))];
    }

    private static double Change(Scattering[] before, Scattering[] after) =>
        before.Zip(after, (one, other) => one.DistanceTo(other)).Max();

    /// <summary>The bands' ends are solved afresh, so that the verdict does not rest on the sweep's fit alone.</summary>
    private static void AssertCovers(DesignSpec spec, double mostArea, double leastYield)
    {
        var design = Designs.Of(spec);
        Assert.True(design.ReadyToOrder, design.Verdict.Text);
        Assert.Empty(design.Warnings);
        Assert.InRange(design.Board.Ring.Area, 0, mostArea);
        Assert.InRange(design.Yield, leastYield, 1);
        Boards.AssertSound(design.Board);

        using var solver = SolidGroundSolver.Of(design.Checked, design.Board.Skeleton, 1, default);
        var ends = design.Checked.Bands.SelectMany(band => band.Points(2));
        Assert.All(ends, frequency =>
            Assert.True(Figures.Of(solver.At(frequency), new Duty(0)).Meets(new(15, 20, 1, 5)))
        );
    }
}
