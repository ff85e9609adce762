namespace RatRace.Design;

/// <summary>When tuning against the field solver goes on: by what share of the cost the next shape must promise to be better.</summary>
internal static class AnotherSolve
{
    private const double GainOnceMet = 0.2;
    private const double GainWhileShort = 0.1;

    /// <summary>For each unit of work, once the limits are kept.</summary>
    private const double GainForWork = 0.2;
    private const double MostGain = 0.5;

    /// <summary>At its best a shape has many errors level, and any noise in a solve raises the worst. It adds about this much.</summary>
    private const double MostMiss = 1.2;

    /// <param name="lastMiss">The cost of the last shape that was solved, over what was promised for it.</param>
    /// <param name="work">Of the solve, as <see cref="Workload"/> counts it.</param>
    public static bool IsWorthIt(IGoal goal, TunedRing now, TunedRing promise, double lastMiss, double work)
    {
        if (!goal.IsKeptBy(now))
            return goal.IsKeptBy(promise) || promise.Cost <= (1 - GainWhileShort) * now.Cost;

        double least = goal.IsMetBy(now) ? GainOnceMet : GainWhileShort;
        double gain = Math.Min(least + GainForWork * work, MostGain);
        double expected = promise.Cost * Math.Clamp(lastMiss, 1, MostMiss);
        return expected <= (1 - gain) * now.Cost;
    }
}
