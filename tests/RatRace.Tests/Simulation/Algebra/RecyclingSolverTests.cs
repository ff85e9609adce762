using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Tests;

public class RecyclingSolverTests
{
    [Fact]
    public void OneFactorisationServesMatricesThatAreAlikeAndNoOthers()
    {
        const int Order = 501;
        static Matrix<Complex> Symmetric(int seed)
        {
            var random = Matrix<Complex>.Build.Random(Order, Order, seed);
            return random + random.Transpose();
        }

        var first = Symmetric(1) + Matrix<Complex>.Build.DenseIdentity(Order) * new Complex(0, 200);
        var sources = VectorPair.Zero(StripMatrix.Padded(Order));
        sources.First[3] = 1;
        sources.Second[Order - 1] = 1;
        using var solver = new RecyclingSolver();
        void AssertSolves(Matrix<Complex> dense, int factorisations)
        {
            var responses = solver.Solve(matrix => Matrices.Fill(matrix, dense), [sources], 1e-10, default).Responses;
            var expected = dense.Solve(Vector<Complex>.Build.Dense(sources.First[..Order]));
            Assert.InRange((responses[0, 0] - expected[3]).Magnitude, 0, 1e-9);
            Assert.InRange((responses[1, 0] - expected[Order - 1]).Magnitude, 0, 1e-9);
            Assert.Equal(factorisations, solver.Factorisations);
        }

        AssertSolves(first, factorisations: 1);
        AssertSolves(first + Symmetric(2) * 0.1, factorisations: 1);
        AssertSolves(first + Symmetric(3) * 5, factorisations: 2);
    }
}
