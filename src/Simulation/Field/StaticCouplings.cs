using System.Runtime.CompilerServices;

namespace RatRace.Simulation;

/// <summary>The static vector and scalar potentials that one cell raises at another.</summary>
internal readonly record struct StaticCoupling(float Vector, float Scalar);

/// <summary>
/// The static potentials between every two cells, found once for a mesh. Single precision is enough: loops of current
/// carry no charge, so rounding here cancels exactly where the moment matrix is most delicate.
/// </summary>
internal sealed class StaticCouplings
{
    /// <summary>Each as far as the diagonal.</summary>
    private readonly StaticCoupling[][] _rows;

    /// <param name="sources">The cells themselves, or their mirror images.</param>
    public StaticCouplings(Cell[] cells, IEnumerable<Cell> sources, Substrate substrate, CancellationToken cancellation)
    {
        var kernel = StaticKernel.For(substrate);
        StaticKernel.Sampled[] tested = [.. cells.Select(cell => new StaticKernel.Sampled(cell))];
        StaticKernel.Sampled[] sampled = [.. sources.Select(cell => new StaticKernel.Sampled(cell))];
        _rows = new StaticCoupling[cells.Length][];
        var options = new ParallelOptions { CancellationToken = cancellation };

        // Long and short rows alternate, so that equal ranges of tasks are equal work.
        Parallel.For(0, cells.Length, options, task =>
        {
            int row = task % 2 == 0 ? task / 2 : cells.Length - 1 - task / 2;
            _rows[row] = Row(kernel, tested[row], sampled.AsSpan(0, row + 1));
        });
    }

    public StaticCoupling this[int cell, int other]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => other <= cell ? _rows[cell][other] : _rows[other][cell];
    }

    /// <summary>Between one cell and some others in a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<StaticCoupling> Between(int cell, int first, int count) =>
        first + count - 1 <= cell ? _rows[cell].AsSpan(first, count) : PastDiagonal(cell, first, count);

    private StaticCoupling[] PastDiagonal(int cell, int first, int count)
    {
        var couplings = new StaticCoupling[count];
        for (int other = 0; other < count; other++)
            couplings[other] = this[cell, first + other];
        return couplings;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static StaticCoupling[] Row(
        StaticKernel kernel,
        StaticKernel.Sampled cell,
        ReadOnlySpan<StaticKernel.Sampled> sources
    )
    {
        var row = GC.AllocateUninitializedArray<StaticCoupling>(sources.Length);
        for (int column = 0; column < row.Length; column++)
        {
            var (vector, scalar) = kernel.Mean(cell, sources[column]);
            row[column] = new StaticCoupling((float)vector, (float)scalar);
        }

        return row;
    }
}
