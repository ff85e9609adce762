namespace RatRace.Design;

/// <summary>A good board on a solid ground is always taken. This tells the user when one with a crossover would be much smaller.</summary>
internal static class SmallerCrossover
{
    /// <summary>Of the area of the board that was taken.</summary>
    private const double MuchSmaller = 0.67;

    /// <summary>A board with a crossover, its window and its feeds take at least this many times the area of its lines.</summary>
    private const double BoardOverLines = 2;

    /// <summary>A draft must be this far inside its limits to be spoken of.</summary>
    private const double MostError = 0.8;

    public static CouplerDesign NotedOn(CouplerDesign taken, CheckedSpec spec, CancellationToken cancellation)
    {
        if (taken.Crossover is not null || !spec.Grounds.Contains(Ground.Cut) || spec.Values.Tune == Tuning.None)
            return taken;

        var crossed = CheckedSpec.Of(spec.Given with { Ground = Ground.Cut, Tune = Tuning.Circuit });
        Search search = new BoardChoice(crossed, Reporter.Silent, cancellation).Search;
        double largest = MuchSmaller * taken.Board.Outline.Area;
        bool MayServe(Contender leader) =>
            leader.Score.Error <= MostError && BoardOverLines * (leader.Rating?.Area ?? 0) <= largest;
        while (
            search.Leader is { Stage: < Stage.Draft } leader && MayServe(leader) && search.Experience.Candidates == 0
        )
            search.Advance(leader);

        Contender? draft = search.Queue.FirstOrDefault(contender => contender.Board is not null && MayServe(contender));
        if (draft?.Board!.Ring.ToBoard().Outline is not Box outline || outline.Area > largest)
            return taken;
        return taken.WithNotes(
            $"A ring with a crossover would take about {outline.Width:0} x {outline.Height:0} mm, "
                + $"{100 * outline.Area / taken.Board.Outline.Area:0}% of this board, and keeps the limits in the circuit model. "
                + "It grounds every port at DC, and needs room beneath it. To get it, set ground to cut."
        );
    }
}
