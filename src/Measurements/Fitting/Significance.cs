using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Measurements;

/// <summary>Decides which fitted unknowns the data cannot tell from their nominal values.</summary>
internal static class Significance
{
    /// <summary>
    /// By how many of the board's unknowns are held, the rise in χ² that chance may explain. One alone must be two
    /// standard deviations out to be believed. All three take the 99.7% point, since to correct a sound board is the
    /// worse mistake.
    /// </summary>
    private static readonly double[] ChanceRise = [0, 4, 8, 14];

    /// <summary>Three standard deviations.</summary>
    private const double BenchChanceRise = 9;

    /// <summary>The most unknowns that can be put back to 0 without making the fit significantly worse.</summary>
    public static int[] Holdable(double[] unknowns, Matrix<double> covariance)
    {
        double Rise(int[] held)
        {
            if (held.Length == 0)
                return 0;
            var values = Vector<double>.Build.Dense(held.Length, i => unknowns[held[i]]);
            var among = Matrix<double>.Build.Dense(held.Length, held.Length, (i, j) => covariance[held[i], held[j]]);
            return values.DotProduct(among.Solve(values));
        }

        int[] ofBoard = Subsets(Unknown.OfBoard)
            .Where(held => Rise(held) <= ChanceRise[held.Length])
            .OrderByDescending(held => held.Length)
            .ThenBy(Rise)
            .First();

        // Measured one way only, a thru and an analyser's port can stand in for each other. The thru is the likelier.
        int[] ofBench = [];
        foreach (int delay in Unknown.OfAnalyser.Append(Unknown.Thru))
        {
            if (Rise([.. ofBench, delay]) - Rise(ofBench) <= BenchChanceRise)
                ofBench = [.. ofBench, delay];
        }
        return [.. ofBoard, .. ofBench];
    }

    /// <summary>
    /// The unknowns with some put back to 0, and the others moved as their correlations with those imply.
    /// </summary>
    public static double[] Holding(double[] unknowns, Matrix<double> covariance, int[] held)
    {
        Vector<double> moved = Vector<double>.Build.DenseOfArray(unknowns);
        foreach (int index in held)
        {
            Vector<double> shares = covariance.Column(index) / covariance[index, index];
            moved -= shares * moved[index];
            covariance -= shares.OuterProduct(covariance.Row(index));
        }
        return [.. moved.Select((value, index) => held.Contains(index) ? 0 : value)];
    }

    private static IEnumerable<int[]> Subsets(int[] items) =>
        items.Length == 0
            ?
            [
                [],
            ]
            : Subsets(items[1..]).SelectMany(rest => new[] { rest, [items[0], .. rest] });
}
