using System.Runtime.CompilerServices;
using static RatRace.Simulation.StripMatrix;

namespace RatRace.Simulation;

/// <summary>The product of a strip's columns with a few columns of weights. Most of the planar solver's arithmetic is done here.</summary>
internal static unsafe class StripKernel
{
    /// <summary>So many sums are kept in registers. Their weights lie side by side, each as its real and its imaginary part.</summary>
    public const int GroupColumns = 4;
    public const int GroupDoubles = 2 * GroupColumns;

    /// <summary>A strip's run of this many columns fits the first-level cache.</summary>
    public const int Depth = 128;

    /// <summary>Adds to a group of a strip's columns the product of a run of its columns and their weights, all in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add<TLanes, T>(double* target, double* source, double* weights, int depth)
        where TLanes : ILanes<T>
        where T : struct
    {
        for (int lane = 0; lane < StripRows; lane += TLanes.Count)
        {
            var first = LaneSum<TLanes, T>.Load(target + lane);
            var second = LaneSum<TLanes, T>.Load(target + lane + ColumnDoubles);
            var third = LaneSum<TLanes, T>.Load(target + lane + 2 * ColumnDoubles);
            var fourth = LaneSum<TLanes, T>.Load(target + lane + 3 * ColumnDoubles);
            double* column = source + lane;
            double* weight = weights;
            for (int k = 0; k < depth; k++, column += ColumnDoubles, weight += GroupDoubles)
            {
                var entries = LaneSum<TLanes, T>.Load(column);
                first.Add(entries, weight);
                second.Add(entries, weight + 2);
                third.Add(entries, weight + 4);
                fourth.Add(entries, weight + 6);
            }

            first.Store(target + lane);
            second.Store(target + lane + ColumnDoubles);
            third.Store(target + lane + 2 * ColumnDoubles);
            fourth.Store(target + lane + 3 * ColumnDoubles);
        }
    }
}

/// <summary>As many of a column's entries as one register holds.</summary>
internal unsafe struct LaneSum<TLanes, T>
    where TLanes : ILanes<T>
    where T : struct
{
    private T _real;
    private T _imaginary;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneSum<TLanes, T> Load(double* from) =>
        new() { _real = TLanes.Load(from), _imaginary = TLanes.Load(from + StripRows) };

    /// <param name="factor">Its real part, and then its imaginary part.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(LaneSum<TLanes, T> entries, double* factor)
    {
        T x = TLanes.Broadcast(factor);
        _real = TLanes.AddProduct(_real, entries._real, x);
        _imaginary = TLanes.AddProduct(_imaginary, entries._imaginary, x);
        T y = TLanes.Broadcast(factor + 1);
        _real = TLanes.AddProduct(_real, TLanes.Negate(entries._imaginary), y);
        _imaginary = TLanes.AddProduct(_imaginary, entries._real, y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Store(double* to)
    {
        TLanes.Store(_real, to);
        TLanes.Store(_imaginary, to + StripRows);
    }
}
