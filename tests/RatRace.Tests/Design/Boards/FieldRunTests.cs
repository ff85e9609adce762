using Xunit.Abstractions;

namespace RatRace.Tests;

public class FieldRunTests(ITestOutputHelper log)
{
    [Fact]
    [Trait("Speed", "Slow")]
    public void PrototypeStaysSmallAndHoldsOnAMeshTwiceAsFine()
    {
        var design = Designs.Of(Designs.Example("prototype", Tuning.Field));
        Assert.InRange(design.Board.Ring.Area, 0, 3000);
        using var fine = FieldModel.Solver(design.Checked, design.Board.Skeleton, 2, default);
        foreach (double frequency in design.Checked.Frequencies)
        {
            Scattering s = fine.At(frequency);
            double change = s.DistanceTo(design.Prediction.Nominal(frequency));
            double worstDb = Math.Min(s.Figures(0).ReturnLossDb, s.Figures(0).IsolationDb);
            log.WriteLine($"S moves by {change:0.0000}, against {design.Field!.MeshError:0.0000}; {worstDb:0.0} dB");
            Assert.InRange(change, 0, design.Field.MeshError);
            Assert.InRange(worstDb, 35, 100);
        }
    }

    [Theory]
    [InlineData(Ground.Solid)]
    [InlineData(Ground.Cut)]
    [Trait("Speed", "Slow")]
    public void TooLargeABoardIsRefusedBeforeAnySolve(Ground ground)
    {
        List<string> stages = [];
        var spec = new DesignSpec
        {
            F1 = Frequency.FromMegahertz(ground == Ground.Cut ? 200 : 40),
            F2 = Frequency.FromMegahertz(ground == Ground.Cut ? 260 : 52),
            Height = Length.FromMils(ground == Ground.Cut ? 5 : 15),
            Ground = ground,
        };
        var refusal = Assert.Throws<NoBoardException>(() =>
            BoardChoice.Best(CheckedSpec.Of(spec), (stage, _) => stages.Add(stage), default)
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
