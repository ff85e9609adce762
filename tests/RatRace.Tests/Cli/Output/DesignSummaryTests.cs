namespace RatRace.Tests;

public class DesignSummaryTests
{
    private const string Cost = "costs far more";

    [Theory]
    [InlineData("--height 20mil", "Connectors: Cinch 142-0701-881 (SMA, soldered).", false, false)]
    [InlineData("--height 10mil", "Connectors: Southwest Microwave 292-04A-6 (SMA, clamp-on).", false, true)]
    [InlineData("--connector 1092-03A-6", "1092-03A-6 (2.92 mm, clamp-on).", true, false)]
    public void ItNamesTheConnectorAndSaysOnceWhatAClampCosts(string flags, string title, bool isNote, bool isWarning)
    {
        using var scratch = new Scratch();
        string[] words = $"design --f1 2.4GHz --substrate ro4350b --tune circuit {flags}".Split(' ');

        Ran ran = Programs.Ratrace([.. words, "--out", scratch.Folder]).Succeeded();

        Assert.Contains(title, ran.Output, StringComparison.Ordinal);
        Assert.Equal(isNote, ran.Output.Contains(Cost, StringComparison.Ordinal));
        Assert.Equal(isWarning, ran.Errors.Contains(Cost, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("single", "At the board's edge:", "Through the connectors:")]
    [InlineData("ranges", "Through the connectors:")]
    [InlineData("bare", "At the board's edge:")]
    public void EachTableOfFiguresSaysWhereTheyHold(string board, params string[] captions)
    {
        string[] lines = Printed(Designs.Of(SampleBoards.Spec(board))).Split(Environment.NewLine);

        Assert.Equal(captions, lines.Where(line => line.EndsWith(':')));
    }

    [Theory]
    [InlineData("single", true)]
    [InlineData("clamped", false)]
    public void TheLaunchHasItsReturnLossAndAnySeamMustBeSoldered(string board, bool hasSeam)
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec(board));

        string printed = Printed(design);

        Assert.Contains($"{design.Launch!.ReturnLossDb:0.0} dB of return loss", printed, StringComparison.Ordinal);
        Assert.Equal(hasSeam, printed.Contains("The seam must be soldered", StringComparison.Ordinal));
    }

    private static string Printed(CouplerDesign design)
    {
        using var output = new StringWriter();
        DesignSummary.Print(design, "folder", ["file"], new Terminal(output, TextWriter.Null));
        return output.ToString();
    }
}
