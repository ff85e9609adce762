namespace RatRace.Tests;

public class ToleranceTrialsTests
{
    /// <summary>A ball takes π/6 of its cube. With as many random trials, the estimate would be off by 0.022 in the mean.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void TheTrialsMeasureAKnownVolume(int seed)
    {
        Tolerance[] trials =
        [
            .. new ToleranceTrials(Tolerances.Trials, seed)
                .Within(new Tolerance(1, 2, 4), ports: [])
                .Select(trial => trial.Made),
        ];
        static bool IsInBall(Tolerance trial) =>
            Math.Pow(trial.Er, 2) + Math.Pow(trial.Height / 2, 2) + Math.Pow(trial.Etch / 4, 2) < 1;
        Assert.Equal(Math.PI / 6, (double)trials.Count(IsInBall) / trials.Length, 0.02);
    }
}
