using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Tests;

internal static class Matrices
{
    /// <summary>Copies the part of a symmetric matrix that is stored.</summary>
    public static void Fill(StripMatrix matrix, Matrix<Complex> dense)
    {
        matrix.Reset(dense.RowCount);
        foreach (var (row, column, value) in dense.EnumerateIndexed())
        {
            if (column < StripMatrix.Padded(row + 1))
                matrix[row, column] = value;
        }
    }
}
