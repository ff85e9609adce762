using System.Text.Json.Nodes;

namespace RatRace.Tests;

public sealed class RevisionsTests
{
    [Theory]
    [InlineData(null, "2")]
    [InlineData("A", "B")]
    [InlineData("Z", "AA")]
    [InlineData("az", "ba")]
    [InlineData("ZZ", "AAA")]
    [InlineData("3", "4")]
    [InlineData("09", "10")]
    [InlineData("007", "008")]
    [InlineData("1.9", "1.10")]
    [InlineData("v1.2", "v1.3")]
    [InlineData("2a", "2b")]
    [InlineData("RevZ", "RevAA")]
    [InlineData("Rev B", "Rev C")]
    [InlineData("EVT", "EVT2")]
    [InlineData("prototypes", "prototype2")]
    [InlineData("9999999999", "2")]
    public void ASecondSpinTakesTheNext(string? revision, string next) => Assert.Equal(next, Revisions.After(revision));

    [Theory]
    [InlineData("B", "rev B")]
    [InlineData("V", "rev V")]
    [InlineData("v1.2", "v1.2")]
    [InlineData("Rev B", "Rev B")]
    public void TheLegendSaysRevOnce(string revision, string label) => Assert.Equal(label, Revisions.Label(revision));

    [Theory]
    [InlineData("1.10", "1.10")]
    [InlineData("2.0", "2.0")]
    [InlineData("1e3", "1e3")]
    [InlineData("\"007\"", "007")]
    [InlineData("\"none\"", null)]
    public void OneThatLooksLikeANumberStaysText(string written, string? revision)
    {
        DesignSpec spec = DesignFile.Parse($"f1 = \"1 GHz\"\nrevision = {written}");

        Assert.Equal(revision, spec.Revision);
        Assert.Equal(revision, DesignFile.Parse(DesignFile.ToText(spec)).Revision);
    }

    [Theory]
    [InlineData("")]
    [InlineData("A*")]
    [InlineData("1,2")]
    [InlineData("-1")]
    [InlineData("A\nB")]
    [InlineData("12345678901")]
    public void OneThatCannotBePrintedIsRefusedToAProgramToo(string revision)
    {
        DesignSpec spec = SampleBoards.Spec("single") with { Revision = revision };

        Assert.Equal("revision", Assert.Throws<InvalidInputException>(() => Designer.Design(spec)).Option);
    }

    [Fact]
    public void ItChangesTheLegendAndThePapersButNoCopper()
    {
        using Scratch plain = new(),
            marked = new();
        string before = plain.Written(SampleBoards.Spec("single") with { Name = "x" });
        string after = marked.Written(SampleBoards.Spec("single") with { Name = "x", Revision = "1.10" });
        static string Text(string folder, string file) => File.ReadAllText(Path.Combine(folder, file));
        string Unmarked(string file) => Text(after, file).Replace(",1.10*", ",1*", StringComparison.Ordinal);

        Assert.Contains(",1.10*", Text(after, "gerber/x.GTL"), StringComparison.Ordinal);
        Assert.Equal(Text(before, "gerber/x.GTL"), Unmarked("gerber/x.GTL"));
        Assert.NotEqual(Text(before, "gerber/x.GTO"), Unmarked("gerber/x.GTO"));
        JsonNode job = JsonNode.Parse(Text(after, "gerber/x.gbrjob"))!;
        Assert.Equal("1.10", (string?)job["GeneralSpecs"]!["ProjectId"]!["Revision"]);
        Assert.Equal("1.10", (string?)JsonNode.Parse(Text(after, "report.json"))!["revision"]);
        Assert.Contains("x rev 1.10", Text(after, "report.html"), StringComparison.Ordinal);

        OutputFolder.Write(OutputFolder.Open(after), marked["again"]);
        Assert.Equal(Text(after, "gerber/x.GTO"), Text(marked["again"], "gerber/x.GTO"));
    }
}
