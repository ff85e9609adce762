namespace RatRace.Design;

/// <summary>A folded candidate whose dimensions are being tuned.</summary>
/// <param name="Adjustments">For each line, the logarithms of its length and width over those that it was folded with.</param>
internal sealed record Draft(Brief Brief, Candidate Candidate, Frame Frame, FoldPlan Plan, double[] Adjustments)
{
    public Dimensions Dimensions => Plan.Dimensions with
    {
        Lines = [.. Plan.Dimensions.Lines.Select((line, i) => line with
        {
            Length = line.Length * Math.Exp(Adjustments[2 * i]),
            Width = line.Width * Math.Exp(Adjustments[2 * i + 1]),
        })],
    };

    /// <returns>Null if the lines cannot be folded.</returns>
    public static Draft? Fold(Brief brief, Candidate candidate, Dimensions dimensions, Frame frame, CancellationToken cancellation)
    {
        double allowance = brief.Spec.Tune == Tuning.None ? 0 : FoldRules.MitreShortfall;
        return FoldSearch.Best(dimensions, new(frame, allowance, brief.MaxBoard), cancellation) is { } plan
            ? new(brief, candidate, frame, plan, new double[2 * dimensions.Lines.Count]) : null;
    }

    /// <summary>The copper as a smooth function of the adjustments.</summary>
    public Drawing Draw() => Drawn(Plan.Draw(Dimensions), trace => trace);

    /// <summary>The copper on the artwork's grid: what is exported, and what the field solver is given.</summary>
    public Drawing DrawFinal()
    {
        Trace Snap(Trace trace) => trace.Snapped(Brief.Requirement.MinWidth);
        return Drawn([.. Plan.Draw(Dimensions).Select(Snap)], Snap);
    }

    public Board ToBoard()
    {
        var (skeleton, outline) = DrawFinal();
        return new(skeleton, Plan.Dimensions.Lines.Count, outline, Frame, Brief.Rules, Brief.Spec.Name, Brief.BandsText);
    }

    public Scattering[] CircuitResponse(Skeleton skeleton)
    {
        var model = new CircuitModel(skeleton, Brief.Substrate, Brief.Spec.Z0Ohms);
        return [.. Brief.Frequencies.Select(model.At)];
    }

    private Drawing Drawn(IReadOnlyList<Trace> ring, Func<Trace, Trace> finish)
    {
        var (traces, outline) = Frame.Complete(ring, Plan.Jogged);
        return new(new([.. traces.Select(finish)], Skeleton.MitreWidthFor(Brief.Requirement.MinWidth)), outline);
    }
}

internal readonly record struct Drawing(Skeleton Skeleton, Box Outline)
{
    /// <summary>Whether every run is long enough for its bends and tees.</summary>
    public bool IsDrawable => Skeleton.Pieces.OfType<Straight>().All(straight => straight.Length > 0.02);
}
