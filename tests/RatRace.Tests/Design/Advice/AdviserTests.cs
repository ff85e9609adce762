namespace RatRace.Tests;

[Trait("Speed", "Slow")]
public class AdviserTests
{
    private static readonly DesignSpec Wifi6E = Designs.Example("wifi") with
    {
        F2Range = FrequencyRange.Parse("5150-7125MHz"),
        Ground = Ground.Solid,
    };

    private static readonly DesignSpec Frugal = Designs.Example("gsm") with { Ground = Ground.Solid, MaxLossDb = 0.4 };

    private static void AssertEachWorks(DesignSpec spec, IReadOnlyList<Remedy> remedies)
    {
        Assert.NotEmpty(remedies);
        Assert.All(remedies, remedy =>
            Assert.True(Designs.Of(spec.With(remedy)).Assessment.IsGood, remedy.Description)
        );
    }

    [Fact]
    public void AGoodBoardGetsNoAdvice() => Assert.Empty(Designs.Of(Designs.Example("wifi")).Remedies);

    [Fact]
    public void APinThatIsTheCauseIsTheOnlyRemedy()
    {
        DesignSpec spec = Designs.Example("prototype").WithBands(Designs.WifiOnFr4.Bands);
        Remedy remedy = Assert.Single(Designs.Of(spec).Remedies);
        Assert.Equal(RemedyKind.Unpin, remedy.Kind);
        Assert.Equal(["shifter", "zp"], remedy.Options.Keys.Order());
        AssertEachWorks(spec, [remedy]);
    }

    [Fact]
    public void APinThatIsNotTheCauseIsUndoneWithEachRemedy()
    {
        DesignSpec spec = Designs.Example("gsm") with { Ring = Rings.ClassicNotation, MaxLossDb = 0.2 };
        IReadOnlyList<Remedy> remedies = Designs.Of(spec).Remedies;
        Assert.All(remedies, remedy => Assert.Equal("auto", remedy.Options["ring"]));
        AssertEachWorks(spec, remedies);
    }

    [Fact]
    public void ABoardThatCannotFitIsToldOfAThinnerOneAndOfTheSizeThatItNeeds()
    {
        DesignSpec spec = Designs.WifiOnFr4 with
        {
            F1Range = FrequencyRange.Parse("144-148MHz"),
            F2Range = FrequencyRange.Parse("430-440MHz"),
            MaxSize = (Length.FromMillimetres(65), Length.FromMillimetres(65)),
        };
        var refusal = Assert.Throws<NoBoardException>(() => Designer.Design(spec));
        Assert.Equal([RemedyKind.Size, RemedyKind.StackUp], refusal.Remedies.Select(remedy => remedy.Kind));
        AssertEachWorks(spec, refusal.Remedies);
    }

    [Fact]
    public void TheWideBandIsTrimmedAndTheNarrowOneKeptWhole()
    {
        Remedy trim = Designs.Of(Wifi6E).Remedies.First(remedy => remedy.Kind == RemedyKind.Bands);
        DesignSpec trimmed = Wifi6E.With(trim);

        AssertEachWorks(Wifi6E, [trim]);
        Assert.Equal(Wifi6E.F1Range, trimmed.F1Range);
        Assert.Equal(7125e6, trimmed.F2Range!.Value.High.Hertz);
        Assert.InRange(trimmed.F2Range.Value.Low.Hertz, 5150e6, 6200e6);
    }

    [Fact]
    public void AGroundThatWasKeptSolidIsTheFirstRemedy()
    {
        Remedy first = Designs.Of(Frugal).Remedies[0];
        Assert.Equal(RemedyKind.Ground, first.Kind);
        Assert.NotNull(Designs.Of(Frugal.With(first)).Crossover);
    }

    [Fact]
    public void ALimitOutOfReachIsEased()
    {
        IReadOnlyList<Remedy> remedies = Designs.Of(Frugal).Remedies;
        Remedy eased = Assert.Single(remedies, remedy => remedy.Options.ContainsKey("max-loss"));
        Assert.InRange(Frugal.With(eased).MaxLossDb, 0.41, 0.6);
        AssertEachWorks(Frugal, remedies);
    }

    [Fact]
    public void ABandThatIsTooWideIsToldTheWidestThatWorks()
    {
        var spec = new DesignSpec { F1Range = FrequencyRange.Parse("300MHz-3GHz"), Tune = Tuning.Circuit };

        string message = Assert.Throws<InvalidInputException>(() => Designer.Design(spec)).Message;

        CouplerDesign typed = Designs.Of(Typed.Spec($"{message.Split("Try: ")[1]} --tune circuit").Given);
        Assert.True(typed.MeetsLimits, typed.Verdict.Text);
        Assert.InRange(typed.Spec.F1Range.High.Hertz / typed.Spec.F1Range.Low.Hertz, 2.4, 4.1);
    }

    [Fact]
    public void ARemedyForABoardToOrderGivesOne()
    {
        DesignSpec spec = Typed.Spec("--f1 1800-2600MHz --substrate ro4003c").Given with
        {
            Ring = Rings.ClassicNotation,
        };
        CouplerDesign failed = Designs.Of(spec);
        Assert.False(failed.ReadyToOrder);
        Assert.True(Designs.Of(spec.With(failed.Remedies[0])).ReadyToOrder);
    }

    [Fact]
    public void OnlyALaunchThatLeavesTheRingNoRoomIsLeftOff()
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("field relieved"));
        var strict = CheckedSpec.Of(design.Spec with { ReturnLossDb = 55 });

        Assert.Empty(BareTabs.For(design.Checked, design));
        Assert.Null(BareTabs.For(strict, design).First().AppliedTo(strict.Given)!.Connector);
    }
}
