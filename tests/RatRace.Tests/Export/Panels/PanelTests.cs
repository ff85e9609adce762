using System.IO.Compression;
using System.Text.Json.Nodes;
using SkiaSharp;

namespace RatRace.Tests;

public sealed class PanelTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void ASweepOnABoardSizeSharesItsPortsAndGerbvFindsEachBoardOnThePanel()
    {
        string[] sweep =
        [
            .. "sweep --f1 2GHz --ratio 2.2,2.4 --shifter t --board-size 60x60mm --mounting-holes M2 --tune circuit --out".Split(
                ' '
            ),
            _scratch.Folder,
        ];

        Ran ran = Programs.Ratrace([.. sweep, "--panel"]).Succeeded();

        Assert.Contains(
            "Ports 1 to 4 of every board: (60, 15) (60, 36) (0, 36) (0, 15) mm",
            ran.Output,
            StringComparison.Ordinal
        );
        JsonNode Report(string folder) => JsonNode.Parse(File.ReadAllText(_scratch[$"{folder}/report.json"]))!;
        Assert.All(["board", "mounting_holes"], key =>
            Assert.True(JsonNode.DeepEquals(Report("ratio-2.20")[key], Report("ratio-2.40")[key]))
        );
        Assert.Contains(
            "declare 4 different designs",
            File.ReadAllText(_scratch["panel/order.html"]),
            StringComparison.Ordinal
        );
        using (ZipArchive zip = ZipFile.OpenRead(_scratch["panel/panel-gerber.zip"]))
            Assert.Equal(
                Directory.GetFiles(_scratch["panel/gerber"]).Select(Path.GetFileName).Order(),
                zip.Entries.Select(entry => entry.Name).Order()
            );
        Assert.StartsWith("G04 DRAFT", File.ReadAllText(_scratch["panel/gerber/panel.GTL"]), StringComparison.Ordinal);
        AssertSound("GTL", "GTS", "GTO");
    }

    /// <summary>One is turned, one has its outputs together, and one has windows in its ground.</summary>
    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void BoardsOfAnySizeAndLayoutAreHeldOnlyByEdgesWithoutPorts()
    {
        Write(hasPanel: true, "turned", "together", "crossover");

        AssertSound("GBL");
    }

    [Fact]
    public void TheCouponsLinesKeepTheRulesAndDifferOnlyInLength()
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("prototype"));

        IReadOnlyList<CouponBoard> coupon = Panel.Of([new Variant(2.2, design)]).Coupon;

        var (thru, line) = (coupon[0], coupon[1]);
        Assert.Equal(100, line.Outline.Width - thru.Outline.Width);
        Assert.Equal(100 * design.Checked.CouponWidth, line.TopCopper.Area - thru.TopCopper.Area, 1e-4);
        Assert.Equal(design.Checked.FeedWidth, design.Checked.CouponWidth, 0.01);
        Assert.Equal(design.Board.Launches.Holes.Count / 2, thru.Holes.Count);
        Assert.Empty(DesignRules.CopperFaults(line.TopCopper, line.Rules.MinWidth, line.Rules.MinGap));
        Assert.Equal(0, line.DrawnSignal.Except(line.TopMaskOpening).Area, 1e-6);
        var ink = Region.Of(line.Legend.Select(stroke => Box.Around(stroke.Points).Grown(stroke.Width)));
        Assert.Equal(0, ink.Intersect(line.TopMaskOpening).Area);
    }

    [Fact]
    public void ASweepWithoutAPanelTakesAwayAnEarlierOne()
    {
        Write(hasPanel: true, "prototype");
        Assert.True(File.Exists(_scratch["panel/panel.png"]));

        Write(hasPanel: false, "prototype");

        Assert.False(Directory.Exists(_scratch["panel"]));
    }

    [Theory]
    [InlineData("--ratio 1.5:3:0.1 --board-size 200x150mm", "do not fit a panel of 475 mm")]
    [InlineData("--ratio 1.5:3:0.01", "up to 48 boards")]
    public void ASweepThatFitsNoPanelIsRefusedBeforeAnyWork(string flags, string cause)
    {
        Programs
            .Ratrace(["sweep", "--f1", "1GHz", "--panel", "--out", _scratch["never"], .. flags.Split(' ')])
            .Failed(2, cause, "fewer ratios");

        Assert.False(Directory.Exists(_scratch["never"]));
    }

    [Theory]
    [InlineData("jlcpcb", 2, 5)]
    [InlineData("oshpark", 2.54, 5.08)]
    public void TheSlotsAndTheFrameAreTheFabs(string fab, double gap, double rail)
    {
        PanelRules rules = Catalogue.BuiltIn.FindFab(fab).Panel!;

        PanelLayout layout = PanelLayout.Of([.. Enumerable.Repeat(new Size(85, 80), 4)], rules)!;

        Assert.Equal(2 * 85 + 4 * gap + 3 * rail, layout.Outline.Width, 1e-6);
        Assert.Equal(2 * 80 + 4 * gap + 3 * rail, layout.Outline.Height, 1e-6);
        Assert.Equal(2 * gap + rail, layout.Places[0].GapTo(layout.Places[1]), 1e-6);
    }

    [Fact]
    public void TheContactSheetDrawsItsBoardsAtOneScale()
    {
        CouplerDesign[] designs = Write(hasPanel: false, "prototype", "crossover");

        using var sheet = SKBitmap.Decode(_scratch[SweepWriter.FirstSheet]);

        // Each board has one half of the sheet, and its mask reaches both of its sides.
        double PixelsAcross(int half)
        {
            bool HasMask(int x) =>
                Enumerable.Range(0, sheet.Height).Any(y => sheet.GetPixel(x, y) == SKColor.Parse(BoardColours.Mask));
            int[] columns = [.. Enumerable.Range(half * sheet.Width / 2, sheet.Width / 2).Where(HasMask)];
            return columns[^1] - columns[0];
        }
        Assert.Equal(
            designs[0].Board.Outline.Width / designs[1].Board.Outline.Width,
            PixelsAcross(0) / PixelsAcross(1),
            0.02
        );
    }

    /// <summary>Sample boards, as if a sweep had given them.</summary>
    private CouplerDesign[] Write(bool hasPanel, params string[] boards)
    {
        using var culture = new InvariantCulture();
        CouplerDesign[] designs = [.. boards.Select(board => Designs.Of(SampleBoards.Spec(board)))];
        SweepResult[] results =
        [
            .. designs.Select(
                (design, index) => new SweepResult(index + 2, default) { Board = new BoardSummary(design) }
            ),
        ];
        using var writer = SweepWriter.Open(
            _scratch.Folder,
            designs[0].Spec,
            [.. results.Select(result => result.Ratio)],
            hasPanel,
            default
        );
        foreach (var (result, design) in results.Zip(designs))
            writer.Add(result.Ratio, design);
        writer.EndSheet(results);
        writer.Finish(results);
        return designs;
    }

    private void AssertSound(params string[] layers)
    {
        Programs.Run("gerbv", ["--version"]);
        JsonNode read = Programs
            .RunPython("shapely, PIL", [Places.InTests("Readers/panel.py"), _scratch.Folder, .. layers])
            .Json;

        Assert.True((bool)read["is_one_piece"]!);
        Assert.Equal(0, (int)read["bites_off_laminate"]!);
        JsonNode[] boards = [.. read["boards"]!.AsArray().OfType<JsonNode>()];
        Assert.All(boards, board =>
        {
            Assert.Equal(0, (double)board["missing_mm2"]!, 1e-3);
            Assert.Equal(0, (double)board["held_at_ports_mm"]!);
            Assert.InRange((double)board["least_held_elsewhere_mm"]!, 5, 20);
            Assert.InRange((double)board["to_bites_mm"]!, 0.299, 0.601);
        });
        Assert.All(boards[..^2], board =>
        {
            Assert.InRange((double)board["unlike"]!, 0, 1e-3);
            Assert.Equal(0, (int)board["holes_missing"]!);
        });
    }
}
