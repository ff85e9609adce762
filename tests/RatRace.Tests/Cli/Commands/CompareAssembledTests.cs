using System.Text.Json.Nodes;
using RatRace.Ui;

namespace RatRace.Tests;

/// <summary>The command and the page, on a field-tuned board whose launches are solved.</summary>
[Trait("Speed", "Slow")]
public sealed class CompareAssembledTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly CouplerDesign _design = Designs.Of(Designs.Example("prototype", Tuning.Field));

    public CompareAssembledTests() => OutputFolder.Write(_design, _scratch["first"]);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("prototype-assembled.s4p", "solved", "Predicted at connectors")]
    [InlineData("prototype.s4p", "removed", "Predicted at edge")]
    public void ABoardsOwnFileMeasuresAsPredicted(string file, string launch, string heading)
    {
        Ran outcome = Compare(_scratch[$"first/{file}"]).Succeeded();

        JsonNode result = Result();
        Assert.Empty(outcome.Errors);
        Assert.Contains("nothing is corrected", outcome.Output, StringComparison.Ordinal);
        Assert.Contains(heading, File.ReadAllText(_scratch["second/compare.html"]), StringComparison.Ordinal);
        Assert.Equal(launch, $"{result["fit"]!["launch"]}");
        Assert.InRange((double)result["fit"]!["rms_error"]!, 0, 1e-4);
        string[] figures = ["return_loss_db", "isolation_db", "imbalance_db", "phase_deg", "loss_db"];
        foreach (var (measured, expected) in result["bands"]!.AsArray().Zip(result["expected_bands"]!.AsArray()))
            Assert.All(figures, key =>
                Assert.Equal((double)expected!["worst"]![key]!, (double)measured!["worst"]![key]!, 0.01)
            );

        // The released key stays at the board's edge, whichever response was compared.
        Assert.Equal(
            _design.Bands[1].Worst.LossDb,
            (double)result["predicted_bands"]![1]!["worst"]!["loss_db"]!,
            0.001
        );
    }

    [Fact]
    public void ABoardWithoutSeamsIsWarnedOfAndNotCorrected()
    {
        Launch launch = _design.Prediction.Launch!;
        var bench = new Bench(_design.Prediction.Nominal, Bench.WholeSweep(_design.Checked, points: 121))
        {
            Connector = (_, frequency) => launch.WithoutSeamAt(frequency),
        };

        Ran outcome = Compare(_scratch.Write("bench.s4p", bench.Touchstone(1, 2, 3, 4))).Succeeded();

        Assert.Contains("ports 1, 2, 3 and 4", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains("better without the seams", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("nothing is corrected", outcome.Output, StringComparison.Ordinal);
        Assert.Equal("missing_seam", $"{Assert.Single(Result()["warning_kinds"]!.AsArray())}");
        Assert.Equal([1, 2, 3, 4], Result()["ports_without_seam"]!.AsArray().Select(port => (int)port!));
    }

    [Theory]
    [InlineData("prototype-assembled.s4p", "through the connectors")]
    [InlineData("prototype.s4p", "at the board's edge")]
    public void ThePagePlotsTheResponseThatWasCompared(string file, string planes)
    {
        MeasuredNetwork measured = TouchstoneFile.Read(_scratch[$"first/{file}"], _design.Spec.Z0Ohms);
        var comparison = Comparison.Of(_design, [measured]);

        JsonObject view = ComparisonView.Of(comparison, _design, new DesignRequest([]));

        Assert.Contains(planes, $"{view["planes"]}", StringComparison.Ordinal);
        JsonNode output = view["response"]!["plots"]![5]!["curves"]![0]!;
        var points = output["predicted"]!.AsArray().Zip(output["measured"]!.AsArray()).Skip(1).SkipLast(1);
        Assert.All(points, point => Assert.Equal((double)point.First!, (double)point.Second!, 0.01));
    }

    private Ran Compare(string file) =>
        Programs.Ratrace("compare", _scratch["first"], file, "--out", _scratch["second"]);

    private JsonNode Result() => JsonNode.Parse(File.ReadAllText(_scratch["second/compare.json"]))!;
}
