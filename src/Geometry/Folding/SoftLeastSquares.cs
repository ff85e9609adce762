using MathNet.Numerics.LinearAlgebra.Double;

namespace RatRace.Geometry;

/// <summary>Asks that Factors · x equal a value, or be at least that value.</summary>
internal readonly record struct Condition(double[] Factors, double Value, double Weight, bool AtLeast = false)
{
    public double Shortfall(double[] x)
    {
        double shortfall = Value;
        for (int i = 0; i < x.Length; i++)
            shortfall -= Factors[i] * x[i];
        return AtLeast ? Math.Max(0, shortfall) : shortfall;
    }
}

/// <summary>Meets weighted conditions with the least change. The cost is convex and piecewise quadratic, so Newton's method ends.</summary>
internal static class SoftLeastSquares
{
    private const int MostSteps = 60;

    /// <param name="start">Positive; the larger an entry, the more freely it moves.</param>
    public static double[] Solve(double[] start, Condition[] conditions)
    {
        double mean = start.Average();
        double[] stiffness = [.. start.Select(value => mean / value)], x = start;
        double Cost(double[] at) => conditions.Sum(c => c.Weight * Math.Pow(c.Shortfall(at), 2)) + at.Select((v, i) => stiffness[i] * Math.Pow(v - start[i], 2)).Sum();
        for (int step = 0; step < MostSteps; step++)
        {
            double[] from = x;
            bool Binds(Condition c, double[] at) => !c.AtLeast || c.Shortfall(at) > 0;
            double[] change = NewtonStep(from, start, stiffness, conditions.Where(c => Binds(c, from)));
            double[] Along(double share) => [.. from.Select((v, i) => v + share * change[i])];
            x = Along(1);
            if (conditions.All(c => Binds(c, from) == Binds(c, x)) || change.Max(Math.Abs) < 1e-9)
                break;
            double cost = Cost(from);
            for (double share = 0.5; share > 1e-6 && Cost(x) > cost; share /= 2)
                x = Along(share);
        }

        return x;
    }

    private static double[] NewtonStep(double[] x, double[] start, double[] stiffness, IEnumerable<Condition> binding)
    {
        int n = x.Length;
        double[] hessian = new double[n * n], slope = new double[n];
        for (int i = 0; i < n; i++)
            (hessian[i * n + i], slope[i]) = (stiffness[i], stiffness[i] * (start[i] - x[i]));
        foreach (var condition in binding)
        {
            double pull = condition.Weight * condition.Shortfall(x);
            double[] factors = condition.Factors;
            for (int i = 0; i < n; i++)
            {
                if (factors[i] == 0)
                    continue;
                slope[i] += pull * factors[i];
                for (int j = 0; j < n; j++)
                    hessian[i * n + j] += condition.Weight * factors[i] * factors[j];
            }
        }

        return new DenseMatrix(n, n, hessian).LU().Solve(new DenseVector(slope)).AsArray();
    }
}
