namespace RatRace.Design;

/// <summary>A good board on a solid ground is always taken. This tells the user when one with a crossover would be much smaller.</summary>
internal static class SmallerCrossover
{
    /// <summary>Of the area of the board that was taken.</summary>
    private const double MuchSmaller = 0.67;

    /// <summary>A draft must be this far inside its limits to be spoken of.</summary>
    public const double MostError = 0.8;

    public static CouplerDesign NotedOn(CouplerDesign taken, CheckedSpec spec, CancellationToken cancellation)
    {
        if (taken.Crossover is not null || !spec.Grounds.Contains(Ground.Cut) || spec.Values.Tune == Tuning.None)
            return taken;

        Outputs layout = CheckedSpec.LayoutOf(taken.Board.Skeleton.Traces);
        var crossed = CheckedSpec.Of(spec.Given with { Ground = Ground.Cut, Tune = Tuning.Circuit, Outputs = layout });
        Search search = new BoardChoice(crossed, Reporter.Silent, cancellation).Search;
        if (search.Leader is Contender kind)
            search.Advance(kind);

        // The ring is folded only if even its forecast is small enough.
        double largest = MuchSmaller * taken.Board.Outline.Area;
        Frame frame = crossed.FrameFor(crossed.Ports, crossed.Clearances[0], layout);
        if (search.Leader is not { Rating: Rating rating, Score.Error: <= MostError } ring)
            return taken;
        if (Footprint.BoardAround(rating.AreaAt(frame.Clearance), frame, rating.Candidate.Ring).Area > largest)
            return taken;
        if (ring.Advance().Next is not [{ Board: JudgedBoard draft, Score.Error: <= MostError }])
            return taken;

        Box outline = draft.Ring.Outline;
        if (outline.Area > largest)
            return taken;
        return taken.WithNotes(
            $"A ring with a crossover would take about {outline.Width:0} x {outline.Height:0} mm, "
                + $"{100 * outline.Area / taken.Board.Outline.Area:0}% of this board, and keeps the limits in the circuit model. "
                + $"It grounds every port at DC, and needs room beneath it. To get it, set family to {rating.Candidate.Family}."
        );
    }
}
