namespace RatRace.Measurements;

/// <summary>How far a measured value may lie from a rightly fitted model, as an RMS difference in S.</summary>
/// <param name="Noise">The part that is new at each point, which more points average away.</param>
/// <param name="Systematic">The part that changes slowly with frequency, which they do not.</param>
internal sealed record ErrorLevel(double Noise, double Systematic)
{
    /// <summary>
    /// About −50 dB. No calibration or model is better, and over a narrow sweep a fit absorbs such errors without
    /// leaving a trace of them.
    /// </summary>
    private const double LeastSystematic = 0.003;

    /// <summary>A systematic error is taken to persist over this share of the first band's frequency.</summary>
    private const double Persistence = 0.2;

    /// <summary>For use before there is a fit to judge by.</summary>
    public static ErrorLevel Typical { get; } = new(Noise: 0.003, Systematic: 0.01);

    /// <summary>What neighbouring points' errors have in common is systematic, and the rest is noise.</summary>
    /// <param name="errors">That a fit leaves, for each sample.</param>
    public static ErrorLevel Of(FitSample[] samples, Complex[] errors)
    {
        static bool AreNeighbours(FitSample before, FitSample after) =>
            before.To == after.To && before.From == after.From && before.Point < after.Point;

        double total = errors.Average(error => error.Magnitude * error.Magnitude);
        double shared = Enumerable
            .Range(1, samples.Length - 1)
            .Where(i => AreNeighbours(samples[i - 1], samples[i]))
            .Select(i => (errors[i] * Complex.Conjugate(errors[i - 1])).Real)
            .DefaultIfEmpty(total)
            .Average();
        shared = Math.Clamp(shared, 0, total);

        // Each unknown has absorbed the error of one of the measured numbers.
        double numbers = 2.0 * samples.Length;
        double unabsorbed = Math.Max(1, numbers - Unknown.Count) / numbers;
        return new ErrorLevel(
            Math.Sqrt((total - shared) / unabsorbed),
            Math.Max(Math.Sqrt(shared / unabsorbed), LeastSystematic)
        );
    }

    /// <summary>
    /// For each sample, one over the standard deviation of its real or its imaginary part. Samples that share a
    /// systematic error count as one between them, so a denser sweep of the same span earns no false certainty.
    /// </summary>
    public double[] Weights(FitSample[] samples, double firstBand)
    {
        double reach = Persistence * firstBand / 2;
        double[] weights = new double[samples.Length];
        foreach (var alike in Enumerable.Range(0, samples.Length).GroupBy(i => EntryOf(samples[i])))
        {
            int[] ascending = [.. alike.OrderBy(i => samples[i].Frequency)];
            int first = 0;
            int end = 0;
            foreach (int i in ascending)
            {
                // The samples within reach of this one run from first to just before end.
                while (samples[ascending[first]].Frequency < samples[i].Frequency - reach)
                    first++;
                while (end < ascending.Length && samples[ascending[end]].Frequency <= samples[i].Frequency + reach)
                    end++;

                int sharers = end - first;
                double variance = Noise * Noise + sharers * Systematic * Systematic;
                weights[i] = Math.Sqrt(2 / variance);
            }
        }
        return weights;
    }

    /// <summary>The same for the entries that share a model's error: by reciprocity, or by the ring's own symmetry, whatever its leads do.</summary>
    private static (int, int) EntryOf(FitSample sample)
    {
        int low = Math.Min(sample.To, sample.From);
        int high = Math.Max(sample.To, sample.From);
        int mirroredLow = Mirror.ImageOf(high);
        return low <= mirroredLow ? (low, high) : (mirroredLow, Mirror.ImageOf(low));
    }
}
