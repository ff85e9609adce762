using System.Runtime.CompilerServices;

namespace RatRace.Simulation;

/// <summary>The static vector and scalar potentials that one cell, and then its mirror image, raises at another.</summary>
internal readonly record struct StaticCoupling(float Vector, float Scalar, float ImageVector, float ImageScalar);

/// <summary>
/// The static potentials between every two cells, found once for a mesh. Single precision is enough: loops of current
/// carry no charge, so rounding here cancels exactly where the moment matrix is most delicate.
/// </summary>
internal sealed class StaticCouplings
{
    private readonly StaticCoupling[][] _rows;

    public StaticCouplings(Mesh mesh, Substrate substrate, CancellationToken cancellation)
    {
        var kernel = StaticKernel.For(substrate);
        StaticKernel.Sampled[] cells = [.. mesh.Cells.Select(cell => new StaticKernel.Sampled(cell))];
        StaticKernel.Sampled[]? images = mesh.IsHalf
            ? [.. mesh.Cells.Select(cell => new StaticKernel.Sampled(cell.Mirrored()))]
            : null;
        _rows = [.. cells.Select(_ => GC.AllocateUninitializedArray<StaticCoupling>(cells.Length))];
        var options = new ParallelOptions { CancellationToken = cancellation };

        // Long and short rows alternate, so that equal ranges of tasks are equal work.
        Parallel.For(0, cells.Length, options, task =>
            FillRow(task % 2 == 0 ? task / 2 : cells.Length - 1 - task / 2, kernel, cells, images)
        );
    }

    public ReadOnlySpan<StaticCoupling> this[int cell] => _rows[cell];

    /// <summary>The half's capacitance to ground over 4πε0, in millimetres. The vector potential is also the scalar one in air.</summary>
    public double Capacitance(bool inAir)
    {
        using var matrix = new BorderedMatrix(_rows.Length);
        for (int row = 0; row < _rows.Length; row++)
        {
            matrix[matrix.PaddedOrder, row] = 1;
            int columns = Math.Min(_rows.Length, BorderedMatrix.Padded(row + 1));
            for (int column = 0; column < columns; column++)
            {
                StaticCoupling coupling = _rows[row][column];
                matrix[row, column] = inAir
                    ? (double)coupling.Vector + coupling.ImageVector
                    : (double)coupling.Scalar + coupling.ImageScalar;
            }
        }

        return Factorisation.Reduce(matrix, 1, default)[0, 0].Real;
    }

    /// <summary>As far as the diagonal, and the same column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRow(int row, StaticKernel kernel, StaticKernel.Sampled[] cells, StaticKernel.Sampled[]? images)
    {
        for (int column = 0; column <= row; column++)
        {
            var direct = kernel.Mean(cells[row], cells[column]);
            var image = images is null ? default : kernel.Mean(cells[row], images[column]);
            var coupling = new StaticCoupling(
                (float)direct.Vector,
                (float)direct.Scalar,
                (float)image.Vector,
                (float)image.Scalar
            );
            _rows[row][column] = coupling;
            _rows[column][row] = coupling;
        }
    }
}
