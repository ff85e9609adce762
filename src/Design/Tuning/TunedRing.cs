namespace RatRace.Design;

/// <summary>A board that has been tuned towards a goal.</summary>
/// <param name="Cost">What the tuner minimised. It compares shapes of one fold, and says nothing of another's.</param>
/// <param name="WorstError">The largest error over the goal's limit, on the nominal laminate.</param>
/// <param name="ProbeError">The same at the goal's probes, with their tolerances.</param>
internal sealed record TunedRing(FoldedRing Ring, double Cost, double WorstError, double ProbeError)
{
    /// <summary>How often a line was worked out on the way to it.</summary>
    public long LinesSolved { get; init; }
}
