using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Measurements;

/// <summary>How a few neighbouring points stand off the parabola that is fitted to those on their flanks.</summary>
/// <param name="Height">Of the point that stands off least, in S.</param>
/// <param name="Deviations">That height over what the flanks' own scatter leaves uncertain.</param>
/// <param name="HasTails">
/// Whether the flanks bend as they do beside a resonance. However narrow that is, its pole adds c/(f − f0) to the
/// response on both sides. A bad reading does nothing to its neighbours.
/// </param>
internal sealed record Excursion(double Height, double Deviations, bool HasTails)
{
    private const int FlankPoints = 8;
    private const int ParabolaTerms = 3;

    /// <summary>Each flank may pass over this many points, which may be spikes themselves.</summary>
    private const int SparePoints = 2;

    private const double TailDeviations = 3;

    /// <summary>
    /// Of the height, at the nearest flank. A resonance 1/25 of a step wide has this; less may be the model's own error.
    /// </summary>
    private const double LeastTail = 0.02;

    /// <param name="noise">RMS, in S. A few flanks may scatter less by chance.</param>
    /// <returns>Null if the sweep has too few points to tell.</returns>
    public static Excursion? Of(Series series, int first, int count, double noise)
    {
        int[] flanks = Flanks(series.Values, first, count);
        if (flanks.Length < FlankPoints)
            return null;

        double[] frequencies = series.Frequencies;
        double middle = (frequencies[first] + frequencies[first + count - 1]) / 2;
        double toNearestFlank = flanks.Min(point => Math.Abs(frequencies[point] - middle));
        double Offset(int point) => (frequencies[point] - middle) / toNearestFlank;
        Vector<Complex> Powers(int point) =>
            Vector<Complex>.Build.Dense(ParabolaTerms, power => Math.Pow(Offset(point), power));

        var powers = Matrix<Complex>.Build.DenseOfRowVectors(flanks.Select(Powers));
        Matrix<Complex> toParabola = powers.QR().Solve(Matrix<Complex>.Build.DenseIdentity(FlankPoints));
        Vector<Complex> BeyondParabola(Vector<Complex> curve) => curve - powers * (toParabola * curve);

        var values = Vector<Complex>.Build.Dense(FlankPoints, flank => series.Values[flanks[flank]]);
        Vector<Complex> misfit = BeyondParabola(values);
        double scatter = Math.Max(noise, misfit.L2Norm() / Math.Sqrt(FlankPoints - ParabolaTerms));

        double height = double.PositiveInfinity;
        double deviations = double.PositiveInfinity;
        foreach (int point in Enumerable.Range(first, count))
        {
            Vector<Complex> weights = Powers(point) * toParabola;
            double distance = (series.Values[point] - weights.DotProduct(values)).Magnitude;
            double uncertainty = scatter * double.Hypot(1, weights.L2Norm());
            height = Math.Min(height, distance);
            deviations = Math.Min(deviations, distance / uncertainty);
        }

        var pole = Vector<Complex>.Build.Dense(FlankPoints, flank => 1 / Offset(flanks[flank]));
        return new Excursion(height, deviations, Tail(misfit, BeyondParabola(pole), noise) > LeastTail * height);
    }

    /// <summary>The multiple of a pole's shape that best explains a misfit; 0 if chance could explain as much.</summary>
    private static double Tail(Vector<Complex> misfit, Vector<Complex> pole, double noise)
    {
        double norm = pole.L2Norm();
        Complex tail = pole.ConjugateDotProduct(misfit) / (norm * norm);
        double scatter = (misfit - pole * tail).L2Norm() / Math.Sqrt(FlankPoints - ParabolaTerms - 1);
        double uncertainty = Math.Max(noise, scatter) / norm;
        return tail.Magnitude > TailDeviations * uncertainty ? tail.Magnitude : 0;
    }

    /// <summary>Half from each side, except near an end of the sweep.</summary>
    private static int[] Flanks(Complex[] values, int first, int count)
    {
        int after = first + count;
        int pointsAbove = values.Length - after;
        int fromBelow = Math.Min(first, Math.Max(FlankPoints / 2, FlankPoints - pointsAbove));
        int fromAbove = Math.Min(pointsAbove, FlankPoints - fromBelow);

        // The adjacent point always counts, since a tail is largest there.
        IEnumerable<int> Side(int adjacent, int direction, int wanted) =>
            Enumerable
                .Range(0, wanted + SparePoints)
                .Select(steps => adjacent + direction * steps)
                .Where(point => point >= 0 && point < values.Length)
                .OrderBy(point => (values[point] - values[adjacent]).Magnitude)
                .Take(wanted);

        return [.. Side(first - 1, direction: -1, fromBelow), .. Side(after, direction: 1, fromAbove)];
    }
}
