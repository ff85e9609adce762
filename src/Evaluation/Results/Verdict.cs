namespace RatRace.Evaluation;

/// <summary>How one figure stands against its limit, at its worst in any band.</summary>
/// <param name="Margin">By how much it is inside the limit, in its own unit; negative if it is outside.</param>
/// <param name="Share">Its error over the limit's, by which figures in different units are compared.</param>
internal sealed record Standing(Criterion Criterion, double Worst, double Limit, double Margin, double Share)
{
    public string Name => Criterion.Name;

    public static Standing Of(Criterion criterion, Figures worst, Limits limits)
    {
        double figure = criterion.FigureIn(worst);
        double share = criterion.ErrorOf(figure) / criterion.AllowedError(limits);
        return new Standing(criterion, figure, criterion.LimitIn(limits), criterion.Margin(worst, limits), share);
    }

    public string Format(double value) => Criterion.FormatToShow(Margin, value);
}

/// <summary>Whether a board keeps the user's limits across its bands, and by how much.</summary>
internal sealed class Verdict
{
    /// <param name="worst">The figures at their worst in each band.</param>
    public Verdict(IEnumerable<Figures> worst, Limits limits)
    {
        var figures = Figures.WorstOf(worst);
        Worst = figures;
        MeetsLimits = figures.Meets(limits);
        All = [.. Criterion.All.Select(criterion => Standing.Of(criterion, figures, limits))];
    }

    /// <summary>Each figure at its worst in any band.</summary>
    public Figures Worst { get; }

    public bool MeetsLimits { get; }

    /// <summary>One for each criterion, in their order.</summary>
    public IReadOnlyList<Standing> All { get; }

    public Standing ReturnLoss => this[Criterion.ReturnLoss];

    public Standing Isolation => this[Criterion.Isolation];

    public Standing Imbalance => this[Criterion.Imbalance];

    public Standing Phase => this[Criterion.Phase];

    public Standing Loss => this[Criterion.Loss];

    /// <summary>How far the tightest figure's error is under its limit, in decibels.</summary>
    public double MarginDb => ErrorScale.MarginDb(Tightest.Share);

    /// <summary>One sentence.</summary>
    public string Text
    {
        get
        {
            if (MeetsLimits)
            {
                return $"Keeps the limits. The tightest is {Tightest.Name}: {Tightest.Format(Tightest.Worst)} against "
                    + $"{Tightest.Format(Tightest.Limit)}, a margin of {Tightest.Format(Tightest.Margin)}.";
            }

            return $"Misses the limits: at worst, {Misses}.";
        }
    }

    /// <summary>Each figure that is outside its limit, as part of a sentence.</summary>
    public string Misses
    {
        get
        {
            var misses = All.Where(standing => standing.Margin < 0)
                .Select(miss => $"{miss.Name} is {miss.Format(miss.Worst)} against {miss.Format(miss.Limit)}");
            return string.Join("; ", misses);
        }
    }

    private Standing Tightest => All.MaxBy(standing => standing.Share)!;

    public Standing this[Criterion criterion] => All.First(standing => standing.Criterion == criterion);
}
