namespace RatRace.Design;

/// <summary>A large board with a crossover takes minutes in the 3-D solver. This tells the user when the search left a good one for that.</summary>
internal static class SlowCrossover
{
    public static CouplerDesign NotedOn(CouplerDesign failed, Search search)
    {
        bool WasLeft(Contender draft) =>
            draft is { Stage: Stage.Draft, Traits.CutsGround: true, Score.Error: <= SmallerCrossover.MostError }
            && search.IsBeyondBudget(draft);
        if (failed.Crossover is not null || search.Queue.FirstOrDefault(WasLeft) is not Contender left)
            return failed;

        Box outline = left.Board!.Ring.Outline;
        return failed.WithNotes(
            $"A ring with a crossover keeps the limits in the circuit model, on about {outline.Width:0} x {outline.Height:0} mm. "
                + "It was left out, since it takes minutes to solve. To get it, set ground to cut."
        );
    }
}
