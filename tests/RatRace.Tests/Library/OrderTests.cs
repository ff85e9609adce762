using System.Text.Json.Nodes;

namespace RatRace.Tests;

/// <summary>Design files that once gave a board which the fab would not have sent, and boards saved from such files.</summary>
[Trait("Speed", "Slow")]
public sealed class OrderTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableTheory]
    [InlineData("pcbway-4-layer", 0.1855, 4.74, "2026-11-26")]
    [InlineData("oshpark-4-layer", 0.1999, 3.61, "2026-11-18")]
    public void AFourLayerBoardIsForWhatTheFabNowSends(string file, double height, double er, string date)
    {
        CouplerDesign design = Draft(Places.Shared($"data/failing/{file}.toml"));

        Assert.Equal((height, er), (design.Spec.Height!.Value.Millimetres, design.Spec.Er!.Value));
        Assert.Equal("SMA", design.Checked.Connector!.Interface);
        Assert.True(design.MeetsLimits);
        Assert.DoesNotContain(design.Cautions, caution =>
            caution.Kind is CautionKind.Laminate or CautionKind.Fabrication
        );
        JsonNode build = ReportJson.Of(design)["build"]!;
        Assert.Equal((true, date), ((bool)build["listed"]!, (string?)build["source_date"]));
        Assert.Contains($"source dated {date}", Datasheet.Write(design), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void TwoOunceCopperHasNoLineThatJlcpcbCannotEtch()
    {
        CouplerDesign design = Draft(Places.Shared("data/failing/jlcpcb-2oz.toml"));

        Assert.InRange(design.Lines.Min(line => line.Width.Millimetres), 0.15, 1);
        Assert.Empty(DesignRules.CopperFaults(design.Board.TopCopper, minWidth: 0.15, minGap: 0.15));
    }

    [SkippableFact]
    public void ABoardOnAFormerStackUpOpensAndRunsOnThatOneAndWarns()
    {
        string folder = Places.Shared("data/release-2/pcbway-4-layer");

        CouplerDesign[] designs = [OutputFolder.Open(folder), Draft(Path.Combine(folder, "design.toml"))];

        Assert.All(designs, design =>
        {
            Assert.Equal((0.11, 4.29), (design.Spec.Height!.Value.Millimetres, design.Spec.Er!.Value));
            Caution caution = Assert.Single(design.Cautions, caution => caution.Kind == CautionKind.Laminate);
            Assert.Contains("now has 0.1855 mm", caution.Message, StringComparison.Ordinal);
            Assert.False((bool)ReportJson.Of(design)["build"]!["listed"]!);
        });
    }

    [SkippableFact]
    public void ABoardOnAFormerStackUpIsCheckedOnTodaysByNamingItsFab()
    {
        CouplerDesign saved = OutputFolder.Open(Places.Shared("data/release-2/pcbway-4-layer"));

        BoardCheck check = saved.Check(new Substitution { Fab = "pcbway", Copper = Length.FromMicrometres(18) });

        Assert.Equal((0.1855, 4.74), (check.Spec.Height!.Value.Millimetres, check.Spec.Er!.Value));
        Assert.InRange(check.Verdict.ReturnLoss.Worst, 5, 15);
        Assert.Contains("Copper of 0.51 oz", check.Cautions[1].Message, StringComparison.Ordinal);
        Assert.Contains("not on the 0.11 mm", check.Cautions[0].Message, StringComparison.Ordinal);
    }

    /// <summary>The second release saved the rules for 1 oz, whatever the copper.</summary>
    [Fact]
    public void AHeavyBoardSavedWithFinerRulesOpensAndWarns()
    {
        const string Flags = "--fab jlcpcb --layers 4 --height 0.0994mm --copper 2oz --min-width 0.1mm --min-gap 0.1mm";
        string folder = _scratch.Written(Typed.Spec($"{Flags} --z0 40 --tune circuit").Given);

        CouplerDesign saved = OutputFolder.Open(folder);

        Assert.Equal(0.1, saved.Spec.MinWidth.Millimetres);
        Assert.Contains(saved.Warnings, warning => warning.Contains("lines of 0.15 mm", StringComparison.Ordinal));
    }

    private static CouplerDesign Draft(string file) =>
        Designs.Unadvised(DesignFile.Read(file) with { Tune = Tuning.Circuit });
}
