namespace RatRace.Design;

/// <summary>The work of the steps that need no field solver, as <see cref="Workload"/> counts it. </summary>
internal static class SearchWork
{
    private const double OfClosedForms = 0.06;
    private const double OfCrossovers = 0.04;

    /// <summary>For the families, and for growing longer rings, with each band one group of probes wide.</summary>
    private const double OfFamiliesForABand = 0.12;
    private const double OfGrowthForABand = 0.7;

    /// <summary>Folding takes longer with each row of its meanders, and a ring with few rows has few ways to fold.</summary>
    private const double OfAUsualFold = 0.05;
    private const double RowsInAUsualFold = 12;
    private const double ForLeads = 1.6;

    /// <summary>Its loop is a plain rectangle at any size.</summary>
    private const double OfACrossoversFold = 0.03;

    /// <summary>A search that finds no fold ends sooner.</summary>
    private const double ShareOfNoFold = 0.3;
    private const double OfUsualTuning = 0.07;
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

    /// <summary>With the usual tuning.</summary>
    public static double ToFold(Rating rating, Frame frame) => ToDraw(rating, frame) + OfUsualTuning;

    /// <summary>Wide bands, and limits that are out of reach, take several times the usual tuning.</summary>
    /// <param name="linesSolved">As <see cref="RingTrial.LinesSolved"/>.</param>
    public static double Done(Rating rating, Frame frame, long linesSolved)
    {
        double drawing = ToDraw(rating, frame);
        return linesSolved == 0 ? ShareOfNoFold * drawing : drawing + OfALineSolved * linesSolved;
    }

    public static double ToForecast(CheckedSpec spec) => OfAForecastForABand * spec.Bands.Count;

    public static double ToFit(CheckedSpec spec) => spec.Connector is null ? 0 : OfALaunch;

    private static double ToDraw(Rating rating, Frame frame)
    {
        if (rating.Candidate.Ring.CutsGround)
            return OfACrossoversFold;
        double rows = Math.Sqrt(rating.AreaAt(frame.Clearance)) / (frame.Clearance + frame.FeedWidth);
        double size = rows / RowsInAUsualFold;
        return OfAUsualFold * Math.Min(size, size * size) * (frame.IsTogether ? ForLeads : 1);
    }
}
