namespace RatRace.Core;

/// <summary>A Touchstone file's S-parameters, all referred to one impedance.</summary>
/// <param name="Entries">
/// By ports counted from 1. Those that the instrument did not measure are absent, and a point that it skipped is 0.
/// </param>
internal sealed record TouchstoneData(
    string Name,
    int Ports,
    double[] Frequencies,
    IReadOnlyDictionary<(int To, int From), Series> Entries
)
{
    /// <summary>The impedance that they are referred to.</summary>
    public required double Reference { get; init; }

    /// <summary>Whatever had to be assumed in order to read the file.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
