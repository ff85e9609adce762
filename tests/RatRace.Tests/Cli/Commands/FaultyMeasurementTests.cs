using System.Text.Json.Nodes;
using RatRace.Ui;

namespace RatRace.Tests;

/// <summary>Simulated measurements of released boards, each with a fault or a form that real benches give.</summary>
public sealed class FaultyMeasurementTests : IDisposable
{
    private const string Draft = "release-1/draft";
    private const string Ring = "release-2/ring";
    private const string Wifi = "release-3/wifi";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableFact]
    public void ASpikeInABandIsNamedAndChangesNoFigure()
    {
        const string Named = "a spike, left out of the figures, the plots and the fit: at 900 MHz";

        Ran outcome = Compare(Draft, "spike-in-band.s4p").Succeeded();

        JsonNode result = Result();
        Assert.True((bool)result["meets_limits"]!);
        Assert.Equal(28.0, (double)result["bands"]![0]!["return_loss_db"]!, 0.1);
        Assert.Equal(891.3e6, (double)result["bands"]![0]!["centre_hz"]!, 0.1e6);
        Assert.Contains("return_loss_db", result["bands"]![0]!["interpolated"]!.AsArray().Select(key => $"{key}"));
        Assert.Equal([900e6], LeftOut(result));
        Assert.Equal("spike", $"{Assert.Single(result["warning_kinds"]!.AsArray())}");
        Assert.Contains(Named, outcome.Errors, StringComparison.Ordinal);
        Assert.Contains(Named, File.ReadAllText(_scratch["compare.html"]), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void TheLibraryAndThePageNameASpike()
    {
        CouplerDesign design = OutputFolder.Open(Places.Shared($"data/{Draft}"));
        MeasuredNetwork file = TouchstoneFile.Read(Places.Shared("data/failing/spike-in-band.s4p"), referenceOhms: 50);

        var comparison = Comparison.Of(design, [file]);

        Assert.Equal([Frequency.FromMegahertz(900)], comparison.LeftOut);
        var request = new DesignRequest(new() { ["f1"] = "0.9GHz", ["f2"] = "1.98GHz" });
        JsonObject view = ComparisonView.Of(comparison, design, request);
        Assert.Contains("at 900 MHz", $"{view["warnings"]![0]}", StringComparison.Ordinal);
    }

    [SkippableFact]
    public void SpikesBetweenTheBandsDoNotSpoilTheFit()
    {
        // The comparison would go on to solve the fitted board, which is slow and has its own tests.
        CouplerDesign design = OutputFolder.Open(Places.Shared("data/release-2/ism"));
        MeasuredNetwork file = TouchstoneFile.Read(
            Places.Shared("data/failing/spikes-out-of-band.s4p"),
            referenceOhms: 50
        );

        var (fit, _, screening) = ScreenedFit.Find(
            design.Prediction,
            MeasuredFiles.Combine([file], design.Prediction),
            coupon: null,
            default
        );

        Assert.Equal([1000e6, 1505e6, 2010e6, 2515e6], screening.Spikes.Select(spike => spike.Frequency).Order());
        Assert.Equal(FitQuality.Good, fit.Quality);
        Assert.Equal(4.70, fit.Er.Value, 0.005);
    }

    [SkippableTheory]
    [InlineData("two-traces.s1p:1,2", true)]
    [InlineData("s21-trace.s1p:1,2", false)]
    public void AOnePortFileMayHoldATransmission(string file, bool hasReflection)
    {
        Ran outcome = Compare(Draft, file).Succeeded();

        JsonNode result = Result();
        Assert.Matches(@"S21, S41 .* dB +-3\.05, n/a dB", outcome.Output);
        Assert.Equal(2.244, (double)result["fit"]!["er"]!, 0.001);
        Assert.Equal(hasReflection, result["bands"]![0]!["at_most"]!["return_loss_db"] is not null);
        Assert.Empty(LeftOut(result));
    }

    [SkippableFact]
    public void ALoneTraceIsAskedAbout()
    {
        Compare(Draft, "s21-trace.s1p").Failed(2, "s21-trace.s1p:1.", "s21-trace.s1p:1,2.");
        Compare(Draft, "s21-trace.s1p:1").Failed(3, "If it is a transmission, give both its ports");
    }

    [SkippableFact]
    public void ACentreThatTheLaunchesMoveIsMarked()
    {
        Ran outcome = Compare(Ring, "perfect-board-22db-launches.s4p").Succeeded();

        JsonNode band = Result()["bands"]![0]!;
        Assert.Equal("centre_hz", $"{Assert.Single(band["moved_by_launches"]!.AsArray())}");
        Assert.Equal(2.4998e9, (double)band["centre_without_launches_hz"]!, 0.1e6);
        Assert.Matches(@"‡ 2\.6150 GHz.*\s+Centre without launches +2\.4998 GHz", outcome.Output);
        Assert.Contains("‡ the launches' reflections move this centre", outcome.Output, StringComparison.Ordinal);
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void AFullSweepIsNotAskedForAgain()
    {
        Ran outcome = Compare(Ring, "full-sweep-with-ripple.s4p").Succeeded();

        Assert.DoesNotContain("Measure from", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains("The error ripples every", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains("The error that the fit leaves is enough to hide it", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains("The fit's error, 0.048 in S, hides", outcome.Errors, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("portz-55.s4p", "")]
    [InlineData(
        "one-port-extended/p12.s2p:1,2 one-port-extended/p13.s2p:1,3 one-port-extended/p14.s2p:1,4 one-port-extended/p32.s2p:3,2 one-port-extended/p34.s2p:3,4",
        "calibration"
    )]
    public void APerfectBoardIsPerfectHoweverTheAnalyserWasSet(string files, string warningKinds)
    {
        Compare(Wifi, files).Succeeded();

        JsonNode result = Result();
        JsonNode worst = result["bands"]![1]!["worst"]!;
        Assert.Equal(19.9, (double)worst["return_loss_db"]!, 0.05);
        Assert.Equal(3.0, (double)worst["phase_deg"]!, 0.05);
        Assert.Equal(
            ["er", "height_mm", "etch_mm", "thru_ps"],
            result["fit"]!["held"]!.AsArray().Select(key => $"{key}")
        );
        Assert.Equal(warningKinds, string.Join(' ', result["warning_kinds"]!.AsArray()));
    }

    [SkippableFact]
    public void MixedModeIsRefusedByName() =>
        Compare(Wifi, "mixed-mode-v1.s4p").Failed(2, "mixed-mode", "single-ended");

    [SkippableFact]
    public void ThePortThatFailsIsNamedAndPlotted()
    {
        Ran outcome = Compare(Wifi, "port2-bad.s4p").Succeeded();

        Assert.Contains("return loss is 13.2 dB against 15.0 dB, at port 2.", outcome.Output, StringComparison.Ordinal);
        Assert.Equal("""{"return_loss_db":[2]}""", Result()["failing_ports"]!.ToJsonString());
        Assert.Contains(">S22<", File.ReadAllText(_scratch["compare.html"]), StringComparison.Ordinal);
    }

    private static IEnumerable<double> LeftOut(JsonNode result) =>
        result["left_out_hz"]!.AsArray().Select(hertz => (double)hertz!);

    private Ran Compare(string board, string files)
    {
        var measured = files.Split(' ').Select(file => Path.Combine(Places.Shared("data/failing"), file));
        return Programs.Ratrace(["compare", Places.Shared($"data/{board}"), .. measured, "--out", _scratch.Folder]);
    }

    private JsonNode Result() => JsonNode.Parse(File.ReadAllText(_scratch["compare.json"]))!;
}
