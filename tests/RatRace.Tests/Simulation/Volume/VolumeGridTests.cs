using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Tests;

public class VolumeGridTests
{
    [Fact]
    public void TheTimeStepIsJustUnderThatOfTheFastestMode()
    {
        var lines = Gen.Double[0.1, 2]
            .Array[3, 30]
            .Select(cells => new GridLines([
                .. Enumerable.Range(0, cells.Length + 1).Select(line => cells[..line].Sum()),
            ]));
        Seeded.Check(Gen.Select(lines, lines, lines), cases: 40, axes =>
        {
            var (x, y, z) = axes;
            double longest = 2 / Math.Sqrt(FastestOf(x) + FastestOf(y) + FastestOf(z));
            Assert.InRange(VolumeGrid.TimeStepOf(x, y, z) / longest, 0.96, 0.995);
        });
    }

    /// <summary>The largest squared wavenumber of a chain of masses and springs.</summary>
    private static double FastestOf(GridLines lines)
    {
        var slopes = Matrix<double>.Build.Dense(lines.Count - 1, lines.Count, (cell, line) =>
        {
            int sign = (line == cell + 1 ? 1 : 0) - (line == cell ? 1 : 0);
            return sign / Math.Sqrt(lines.Cell(cell) * lines.Around(line));
        });
        return Math.Pow(slopes.L2Norm(), 2);
    }
}
