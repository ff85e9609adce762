using static RatRace.Tests.OpenEmsBoards;

namespace RatRace.Tests;

/// <summary>Each kind of scene in openEMS, beside our own solvers. The boards are small, and their grids coarse.</summary>
[Trait("Speed", "Slow")]
public sealed class OpenEmsAgreementTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    /// <summary>Its leads are so many periods long that the usual eight would not let it settle.</summary>
    [SkippableFact]
    public void ABoardWithItsOutputsTogether()
    {
        const double MostInS = 0.04;
        DesignSpec spec = Small with { Outputs = Outputs.Together, Connector = CheckedSpec.NoConnector };
        CouplerDesign design = Designs.Of(spec);

        Ran ran = Simulate(spec, OpenEmsFiles.BoardScript, "--fineness", "0.8");

        double distance = Distance(design, "openems.s4p", design.Prediction.Nominal);
        Assert.InRange(distance, 0, MostInS);
        Assert.Equal(distance, PrintedDistance(ran), tolerance: 0.002);
        Assert.Equal(4, Runs(ran));
        Assert.DoesNotContain("not settled", ran.Output, StringComparison.Ordinal);
        Assert.Contains("keeps every limit", ran.Output, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void AMirroredBoardWithItsConnectors()
    {
        // For the coarsest grid, whose lines are slow.
        const double MostInS = 0.08;
        CouplerDesign design = Designs.Of(Small);

        Ran ran = Simulate(Small, OpenEmsFiles.BoardScript, "--assembled", "--fineness", "0.5", "--periods", "7");

        double distance = Distance(design, "assembled-openems.s4p", design.Prediction.Assembled);
        Assert.InRange(distance, 0, MostInS);
        Assert.Equal(distance, PrintedDistance(ran), tolerance: 0.002);
        Assert.Equal(2, Runs(ran));
    }

    [SkippableFact]
    public void ACrossoverOverAFloor()
    {
        // For this coarse grid. The floor itself moves S by about twice as much.
        const double MostInS = 0.08;
        const double MostRadiatedRatio = 1.5;
        DesignSpec spec = OpenEmsBoards.Crossover with { Standoff = Length.FromMillimetres(1) };
        CouplerDesign design = Designs.Of(spec);

        Ran ran = Simulate(spec, OpenEmsFiles.BoardScript, "--fineness", "0.6");

        Board board = design.Board;
        using var solver = new CutGroundSolver(design.Checked, board.Skeleton, board.SkeletonOutline, 1, default);
        Assert.InRange(Distance(design, "openems.s4p", frequency => solver.At(frequency)), 0, MostInS);
        double radiatedOverOurs = Printed(ran, "it radiates") / 100 / solver.RadiatedShare;
        Assert.InRange(radiatedOverOurs, 1 / MostRadiatedRatio, MostRadiatedRatio);
    }

    /// <summary>A draft's, which is untuned and so reflects enough for a wrong model to show.</summary>
    [SkippableTheory]
    [InlineData(true, "launch-openems.s2p")]
    [InlineData(false, "launch-no-seam-openems.s2p")]
    public void ALaunchTo8Gigahertz(bool hasSeam, string file)
    {
        const double MostInReflection = 0.03;
        const double MostInTransmission = 0.05;
        DesignSpec draft = SmallDraft with { F1Range = FrequencyRange.Parse("3.4-3.6GHz") };
        string[] flags = hasSeam ? ["--fineness", "0.8"] : ["--fineness", "0.8", "--no-seam"];

        Ran ran = Simulate(draft, OpenEmsFiles.LaunchScript, flags);

        Assert.Contains("3.4-3.6 GHz", ran.Output, StringComparison.Ordinal);
        Assert.Contains("This is a draft", ran.Output, StringComparison.Ordinal);
        TouchstoneData theirs = Result(draft, file);
        Func<double, Scattering> ours = LaunchInOurSolver(Designs.Of(draft), hasSeam);
        double Difference(int to, int from) =>
            theirs.Frequencies.Max(f => (theirs.Entries[(to, from)].At(f) - ours(f)[to, from]).Magnitude);
        Assert.Equal(8e9, theirs.Frequencies[^1]);
        Assert.InRange(Difference(1, 1), 0, MostInReflection);
        Assert.InRange(Difference(2, 2), 0, MostInReflection);
        Assert.InRange(Difference(2, 1), 0, MostInTransmission);
    }

    [SkippableFact]
    public void ALoadTo6Gigahertz()
    {
        DesignSpec spec = SampleBoards.Spec("push-pull");
        FittedPart load = Designs.Of(spec).Prediction.Fittings.Parts[0];

        Simulate(spec, OpenEmsFiles.LoadScript);

        TouchstoneData theirs = Result(spec, "load-openems.s1p");
        Assert.InRange(theirs.Frequencies[^1], 6e9, 7e9);
        Assert.InRange(
            theirs.Frequencies.Max(f => (theirs.Entries[(1, 1)].At(f) - load.Alone(f)[2, 2]).Magnitude),
            0,
            0.03
        );
    }

    private static int Runs(Ran ran) => ran.Output.Split("driving port").Length - 1;

    private static double PrintedDistance(Ran ran) =>
        Quantity.Number(ran.Output.Split("S differs from")[1].Split(" by ")[1].Split(' ')[0]);

    private static double Printed(Ran ran, string before) =>
        Quantity.Number(ran.Output.Split(before)[1].TrimStart().Split(' ', '%')[0]);

    private static Func<double, Scattering> LaunchInOurSolver(CouplerDesign design, bool hasSeam)
    {
        Board board = design.Board;
        Launches copper = LaunchBench.CopperOf(board);
        LaunchSite site = LaunchBench.SiteOf(design.Checked, board.Ports[0].Width, board.Frame.Setback);
        var bench = new LaunchBench(design.Checked, site, copper, fineness: 1, default);
        Mounting mounting = bench.Mounted(copper) with { HasSeam = hasSeam };
        return bench.Solver.Solve([new LaunchCase(copper, mounting, FromBothSides: true)])[0];
    }

    /// <summary>openEMS's threads wait for each other at every step, so on a busy machine one is faster than two.</summary>
    private Ran Simulate(DesignSpec spec, string script, params string[] flags) =>
        Programs
            .RunPython("openEMS", [Path.Combine(_scratch.Written(spec), script), "--threads", "1", .. flags])
            .Succeeded();

    private TouchstoneData Result(DesignSpec spec, string ending) =>
        TouchstoneReader.Read(_scratch[$"board/em/{spec.Name}-{ending}"], reference: 50);

    /// <summary>The largest in any entry of S, within the bands.</summary>
    private double Distance(CouplerDesign design, string ending, Func<double, Scattering> ours)
    {
        TouchstoneData theirs = Result(design.Spec, ending);
        var frequencies = design.Checked.Bands.SelectMany(band => band.Points(41));
        return frequencies.Max(f =>
            theirs.Entries.Max(entry => (entry.Value.At(f) - ours(f)[entry.Key.To, entry.Key.From]).Magnitude)
        );
    }
}
