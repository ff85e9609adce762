namespace RatRace.Design;

/// <summary>The end of a band that trimming keeps. Users need channels at one end, and seldom a band's middle alone.</summary>
internal enum KeptEnd
{
    Top,
    Bottom,
}

/// <summary>The changes that trim the widest band, step by step. A narrower band stays whole until the other is as narrow.</summary>
internal static class TrimmedBands
{
    /// <summary>Each step takes this share of the widest band's width.</summary>
    private const double Step = 0.05;

    private const int Steps = 18;

    /// <returns>The mildest first. None for single frequencies.</returns>
    public static List<Change> For(DesignSpec given, KeptEnd end)
    {
        double widest = given.Bands.Max(RelativeWidth);
        var widths = Enumerable.Range(1, Steps).Select(step => widest * (1 - step * Step));
        return widest == 0 ? [] : [.. widths.Select(width => NoWiderThan(width, given.Bands, end))];
    }

    private static double RelativeWidth(FrequencyRange band) => band.Span / band.Middle.Hertz;

    private static Change NoWiderThan(double width, IReadOnlyList<FrequencyRange> bands, KeptEnd end)
    {
        Dictionary<string, string> options = [];
        List<string> cuts = [];
        foreach (var (index, band) in bands.Index().Where(item => RelativeWidth(item.Item) > width))
        {
            string trimmed = BandText.Of(Trimmed(band, width / RelativeWidth(band), end));
            options[$"f{index + 1}"] = trimmed.Replace(" ", "", StringComparison.Ordinal);
            cuts.Add($"{BandText.Of(band)} to {trimmed}");
        }
        return new Change(RemedyKind.Bands, $"Trim {string.Join(" and ", cuts)}", options);
    }

    /// <summary>The new end is rounded to a number that a person would write.</summary>
    public static FrequencyRange Trimmed(FrequencyRange band, double share, KeptEnd end)
    {
        const double StepsInABand = 20;
        double span = share * band.Span;
        double unit = Math.Pow(10, Math.Floor(Math.Log10(span / StepsInABand)));
        double Rounded(double frequency) => Math.Round(frequency / unit) * unit;
        return end == KeptEnd.Top
            ? FrequencyRange.FromHertz(Rounded(band.High.Hertz - span), band.High.Hertz)
            : FrequencyRange.FromHertz(band.Low.Hertz, Rounded(band.Low.Hertz + span));
    }
}
