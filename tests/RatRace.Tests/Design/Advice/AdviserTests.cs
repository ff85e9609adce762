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

    /// <summary>A draft's own budget runs out after a remedy or two.</summary>
    private static List<Remedy> WithAmpleBudget(DesignSpec draft)
    {
        var choice = new BoardChoice(CheckedSpec.Of(draft), Reporter.Silent, default);
        CouplerDesign? failed = choice.Search.Run()?.Finish!();
        return new Adviser(choice, failed, Budget.For(draft) with { InAll = 6 }, Reporter.Silent, default).Remedies();
    }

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
        List<Remedy> remedies = WithAmpleBudget(spec);
        Assert.Equal([RemedyKind.Size, RemedyKind.StackUp], remedies.Select(remedy => remedy.Kind).Take(2));
        AssertEachWorks(spec, remedies[..2]);
    }

    /// <summary>No board fits, and on FR-4 none would keep the limit on loss at any size.</summary>
    [Fact]
    public void TwoCausesGetOneRemedyForBoth()
    {
        DesignSpec spec = Typed.Spec("--f1 16.5GHz --fab pcbway --layers 4 --max-size 26x26mm --tune circuit").Given;

        Remedy remedy = Assert.Throws<NoBoardException>(() => Designer.Design(spec)).Remedies[0];

        DesignSpec mended = spec.With(remedy);
        Assert.Equal((null, null, "ro4350b"), (mended.MaxSize, mended.Fab, mended.Substrate));
        AssertEachWorks(spec, [remedy]);
    }

    [Fact]
    public void ALimitThatNoLaminateKeepsIsEasedAlongWithTheLaminate()
    {
        DesignSpec spec = Typed
            .Spec("--f1 16.5GHz --fab pcbway --layers 4 --max-size 26x26mm --max-loss 0.2 --tune circuit")
            .Given;

        Remedy remedy = Assert.Throws<NoBoardException>(() => Designer.Design(spec)).Remedies[0];

        Assert.Equal(("3", "none"), (remedy.Options["max-loss"], remedy.Options["max-size"]));
        AssertEachWorks(spec, [remedy]);
    }

    [Theory]
    [InlineData("--f1 2.4GHz --fab jlcpcb", "Take RO4350B of 0.76 mm")]
    [InlineData("--f1 2.4GHz --fab oshpark", "Take RO4350B of 0.762 mm, from another fab than OSH Park")]
    [InlineData("--f1 15GHz --fab jlcpcb --layers 4", "Take RO4350B of 0.254 mm, from another fab than JLCPCB")]
    [InlineData(
        "--f1 15GHz --fab jlcpcb --substrate ro4350b",
        "Take RO4350B of 0.254 mm, from another fab than JLCPCB"
    )]
    [InlineData("--f1 2.4GHz --substrate rt5880", null)]
    public void ALaminateOfLowerLossIsSoughtAtTheFabFirst(string flags, string? words) =>
        Assert.Equal(words, BetterLaminates.For(Typed.Spec(flags)).FirstOrDefault()?.Words);

    [Fact]
    public void AGroundThatAPinKeptOutOfTheSearchIsStillForecast()
    {
        CheckedSpec spec = Typed.Spec("--f1 2400-2484MHz --fab jlcpcb --family plain --tune circuit");
        var forecast = new RemedyForecast(new BoardChoice(spec, Reporter.Silent, default), null, _ => { }, default);

        Assert.InRange(forecast.ErrorAfter(Unpinning.For(spec.Given)!), 0, 1);
    }

    [Theory]
    [InlineData("183-370MHz", true)]
    [InlineData("1000-2000MHz", false)]
    public void AGoodCrossoverThatIsTooSlowToSolveIsSpokenOf(string band, bool isSlow)
    {
        CheckedSpec spec = Typed.Spec($"--f1 {band} --fab pcbway --family crossover --connector none");
        Search search = new BoardChoice(spec, Reporter.Silent, default).Search;
        while (search.Leader is { Stage: < Stage.Draft } leader)
            search.Advance(leader);

        CouplerDesign noted = SlowCrossover.NotedOn(Designs.Of(Designs.Example("wifi")), search);

        Assert.Equal(isSlow, noted.Notes.Any(note => note.EndsWith("set ground to cut.", StringComparison.Ordinal)));
    }

    [Fact]
    public void TheWideBandIsTrimmedAndTheNarrowOneKeptWhole()
    {
        Remedy trim = WithAmpleBudget(Wifi6E).First(remedy => remedy.Kind == RemedyKind.Bands);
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
        List<Remedy> remedies = WithAmpleBudget(Frugal);
        Remedy eased = Assert.Single(remedies, remedy => remedy.Options.ContainsKey("max-loss"));
        Assert.InRange(Frugal.With(eased).MaxLossDb, 0.41, 0.6);
        AssertEachWorks(Frugal, [eased]);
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
