namespace RatRace.Design;

/// <summary>When tuning against the field solver goes on: by what share of the cost the next shape must promise to be better.</summary>
internal static class AnotherSolve
{
    private const double GainOnceMet = 0.2;
    private const double GainWhileShort = 0.1;

    /// <summary>For each unit of work, once the limits are kept.</summary>
    private const double GainForWork = 0.2;
    private const double MostGain = 0.5;

    /// <param name="work">Of the solve, as <see cref="Workload"/> counts it.</param>
    public static bool IsWorthIt(IGoal goal, TunedRing now, TunedRing promise, double work)
    {
        bool wouldMeetGoal = !goal.IsMetBy(now) && goal.IsMetBy(promise);
        if (wouldMeetGoal && !goal.IsKeptBy(now))
            return true;

        double least = goal.IsMetBy(now) ? GainOnceMet : GainWhileShort;
        double forWork = goal.IsKeptBy(now) ? GainForWork * work : 0;
        double gain = Math.Min((wouldMeetGoal ? 0 : least) + forWork, MostGain);
        return promise.Cost <= (1 - gain) * now.Cost;
    }
}
