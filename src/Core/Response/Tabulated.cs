namespace RatRace.Core;

/// <summary>Makes a response that is slow to work out quick to read.</summary>
internal static class Tabulated
{
    /// <summary>Exact at the frequencies given, linear between them, and level beyond them.</summary>
    public static Func<double, Scattering> Of(Func<double, Scattering> response, double[] frequencies)
    {
        var points = new Scattering[frequencies.Length];
        Parallel.For(0, points.Length, point => points[point] = response(frequencies[point]));
        return frequency =>
        {
            int found = Array.BinarySearch(frequencies, frequency);
            if (found >= 0)
                return points[found];

            int above = Math.Clamp(~found, 1, points.Length - 1);
            double share = (frequency - frequencies[above - 1]) / (frequencies[above] - frequencies[above - 1]);
            return points[above - 1] + (points[above] - points[above - 1]) * Math.Clamp(share, 0, 1);
        };
    }
}
