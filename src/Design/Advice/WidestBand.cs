namespace RatRace.Design;

/// <summary>For a band that no ring covers, finds the widest part of it that one does.</summary>
internal static class WidestBand
{
    /// <summary>The top of the band over its bottom. </summary>
    private static readonly double[] Spans = [1.15, 1.3, 1.5, 2, 2.5, 3, 3.5, 4];

    /// <summary>Past this, only a ring with a crossover has a chance.</summary>
    private const double WidestOnSolidGround = 1.5;

    /// <returns>The same refusal, with the band that was found to work.</returns>
    public static InvalidInputException Advised(
        InvalidInputException refusal,
        FrequencyRange band,
        DesignSpec given,
        Reporter reporter,
        CancellationToken cancellation
    )
    {
        var trials = new RemedyTrials(given, failed: null, Budget.For(given), reporter, cancellation);
        Change To(double span)
        {
            string kept = BandText.Of(
                TrimmedBands.Trimmed(band, (band.High.Hertz - band.High.Hertz / span) / band.Span, KeptEnd.Top)
            );
            var options = new Dictionary<string, string> { ["f1"] = kept.Replace(" ", "", StringComparison.Ordinal) };
            foreach (int other in Enumerable.Range(2, given.Bands.Count - 1))
                options[$"f{other}"] = "none";
            if (span > WidestOnSolidGround && given.Ground == Ground.Auto)
                options["ground"] = "cut";
            return new Change(RemedyKind.Bands, $"Take {kept}", options);
        }

        Remedy? widest = Enumerable
            .Reverse(Spans)
            .Select(To)
            .Select(change => trials.Try(change).Remedy)
            .FirstOrDefault(remedy => remedy is not null);
        if (widest is null)
            return refusal;
        string flags = string.Join(" ", widest.Options.Select(option => $"--{option.Key} {option.Value}"));
        return new InvalidInputException(
            refusal.Kind,
            $"{refusal.Message} {widest.Description} It is the widest that was found to work. Try: {flags}",
            refusal.Option
        );
    }
}
