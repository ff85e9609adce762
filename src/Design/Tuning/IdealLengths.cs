namespace RatRace.Design;

/// <summary>For a board that is not tuned: stretches a fold until each line has its ideal width and length.</summary>
internal static class IdealLengths
{
    /// <summary>Far stiffer than the pull that keeps the fold's shape, and softer than the rules on its gaps.</summary>
    private const double Exact = 1e3;

    private const double Pull = 1e-2;

    public static FoldedRing Stretch(FoldedRing folded)
    {
        var layout = new Layout(folded.Traces, folded.Rules);
        double[] start = layout.Start;
        List<Penalty> penalties = new LayoutRules(layout, widest: 0.1).Near(start, folded.Rules.Radian);

        // Folding gave each stub its exact length, but may have moved a step or a tee out of a corner.

        Linear leadsDifference = 0;
        foreach (var (index, trace) in folded.Traces.Index())
        {
            Linear radians = layout.Length(index) / folded.Rules.Radian;
            double wanted = trace.IdealLength ?? trace.Length;
            // The image of feed 1 leads to port 4.
            if (trace.IsPlain)
                leadsDifference +=
                    radians
                    * (
                        trace.Port == 2 ? -1
                        : trace.Port == 4 || trace.HasImage ? 1
                        : 0
                    );
            else
                penalties.Add(Penalty.Spring(radians - wanted / folded.Rules.Radian, Exact));
            penalties.Add(Penalty.Spring(layout.Width(index) / trace.Width - 1, Exact * Exact));
        }
        penalties.Add(Penalty.Spring(leadsDifference, Exact));

        double[] stretched = new Quadratic(start.Length).Minimum(start, penalties, Pull);
        return folded with { Traces = layout.Draw(stretched) ?? folded.Traces };
    }
}
