namespace RatRace.Specs;

/// <summary>The frequencies at which a design's response is written.</summary>
internal static class SweepGrid
{
    /// <summary>In hertz. The line models have no value at 0, and this stands for it: no line has any loss or delay to speak of.</summary>
    public const double NearlyDc = 1e-9;

    /// <summary>A span may reach this many times f1, which makes a Touchstone file of up to 5 MB.</summary>
    public const double MostHarmonics = 100;

    /// <summary>Beyond the sweep there are this many points or more up to f1, so a wave's phase moves by about 10° from one to the next.</summary>
    private const int SpanPointsToF1 = 50;

    /// <summary>Each range gets at least this many points.</summary>
    private const int PointsInRange = 25;

    // The sweep reaches beyond the bands by these shares of f1: far enough to see a board that has come out off frequency.
    private const double LeastMargin = 0.12;
    private const double MostMargin = 0.45;

    private const int FewestPoints = 400;
    private const int MostPoints = 3000;

    /// <summary>Round frequencies from below the first band to above the last, with the bands' ends and middles as exact points.</summary>
    public static double[] For(IReadOnlyList<FrequencyRange> bands)
    {
        double f1 = bands[0].Middle.Hertz;
        double f2 = bands[^1].Middle.Hertz;
        double margin =
            bands.Count == 1 ? MostMargin * f1 : Math.Clamp((f2 - f1) / 2, LeastMargin * f1, MostMargin * f1);
        double low = Math.Min(f1 - margin, (1 - LeastMargin) * bands[0].Low.Hertz);
        double high = Math.Max(f2 + margin, 1.1 * bands[^1].High.Hertz);

        double step = RoundStep(Math.Clamp(f1 / FewestPoints, (high - low) / MostPoints, (high - low) / FewestPoints));
        int first = (int)Math.Floor(low / step);
        int last = (int)Math.Ceiling(high / step);
        var round = Enumerable.Range(first, last - first + 1).Select(i => i * step);

        // A band too narrow for the round points gets points of its own, each to a whole hertz.
        IEnumerable<double> Exact(FrequencyRange band)
        {
            IEnumerable<double> inner =
                band.Span < PointsInRange * step ? band.Points(PointsInRange).Skip(1).SkipLast(1) : [];
            return inner
                .Select(f => Math.Round(f))
                .Where(f => Math.Abs(f - band.Middle.Hertz) >= 1)
                .Concat([band.Low.Hertz, band.Middle.Hertz, band.High.Hertz]);
        }

        double[] exact = [.. bands.SelectMany(Exact).Distinct()];
        return [.. round.Where(f => exact.All(point => Math.Abs(point - f) > step / 100)).Concat(exact).Order()];
    }

    /// <summary>A sweep, with round frequencies added on either side of it as far as the ends of a span.</summary>
    public static double[] Spanning(double[] sweep, FrequencyRange span, double f1)
    {
        double step = RoundStep(f1 / SpanPointsToF1);
        double[] ends = [Math.Round(span.Low.Hertz), Math.Round(span.High.Hertz)];
        double low = Math.Min(ends[0], sweep[0]);
        double high = Math.Max(ends[1], sweep[^1]);
        var round = Enumerable.Range(0, (int)(high / step) + 1).Select(i => i * step).Where(f => f >= low);
        var beyond = round.Concat(ends).Where(f => f < sweep[0] || f > sweep[^1]);
        return [.. beyond.Concat(sweep).Distinct().Order()];
    }

    private static double RoundStep(double wanted)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
        double[] multiples = [5, 2.5, 2, 1];
        return decade * multiples.First(multiple => multiple * decade <= wanted * (1 + 1e-9));
    }
}
