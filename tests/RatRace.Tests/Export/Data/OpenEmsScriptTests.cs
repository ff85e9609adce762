namespace RatRace.Tests;

public sealed class OpenEmsScriptTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    /// <summary>A part's own imports are dropped from the script, so one that startup.py lacks shows only here.</summary>
    [SkippableFact]
    public void TheScriptAsShippedDefinesEveryNameThatItUses()
    {
        string script = _scratch.Write("shipped.py", OpenEmsScript.Write(Designs.Of(Designs.Example("prototype"))));
        Ran names = Programs.Run(Programs.Python, [Places.InTests("Readers/undefined_names.py"), script]);
        Assert.Equal("[]", names.Json.ToJsonString());
    }

    /// <summary>The script is given ratrace's own response in place of a simulation, so its two columns must agree.</summary>
    [SkippableTheory]
    [InlineData("four bands", 4)]
    [InlineData("single", 1)]
    public void TheScriptWorksOutEachBandsLossAsRatraceDoes(string board, int bandCount)
    {
        DesignSpec spec = SampleBoards.Spec(board);
        string folder = _scratch.Written(spec);
        string[] files = [Path.Combine(folder, "em", "openems.py"), Path.Combine(folder, $"{spec.Name}.s4p")];

        Ran ran = Programs
            .RunPython("openEMS, skrf", [Places.InTests("Readers/printed_bands.py"), .. files])
            .Succeeded();

        string[] rows = [.. ran.Output.Split('\n').Where(row => row.StartsWith(" loss, dB", StringComparison.Ordinal))];
        Assert.Equal(bandCount, rows.Length);
        Assert.All(rows.Zip(Designs.Of(spec).Bands), pair =>
        {
            string[] cells = pair.First.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            Assert.All(cells.TakeLast(2), cell => Assert.Equal(pair.Second.Worst.LossDb, Quantity.Number(cell), 0.011));
        });
    }
}
