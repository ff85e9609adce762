using System.Collections.Concurrent;

namespace RatRace.Tests;

public class BoardChoiceTests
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
        ConcurrentQueue<string> stages = [];
        using var reporter = new Reporter();
        reporter.SendTo(new Watcher(progress => stages.Enqueue(progress.Stage)));

        var refusal = Assert.Throws<NoBoardException>(new BoardChoice(Typed.Spec(flags), reporter, default).Best);

        Assert.Contains("Set tune to circuit", refusal.Message, StringComparison.Ordinal);
        Assert.DoesNotContain(stages, stage => stage.StartsWith("Tuning", StringComparison.Ordinal));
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

    [Fact]
    [Trait("Speed", "Slow")]
    public void TheBoardComesBeforeItsRemediesWithTheStagesAndTheTimeLeft()
    {
        List<DesignProgress> reports = [];
        DesignSpec spec = Typed
            .Spec("--f1 2400-2484MHz --substrate ro4003c --ground solid --connector none --max-loss 0.05")
            .Given;

        using var steps = Designer.DesignInSteps(spec, new Watcher(reports.Add)).GetEnumerator();

        Assert.True(steps.MoveNext());
        CouplerDesign board = steps.Current;
        Assert.DoesNotContain(reports, report => report.Stage.Contains("remed", StringComparison.Ordinal));
        Assert.True(steps.MoveNext());
        Assert.NotEmpty(steps.Current.Remedies);
        Assert.Equal(board.Sweep, steps.Current.Sweep);
        string[] stages = [.. reports.Select(report => report.Stage.Split(' ', ':')[0]).Distinct()];
        Assert.Equal(["Choosing", "Folding", "Tuning", "Sweeping", "Finding", "Trying"], stages);
        Assert.All(reports.Where(report => report.Stage.StartsWith("Tuning", StringComparison.Ordinal)), report =>
            Assert.True(report is { Candidates: > 0, TimeLeft.TotalSeconds: > 0 }, $"{report}")
        );
    }

    private sealed class Watcher(Action<DesignProgress> seen) : IProgress<DesignProgress>
    {
        public void Report(DesignProgress value) => seen(value);
    }
}
