namespace RatRace.Core;

/// <summary>One S-parameter against frequency.</summary>
/// <param name="Frequencies">Ascending, each once.</param>
internal sealed record Series(double[] Frequencies, Complex[] Values)
{
    /// <summary>Whether a frequency lies between the ends, however far it is from a point.</summary>
    public bool Covers(double frequency) => frequency >= Frequencies[0] && frequency <= Frequencies[^1];

    /// <summary>Linear between points, and level beyond the ends.</summary>
    public Complex At(double frequency)
    {
        int found = Array.BinarySearch(Frequencies, frequency);
        if (found >= 0)
            return Values[found];

        int above = ~found;
        if (above == 0)
            return Values[0];
        if (above == Values.Length)
            return Values[^1];

        int below = above - 1;
        double share = (frequency - Frequencies[below]) / (Frequencies[above] - Frequencies[below]);
        return Values[below] + (Values[above] - Values[below]) * share;
    }

    /// <summary>The points that pass a test of their frequency and value.</summary>
    public Series Where(Func<double, Complex, bool> keeps) =>
        Only([.. Enumerable.Range(0, Values.Length).Where(i => keeps(Frequencies[i], Values[i]))]);

    /// <summary>Every point, or every second or third and so on, whichever first gives no more than some number.</summary>
    public Series Thinned(int most)
    {
        int stride = 1 + (Values.Length - 1) / most;
        return Only([.. Enumerable.Range(0, Values.Length).Where(i => i % stride == 0)]);
    }

    private Series Only(int[] points) =>
        new([.. points.Select(i => Frequencies[i])], [.. points.Select(i => Values[i])]);
}
