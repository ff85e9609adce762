namespace RatRace.Design;

/// <summary>The work of the steps that need no field solver, as <see cref="Workload"/> counts it. </summary>
internal static class SearchWork
{
    private const double OfClosedForms = 0.06;
    private const double OfCrossovers = 0.04;

    /// <summary>For the families, and for growing longer rings, with each band one group of probes wide.</summary>
    private const double OfFamiliesForABand = 0.12;
    private const double OfGrowthForABand = 0.7;

    /// <summary>A fold and its tuning take longer with each row of its meanders.</summary>
    private const double OfASmallFold = 0.1;
    private const double RowsInASmallFold = 12;
    private const double ForLeads = 1.6;

    /// <summary>Of what was expected, the share that the folding takes. One that finds no fold soon ends.</summary>
    private const double ShareOfFolding = 0.5;
    private const double ShareOfNoFold = 0.15;
    private const double OfALineSolved = 1.3e-6;

    private const double OfAForecastForABand = 0.012;
    private const double OfALaunch = 0.7;

    public static double ToFind(CheckedSpec spec, RingKind kind)
    {
        double forEachBand = OfFamiliesForABand + (spec.Bands.Count > PaperRings.MostBands ? OfGrowthForABand : 0);
        return kind switch
        {
            _ when spec.Electrical.Ring is not null => 0,
            RingKind.Papers => OfClosedForms,
            RingKind.Crossover => OfCrossovers,
            _ => forEachBand * spec.Bands.Count,
        };
    }

    public static double ToFold(Rating rating, Frame frame)
    {
        double rows = Math.Sqrt(rating.AreaAt(frame.Clearance)) / (frame.Clearance + frame.FeedWidth);
        return OfASmallFold * Math.Max(1, rows / RowsInASmallFold) * (frame.IsTogether ? ForLeads : 1);
    }

    /// <summary>Wide bands, and limits that are out of reach, take several times the usual tuning.</summary>
    /// <param name="expected">As <see cref="ToFold"/> gave it.</param>
    public static double Done(RingTrial trial, double expected) =>
        trial.LinesSolved == 0
            ? ShareOfNoFold * expected
            : ShareOfFolding * expected + OfALineSolved * trial.LinesSolved;

    public static double ToForecast(CheckedSpec spec) => OfAForecastForABand * spec.Bands.Count;

    public static double ToFit(CheckedSpec spec) => spec.Connector is null ? 0 : OfALaunch;
}
