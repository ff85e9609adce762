using MathNet.Numerics.Statistics;

namespace RatRace.Measurements;

/// <summary>Neighbouring points of one reading that stand far off the rest.</summary>
/// <param name="Height">In S.</param>
internal sealed record Outlier(double[] Frequencies, double Height);

/// <summary>
/// Finds the outliers in what a model leaves of one reading. The model is taken away because, on a coarse sweep, the
/// ring's own resonances are as abrupt as any spike.
/// </summary>
internal sealed class Outliers
{
    /// <summary>Three points in a row are a feature of the response.</summary>
    private const int MostPoints = 2;

    /// <summary>−34 dB, which a good fit may leave anywhere.</summary>
    private const double LeastHeight = 0.02;

    /// <summary>Gaussian noise does not reach this in the longest sweep, even if its level is misjudged by a fifth.</summary>
    private const double LeastDeviations = 6;

    /// <summary>Where the model itself turns sharply between points, it may be wrong by this share of the turn.</summary>
    private const double ShareOfTurn = 0.5;

    /// <summary>A pair of outliers lies half its height off its neighbours' chords. This leaves some room for noise.</summary>
    private const double RoughnessPerHeight = 0.4;

    /// <summary>A denser sweep is smooth without the model, which would take long to solve at every point.</summary>
    private const int MostModelledPoints = 5000;

    // Noise changes along a sweep, so each block of points has its own, judged from this many points on either side.
    private const int NoiseBlock = 10;
    private const int NoiseReach = 20;

    private readonly Series _misfit;
    private readonly double[] _roughness;
    private readonly double[] _turns;

    private Outliers(Series misfit, Series model)
    {
        _misfit = misfit;
        _roughness = Roughness(misfit);
        _turns = Roughness(model);
    }

    /// <param name="model">What the reading should be at a frequency.</param>
    public static Outliers Of(Series measured, Func<double, Complex> model)
    {
        bool isModelled = measured.Values.Length <= MostModelledPoints;
        Complex[] expected = isModelled ? [.. measured.Frequencies.Select(model)] : new Complex[measured.Values.Length];
        Complex[] misfit = [.. measured.Values.Zip(expected, Complex.Subtract)];
        return new Outliers(measured with { Values = misfit }, measured with { Values = expected });
    }

    public IEnumerable<Outlier> Find(CancellationToken cancellation)
    {
        foreach (int[] block in Enumerable.Range(0, _roughness.Length).Chunk(NoiseBlock))
        {
            cancellation.ThrowIfCancellationRequested();
            if (block.All(point => _roughness[point] < RoughnessPerHeight * LeastHeight))
                continue;

            double noise = NoiseAbout(block[block.Length / 2]);
            double leastRoughness = RoughnessPerHeight * Math.Max(LeastHeight, LeastDeviations * noise);
            var runs = block.Where(point => _roughness[point] >= leastRoughness).SelectMany(RunsThrough).Distinct();
            foreach (var (first, count) in runs)
            {
                if (OutlierAt(first, count, noise) is Outlier outlier)
                    yield return outlier;
            }
        }
    }

    /// <summary>Whether this reading has a resonance where any reading has an outlier, and one at least as high.</summary>
    public bool Resonates(Outlier outlier)
    {
        int first = Array.BinarySearch(_misfit.Frequencies, outlier.Frequencies[0]);
        int count = outlier.Frequencies.Length;
        if (first < 0 || first + count > _roughness.Length)
            return false;
        Excursion? here = Excursion.Of(_misfit, first, count, NoiseAbout(first));
        return here is { HasTails: true } && here.Height >= outlier.Height;
    }

    /// <summary>How far each point lies off the chord between its neighbours. An end is as rough as the point beside it.</summary>
    private static double[] Roughness(Series series)
    {
        var (frequencies, values) = series;
        double OffChord(int point)
        {
            int at = Math.Clamp(point, 1, values.Length - 2);
            double share = (frequencies[at] - frequencies[at - 1]) / (frequencies[at + 1] - frequencies[at - 1]);
            Complex chord = values[at - 1] + (values[at + 1] - values[at - 1]) * share;
            return (values[at] - chord).Magnitude;
        }

        bool hasChords = values.Length > 2;
        return hasChords ? [.. Enumerable.Range(0, values.Length).Select(OffChord)] : new double[values.Length];
    }

    private IEnumerable<(int First, int Count)> RunsThrough(int point) =>
        from count in Enumerable.Range(1, MostPoints)
        from first in Enumerable.Range(point - count + 1, count)
        where first >= 0 && first + count <= _roughness.Length
        select (first, count);

    private Outlier? OutlierAt(int first, int count, double noise)
    {
        if (Excursion.Of(_misfit, first, count, noise) is not Excursion excursion)
            return null;

        int end = first + count;
        double leastHeight = Math.Max(LeastHeight, ShareOfTurn * _turns[first..end].Max());
        bool standsOut = excursion.Height > leastHeight && excursion.Deviations > LeastDeviations;
        return standsOut ? new Outlier(_misfit.Frequencies[first..end], excursion.Height) : null;
    }

    /// <summary>For complex Gaussian noise, the median roughness is 1.02 times the RMS. A few spikes hardly move it.</summary>
    private double NoiseAbout(int point)
    {
        int first = Math.Max(0, point - NoiseReach);
        int end = Math.Min(_roughness.Length, point + NoiseReach + 1);
        return ArrayStatistics.MedianInplace(_roughness[first..end]);
    }
}
