namespace RatRace.Tests;

public class ChangeTests
{
    [Fact]
    public void BandsAreTrimmedUnderTheNamesThatTheUserGaveThem()
    {
        DesignSpec spec = new DesignSpec().WithBands([
            FrequencyRange.Parse("5150-7125MHz"),
            FrequencyRange.Parse("2400-2484MHz"),
        ]);
        Assert.Equal(
            new Dictionary<string, string> { ["f1"] = "5250-7125MHz" },
            TrimmedBands.For(spec, KeptEnd.Top)[0].Options
        );
        Assert.Equal(
            new Dictionary<string, string> { ["f1"] = "5150-7030MHz" },
            TrimmedBands.For(spec, KeptEnd.Bottom)[0].Options
        );
    }

    [Fact]
    public void SingleFrequenciesCannotBeTrimmed() => Assert.Empty(TrimmedBands.For(Designs.Ratio(2.2), KeptEnd.Top));

    [Fact]
    public void ALimitIsEasedInRoundStepsAndNotPastUse()
    {
        var steps = EasierLimits
            .Steps([Criterion.ReturnLoss], Limits.Default)
            .Select(change => change.Options["return-loss"]);
        Assert.Equal(["14", "13", "12", "11", "10"], steps);
        Assert.Empty(EasierLimits.Steps([Criterion.ReturnLoss], Limits.Default with { ReturnLossDb = 8 }));
    }

    [Theory]
    [InlineData("--fab jlcpcb")]
    [InlineData("--fab jlcpcb --copper 3.5oz")]
    [InlineData("--fab aisler")]
    [InlineData("--fab pcbway --layers 4 --height 0.11mm")]
    public void EachOtherStackUpOfASavedBoardIsInItsFabsList(string flags)
    {
        var saved = CheckedSpec.Of(Typed.Spec(flags).Values);

        CheckedSpec[] others = [.. OtherStackUps.For(saved).Select(change => change.AppliedTo(saved.Given)!)];

        Assert.NotEmpty(others);
        Assert.All(others, other => Assert.Equal(default, UnlistedParts.Of(other)));
    }

    /// <summary>A saved design file has every value filled in, each for the old thickness.</summary>
    [Theory]
    [InlineData("jlcpcb")]
    [InlineData("pcbway")]
    [InlineData(null)]
    public void EachOtherStackUpIsTheOneThatAFreshRequestWouldGet(string? fab)
    {
        var given = CheckedSpec.Of(Designs.WifiOnFr4 with { Fab = fab, Substrate = "fr4" });
        var saved = CheckedSpec.Of(given.Values);
        Substrate[] fresh = [.. OtherStackUps.For(given).Select(change => change.AppliedTo(given.Given)!.Substrate)];
        Assert.NotEmpty(fresh);
        Assert.DoesNotContain(given.Substrate.Height, fresh.Select(substrate => substrate.Height));
        Assert.Equal(
            fresh.Select(substrate => substrate.Height),
            OtherStackUps.For(saved).Select(change => change.AppliedTo(saved.Given)!.Substrate.Height)
        );
    }
}
