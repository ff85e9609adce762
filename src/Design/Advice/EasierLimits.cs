namespace RatRace.Design;

/// <summary>The changes that ease the limits that a board falls short by, step by step.</summary>
internal static class EasierLimits
{
    /// <summary>Each step allows this much more error.</summary>
    private const double StepDb = 1;
    private const int MostSteps = 60;
    private const int MostEased = 3;

    /// <summary>A figure whose error is over this share of its limit leaves too little for the tolerances.</summary>
    private const double NearLimit = 0.85;

    /// <summary>Under 1 by what a count of few trials may err.</summary>
    private const double JustWithin = 0.97;

    /// <summary>Past these, a board is of little use as a hybrid.</summary>
    private static readonly Limits Loosest = new(
        ReturnLossDb: 10,
        IsolationDb: 14,
        ImbalanceDb: 2,
        PhaseDeg: 10,
        LossDb: 10,
        NullDepthDb: 16
    );

    /// <summary>Tuning spreads one limit's miss over the others, so as few are eased as will serve: the likeliest cause first.</summary>
    /// <param name="reached">How the best board for the present limits stands.</param>
    /// <returns>The mildest first. None if so many must be eased that any other remedy would be better.</returns>
    public static List<Change> For(Verdict reached, Limits limits, Func<Change, double> forecast) =>
        Ladders(reached, limits).Take(MostEased).FirstOrDefault(steps => forecast(steps[^1]) <= NearLimit) ?? [];

    /// <summary>
    /// The mildest easing that a finished board keeps with room to spare. It needs no new solve, and so serves where a
    /// second search would take too long.
    /// </summary>
    /// <returns>Null if none does.</returns>
    public static Remedy? KeptBy(JudgedBoard board, CheckedSpec spec, RemedyForecast forecast)
    {
        bool IsKept(Change step) => forecast.ErrorOfFailedAfter(step) <= JustWithin;
        if (Ladders(board.Assessment.Verdict, spec.Limits).FirstOrDefault(steps => IsKept(steps[^1])) is not { } steps)
            return null;
        int withAStepToSpare = Math.Min(steps.FindIndex(IsKept) + 1, steps.Count - 1);
        return steps[withAStepToSpare].ToRemedy(board, "field solver");
    }

    /// <summary>The steps for the likeliest cause, then for the two likeliest, and so on.</summary>
    private static IEnumerable<List<Change>> Ladders(Verdict reached, Limits limits)
    {
        Criterion[] causes =
        [
            .. reached
                .All.OrderByDescending(standing => IsStrict(standing.Criterion, limits) && standing.Share > NearLimit)
                .ThenByDescending(standing => standing.Share)
                .Select(standing => standing.Criterion),
        ];
        var ladders = Enumerable.Range(1, causes.Length).Select(count => Steps(causes[..count], limits));
        return ladders.Where(steps => steps.Count > 0);
    }

    /// <summary>Each step eases them all by as much, but none past its loosest.</summary>
    public static List<Change> Steps(IReadOnlyList<Criterion> criteria, Limits limits)
    {
        Criterion[] open = [.. criteria.Where(criterion => IsOpen(criterion, limits))];
        Change At(int step) => To(open, criterion => criterion.AllowedError(limits) * Figures.Magnitude(step * StepDb));

        return open.Length == 0
            ? []
            : [.. Enumerable.Range(1, MostSteps).Select(At).DistinctBy(change => change.Words)];
    }

    /// <summary>Puts each limit that is stricter than its default back to that.</summary>
    /// <returns>Null if none is.</returns>
    public static Change? ToDefaults(Limits limits)
    {
        Criterion[] strict =
        [
            .. Criterion.All.Where(criterion => IsStrict(criterion, limits) && IsOpen(criterion, limits)),
        ];
        return strict.Length == 0 ? null : To(strict, criterion => criterion.AllowedError(Limits.Default));
    }

    private static bool IsStrict(Criterion criterion, Limits limits) =>
        criterion.AllowedError(limits) < criterion.AllowedError(Limits.Default);

    private static bool IsOpen(Criterion criterion, Limits limits) =>
        criterion.AllowedError(limits) < criterion.AllowedError(Loosest);

    /// <param name="allowed">The error that each is to allow, as far as its loosest.</param>
    private static Change To(Criterion[] criteria, Func<Criterion, double> allowed)
    {
        string Limit(Criterion criterion)
        {
            double error = Math.Min(allowed(criterion), criterion.AllowedError(Loosest));
            return Quantity.Format(ToTwoFigures(criterion.FigureOf(error)));
        }

        string[] each = [.. criteria.Select(criterion => $"on {criterion.Name} to {Limit(criterion)}{criterion.Unit}")];
        string words = $"Ease the limit {UserText.Listed(each)}";
        return new Change(RemedyKind.Limit, words, criteria.ToDictionary(criterion => criterion.Option, Limit));
    }

    private static double ToTwoFigures(double value)
    {
        int decimals = 1 - (int)Math.Floor(Math.Log10(value));
        return Math.Round(value, Math.Max(decimals, 0));
    }
}
