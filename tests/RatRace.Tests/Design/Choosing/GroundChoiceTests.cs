namespace RatRace.Tests;

public class GroundChoiceTests
{
    [Fact]
    public void ARequestThatASolidGroundServesKeepsItThoughACrossoverWouldBeSmaller()
    {
        CouplerDesign usual = Designs.Of(Designs.Example("wifi"));
        CouplerDesign cut = Designs.Of(Designs.Example("wifi") with { Ground = Ground.Cut });

        Assert.Null(usual.Crossover);
        Assert.True(cut.Assessment.IsGood, cut.Verdict.Text);
        Assert.InRange(cut.Board.Ring.Area, 0, usual.Board.Ring.Area / 2);
    }

    [Fact]
    public void ACrossoverThatWouldBeMuchSmallerIsNamed()
    {
        DesignSpec spec = Designs.Example("tri-band");

        string note = Assert.Single(Designs.Of(spec).Notes);

        double[] sides = [.. note.Split("about ")[1].Split(" mm")[0].Split(" x ").Select(double.Parse)];
        Box cut = Designs.Of(spec with { Family = note.Split("family to ")[1].TrimEnd('.') }).Board.Outline;
        Assert.InRange(sides[0] * sides[1] / cut.Area, 0.9, 1.1);
        Assert.Empty(Designs.Of(Designs.Example("single-band")).Notes);
    }

    [Fact]
    public void AnOctaveGetsACrossoverFirstAmongItsCandidatesAndItsDrafts()
    {
        DesignSpec octave = Designs.Example("octave");

        Assert.Equal("crossover", Designer.Candidates(octave)[0].Ring.Family);
        Assert.NotNull(Designer.Drafts(octave).First().Crossover);
    }

    [Fact]
    public void ASpanOfNearlyFourToOneTakesASecondMatchingSection()
    {
        CouplerDesign design = Designs.Of(
            Typed.Spec("--f1 698-2690MHz --substrate ro4350b --height 30mil --tune circuit").Given
        );

        Assert.Equal("two-section-crossover", design.Ring.Family);
        Assert.True(design.MeetsLimits, design.Verdict.Text);
    }

    [Theory]
    [InlineData("--f1 1-2GHz --z0 75")]
    [InlineData("--f1 1-2GHz --z0 25")]
    [InlineData("--f1 1-2GHz --split 3dB")]
    [InlineData("--f1 1.5GHz")]
    [InlineData("--f1 868MHz --f2 1575MHz --f3 1.8-1.9GHz --f4 2400-2484MHz")]
    [InlineData("--f1 5-10GHz --substrate ro4350b --height 10mil --connector none")]
    public void ACutGroundServesAnyImpedanceSplitAndNumberOfBands(string flags)
    {
        CouplerDesign design = Designs.Unadvised(Typed.Spec($"{flags} --ground cut --tune circuit").Given);

        Assert.NotNull(design.Crossover);
        Assert.True(design.MeetsLimits, design.Verdict.Text);
        Boards.AssertSound(design.Board);
    }

    [Theory]
    [InlineData("--ground cut --fab jlcpcb --layers 4", "needs two layers")]
    [InlineData("--ground cut --f2 13GHz", "covers about 4:1")]
    [InlineData("--ground cut --family stepped", "family asks for a ring on a solid ground")]
    [InlineData("--ground cut --zp 60", "on a solid ground")]
    [InlineData("--ground solid --family crossover", "family asks for a ring with a crossover")]
    public void AGroundThatCannotBeHadIsRefusedByName(string flags, string cause)
    {
        var refusal = Assert.Throws<InvalidInputException>(() => Typed.Spec(flags));

        Assert.Equal(InvalidInputKind.Conflict, refusal.Kind);
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("wifi-6e", 300, 1.3)]
    [InlineData("octave", 900, 1.3)]
    [Trait("Speed", "Slow")]
    public void TheExamplesAreFitToOrderWithNoWarning(string example, double mostArea, double mostLossDb)
    {
        CouplerDesign design = Designs.Of(Designs.Example(example, Tuning.Field));

        Assert.True(design.ReadyToOrder, design.Verdict.Text);
        Assert.Empty(design.Warnings);
        Assert.InRange(design.Yield, 0.9, 1);
        Assert.InRange(design.Board.Ring.Area, 0, mostArea);
        Assert.InRange(design.LossDb, 0, mostLossDb);
        Boards.AssertSound(design.Board);
    }
}
