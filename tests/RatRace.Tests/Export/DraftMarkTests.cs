using System.Text;

namespace RatRace.Tests;

public sealed class DraftMarkTests
{
    [Fact]
    public void EachOfADraftsFabricationFilesSaysSoAndOnlyItsLegendIsDrawnDifferently()
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("single"));

        Dictionary<string, string> draft = FabricationTexts(design);
        Dictionary<string, string> solved = FabricationTexts(design.AsIfSolved());

        static string Unmarked(string text) =>
            string.Concat(text.Split('\n').Where(line => !line.Contains("DRAFT", StringComparison.Ordinal)));
        Assert.All(draft.Values, text => Assert.Contains("DRAFT", text, StringComparison.Ordinal));
        Assert.All(solved.Values, text => Assert.DoesNotContain("DRAFT", text, StringComparison.Ordinal));
        var differing = draft.Keys.Where(extension => Unmarked(draft[extension]) != Unmarked(solved[extension]));
        Assert.Equal([".GTO"], differing.Except([".gbrjob"]));
    }

    [Fact]
    public void ADraftsOrderNotesDoNotSayToUploadIt()
    {
        CouplerDesign draft = Designs.Of(SampleBoards.Spec("single"));

        Assert.StartsWith("DRAFT", OrderingNotes.Advice(draft).First(), StringComparison.Ordinal);
        Assert.StartsWith("DRAFT", OrderFormTable.Of(draft).Rows[^1][1], StringComparison.Ordinal);
        Assert.StartsWith("Upload", OrderingNotes.Advice(draft.AsIfSolved()).First(), StringComparison.Ordinal);
        Assert.DoesNotContain("DRAFT", Datasheet.Write(draft.AsIfSolved()), StringComparison.Ordinal);
    }

    private static Dictionary<string, string> FabricationTexts(CouplerDesign design) =>
        FabricationSet
            .Files(design)
            .Where(file => file.Path.StartsWith("gerber/", StringComparison.Ordinal))
            .ToDictionary(file => Path.GetExtension(file.Path), file => Encoding.UTF8.GetString(file.Bytes));
}
