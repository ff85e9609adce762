namespace RatRace.Tests;

/// <summary>The openEMS script of a board with a crossover.</summary>
public sealed class CutGroundScriptTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private static DesignSpec Draft => Designs.Example("wifi-6e");

    public void Dispose() => _scratch.Dispose();

    /// <summary>A part's own imports are dropped from the script, so one that startup.py lacks shows only here.</summary>
    [SkippableFact]
    public void TheScriptAsShippedDefinesEveryNameThatItUses()
    {
        string script = _scratch.Write("shipped.py", OpenEmsScript.Write(Designs.Of(Draft)));
        Ran names = Programs.Run(Programs.Python, [Places.InTests("Readers/undefined_names.py"), script]);
        Assert.Equal("[]", names.Json.ToJsonString());
    }

    [Fact]
    public void ATurnedBoardIsModelledUpright()
    {
        CouplerDesign upright = Designs.Of(Draft);
        var turned = new CouplerDesign(upright.Candidate, upright.Board.Turned(), upright.Assessment, field: null);
        Assert.Equal(OpenEmsScript.Write(upright), OpenEmsScript.Write(turned));
    }

    /// <summary>Each via must join one side's strip to the other side's ground, and nothing else may join the sides.</summary>
    [SkippableTheory]
    [InlineData("wifi-6e", 35, "0.5")]
    [InlineData("wifi-6e", 140, "1")]
    [InlineData("octave", 35, "0.5")]
    public void TheGapsAndTheSlotStayOpenOnTheGrid(string example, double copperMicrometres, string fineness)
    {
        DesignSpec spec = Designs.Example(example) with { Copper = Length.FromMillimetres(copperMicrometres / 1000) };
        string script = _scratch.Write("shipped.py", OpenEmsScript.Write(Designs.Of(spec)));

        var joined = Programs
            .RunPython("openEMS, scipy", Places.InTests("Readers/crossover_grid.py"), script, fineness)
            .Json;

        // The pieces are numbered from the west, and the lowest finger comes from the east.
        Assert.Equal("[[2],[1],[2],[1]]", joined["top"]!.ToJsonString());
        Assert.Equal("[[1],[2],[1],[2]]", joined["bottom"]!.ToJsonString());
        Assert.Equal(1, (int)joined["signal_pieces"]!);
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void OpenEmsAgreesWithOurSolverOverAFloor()
    {
        // For this coarse grid. The floor itself moves S by about twice as much.
        const double MostInS = 0.08;
        const double MostRadiatedRatio = 1.5;
        DesignSpec spec = Draft with { Standoff = Length.FromMillimetres(1) };
        CouplerDesign design = Designs.Of(spec);
        string folder = _scratch.Written(spec);

        // openEMS's threads wait for each other at every step, so on a busy machine one is faster than two.
        string[] flags = ["--threads", "1", "--fineness", "0.6"];
        Ran ran = Programs.RunPython("openEMS", [Path.Combine(folder, "em", "openems.py"), .. flags]).Succeeded();

        TouchstoneData theirs = TouchstoneReader.Read(Path.Combine(folder, "em", "wifi-6e-openems.s4p"), reference: 50);
        int[] ports = [1, 2, 3, 4];
        double DistanceTo(Func<double, Scattering> ours) =>
            (
                from frequency in design.Checked.Bands.SelectMany(band => band.Points(41))
                from to in ports
                from driven in ports
                select (theirs.Entries[(to, driven)].At(frequency) - ours(frequency)[to, driven]).Magnitude
            ).Max();
        Board board = design.Board;
        using var solver = new CutGroundSolver(design.Checked, board.Skeleton, board.SkeletonOutline, 1, default);
        Assert.InRange(DistanceTo(frequency => solver.At(frequency)), 0, MostInS);

        double Printed(string before) => Quantity.Number(ran.Output.Split(before)[1].TrimStart().Split(' ')[0]);
        double radiatedOverOurs = Printed("radiated power, %") / 100 / solver.RadiatedShare;
        Assert.InRange(radiatedOverOurs, 1 / MostRadiatedRatio, MostRadiatedRatio);
        Assert.Equal(DistanceTo(design.Prediction.Nominal), Printed("'wifi-6e.s4p' by"), tolerance: 0.002);
    }
}
