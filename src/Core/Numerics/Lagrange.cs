namespace RatRace.Core;

/// <summary>Interpolation by the polynomial through a few points.</summary>
internal static class Lagrange
{
    /// <returns>For each point, what its value is multiplied by.</returns>
    public static double[] Weights(double[] points, double at)
    {
        double[] weights = new double[points.Length];
        for (int point = 0; point < points.Length; point++)
        {
            weights[point] = 1;
            for (int other = 0; other < points.Length; other++)
            {
                if (other != point)
                    weights[point] *= (at - points[other]) / (points[point] - points[other]);
            }
        }
        return weights;
    }
}
