namespace RatRace.Tests;

public sealed class LaunchScriptTests : IDisposable
{
    private readonly Scratch _scratch = new();

    /// <summary>A draft, whose untuned launch reflects enough for a wrong model to show.</summary>
    private static DesignSpec Soldered =>
        Designs.Example("wifi") with
        {
            Name = SampleBoards.AwkwardName,
            Height = Length.FromMils(30),
            Connector = "142-0701-881",
        };

    public void Dispose() => _scratch.Dispose();

    /// <summary>A part's own imports are dropped from the script, so one that startup.py lacks shows only here.</summary>
    [SkippableFact]
    public void TheScriptAsShippedDefinesEveryNameThatItUses()
    {
        string script = _scratch.Write("shipped.py", LaunchScript.Write(Designs.Of(Soldered))!);
        Ran names = Programs.Run(Programs.Python, [Places.InTests("Readers/undefined_names.py"), script]);
        Assert.Equal("[]", names.Json.ToJsonString());
    }

    [Fact]
    public void ABoardWithoutConnectorsHasNoScript()
    {
        string folder = _scratch.Written(SampleBoards.Spec("bare"));
        Assert.False(File.Exists(Path.Combine(folder, LaunchScript.Path)));
    }

    [Fact]
    public void AFileInTheScriptsPlaceIsRefusedBeforeTheBoardIsDesigned()
    {
        Directory.CreateDirectory(_scratch["em"]);
        _scratch.Write(LaunchScript.Path, "# Mine");
        var refusal = Assert.Throws<InvalidInputException>(() => OutputFolder.CheckAhead(Soldered, _scratch.Folder));
        Assert.Contains("openems_launch.py", refusal.Message, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void AClampHasNoSeamToLeaveOut()
    {
        string script = _scratch.Write(
            "clamp.py",
            LaunchScript.Write(Designs.Of(Soldered with { Connector = "292-04A-6" }))!
        );
        Programs.RunPython("openEMS", script, "--no-seam").Failed(2, "no soldered seam");
    }

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData(true, "launch-openems.s2p")]
    [InlineData(false, "launch-no-seam-openems.s2p")]
    public void OpenEmsAgreesWithOurSolverTo8Gigahertz(bool hasSeam, string file)
    {
        const double MostInReflection = 0.03;
        const double MostInTransmission = 0.05;
        string script = Path.Combine(_scratch.Written(Soldered), LaunchScript.Path);

        // openEMS's threads wait for each other at every step, so on a busy machine one is faster than two.
        string[] flags = hasSeam ? ["--threads", "1"] : ["--threads", "1", "--no-seam"];
        Ran ran = Programs.RunPython("openEMS", [script, .. flags]).Succeeded();

        Assert.Contains("5.15-5.85 GHz", ran.Output, StringComparison.Ordinal);
        Assert.Contains("This is a draft", ran.Output, StringComparison.Ordinal);
        TouchstoneData theirs = TouchstoneReader.Read(_scratch[$"board/em/{Soldered.Name}-{file}"], reference: 50);
        Func<double, Scattering> ours = InOurSolver(Designs.Of(Soldered), hasSeam);
        double[] frequencies = [.. theirs.Frequencies.Where(frequency => frequency <= 8e9)];
        double Difference(int to, int from, Func<Scattering, Complex> entry) =>
            frequencies.Max(f => (theirs.Entries[(to, from)].At(f) - entry(ours(f))).Magnitude);
        Assert.True(theirs.Frequencies[^1] >= 8e9);
        Assert.InRange(Difference(1, 1, s => s[1, 1]), 0, MostInReflection);
        Assert.InRange(Difference(2, 2, s => s[2, 2]), 0, MostInReflection);
        Assert.InRange(Difference(2, 1, s => s[2, 1]), 0, MostInTransmission);
    }

    private static Func<double, Scattering> InOurSolver(CouplerDesign design, bool hasSeam)
    {
        Board board = design.Board;
        Launches copper = LaunchBench.CopperOf(board);
        LaunchSite site = LaunchBench.SiteOf(design.Checked, board.Ports[0].Width, board.Frame.Setback);
        var bench = new LaunchBench(design.Checked, site, copper, fineness: 1, default);
        Mounting mounting = bench.Mounted(copper) with { HasSeam = hasSeam };
        return bench.Solver.Solve([new LaunchCase(copper, mounting, FromBothSides: true)])[0];
    }
}
