namespace RatRace.Tests;

public class FieldRunTests
{
    [Fact]
    [Trait("Speed", "Slow")]
    public void ThePrototypeStaysSmall() =>
        Assert.InRange(Designs.Of(Designs.Example("prototype", Tuning.Field)).Board.Ring.Area, 0, 3000);

    [Theory]
    [InlineData("--f1 20MHz --height 15mil --ground solid --shifter line --zp 70 --clearance 1.2mm")]
    [InlineData("--f1 200MHz --f2 260MHz --height 5mil --ground cut")]
    [Trait("Speed", "Slow")]
    public void TooLargeABoardIsRefusedBeforeAnySolve(string flags)
    {
        List<string> stages = [];
        var refusal = Assert.Throws<NoBoardException>(() =>
            BoardChoice.Best(Typed.Spec(flags), (stage, _) => stages.Add(stage), default)
        );
        Assert.Contains("Set tune to circuit", refusal.Message, StringComparison.Ordinal);
        Assert.DoesNotContain(stages, stage => stage.Contains("solve", StringComparison.Ordinal));
    }

    [Fact]
    public void CancellingStopsTheTuning()
    {
        using var source = new CancellationTokenSource();
        var watcher = new Watcher(progress => (progress.Fraction > 0 ? source : null)?.Cancel());
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Designer.Design(Designs.Example("wifi", Tuning.Field), watcher, source.Token)
        );
    }

    private sealed class Watcher(Action<DesignProgress> seen) : IProgress<DesignProgress>
    {
        public void Report(DesignProgress value) => seen(value);
    }
}
