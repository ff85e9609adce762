namespace RatRace.Design;

/// <summary>The work of the steps that need no field solver, as <see cref="Workload"/> counts it. </summary>
internal static class SearchWork
{
    /// <summary>A ring that will not fold is not tuned.</summary>
    public const double ShareOfAFailure = 0.15;

    private const double OfClosedForms = 0.06;
    private const double OfCrossovers = 0.04;

    /// <summary>For the families, and for growing longer rings, with each band one group of probes wide.</summary>
    private const double OfFamiliesForABand = 0.12;
    private const double OfGrowthForABand = 0.7;

    /// <summary>A fold and its tuning take longer with each row of its meanders.</summary>
    private const double OfASmallFold = 0.1;
    private const double RowsInASmallFold = 12;
    private const double ForLeads = 1.6;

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
}
