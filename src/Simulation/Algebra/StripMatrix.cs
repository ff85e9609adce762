using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RatRace.Simulation;

/// <summary>
/// The lower triangle of a complex symmetric matrix.
/// It is kept as strips of eight rows; each column of a strip is eight real parts, then eight imaginary ones.
/// </summary>
internal sealed unsafe class StripMatrix : IDisposable
{
    public const int StripRows = 8;
    public const int ColumnDoubles = 2 * StripRows;

    private const int CacheLine = 64;

    // The entries lie outside the managed heap, which would keep hundreds of megabytes long after they were given up.
    private double* _data;
    private long _capacity;

    public StripMatrix(int order) => Reset(order);

    ~StripMatrix() => Free();

    public int Order { get; private set; }

    /// <summary>The order, filled up to whole strips with an identity. </summary>
    public int PaddedOrder { get; private set; }

    public int Strips => PaddedOrder / StripRows;

    /// <summary>A column may lie past the diagonal only within the row's strip. Entries start undefined.</summary>
    public Complex this[int row, int column]
    {
        get
        {
            double* entry = Entry(row, column);
            return new Complex(*entry, entry[StripRows]);
        }
        set
        {
            double* entry = Entry(row, column);
            *entry = value.Real;
            entry[StripRows] = value.Imaginary;
        }
    }

    public static int Padded(int order) => (order + StripRows - 1) / StripRows * StripRows;

    /// <summary>Starts another matrix in the same memory, since faulting in fresh pages would cost as much as filling them.</summary>
    public void Reset(int order)
    {
        Order = order;
        PaddedOrder = Padded(order);
        long doubles = Offset(Strips);
        if (doubles > _capacity)
        {
            Free();
            _data = (double*)NativeMemory.AlignedAlloc((nuint)(doubles * sizeof(double)), CacheLine);
            _capacity = doubles;
        }

        int lastStrip = Math.Max(0, Strips - 1);
        NativeMemory.Clear(Strip(lastStrip), (nuint)((doubles - Offset(lastStrip)) * sizeof(double)));
        for (int row = order; row < PaddedOrder; row++)
            this[row, row] = 1;
    }

    public double* Strip(int strip) => _data + Offset(strip);

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Offset(int strip) => (long)strip * (strip + 1) / 2 * StripRows * ColumnDoubles;

    private double* Entry(int row, int column) => Strip(row / StripRows) + column * ColumnDoubles + row % StripRows;

    private void Free()
    {
        NativeMemory.AlignedFree(_data);
        _data = null;
        _capacity = 0;
    }
}
