using System.Text.Json.Nodes;

namespace RatRace.Tests;

public sealed class SavedLaunchTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Speed", "Slow")]
    public void ASolvedLaunchComesOutAgainByteForByte()
    {
        string saved = _scratch.Written(SampleBoards.Spec("field relieved"));

        CouplerDesign opened = OutputFolder.Open(saved);
        OutputFolder.Write(opened, _scratch["again"]);

        static bool IsArtworkOrResponse(string file) =>
            !file.StartsWith("report.", StringComparison.Ordinal)
            && !file.Contains("board.json", StringComparison.Ordinal);
        Assert.Equal(
            Scratch.Contents(saved).Where(IsArtworkOrResponse),
            Scratch.Contents(_scratch["again"]).Where(IsArtworkOrResponse)
        );
        Assert.Equal($"{Report(saved)["launch"]}", $"{Report(_scratch["again"])["launch"]}");
        Assert.True(opened.Launch!.IsSolved);
    }

    [SkippableTheory]
    [InlineData("release-1/tuned")]
    [InlineData("release-2/ism")]
    public void AnEarlierReleasesBoardStaysUndesignedHoweverOftenItIsWritten(string folder)
    {
        OutputFolder.Write(OutputFolder.Open(Places.Shared($"data/{folder}")), _scratch["once"]);

        CouplerDesign opened = OutputFolder.Open(_scratch["once"]);
        OutputFolder.Write(opened, _scratch["twice"]);

        Assert.Equal(Scratch.Contents(_scratch["once/gerber"]), Scratch.Contents(_scratch["twice/gerber"]));
        Assert.Equal("undesigned", $"{Report(_scratch["twice"])["launch"]!["model"]}");
        Assert.Empty(opened.Board.Launches.Seams);
        Assert.Equal(opened.Bands.Min(band => band.Worst.ReturnLossDb), opened.Verdict.ReturnLoss.Worst);
    }

    [Theory]
    [InlineData("launch", "null")]
    [InlineData("launch", "7")]
    [InlineData("launch.model", "\"guessed\"")]
    [InlineData("launch.model", "\"undesigned\"")]
    [InlineData("launch.step_hz", "0")]
    [InlineData("launch.step_hz", "\"lost\"")]
    [InlineData("launch.samples", "[]")]
    [InlineData("launch.samples.3", "\"0.1 0.2\"")]
    [InlineData("launch.samples.3", "\"0 0 NaN 0 0 0 0 0 0 0 0 0 0 0\"")]
    [InlineData("launch.shape", "null")]
    [InlineData("launch.shape", "[]")]
    [InlineData("launch.shape.tip_width_mm", "-1")]
    public void ADamagedLaunchIsRefusedByName(string path, string value) =>
        Export(Edited(path, value)).Failed(2, "report.json whose launch is damaged");

    [Theory]
    [InlineData("layout.launches.landings_mm.0", "[]")]
    [InlineData("layout.launches.seams_mm", "[]")]
    [InlineData("layout.launches.seams_mm.0", "7")]
    [InlineData("layout.launches.holes", "[]")]
    [InlineData("layout.launches.depth_mm", "null")]
    public void DamagedCopperOfALaunchIsRefused(string path, string value) =>
        Export(Edited(path, value)).Failed(2, "report.json whose layout is damaged");

    [Fact]
    public void TheYieldAtTheEdgeIsKeptUnlessItIsDamaged()
    {
        Assert.Equal(0.9, OutputFolder.Open(Edited("tolerances.yield_at_edge", "0.9")).Tolerances.YieldAtEdge);
        Export(Edited("tolerances.yield_at_edge", "7")).Failed(2, "yield is damaged");
    }

    private static JsonNode Report(string folder) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "report.json")))!;

    private Ran Export(string folder) => Programs.Ratrace("export", folder, "--out", _scratch["again"]);

    /// <param name="path">Keys and indices, parted by dots.</param>
    private string Edited(string path, string value)
    {
        static JsonNode Child(JsonNode parent, string key) =>
            int.TryParse(key, out int index) ? parent[index]! : parent[key]!;

        string saved = _scratch.Written(SampleBoards.Spec("single"));
        JsonNode report = Report(saved);
        string[] keys = path.Split('.');
        JsonNode parent = keys[..^1].Aggregate(report, Child);
        if (int.TryParse(keys[^1], out int index))
            parent[index] = JsonNode.Parse(value);
        else
            parent[keys[^1]] = JsonNode.Parse(value);
        File.WriteAllText(Path.Combine(saved, "report.json"), report.ToJsonString());
        return saved;
    }
}
