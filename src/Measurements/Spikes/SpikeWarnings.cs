namespace RatRace.Measurements;

/// <summary>Names the points that stood off a measurement's curves, and says what was done with each.</summary>
internal static class SpikeWarnings
{
    private const int MostNamed = 12;

    public static IEnumerable<Caution> Of(Screening screening, IReadOnlyList<MeasuredNetwork> files)
    {
        ILookup<MeasuredNetwork, double> spikes = screening.Spikes.ToLookup(
            spike => spike.File,
            spike => spike.Frequency
        );
        foreach (MeasuredNetwork file in files.Where(spikes.Contains))
            yield return new Caution(CautionKind.Spike, SetAside(file, [.. spikes[file].Order()]));
        if (screening.Resonances.Count > 0)
            yield return new Caution(CautionKind.DoubtfulFit, Kept(screening.Resonances));
    }

    private static string SetAside(MeasuredNetwork file, IReadOnlyList<double> frequencies)
    {
        string spikes = frequencies.Count == 1 ? "a spike" : $"{frequencies.Count} spikes";
        return $"{UserText.Quote(file.Data.Name)} has {spikes}, left out of the figures, the plots and the fit: at "
            + $"{Named(frequencies)}. A point that jumps while its neighbours do not is the analyser's, unless a resonance "
            + "is far narrower than the sweep's step. To be sure, sweep finely there.";
    }

    private static string Kept(IReadOnlyList<double> frequencies) =>
        $"The measurement jumps at {Named(frequencies)}, and the points on either side bend as they do beside a narrow "
        + "resonance. That is taken to be real, and is kept. Sweep finely there, with the board out of any enclosure.";

    private static string Named(IReadOnlyList<double> frequencies)
    {
        List<string> names = [.. frequencies.Take(MostNamed).Select(hertz => $"{hertz / 1e6:0.###} MHz")];
        if (frequencies.Count > MostNamed)
            names.Add($"{frequencies.Count - MostNamed} more");
        return UserText.Listed(names);
    }
}
