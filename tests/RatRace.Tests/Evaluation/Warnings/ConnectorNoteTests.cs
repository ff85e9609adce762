namespace RatRace.Tests;

public class ConnectorNoteTests
{
    [Theory]
    [InlineData("--fab jlcpcb --board-thickness 0.4mm", "board-thickness of 0.6 mm, which JLCPCB sells,", true)]
    [InlineData("--fab jlcpcb --board-thickness 2mm --f1 8GHz", "board-thickness of 1.6 mm", true)]
    [InlineData("--substrate ro4350b --height 10mil", "height of 0.508 mm would take the soldered 142-0701-881", true)]
    [InlineData("--substrate fr4 --layers 4 --board-thickness 2.4mm", "board-thickness of 1.6 mm would", true)]
    [InlineData("--substrate ro4350b --height 10mil --connector 292-04A-6", "height of 0.508 mm", false)]
    [InlineData("--substrate ro4350b --connector 292-04A-6", "The soldered 142-0701-881 suits this board", false)]
    [InlineData("--substrate ro4350b --height 10mil --f1 24GHz", "The frequency needs it", false)]
    [InlineData("--substrate ro4350b --height 10mil --f1 11.5GHz", "No listed thickness", false)]
    public void AClampIsExplainedAndIsAWarningOnlyIfItWasNeedless(string flags, string reason, bool isWarning)
    {
        CheckedSpec spec = Typed.Spec(flags);

        string note = Assert.Single(ConnectorNote.For(spec));

        Assert.Contains("costs far more", note, StringComparison.Ordinal);
        Assert.Contains(reason, note, StringComparison.Ordinal);
        Assert.Equal(isWarning ? note : null, ConnectorNote.Warning(spec));
    }

    [Theory]
    [InlineData("--fab jlcpcb")]
    [InlineData("--connector none")]
    public void AnOrdinaryBoardNeedsNoNote(string flags) => Assert.Empty(ConnectorNote.For(Typed.Spec(flags)));

    [Theory]
    [InlineData(
        "--z0 60 --connector 142-0701-881",
        "The connector is a 50 Ω part on a port of 60 Ω, and the figures count that."
    )]
    [InlineData(
        "--z0 60",
        "No listed connector is of 60 Ω, so each port is a bare tab. A catalogue of your own can add one."
    )]
    [InlineData("--height 10mil --f1 45GHz", "An SMA cable does not fit the 2.4 mm face.")]
    public void AnotherImpedanceOrFaceIsNotedWithoutAWarning(string flags, string sentence)
    {
        CheckedSpec spec = Typed.Spec(flags);

        Assert.Contains(sentence, ConnectorNote.For(spec));
        Assert.Null(ConnectorNote.Warning(spec));
    }
}
