using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Tests;

public class FactorisationTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(67)]
    [InlineData(300)]
    public void FactorisationAgreesWithMathNetOnEitherVectorWidth(int order)
    {
        var dense = Matrix<Complex>.Build.Random(order, order, 1);
        dense += dense.Transpose() + Matrix<Complex>.Build.DenseIdentity(order) * new Complex(0, 10);
        Complex[] source =
        [
            .. Vector<Complex>.Build.Random(order, 2),
            .. new Complex[StripMatrix.Padded(order) - order],
        ];
        Vector<Complex> expected = dense.Solve(Vector<Complex>.Build.Dense(source[..order]));
        Func<StripMatrix, Complex[]>[] ways =
        [
            matrix => Factorisation.Factor(matrix, default),
            matrix => Factorisation.Factor<PortableLanes, System.Numerics.Vector<double>>(matrix, default),
        ];
        foreach (var factor in ways)
        {
            using var matrix = new StripMatrix(order);
            Matrices.Fill(matrix, dense);
            Complex[] pivots = factor(matrix);
            var lower = new VectorPair([.. source], [.. source]);
            StripProducts.SolveLower(matrix, lower);
            VectorPair x = lower with { First = [.. lower.First.Zip(pivots, Complex.Divide)] };
            StripProducts.SolveUpper(matrix, x);
            Assert.InRange(
                (Vector<Complex>.Build.Dense(x.First[..order]) - expected).L2Norm() / expected.L2Norm(),
                0,
                1e-9
            );
        }
    }
}
