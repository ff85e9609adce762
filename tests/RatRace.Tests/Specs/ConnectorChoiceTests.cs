namespace RatRace.Tests;

public class ConnectorChoiceTests
{
    [Theory]
    [InlineData("--fab jlcpcb --substrate ro4350b --height 20mil --f2 5150-5850MHz", "142-0701-881")]
    [InlineData("--fab jlcpcb --substrate ro4350b --height 30mil", "142-0701-831")]
    [InlineData("--fab jlcpcb --substrate ro4350b --height 30mil --height-tolerance 0.03mm", "142-0701-881")]
    [InlineData("--fab jlcpcb --substrate ro4350b --height 60mil", "142-0701-801")]
    [InlineData("--substrate ro4350b --height 20mil", "142-0701-881")]
    [InlineData("--substrate ro4003c --height 32mil", "142-0701-881")]
    [InlineData("--substrate rt5880 --height 0.787mm", "142-0701-881")]
    [InlineData("--substrate rt5880 --f1 12GHz", "142-0701-881")]
    [InlineData("--er 10.2 --height 0.635mm --f1 5.8GHz", "292-04A-6")]
    [InlineData("--er 10.2 --height 0.635mm --f1 0.9GHz", "142-0701-881")]
    [InlineData("--substrate fr4", "142-0701-801")]
    [InlineData("--substrate fr4 --layers 4", "142-0701-851")]
    [InlineData("--fab jlcpcb --board-thickness 0.6mm", "142-0701-881")]
    [InlineData("--fab jlcpcb --board-thickness 1.0mm", "142-0701-831")]
    [InlineData("--fab jlcpcb --board-thickness 1.2mm", "142-0711-871")]
    [InlineData("--fab jlcpcb --board-thickness 0.4mm", "292-04A-6")]
    [InlineData("--fab jlcpcb --board-thickness 2.0mm", "292-04A-6")]
    [InlineData("--substrate rt5880 --f1 12.1GHz", "292-04A-6")]
    [InlineData("--substrate ro4350b --height 4mil", "292-07A-6")]
    [InlineData("--substrate ro4350b --height 4mil --f1 35GHz", "1092-03A-6")]
    [InlineData("--substrate rt5880 --height 10mil --f1 45GHz", "1492-04A-6")]
    [InlineData("--substrate rt5880 --height 5mil --f1 60GHz", "1492-04A-6")]
    [InlineData("--substrate rt5880 --height 125mil", null)]
    [InlineData("--z0 75", null)]
    [InlineData("--fab jlcpcb --layers 4 --min-edge 1.5mm --edge-tolerance 0.3mm", "142-0701-801")]
    public void AutoSuitsTheBoardTheFeedAndTheBands(string flags, string? part) =>
        Assert.Equal(part, Typed.Spec(flags).Connector?.Part);

    [Fact]
    public void APartWhoseSlotDoesNotTakeTheBoardIsRefused()
    {
        DesignSpec spec = Typed.Spec("--fab jlcpcb --connector 142-0701-881").Given;

        var error = Assert.Throws<InvalidInputException>(() => Designer.Design(spec));

        Assert.Equal("connector", error.Option);
        Assert.Contains("auto, which gives 142-0701-801", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void EveryFabsUsualFr4TakesASolderedPart()
    {
        var boards =
            from fab in Catalogue.BuiltIn.Fabs
            from sold in fab.StackUps
            where sold is { Substrate: "fr4", BoardThickness.Millimetres: 1.6 }
            select Typed.Spec($"--fab {fab.Id} --layers {sold.Layers} --height {sold.Height.Millimetres}mm");

        Assert.All(boards, spec =>
        {
            Assert.Equal(spec.Values.Layers == 2 ? "142-0701-801" : "142-0701-851", spec.Connector!.Part);
            Assert.True(spec.Site.Suits(spec.Connector));
        });
    }

    [Fact]
    public void AUsersPartIsChosenWhereItSuitsAndOnlyThenIsKept()
    {
        DesignSpec thick = Typed.Spec("--substrate fr4 --height 2.33mm", Typed.OwnConnector).Values;
        DesignSpec thin = Typed.Spec("--substrate fr4", Typed.OwnConnector).Values;

        Assert.Equal("EL-93", thick.Connector);
        Assert.Equal(thick, CheckedSpec.Of(thick).Values);
        Assert.Equal(("142-0701-801", null), (thin.Connector, thin.Catalogue));
    }

    [Fact]
    public void AFaceThatTakesAnSmaCableComesBeforeSolder()
    {
        string other = Typed.OwnConnector.Replace("\"SMA\"", "\"2.4 mm\"", StringComparison.Ordinal);

        Assert.Equal("292-04A-6", Typed.Spec("--substrate fr4 --height 2.33mm", other).Connector!.Part);
    }

    [Theory]
    [InlineData("--height 10mil")]
    [InlineData("--height 10mil --min-edge 0.46mm")]
    [InlineData("--height 10mil --min-edge 0.66mm --edge-tolerance 0")]
    [InlineData("--min-edge 1.5mm --edge-tolerance 0.5mm")]
    [InlineData("--connector none --min-edge 1.5mm")]
    public void APinThatReachesItsCopperPasses(string flags) => ConnectorChoice.CheckMounts(Typed.Spec(flags));

    [Theory]
    [InlineData("--height 10mil --min-edge 0.47mm", "lower min-edge to 0.46 mm, or lower edge-tolerance to 0.19 mm if")]
    [InlineData("--height 10mil --min-edge 1mm", "lower min-edge to 0.46 mm, or take a board")]
    [InlineData("--connector 292-04A-6 --min-edge 1mm", "auto, which gives 142-0701-881")]
    [InlineData("--fab oshpark --connector 292-04A-6 --edge-tolerance 0.4mm", "it, lower edge-tolerance to 0.27 mm")]
    public void APinThatMayMissIsRefusedWithWhatWouldMendIt(string flags, string remedy)
    {
        DesignSpec spec = Typed.Spec(flags).Given;

        var error = Assert.Throws<InvalidInputException>(() => Designer.Design(spec));

        Assert.Equal((InvalidInputKind.Conflict, "min-edge"), (error.Kind, error.Option));
        Assert.Contains(remedy, error.Message, StringComparison.Ordinal);
        Assert.Throws<InvalidInputException>(() => Designer.Drafts(spec).First());
    }
}
