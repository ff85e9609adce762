using System.Text.Json.Nodes;

namespace RatRace.Tests;

public sealed class ReopeningTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableTheory]
    [InlineData("wifi")]
    [InlineData("ring")]
    [InlineData("pcbway-4-layer")]
    public void TheSecondReleasesBoardsAreWrittenAgainWithTheirSavedCopper(string board)
    {
        string saved = Places.Shared($"data/release-2/{board}");
        string gerber = Directory.GetFiles(saved, "*.GTL").Single();

        JsonNode report = Programs.Ratrace("export", saved, "--out", _scratch["again"], "--json").Json;

        Assert.Equal(
            Gerbers.Drawing(File.ReadAllText(gerber)),
            Gerbers.Drawing(File.ReadAllText(_scratch[$"again/gerber/{Path.GetFileName(gerber)}"]))
        );
        JsonNode before = JsonNode.Parse(File.ReadAllText(Path.Combine(saved, "report.json")))!;
        string[] kept = ["board", "ring", "ports", "electrical", "solver", "tolerances"];
        Assert.All(kept, key => AssertHolds(before[key], report[key]));
        Programs.CheckBoard(_scratch["again"]).Succeeded();
    }

    [SkippableTheory]
    [InlineData("draft")]
    [InlineData("tuned")]
    public void TheFirstReleasesBoardsKeepTheirOutlineAndTheirSetback(string board)
    {
        string saved = Places.Shared($"data/release-1/{board}");
        JsonNode before = JsonNode.Parse(File.ReadAllText(Path.Combine(saved, "report.json")))!;

        OutputFolder.Write(OutputFolder.Open(saved), _scratch["again"]);
        CouplerDesign design = OutputFolder.Open(_scratch["again"]);

        JsonNode report = ReportJson.Of(design);
        string[] kept = ["board", "ring", "ports", "electrical", "solver", "tolerances"];
        Assert.All(kept, key => AssertHolds(before[key], report[key]));
        Assert.Equal(0.25, design.Copper.Top.Outlines.SelectMany(points => points).Min(point => point.X.Millimetres));
    }

    [Theory]
    [InlineData("bare")]
    [InlineData("turned")]
    [InlineData("necked")]
    [InlineData("narrow")]
    [InlineData("single")]
    [InlineData("ranges")]
    [InlineData("clamped")]
    [InlineData("relieved")]
    [InlineData("blocked balun")]
    [InlineData("combiner")]
    [InlineData("mixed blocks")]
    public void ABoardOfThisReleaseComesOutAgainByteForByte(string board)
    {
        string saved = _scratch.Written(SampleBoards.Spec(board));

        OutputFolder.Write(OutputFolder.Open(saved), _scratch["again"]);

        static bool IsArtworkOrResponse(string file) =>
            !file.StartsWith("report.", StringComparison.Ordinal)
            && !file.Contains("board.json", StringComparison.Ordinal);
        Assert.Equal(
            Scratch.Contents(saved).Where(IsArtworkOrResponse),
            Scratch.Contents(_scratch["again"]).Where(IsArtworkOrResponse)
        );
    }

    [Fact]
    public void ABoardWhosePinMayMissStillOpensButIsNotDesignedAgain()
    {
        DesignSpec spec = Typed.Spec("--connector 292-04A-6 --min-edge 0.6mm --edge-tolerance 0 --tune circuit").Given;
        string saved = _scratch.Written(spec);

        // The releases wrote no edge-tolerance, so their folders take the default.
        string[] files = [Path.Combine(saved, "design.toml"), Path.Combine(saved, "report.json")];
        foreach (string file in files)
            File.WriteAllLines(
                file,
                [
                    .. File.ReadAllLines(file)
                        .Where(line => !UserText.Key(line).StartsWith("edgetolerance", StringComparison.Ordinal)),
                ]
            );

        Assert.Equal(0.2, OutputFolder.Open(saved).Spec.EdgeTolerance.Millimetres);
        Programs.Ratrace("design", files[0], "--out", _scratch["again"]).Failed(2, "may miss its copper");
    }

    [Fact]
    public void ALaunchThatWasDrawnForAPinSinceCorrectedIsNamed()
    {
        string saved = _scratch.Written(SampleBoards.Spec("relieved") with { Connector = "SMA-J-P-H-ST-EM1" });
        bool IsNamed() =>
            OutputFolder
                .Open(saved)
                .Warnings.Any(text => text.Contains("is 1.27 by 3.81 mm", StringComparison.Ordinal));
        Assert.False(IsNamed());

        // The releases saved no routing with their yield.
        string path = Path.Combine(saved, "report.json");
        JsonNode report = JsonNode.Parse(File.ReadAllText(path))!;
        report["tolerances"]!.AsObject().Remove("edge_mm");
        File.WriteAllText(path, report.ToJsonString());

        Assert.True(IsNamed());
    }

    [Fact]
    public void TheSavedHolesAreDrilledAndNotThoseOfTodaysRules()
    {
        string saved = Edited(report => report["layout"]!["launches"]!["holes"]![0]!["drill_mm"] = 0.55);

        Assert.Equal(0.55, OutputFolder.Open(saved).Copper.Holes[0].Diameter.Millimetres);
    }

    [Theory]
    [InlineData("board", "height_mm")]
    [InlineData("layout", "origin_mm")]
    [InlineData("tolerances", "yield")]
    [InlineData("tolerances", "bands")]
    public void ADamagedReportIsRefused(string part, string key)
    {
        string saved = Edited(report => report[part]![key] = "lost");

        var error = Assert.Throws<InvalidInputException>(() => OutputFolder.Open(saved));
        Assert.Equal(InvalidInputKind.SavedFolder, error.Kind);
    }

    [Fact]
    public void RemediesOpenAsTheyWereSaved()
    {
        Remedy remedy = Designs.Remedy(RemedyKind.StackUp, ("layers", "4"), ("board-thickness", "1.6mm"));
        OutputFolder.Write(Designs.Of(SampleBoards.Spec("thick")).WithRemedies([remedy]), _scratch.Folder);

        Remedy opened = Assert.Single(OutputFolder.Open(_scratch.Folder).Remedies);

        Assert.Equal((remedy.Kind, remedy.Description), (opened.Kind, opened.Description));
        Assert.Equal(remedy.Options, opened.Options);
    }

    [Theory]
    [InlineData("limit", "max-loss", "4dB", 1)]
    [InlineData("of_a_later_release", "max-loss", "4dB", 0)]
    [InlineData("limit", "of-a-later-release", "4dB", 0)]
    [InlineData("limit", "max-loss", "4dB; and more", 0)]
    public void ARemedyThatCannotBeTypedHereIsPassedOver(string kind, string option, string value, int kept)
    {
        string remedies =
            $$$"""[{"kind": "{{{kind}}}", "description": "", "options": {"{{{option}}}": "{{{value}}}"}}]""";

        string saved = Edited(report => report["remedies"] = JsonNode.Parse(remedies));

        Assert.Equal(kept, OutputFolder.Open(saved).Remedies.Count);
    }

    [Theory]
    [InlineData("7")]
    [InlineData("[7]")]
    [InlineData("""[{"kind": "limit", "description": "", "options": {"max-loss": []}}]""")]
    public void DamagedRemediesAreRefused(string remedies)
    {
        string saved = Edited(report => report["remedies"] = JsonNode.Parse(remedies));

        Programs.Ratrace("export", saved, "--out", _scratch["again"]).Failed(2, "remedies");
    }

    [SkippableFact]
    public void ABoardFromBeforeLossWasALimitIsHeldToTheDefault()
    {
        CouplerDesign lossy = OutputFolder.Open(Places.Shared("data/release-2/pcbway-4-layer"));

        Assert.Equal(
            [Criterion.Loss],
            lossy.Verdict.All.Where(standing => standing.Margin < 0).Select(miss => miss.Criterion)
        );
        Assert.Equal((3, false), (lossy.Spec.MaxLossDb, lossy.ReadyToOrder));
    }

    [Fact]
    public void DesigningAFolderPointsToExport() =>
        Programs.Ratrace("design", _scratch.Written(SampleBoards.Spec("single"))).Failed(2, "ratrace export");

    /// <summary>Later releases add keys, so only the earlier ones are compared.</summary>
    private static void AssertHolds(JsonNode? earlier, JsonNode? now)
    {
        if (earlier is JsonObject members)
            Assert.All(members, member => AssertHolds(member.Value, now![member.Key]));
        else if (earlier is JsonArray items)
            Assert.All(items.Index(), item => AssertHolds(item.Item, now![item.Index]));
        else
            Assert.Equal(earlier?.ToJsonString(), now?.ToJsonString());
    }

    private string Edited(Action<JsonNode> edit)
    {
        string saved = _scratch.Written(SampleBoards.Spec("single"));
        string path = Path.Combine(saved, "report.json");
        JsonNode report = JsonNode.Parse(File.ReadAllText(path))!;
        edit(report);
        File.WriteAllText(path, report.ToJsonString());
        return saved;
    }
}
