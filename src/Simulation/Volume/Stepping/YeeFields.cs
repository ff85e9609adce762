using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RatRace.Simulation;

/// <summary>
/// The voltages and currents of a <see cref="CellCircuit"/>, and their leapfrog in time (Yee, IEEE Transactions on
/// Antennas and Propagation 14(3), 1966). Each value comes from the same few operations, whatever the vectors' width.
/// </summary>
internal sealed unsafe class YeeFields : IDisposable
{
    /// <summary>
    /// The arrays lie a constant distance apart, so that one register addresses them all. Only the part that a grid uses
    /// ever takes memory. The odd part keeps them from fighting for the same sets of the cache.
    /// </summary>
    private const int Apart = (VolumeGrid.MostCells / 1024 + 1) * 1024 + 80;

    private const int Arrays = 12;
    private const int CacheLine = 64;

    // Each of these is the first of three arrays, for x, y and z. A rate is the current that a step adds for each volt,
    // and a gain the voltage that it adds for each unit of current.
    private const int Voltages = 0;
    private const int Currents = 3 * Apart;
    private const int Rates = 6 * Apart;
    private const int Gains = 9 * Apart;
    private const int X = 0;
    private const int Y = Apart;
    private const int Z = 2 * Apart;

    /// <summary>No link loses more than this share of its charge in half a step. Only one in a corner of the grid could.</summary>
    private const float MostLeak = 0.9f;

    private const float Rounding = 1e-5f;

    private readonly VolumeGrid _grid;
    private readonly void* _memory;
    private readonly float* _start;

    /// <summary>
    /// For each level, the share of their voltage that its level links keep in a step: less than all in an absorbing floor
    /// or ceiling. The levels then repeat for the length of the widest vector.
    /// </summary>
    private readonly float[] _keptAtLevel;

    /// <summary>For each plane, its other links that leak. They are few, so the step itself leaves them out.</summary>
    private readonly Leak[][] _leaks;

    public YeeFields(CellCircuit circuit)
    {
        _grid = circuit.Grid;
        _memory = NativeMemory.AllocZeroed(Arrays * Apart + CacheLine, sizeof(float));
        _start = (float*)(((nuint)_memory + CacheLine - 1) / CacheLine * CacheLine);

        int middle = _grid.Index(_grid.X.Count / 2, _grid.Y.Count / 2, 0);
        float KeptAt(int level)
        {
            float capacitance = circuit.Capacitance[0][middle + level];
            float conductance = circuit.Conductance[0][middle + level];
            bool isWall = _grid.Z.WallAt(level) is not null && capacitance > 0;
            return isWall ? LinksOf(Vector256.Create(capacitance), Vector256.Create(conductance)).Kept[0] : 1;
        }
        _keptAtLevel =
        [
            .. Enumerable.Range(0, _grid.Z.Count + Floats512.Count).Select(at => KeptAt(at % _grid.Z.Count)),
        ];
        _leaks = [.. Enumerable.Range(0, _grid.X.Count).Select(plane => SetCoefficients(circuit, plane))];
    }

    /// <summary>The widest vectors that a step may use, in bits.</summary>
    public int MostBits { get; init; } = 512;

    /// <summary>Takes a plane through one step. The plane before must have taken it, and the plane after must not.</summary>
    /// <param name="rows">Its lines along y, beyond which there is no field yet.</param>
    /// <param name="source">The currents that are fed into it meanwhile. It may be empty.</param>
    /// <param name="drive">What those are multiplied by.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(int plane, Range rows, PortSlice source, float drive)
    {
        const int Whole = VolumeGrid.PlaneMultiple;
        float* nodes = _start + _grid.Index(plane, 0, 0);
        int levels = _grid.Z.Count;
        int from = rows.Start.Value * levels / Whole * Whole;
        int count = (rows.End.Value * levels + Whole - 1) / Whole * Whole - from;
        fixed (float* kept = _keptAtLevel)
        {
            if (Avx512F.IsSupported && MostBits >= 512)
                Step<Floats512>(nodes + from, count, _grid.PlaneSize, levels, kept, from % levels);
            else if (Avx2.IsSupported && MostBits >= 256)
                Step<Floats256>(nodes + from, count, _grid.PlaneSize, levels, kept, from % levels);
            else
                Step<Floats128>(nodes + from, count, _grid.PlaneSize, levels, kept, from % levels);
        }

        float* fed = _start + source.Node;
        int sideways = (int)source.Across * Apart;
        for (int node = 0; node < source.Sideways.Length; node++)
        {
            fed[Voltages + sideways + node] += fed[Gains + sideways + node] * source.Sideways[node] * drive;
            fed[Voltages + Z + node] += fed[Gains + Z + node] * source.Upwards[node] * drive;
        }

        foreach (ref readonly Leak leak in _leaks[plane].AsSpan())
            (Vector256.Load(nodes + leak.Link) * leak.Kept).Store(nodes + leak.Link);
    }

    /// <summary>The weighted sum of the voltages across a port's line.</summary>
    public double Voltage(PortSlice weights) =>
        Sum(Voltages + (int)weights.Across * Apart + weights.Node, weights.Sideways)
        + Sum(Voltages + Z + weights.Node, weights.Upwards);

    /// <summary>The current along a port's axis in the cells after a slice, with the weights of the links that it circles.</summary>
    public double Current(PortSlice weights)
    {
        double circulation =
            Sum(Currents + Z + weights.Node, weights.Sideways)
            - Sum(Currents + (int)weights.Across * Apart + weights.Node, weights.Upwards);

        // y, x and z are left-handed.
        return weights.Across == Direction.Y ? circulation : -circulation;
    }

    /// <summary>Of the magnetic field round a node's links along x and y. In a shorted link, that is its current.</summary>
    public (double AlongX, double AlongY) Circulations(int node)
    {
        float* at = _start + Currents + node;
        double alongX = (at[Z] - at[Z - _grid.Z.Count]) - (at[Y] - at[Y - 1]);
        double alongY = (at[X] - at[X - 1]) - (at[Z] - at[Z - _grid.PlaneSize]);
        return (alongX, alongY);
    }

    public void Dispose() => NativeMemory.Free(_memory);

    /// <summary>
    /// Faraday's law and then Ampère's, a vector at a time. A face's current needs only the voltages after it, which are
    /// still the old ones, and a link's voltage only the currents before it, which are new.
    /// </summary>
    /// <param name="nextX">From a node to the next along x.</param>
    /// <param name="level">Of the first node.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Step<T>(float* nodes, nint count, nint nextX, nint nextY, float* keptAtLevel, nint level)
        where T : struct, IFloats<T>
    {
        const int Ex = Voltages + X;
        const int Ey = Voltages + Y;
        const int Ez = Voltages + Z;
        const int Hx = Currents + X;
        const int Hy = Currents + Y;
        const int Hz = Currents + Z;
        T hxBefore = default;
        T hyBefore = default;
        float* end = nodes + count;
        nint levelsOn = T.Count % nextY;
        for (float* at = nodes; at < end; at += T.Count)
        {
            float* afterX = at + nextX;
            float* afterY = at + nextY;
            T ex = T.Load(at + Ex);
            T ey = T.Load(at + Ey);
            T ez = T.Load(at + Ez);
            T minusCurlEx = (T.Load(at + (Ey + 1)) - ey) - (T.Load(afterY + Ez) - ez);
            T hx = T.MultiplyAdd(T.Load(at + (Rates + X)), minusCurlEx, T.Load(at + Hx));
            T minusCurlEy = (T.Load(afterX + Ez) - ez) - (T.Load(at + (Ex + 1)) - ex);
            T hy = T.MultiplyAdd(T.Load(at + (Rates + Y)), minusCurlEy, T.Load(at + Hy));
            T minusCurlEz = (T.Load(afterY + Ex) - ex) - (T.Load(afterX + Ey) - ey);
            T hz = T.MultiplyAdd(T.Load(at + (Rates + Z)), minusCurlEz, T.Load(at + Hz));
            hx.Store(at + Hx);
            hy.Store(at + Hy);
            hz.Store(at + Hz);

            T kept = T.Load(keptAtLevel + level);
            float* beforeX = at - nextX;
            float* beforeY = at - nextY;
            T curlHx = (hz - T.Load(beforeY + Hz)) - (hy - hy.OneBack(hyBefore));
            (T.MultiplyAdd(T.Load(at + (Gains + X)), curlHx, ex) * kept).Store(at + Ex);
            T curlHy = (hx - hx.OneBack(hxBefore)) - (hz - T.Load(beforeX + Hz));
            (T.MultiplyAdd(T.Load(at + (Gains + Y)), curlHy, ey) * kept).Store(at + Ey);
            T curlHz = (hy - T.Load(beforeX + Hy)) - (hx - T.Load(beforeY + Hx));
            T.MultiplyAdd(T.Load(at + (Gains + Z)), curlHz, ez).Store(at + Ez);
            hxBefore = hx;
            hyBefore = hy;

            // Back to the floor past the ceiling, without a branch that would be mispredicted.
            level += levelsOn - nextY;
            level += nextY & (level >> 63);
        }
    }

    /// <summary>In four lanes on any processor, so that the order of the sum is always the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sum(int first, ReadOnlySpan<float> weights)
    {
        float* values = _start + first;
        Vector128<float> sums = default;
        int node = 0;
        for (; node <= weights.Length - Vector128<float>.Count; node += Vector128<float>.Count)
            sums += Vector128.Load(values + node) * Vector128.Create(weights[node..]);

        double sum = (double)sums[0] + sums[1] + sums[2] + sums[3];
        for (; node < weights.Length; node++)
            sum += values[node] * weights[node];
        return sum;
    }

    /// <summary>
    /// With C a link's capacitance and L its leak in half a step, the new voltage is ((C − L)·V + Δt·I)/(C + L). That is
    /// taken as a lossless step with the gain Δt/(C − L), of which a share is then kept.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Vector256<float> Gains, Vector256<float> Kept) LinksOf(
        Vector256<float> capacitances,
        Vector256<float> conductances
    )
    {
        float step = (float)_grid.TimeStep;
        Vector256<float> leaks = Vector256.MinNative(conductances * (step / 2), capacitances * MostLeak);
        return (Vector256.Create(step) / (capacitances - leaks), (capacitances - leaks) / (capacitances + leaks));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Leak[] SetCoefficients(CellCircuit circuit, int plane)
    {
        int first = _grid.Index(plane, 0, 0);
        float step = (float)_grid.TimeStep;
        List<Leak> leaks = [];
        foreach (Direction direction in Directions.All)
        {
            int axis = (int)direction;
            for (int node = first; node < first + _grid.PlaneSize; node += Vector256<float>.Count)
            {
                var capacitances = Vector256.Create(circuit.Capacitance[axis], node);
                var conductances = Vector256.Create(circuit.Conductance[axis], node);
                Vector256<float> isShorted = Vector256.Equals(capacitances, Vector256<float>.Zero);
                var (gains, kept) = LinksOf(capacitances, conductances);
                float* links = _start + axis * Apart + node;
                (step * Vector256.Create(circuit.Reluctance[axis], node)).Store(links + Rates);
                Vector256.AndNot(gains, isShorted).Store(links + Gains);

                if (direction != Direction.Z)
                    kept /= Vector256.Create(_keptAtLevel, (node - first) % _grid.Z.Count);
                kept = Vector256.ConditionalSelect(isShorted, Vector256<float>.One, kept);
                if (Vector256.GreaterThanAny(Vector256.Abs(kept - Vector256<float>.One), Vector256.Create(Rounding)))
                    leaks.Add(new Leak(Voltages + axis * Apart + node - first, kept));
            }
        }
        return [.. leaks];
    }

    /// <summary>Eight links in a row.</summary>
    /// <param name="Link">The place of the first one's voltage, from that of the plane's first node.</param>
    private readonly record struct Leak(int Link, Vector256<float> Kept);
}
