namespace RatRace.Design;

/// <summary>Tunes every line's own length and width. With fewer freedoms, match and isolation tune out but a phase error stays.</summary>
internal static class CircuitTuner
{
    private const double LongestStep = 0.1;
    private const int MostSteps = 40;

    /// <summary>There are more dimensions than conditions. Of the shapes that work, this pull picks the one nearest the synthesis.</summary>
    private const double Pull = 1.5;

    public static Draft Tune(Draft draft, CancellationToken cancellation) => Tune(draft, (_, drawing) => draft.CircuitResponse(drawing.Skeleton), cancellation);

    /// <param name="respond">The response at the design frequencies for some adjustments, and their drawing.</param>
    public static Draft Tune(Draft draft, Func<double[], Drawing, Scattering[]> respond, CancellationToken cancellation)
    {
        double[]? Residuals(double[] adjustments)
        {
            var trial = draft with { Adjustments = adjustments };
            var drawing = trial.Draw();
            return !drawing.IsDrawable ? null
                : [.. Goal.Residuals(respond(adjustments, drawing), draft.Brief.Spec.SplitDb), .. adjustments.Select(a => Pull * a), .. Breaches(trial, drawing)];
        }

        return draft with { Adjustments = LeastSquares.Minimise(Residuals, draft.Adjustments, LongestStep, MostSteps, cancellation) };
    }

    /// <summary>Steep walls at the fab's width, the clearance and the size limit.</summary>
    private static IEnumerable<double> Breaches(Draft draft, Drawing drawing)
    {
        static double Over(double value, double limit) => Math.Max(0, value / limit - 1);
        foreach (var line in draft.Dimensions.Lines)
            yield return 100 * Over(draft.Brief.Requirement.MinWidth, line.Width);
        yield return 30 * Math.Max(0, 0.98 - Spacing.Least(drawing.Skeleton.Traces) / draft.Frame.Clearance);
        if (draft.Brief.MaxBoard is var (width, height))
            yield return 1000 * (Over(drawing.Outline.Width, width - 0.05) + Over(drawing.Outline.Height, height - 0.25));
    }
}
