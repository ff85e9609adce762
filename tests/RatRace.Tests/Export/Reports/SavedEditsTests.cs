using System.Text.Json.Nodes;

namespace RatRace.Tests;

public sealed class SavedEditsTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Released =>
        [
            "release-1/draft",
            "release-1/tuned",
            "release-2/wifi",
            "release-2/ring",
            "release-2/ism",
            "release-2/pcbway-4-layer",
            "release-3/wifi",
            "release-3/wifi-6e",
            "release-3/tri-band",
        ];

    public void Dispose() => _scratch.Dispose();

    [SkippableTheory]
    [MemberData(nameof(Released))]
    public void AReleasesFolderKeepsItsFiguresAndIsToldWhatItsYieldLeftOut(string board)
    {
        string saved = Copied(board);
        JsonNode before = JsonNode.Parse(File.ReadAllText(Path.Combine(saved, "report.json")))!;

        OutputFolder.Write(OutputFolder.Open(saved), _scratch["again"]);
        CouplerDesign design = OutputFolder.Open(_scratch["again"]);

        Assert.Null(design.Obstacle);
        Assert.Equal((double)before["tolerances"]!["yield"]!, design.Yield);
        Assert.Contains(design.Cautions, caution => caution.Kind == CautionKind.EarlierYield);
        if (board.StartsWith("release-3", StringComparison.Ordinal))
        {
            Assert.True(design.ReadyToOrder);
            Assert.Equal((double)before["margin"]!["least_db"]!, design.MarginDb, 0.001);
        }
    }

    [SkippableFact]
    public void AReportWithItsCrossoverDeletedIsNotExportedAsFitToOrder()
    {
        string saved = Copied("release-3/wifi-6e");
        Directory.Delete(Path.Combine(saved, "gerber"), recursive: true);
        Edit(saved, report =>
        {
            report["crossover"] = null;
            foreach (JsonNode? trace in report["layout"]!["traces"]!.AsArray())
                trace!.AsObject().Remove("crossover");
        });

        AssertStaysUnverified(saved);
    }

    [SkippableTheory]
    [InlineData("release-3/wifi")]
    [InlineData("")]
    public void AWiderLineIsNoticed(string board)
    {
        string saved = Copied(board);
        Edit(saved, report =>
        {
            JsonNode narrowest = report["layout"]!["traces"]!.AsArray().MinBy(trace => (double)trace!["width_mm"]!)!;
            narrowest["width_mm"] = (double)narrowest["width_mm"]! + 0.02;
        });

        AssertStaysUnverified(saved);
    }

    [SkippableTheory]
    [InlineData("release-3/wifi")]
    [InlineData("")]
    public void AnEditedResponseIsNoticed(string board)
    {
        string file = Directory.GetFiles(Copied(board), "*.s4p").MinBy(path => path.Length)!;
        File.WriteAllText(file, File.ReadAllText(file).Replace(" 0.6", " 0.5", StringComparison.Ordinal));

        AssertStaysUnverified(Path.GetDirectoryName(file)!);
    }

    [Fact]
    public void AnotherLayoutOfTheSameValuesIsNoEdit()
    {
        string saved = Copied("");
        Edit(saved, report =>
            report["board"] = new JsonObject(
                report["board"]!
                    .AsObject()
                    .Reverse()
                    .Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone()))
            )
        );
        foreach (string file in Directory.GetFiles(saved, "*.s4p"))
            File.WriteAllText(file, "! Checked in.\r\n" + File.ReadAllText(file).ReplaceLineEndings("\r\n"));

        Assert.True(OutputFolder.Open(saved).ReadyToOrder);
    }

    [Fact]
    public void ABoardThatBreaksTheFabsRulesIsNotFitToOrder()
    {
        string saved = Copied("");
        Edit(saved, report =>
        {
            report.AsObject().Remove(Checksum.Key);
            report["layout"]!["launches"]!["holes"]![0]!["drill_mm"] = 0.05;
        });

        Assert.Equal("Not fit to order: it breaks a design rule.", Headline.Of(OutputFolder.Open(saved)));
    }

    private static void Edit(string folder, Action<JsonNode> edit)
    {
        string path = Path.Combine(folder, "report.json");
        JsonNode report = JsonNode.Parse(File.ReadAllText(path))!;
        edit(report);
        File.WriteAllText(path, report.ToJsonString());
    }

    /// <summary>Exporting it must not make it look whole again.</summary>
    private void AssertStaysUnverified(string saved)
    {
        JsonNode report = Programs.Ratrace("export", saved, "--out", _scratch["again"], "--json").Json;

        Assert.False((bool)report["ready_to_order"]!);
        Assert.True(OutputFolder.Open(_scratch["again"]).IsUnverified);
        string gerber = Directory.GetFiles(_scratch["again/gerber"], "*.GTL").Single();
        Assert.StartsWith("G04 UNVERIFIED", File.ReadAllText(gerber), StringComparison.Ordinal);
    }

    /// <param name="board">A release's, which gets its Gerbers back in their place; or empty for one of today's.</param>
    private string Copied(string board)
    {
        if (board.Length == 0)
            return _scratch.Written(Designs.Example("single-band", Tuning.Field));
        Directory.CreateDirectory(_scratch["board/gerber"]);
        foreach (string file in Directory.GetFiles(Places.Shared($"data/{board}")))
        {
            string folder = Path.GetExtension(file) is ".GTL" or ".GBL" ? "board/gerber" : "board";
            File.Copy(file, _scratch[$"{folder}/{Path.GetFileName(file)}"]);
        }

        return _scratch["board"];
    }
}
