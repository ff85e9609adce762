namespace RatRace.Tests;

[Trait("Speed", "Slow")]
public class AdviserTests
{
    private static readonly DesignSpec Wifi6E = Designs.Example("wifi") with
    {
        F2Range = FrequencyRange.Parse("5150-7125MHz"),
        Ground = Ground.Solid,
    };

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
        DesignSpec spec = Wifi6E with { Shifter = Shifter.Pi };
        IReadOnlyList<Remedy> remedies = Designs.Of(spec).Remedies;
        Assert.All(remedies, remedy => Assert.Equal("auto", remedy.Options["shifter"]));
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
        Assert.Equal([RemedyKind.StackUp, RemedyKind.Size], refusal.Remedies.Select(remedy => remedy.Kind));
        AssertEachWorks(spec, refusal.Remedies);
    }

    [Fact]
    public void TheWideBandIsTrimmedAndTheNarrowOneKeptWhole()
    {
        IReadOnlyList<Remedy> remedies = Designs.Of(Wifi6E).Remedies;
        AssertEachWorks(Wifi6E, remedies);
        DesignSpec trimmed = Wifi6E.With(remedies.First(remedy => remedy.Kind == RemedyKind.Bands));
        Assert.Equal(Wifi6E.F1Range, trimmed.F1Range);
        Assert.Equal(7125e6, trimmed.F2Range!.Value.High.Hertz);
        Assert.InRange(trimmed.F2Range.Value.Low.Hertz, 5150e6, 5950e6);
    }

    [Fact]
    public void AGroundThatWasKeptSolidIsTheFirstRemedy()
    {
        Remedy first = Designs.Of(Wifi6E).Remedies[0];
        Assert.Equal(RemedyKind.Ground, first.Kind);
        Assert.NotNull(Designs.Of(Wifi6E.With(first)).Crossover);
    }

    [Fact]
    public void EasierLimitsLeaveWiderBands()
    {
        static double WidestAdvised(DesignSpec spec) =>
            Designs
                .Of(spec)
                .Remedies.Where(remedy => remedy.Kind == RemedyKind.Bands)
                .Max(remedy => spec.With(remedy).F2Range!.Value.Span);

        DesignSpec strict = Wifi6E with { ReturnLossDb = 20, IsolationDb = 25 };
        Assert.True(WidestAdvised(Wifi6E) > WidestAdvised(strict));
    }

    [Fact]
    public void ALimitOutOfReachIsEased()
    {
        DesignSpec spec = Designs.Example("gsm") with { MaxLossDb = 0.2 };
        IReadOnlyList<Remedy> remedies = Designs.Of(spec).Remedies;
        Remedy eased = Assert.Single(remedies, remedy => remedy.Options.ContainsKey("max-loss"));
        Assert.InRange(spec.With(eased).MaxLossDb, 0.21, 0.6);
        AssertEachWorks(spec, remedies);
    }

    [Fact]
    public void ARemedyForABoardToOrderGivesOne()
    {
        DesignSpec spec = Designs.Example("prototype", Tuning.Field).WithBands(Designs.WifiOnFr4.Bands);
        CouplerDesign failed = Designs.Of(spec);
        Assert.False(failed.ReadyToOrder);
        Assert.True(Designs.Of(spec.With(failed.Remedies[0])).ReadyToOrder);
    }
}
