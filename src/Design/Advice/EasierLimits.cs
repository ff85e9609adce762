namespace RatRace.Design;

/// <summary>The changes that ease one limit, step by step.</summary>
internal static class EasierLimits
{
    /// <summary>Each step allows this much more error.</summary>
    private const double StepDb = 1;

    /// <summary>Past these, a board is of little use as a hybrid.</summary>
    private static readonly Limits Loosest = new(
        ReturnLossDb: 10,
        IsolationDb: 14,
        ImbalanceDb: 2,
        PhaseDeg: 10,
        LossDb: 6
    );

    /// <param name="reached">How the best board for the present limit stands. No board will do much better for an easier one.</param>
    /// <returns>The mildest first.</returns>
    public static List<Change> For(Standing reached, Limits limits)
    {
        Criterion criterion = reached.Criterion;
        List<double> eased = [];
        double loosest = criterion.AllowedError(Loosest);
        double justShort = Math.Min(criterion.ErrorOf(reached.Worst), loosest) / Figures.Magnitude(StepDb);
        for (double error = Math.Max(criterion.AllowedError(limits), justShort); error < loosest; )
        {
            error = Math.Min(error * Figures.Magnitude(StepDb), loosest);
            eased.Add(ToTwoFigures(criterion.FigureOf(error)));
        }

        Change To(double limit) =>
            new(
                RemedyKind.Limit,
                $"Ease the limit on {criterion.Name} to {Quantity.Format(limit)}{criterion.Unit}",
                new Dictionary<string, string> { [criterion.Option] = Quantity.Format(limit) }
            );
        return [.. eased.Distinct().Select(To)];
    }

    private static double ToTwoFigures(double value)
    {
        int decimals = 1 - (int)Math.Floor(Math.Log10(value));
        return Math.Round(value, Math.Max(decimals, 0));
    }
}
