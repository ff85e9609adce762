namespace RatRace.Tests;

public class AnotherSolveTests
{
    private static readonly FoldedRing Ring = Designs.Folded(SampleBoards.Spec("crossover"));
    private static readonly RangeGoal Goal = (RangeGoal)CircuitTuner.GoalFor(Ring, isClose: true);

    [Theory]
    [InlineData(1.2, 0.85, 1.0, 9.0, true)]
    [InlineData(1.2, 0.95, 1.0, 0.1, false)]
    [InlineData(0.95, 0.7, 1.0, 0.1, true)]
    [InlineData(0.95, 0.7, 1.0, 2.0, false)]
    [InlineData(0.95, 0.8, 1.0, 0.1, true)]
    [InlineData(0.95, 0.8, 1.2, 0.1, false)]
    public void OnlyOnceTheLimitsAreKeptDoWorkAndBrokenPromisesCount(
        double error,
        double promisedCost,
        double lastMiss,
        double work,
        bool isWorthIt
    )
    {
        var now = new TunedRing(Ring, Cost: 1, error, error);
        Assert.Equal(isWorthIt, AnotherSolve.IsWorthIt(Goal, now, now with { Cost = promisedCost }, lastMiss, work));
    }

    [Fact]
    public void AShapeThatWouldKeepTheLimitsIsSolvedWhateverItCosts()
    {
        var now = new TunedRing(Ring, Cost: 1, WorstError: 1.01, ProbeError: 1.01);
        var promise = new TunedRing(Ring, Cost: 0.99, WorstError: 0.95, ProbeError: 1);
        Assert.True(AnotherSolve.IsWorthIt(Goal, now, promise, lastMiss: 2, work: 9));
    }

    [Fact]
    public void TuningTakesBackWhatASolversErrorAdds()
    {
        Func<double, Scattering> response = Surrogate.None.ResponseOf(Ring.FinalSkeleton(), Ring.Spec);
        Scattering Skewed(double frequency)
        {
            Scattering turn = Scattering.Line(Complex.FromPolarCoordinates(1, double.DegreesToRadians(2.4)));
            return response(frequency).Through(port: 2, turn);
        }
        var pairs = Goal.Samples.SelectMany(band => band).Select(frequency => (response(frequency), Skewed(frequency)));
        RangeGoal wary = Goal.Allowing(SolverError.Between(pairs, Ring.Spec.Duty, factor: 1));
        LayoutProblem Problem(FoldedRing ring, IGoal goal) => new(ring, goal, Surrogate.None, pull: 0, default);

        TunedRing plain = Problem(Ring, Goal).Tune();
        TunedRing judged = Problem(plain.Ring, wary).Judge();
        TunedRing retuned = Problem(plain.Ring, wary).Tune();

        Assert.InRange(judged.WorstError - plain.WorstError, 0.1, 2);
        Assert.InRange(retuned.WorstError, 0, judged.WorstError - 0.1);
    }
}
