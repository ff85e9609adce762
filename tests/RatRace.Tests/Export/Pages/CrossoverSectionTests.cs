using System.Net;

namespace RatRace.Tests;

public class CrossoverSectionTests
{
    private static CouplerDesign Draft => Designs.Of(SampleBoards.Spec("crossover"));

    [Fact]
    public void TheDatasheetOfACutGroundSaysWhatIsTrueOfIt()
    {
        CouplerDesign design = Draft.AsIfSolved();
        string[] said =
        [
            .. design.Crossover!.Notes,
            "From below",
            "The crossover from above",
            "crossover, 180°",
            "3-D field solver (FDTD), on the finite board",
            "It also draws the registration",
            "copper, with a slot and two windows",
            "add no fill or marking there",
            "net test will see one net",
            $"All {design.Board.Launches.Holes.Count + design.Crossover.Fingers} holes are plated",
        ];

        string sheet = Sheet(design);

        Assert.All(said, text => Assert.Contains(text, sheet, StringComparison.Ordinal));
        Assert.DoesNotMatch("method-of-moments|rational fit|numerical search|copper, unbroken|finite size|NaN", sheet);
    }

    [Fact]
    public void ADraftClaimsNoSolveAndNoRegistration() => Assert.DoesNotMatch("FDTD|also draws", Sheet(Draft));

    [Fact]
    public void ASolidGroundHasNoWordOfIt() =>
        Assert.DoesNotMatch(
            "crossover|registration|window",
            Sheet(Designs.Of(SampleBoards.Spec("single")).AsIfSolved())
        );

    [Fact]
    public void BareFeedsStillHaveTheCrossoversHoles()
    {
        string sheet = Sheet(Designs.Of(SampleBoards.Spec("bare crossover")));

        Assert.Contains("The feeds are bare. All 4 holes are plated.", sheet, StringComparison.Ordinal);
        Assert.DoesNotMatch("no holes|ground pads", sheet);
    }

    private static string Sheet(CouplerDesign design)
    {
        using var culture = new InvariantCulture();
        return WebUtility.HtmlDecode(Datasheet.Write(design));
    }
}
