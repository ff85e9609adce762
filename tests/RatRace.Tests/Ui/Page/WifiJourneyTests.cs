using System.Globalization;
using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace RatRace.Tests;

/// <summary>One engineer's way through the page, from two bands to the second spin. It is one test, since it tunes once.</summary>
[Trait("Speed", "Slow")]
public sealed partial class WifiJourneyTests
{
    private const double ErAsBuilt = 3.72;

    [SkippableFact]
    public async Task FromTwoBandsToTheSecondSpin()
    {
        using var ui = new RunningUi();
        await using BrowserTab tab = await BrowserTab.Open(ui);
        await Expect(tab["#welcome"]).ToBeVisibleAsync();
        await tab.AssertUsable();

        await TypeTheRequest(tab);
        await CancelATuning(tab);
        await tab.Press("Tune in the field solver");
        await tab.Shows("Field-tuned");

        CouplerDesign design = Designs.Of(Designs.Example("wifi", Tuning.Field));
        await tab.Shows(design.Verdict.Text);
        await tab.Page.ReloadAsync();
        await tab.Shows("Field-tuned");
        await TakeTheFiles(tab, design);
        await DropAMeasurement(tab, design);
    }

    private static async Task TypeTheRequest(BrowserTab tab)
    {
        await tab.Field("substrate").SelectOptionAsync("ro4350b");
        await tab.Page.GetByLabel("Dielectric height").FillAsync("20mil");
        await tab.Type("name", "wifi");
        await tab.Page.GetByLabel("Second band").PressSequentiallyAsync("5150-5850MHz");
        await tab.Page.GetByLabel("First band").PressSequentiallyAsync("2400-2484MHz");

        await tab.Shows("2400-2484 / 5150-5850 MHz on RO4350B");
        await Expect(tab["#stage"]).ToHaveTextAsync("Draft");
        await Expect(tab["#download-gerbers"]).ToBeHiddenAsync();
        await Expect(tab[".plot .band"]).ToHaveCountAsync(14);
        await Expect(tab[".candidate"].Nth(1)).ToBeVisibleAsync();
    }

    private static async Task CancelATuning(BrowserTab tab)
    {
        await tab.Press("Tune in the field solver");

        // The first stages may pass between two looks at the page.
        await Expect(tab["#progress-text"]).ToContainTextAsync(AnyStage());
        await Expect(tab["#cancel"]).ToBeFocusedAsync();

        await tab.Page.Keyboard.PressAsync("Enter");

        await Expect(tab["#tune"]).ToBeFocusedAsync();
        await Expect(tab["#stage"]).ToHaveTextAsync("Draft");
        Assert.DoesNotContain("tune=", tab.Page.Url, StringComparison.Ordinal);
    }

    private static async Task TakeTheFiles(BrowserTab tab, CouplerDesign design)
    {
        using var scratch = new Scratch();
        OutputFolder.Write(design, scratch.Folder);

        byte[] zip = await tab.Download("Download Gerber zip", "wifi-gerber.zip");
        Assert.Equal(await File.ReadAllBytesAsync(scratch["wifi-gerber.zip"]), zip);
        Assert.Equal(await File.ReadAllTextAsync(scratch["design.toml"]), await Copied(tab, "Copy design file"));
        Assert.Equal(
            "ratrace design --name wifi --f1 2400-2484MHz --f2 5150-5850MHz --substrate ro4350b --height 20mil",
            await Copied(tab, "Copy command")
        );
    }

    private static async Task<string> Copied(BrowserTab tab, string button)
    {
        await Expect(tab["#activity"]).ToBeEmptyAsync();
        await tab.Press(button);
        await Expect(tab["#activity"]).ToHaveTextAsync("Copied");
        return await tab.Page.EvaluateAsync<string>("navigator.clipboard.readText()");
    }

    private static async Task DropAMeasurement(BrowserTab tab, CouplerDesign design)
    {
        await tab.DropText("bench.s4p", AsBuilt.Touchstone(design, ErAsBuilt, 1, 2, 3, 4));

        await Expect(tab[".curve.measured"]).ToHaveCountAsync(18);
        await tab.AssertUsable();
        await tab.Press("Open the second spin");
        await tab.Shows("Draft");
        double er = double.Parse(await tab.Field("er").InputValueAsync(), CultureInfo.InvariantCulture);
        Assert.Equal(ErAsBuilt, er, tolerance: 0.03);
        await Expect(tab.Page).ToHaveURLAsync(PinnedRing());

        await tab.Page.GoBackAsync();
        await tab.Shows("Field-tuned");
        await Expect(tab["#measurement-files b"]).ToHaveTextAsync("bench.s4p");
    }

    [GeneratedRegex("Choosing|Folding|Tuning on")]
    private static partial Regex AnyStage();

    [GeneratedRegex("[?&]ring=")]
    private static partial Regex PinnedRing();
}
