using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace RatRace.Tests;

[Trait("Speed", "Slow")]
[Collection(nameof(SharedUi))]
public sealed partial class CrossoverPageTests(RunningUi ui)
{
    [SkippableFact]
    public async Task ASavedCrossoverShowsItsUndersideItsCurrentAndItsPapers()
    {
        using var scratch = new Scratch();
        DesignSpec spec = SampleBoards.Spec("crossover") with { Standoff = Length.FromMillimetres(5) };
        string folder = scratch.Written(spec);
        await using BrowserTab tab = await BrowserTab.Open(ui);
        await Expect(tab["#welcome"]).ToBeVisibleAsync();

        await tab["#open-folder-input"].SetInputFilesAsync(folder);
        await tab.Shows("crossover ring");
        await Expect(tab["#crossover-notes li"]).ToHaveTextAsync(Designs.Of(spec).Crossover!.Notes);
        await Expect(tab["#warnings"]).ToBeEmptyAsync();
        await Expect(tab["#order"]).ToContainTextAsync("net test will see one net");
        await Expect(tab.Field("ground")).ToHaveValueAsync("cut");
        await Expect(tab["#board .openings"]).ToBeVisibleAsync();

        await tab.Press("Underside");
        await Expect(tab["#board .underside"]).ToBeVisibleAsync();
        await Expect(tab["#line-facts"]).ToContainTextAsync("from below");
        await tab.AssertUsable();

        await tab["#current-port"].SelectOptionAsync("3");
        await Expect(tab[".current .cells"]).ToBeVisibleAsync();
        await Expect(tab["#board .underside"]).ToHaveCountAsync(0);

        IPage datasheet = await tab.Page.RunAndWaitForPopupAsync(() => tab["#datasheet"].ClickAsync());
        await Expect(datasheet.GetByText("The crossover from above")).ToBeVisibleAsync();
        await Expect(datasheet.Locator(".columns").First).ToHaveCSSAsync("display", "grid");
        await datasheet.CloseAsync();

        await tab.Press("Unpin all");
        await Expect(tab["#pins"]).ToBeHiddenAsync();
        await Expect(tab.Page).ToHaveURLAsync(CutOverAFloor());
        await Expect(tab["#command"]).ToContainTextAsync("--ground cut --standoff");
    }

    [GeneratedRegex("ground=cut&standoff=5")]
    private static partial Regex CutOverAFloor();
}
