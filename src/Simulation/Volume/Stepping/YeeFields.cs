using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RatRace.Simulation;

/// <summary>
/// The voltages and currents of a <see cref="CellCircuit"/>, and their leapfrog in time (Yee, IEEE Transactions on
/// Antennas and Propagation 14(3), 1966). Each value comes from the same few operations, whatever the vectors' width.
/// </summary>
internal sealed unsafe class YeeFields : IDisposable
{
    public const int BytesInACell = Arrays * sizeof(float);

    private const int Arrays = 15;
    private const int CacheLine = 64;

    /// <summary>A plane is stepped in pieces of this many cells, so that its new currents are still in the nearest cache.</summary>
    private const int Piece = 256;

    private readonly VolumeGrid _grid;
    private readonly float* _memory;
    private readonly Component _x;
    private readonly Component _y;
    private readonly Component _z;

    public YeeFields(CellCircuit circuit)
    {
        // Arrays that lay a whole number of pages apart would fight for the same sets of the cache.
        const int Page = 1024;
        const int Stagger = 80;
        _grid = circuit.Grid;
        long stride = (_grid.Size / Page + 1L) * Page + Stagger;
        var bytes = (nuint)(Arrays * stride * sizeof(float));
        _memory = (float*)NativeMemory.AlignedAlloc(bytes, CacheLine);
        NativeMemory.Clear(_memory, bytes);

        _x = new Component(_memory, stride);
        _y = new Component(_memory + Component.Arrays * stride, stride);
        _z = new Component(_memory + 2 * Component.Arrays * stride, stride);
        SetCoefficients(_x, circuit, Direction.X);
        SetCoefficients(_y, circuit, Direction.Y);
        SetCoefficients(_z, circuit, Direction.Z);
    }

    /// <summary>Takes a plane through one step. The plane before must have taken it, and the plane after must not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(int plane)
    {
        int alongX = _grid.PlaneSize;
        int alongY = _grid.Z.Count;
        int end = _grid.Index(plane + 1, 0, 0);
        for (int from = _grid.Index(plane, 0, 0); from < end; from += Piece)
        {
            int count = Math.Min(Piece, end - from);
            StepCurrents(_x, _y, _z, alongY, 1, from, count);
            StepCurrents(_y, _z, _x, 1, alongX, from, count);
            StepCurrents(_z, _x, _y, alongX, alongY, from, count);
            StepVoltages(_x, _y, _z, alongY, 1, from, count);
            StepVoltages(_y, _z, _x, 1, alongX, from, count);
            StepVoltages(_z, _x, _y, alongX, alongY, from, count);
        }
    }

    /// <summary>Feeds a current into a plane that has just been stepped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Inject(int plane, PlanePattern pattern, float current)
    {
        int start = _grid.Index(plane, 0, 0);
        for (int node = 0; node < pattern.AlongY.Length; node++)
        {
            _y.Voltage[start + node] += _y.Gain[start + node] * pattern.AlongY[node] * current;
            _z.Voltage[start + node] += _z.Gain[start + node] * pattern.AlongZ[node] * current;
        }
    }

    /// <summary>The weighted sum of the voltages across a plane.</summary>
    public double Voltage(int plane, PlanePattern weights) =>
        Sum(_y.Voltage, plane, weights.AlongY) + Sum(_z.Voltage, plane, weights.AlongZ);

    /// <summary>The current along x in the cells after a plane, with the weights of the links that it circles.</summary>
    public double Current(int plane, PlanePattern weights) =>
        Sum(_z.Current, plane, weights.AlongY) - Sum(_y.Current, plane, weights.AlongZ);

    public void Dispose() => NativeMemory.AlignedFree(_memory);

    /// <summary>Faraday's law, for the faces normal to one axis. The other two follow it in right-handed order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void StepCurrents(
        in Component own,
        in Component first,
        in Component second,
        int alongFirst,
        int alongSecond,
        int from,
        nint count
    )
    {
        float* current = own.Current + from;
        float* rate = own.Rate + from;
        float* secondNear = second.Voltage + from;
        float* secondFar = secondNear + alongFirst;
        float* firstNear = first.Voltage + from;
        float* firstFar = firstNear + alongSecond;
        for (nint at = 0; at < count; at += Vector<float>.Count)
        {
            Vector<float> ofSecond = Vector.Load(secondFar + at) - Vector.Load(secondNear + at);
            Vector<float> ofFirst = Vector.Load(firstFar + at) - Vector.Load(firstNear + at);
            Vector<float> stepped = Vector.Load(current + at) - Vector.Load(rate + at) * (ofSecond - ofFirst);
            stepped.Store(current + at);
        }
    }

    /// <summary>Ampère's law, for the links along one axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void StepVoltages(
        in Component own,
        in Component first,
        in Component second,
        int alongFirst,
        int alongSecond,
        int from,
        nint count
    )
    {
        float* voltage = own.Voltage + from;
        float* kept = own.Kept + from;
        float* gain = own.Gain + from;
        float* secondFar = second.Current + from;
        float* secondNear = secondFar - alongFirst;
        float* firstFar = first.Current + from;
        float* firstNear = firstFar - alongSecond;
        for (nint at = 0; at < count; at += Vector<float>.Count)
        {
            Vector<float> ofSecond = Vector.Load(secondFar + at) - Vector.Load(secondNear + at);
            Vector<float> ofFirst = Vector.Load(firstFar + at) - Vector.Load(firstNear + at);
            Vector<float> left = Vector.Load(kept + at) * Vector.Load(voltage + at);
            (left + Vector.Load(gain + at) * (ofSecond - ofFirst)).Store(voltage + at);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sum(float* values, int plane, float[] weights)
    {
        float* inPlane = values + _grid.Index(plane, 0, 0);
        double sum = 0;
        for (int node = 0; node < weights.Length; node++)
            sum += inPlane[node] * weights[node];
        return sum;
    }

    private void SetCoefficients(Component component, CellCircuit circuit, Direction direction)
    {
        double step = _grid.TimeStep;
        float[] capacitances = circuit.Capacitance[(int)direction];
        float[] conductances = circuit.Conductance[(int)direction];
        float[] reluctances = circuit.Reluctance[(int)direction];
        for (int index = 0; index < capacitances.Length; index++)
        {
            component.Rate[index] = (float)(step * reluctances[index]);
            if (capacitances[index] == 0)
                continue;

            double leak = conductances[index] * step / 2;
            component.Kept[index] = (float)((capacitances[index] - leak) / (capacitances[index] + leak));
            component.Gain[index] = (float)(step / (capacitances[index] + leak));
        }
    }

    /// <summary>The arrays of one axis.</summary>
    private readonly struct Component(float* start, long stride)
    {
        public const int Arrays = 5;

        public float* Voltage { get; } = start;

        /// <summary>The share of a voltage that a step leaves.</summary>
        public float* Kept { get; } = start + stride;

        /// <summary>The voltage that a step adds for each unit of current.</summary>
        public float* Gain { get; } = start + 2 * stride;

        public float* Current { get; } = start + 3 * stride;

        /// <summary>The current that a step adds for each volt.</summary>
        public float* Rate { get; } = start + 4 * stride;
    }
}
