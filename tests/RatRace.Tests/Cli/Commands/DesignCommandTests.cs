namespace RatRace.Tests;

public sealed class DesignCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void TheTouchstoneFileHasEachRangesEndsAndTheReportItsWorstFigures()
    {
        var report = Programs
            .Ratrace("design", Places.Example("wifi"), "--tune", "circuit", "--out", _scratch.Folder, "--json")
            .Json;
        var s31 = TouchstoneReader.Read(_scratch["wifi.s4p"], 50).Entries[(3, 1)];
        Assert.True((bool)report["meets_limits"]!);
        Assert.All(report["bands"]!.AsArray(), band =>
        {
            double low = (double)band!["low_hz"]!;
            double high = (double)band["high_hz"]!;
            double[] inBand = [.. s31.Frequencies.Where(f => f >= low && f <= high)];
            Assert.Equal((low, high), (inBand[0], inBand[^1]));
            Assert.InRange(inBand.Length, 21, int.MaxValue);
            double isolation = -Figures.Decibels(inBand.Max(f => s31.At(f).Magnitude));
            Assert.Equal(isolation, (double)band["worst"]!["isolation_db"]!, 1e-3);
        });
    }

    [Fact]
    public void BandsThatARingCannotCoverGetItsBoardAndAWarning()
    {
        string[] words = "design --f1 1800-2600MHz --substrate ro4003c --tune circuit --json".Split(' ');
        Ran ran = Programs.Ratrace([.. words, "--ring", Rings.ClassicNotation, "--out", _scratch.Folder]);
        Assert.False((bool)ran.Json["meets_limits"]!);
        Assert.Contains("Misses the limits", ran.Errors, StringComparison.Ordinal);
        Assert.True(File.Exists(_scratch["coupler-gerber.zip"]));
    }

    [Fact]
    public void DesignPrintsItsReportAndNothingElse()
    {
        var outcome = Programs
            .Ratrace("design", Places.Example("wifi"), "--tune", "circuit", "--out", _scratch.Folder, "--json")
            .Succeeded();
        Assert.Equal(File.ReadAllText(_scratch["report.json"]), outcome.Output);
    }

    [Fact]
    public void AnAbsurdToleranceStillGivesAFinishedBoard()
    {
        const string Absurd = "--er-tolerance 10 --height-tolerance 50% --etch-tolerance 0.25mm";
        DesignSpec spec = Typed.Spec($"{Absurd} --ground solid --family paper --tune circuit").Given;

        CouplerDesign design = Designs.Unadvised(spec);
        OutputFolder.Write(design, _scratch.Folder);

        Assert.InRange(design.Yield, 0, 0.5);
        Assert.True(File.Exists(_scratch["coupler-gerber.zip"]));
        Assert.DoesNotContain("NaN", File.ReadAllText(_scratch["report.html"]), StringComparison.Ordinal);
    }
}
