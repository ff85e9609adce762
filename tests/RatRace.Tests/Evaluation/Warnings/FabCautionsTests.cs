namespace RatRace.Tests;

public class FabCautionsTests
{
    [Theory]
    [InlineData("--fab oshpark --substrate ro4350b", "fr4 with 2 layers")]
    [InlineData("--fab jlcpcb --substrate ro4350b --layers 4", "fr4 with 4 layers")]
    [InlineData("--fab jlcpcb --substrate ro4350b --height 10mil", "The nearest is 0.65 mm with 0.51 mm")]
    [InlineData("--fab jlcpcb --layers 4 --height 0.19mm", "The nearest is 1.6 mm with 0.2104 mm")]
    [InlineData("--fab jlcpcb --board-thickness 1.6mm --height 0.73mm", "board of 1.6 mm with 0.73 mm")]
    [InlineData("--fab aisler --board-thickness 0.8mm", "The nearest is 1.6 mm")]
    [InlineData("--fab pcbway --layers 4 --er 4.5", "which has 4.74")]
    [InlineData("--fab pcbway --layers 4 --height 0.11mm", "now has 0.1855 mm of εr 4.74")]
    [InlineData("--fab oshpark --layers 4 --height 0.17mm", "now has 0.1999 mm of εr 3.61")]
    [InlineData("--fab oshpark --finish hasl", "which has enig")]
    [InlineData("--fab jlcpcb --board-thickness 0.4mm --finish hasl", "which has enig and osp")]
    [InlineData("--fab oshpark --copper 2oz", "which has 1 oz")]
    [InlineData("--fab jlcpcb --layers 4 --copper 2.5oz", "which has 1 and 2 oz")]
    public void WhatIsNotListedGetsOneWarningWithWhatIs(string flags, string listed)
    {
        string warning = Assert.Single(FabCautions.OfOrder(Typed.Spec(flags))).Message;

        Assert.Contains("not in ratrace's list", warning, StringComparison.Ordinal);
        Assert.Contains(listed, warning, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--fab jlcpcb --er 4.8")]
    [InlineData("--fab jlcpcb --board-thickness 62mil")]
    [InlineData("--fab jlcpcb --finish bare")]
    [InlineData("--fab jlcpcb --copper 2.5oz")]
    [InlineData("--fab oshpark --layers 4 --copper 1oz --height 0.2mm")]
    public void AListedBoardWrittenAnotherWayGetsNone(string flags) =>
        Assert.Empty(FabCautions.OfOrder(Typed.Spec(flags)));

    [Fact]
    public void NoListedBoardGetsAnyAsTypedOrAsSaved()
    {
        var specs =
            from fab in Catalogue.BuiltIn.Fabs
            from listed in fab.StackUps
            from copper in listed.CopperThicknesses
            select Typed.Spec(
                $"--fab {fab.Id} --substrate {listed.Substrate} --layers {listed.Layers} "
                    + $"--height {listed.Height.Millimetres}mm --copper {copper.Millimetres}mm"
            );

        Assert.NotEmpty(specs);
        Assert.All(specs, spec =>
        {
            Assert.Empty(FabCautions.OfOrder(spec).Concat(BuildCautions.OfLaminate(spec)));
            Assert.Empty(FabCautions.OfOrder(CheckedSpec.Of(spec.Values)));
        });
    }

    /// <summary>The ring's narrowest line is about 0.2 mm wide.</summary>
    [Theory]
    [InlineData("2oz", false)]
    [InlineData("4.5oz", true)]
    public void RulesSavedForLighterCopperWarnOnlyIfTheBoardUsesThem(string copper, bool warns)
    {
        const string Board = "--fab jlcpcb --board-thickness 0.4mm --min-width 0.1mm --min-gap 0.1mm --connector none";
        CouplerDesign design = Designs.Of(Typed.Spec($"{Board} --copper 2oz --tune circuit").Given);

        var cautions = FabCautions.OfRules(Typed.Spec($"{Board} --copper {copper}"), design.Board);

        Assert.Equal(warns, cautions.Any());
    }
}
