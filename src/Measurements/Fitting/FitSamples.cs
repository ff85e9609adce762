namespace RatRace.Measurements;

/// <summary>One measured value.</summary>
/// <param name="Point">The index of its frequency in <see cref="FitSamples.Frequencies"/>.</param>
internal readonly record struct FitSample(
    int To,
    int From,
    AnalyserPath Path,
    int Point,
    double Frequency,
    Complex Value
);

/// <summary>The measured values that a fit uses, reading by reading and in order of frequency.</summary>
/// <param name="Frequencies">Every frequency that has a sample, once each and ascending.</param>
/// <param name="IsSymmetric">As <see cref="Measurement.IsSymmetric"/>.</param>
internal sealed record FitSamples(double[] Frequencies, FitSample[] All, bool IsSymmetric)
{
    /// <summary>With more than these, the models' errors outweigh what is left of the noise.</summary>
    private const int MostPerReading = 250;

    /// <summary>The analyser's ports whose delays can be told from the connectors'.</summary>
    public int[] AnalyserPorts =>
        [
            .. All.SelectMany(sample => new[] { sample.Path.Receiver, sample.Path.Source })
                .Where(port => port != AnalyserPath.FirstPort)
                .Distinct()
                .Order(),
        ];

    public static FitSamples Of(Measurement measurement)
    {
        FitSample[] samples = [.. measurement.Readings.SelectMany(Thinned)];
        double[] frequencies = [.. samples.Select(sample => sample.Frequency).Distinct().Order()];
        FitSample Located(FitSample sample) =>
            sample with
            {
                Point = Array.BinarySearch(frequencies, sample.Frequency),
            };

        return new FitSamples(frequencies, [.. samples.Select(Located)], measurement.IsSymmetric);
    }

    /// <param name="truePorts">For each port as labelled, the port that it really was.</param>
    public FitSamples Relabelled(int[] truePorts)
    {
        FitSample Moved(FitSample sample) =>
            sample with
            {
                To = truePorts[sample.To - 1],
                From = truePorts[sample.From - 1],
            };

        return this with
        {
            All = [.. All.Select(Moved)],
        };
    }

    private static IEnumerable<FitSample> Thinned(Reading reading)
    {
        Series series = reading.Series.Thinned(MostPerReading);
        for (int i = 0; i < series.Values.Length; i++)
            yield return new FitSample(
                reading.To,
                reading.From,
                reading.Path,
                Point: 0,
                series.Frequencies[i],
                series.Values[i]
            );
    }
}
