using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RatRace.Core;

/// <summary>
/// The S-parameters of a reciprocal network at one frequency: a board, a launch, a lead or a load. Ports count from 1.
/// The default has none, and adds as nothing.
/// </summary>
internal record struct Scattering
{
    public const int MostPorts = 4;

    /// <summary>The lower triangle, row by row.</summary>
    private Triangle _entries;

    private Scattering(int ports) => Ports = ports;

    /// <summary>A perfect connection of no length.</summary>
    public static Scattering Thru => Line(passed: 1);

    public int Ports { readonly get; private set; }

    /// <summary>Each pair of ports once.</summary>
    public readonly Complex[] Entries => _entries[..EntryCount(Ports)].ToArray();

    /// <summary>Of the worst port.</summary>
    public readonly double Reflection
    {
        get
        {
            double worst = 0;
            for (int port = 1; port <= Ports; port++)
                worst = Math.Max(worst, this[port, port].Magnitude);
            return worst;
        }
    }

    /// <summary>The wave out of one port for a unit wave into another, so <c>[2, 1]</c> is S21.</summary>
    public Complex this[int to, int from]
    {
        readonly get => _entries[Place(to, from)];
        private set => _entries[Place(to, from)] = value;
    }

    public static int EntryCount(int ports) => (ports * (ports + 1)) >> 1;

    /// <param name="entry">Is asked for each pair of ports once, the higher first.</param>
    public static Scattering Of(int ports, Func<int, int, Complex> entry)
    {
        var network = new Scattering(ports);
        for (int to = 1; to <= ports; to++)
        {
            for (int from = 1; from <= to; from++)
                network[to, from] = entry(to, from);
        }
        return network;
    }

    /// <param name="entries">In the order of <see cref="Entries"/>.</param>
    public static Scattering Of(int ports, params ReadOnlySpan<Complex> entries)
    {
        var network = new Scattering(ports);
        entries.CopyTo(network._entries);
        return network;
    }

    public static Scattering TwoPort(Complex s11, Complex s21, Complex s22) => Of(ports: 2, s11, s21, s22);

    /// <summary>A matched line.</summary>
    public static Scattering Line(Complex passed) => TwoPort(0, passed, 0);

    /// <summary>A termination, as a two-port that passes nothing. Its reflection is at port 2.</summary>
    public static Scattering Load(Complex reflection) => TwoPort(0, 0, reflection);

    /// <summary>From the waves of one impedance, at port 1, to those of another.</summary>
    public static Scattering Step(double from, double to)
    {
        double reflection = (to - from) / (to + from);
        return TwoPort(reflection, Math.Sqrt(1 - reflection * reflection), -reflection);
    }

    public static Scattering operator +(in Scattering x, in Scattering y) => x.Plus(y, 1);

    public static Scattering operator -(in Scattering x, in Scattering y) => x.Plus(y, -1);

    public static Scattering operator *(in Scattering s, double scale) => default(Scattering).Plus(s, scale);

    /// <summary>Unlike division, this does not stop to guard against overflow.</summary>
    public static Complex Inverse(Complex z)
    {
        double power = z.Real * z.Real + z.Imaginary * z.Imaginary;
        return new Complex(z.Real / power, -z.Imaginary / power);
    }

    /// <summary>Adds to each of some networks a multiple of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(Span<Scattering> sums, ReadOnlySpan<Scattering> others, double factor)
    {
        for (int network = 0; network < sums.Length; network++)
        {
            ref Scattering sum = ref sums[network];
            var own = MemoryMarshal.Cast<Complex, Vector256<double>>((Span<Complex>)sum._entries);
            var added = MemoryMarshal.Cast<Complex, Vector256<double>>((ReadOnlySpan<Complex>)others[network]._entries);
            for (int pair = 0; pair < own.Length; pair++)
                own[pair] += factor * added[pair];
            sum.Ports = Math.Max(sum.Ports, others[network].Ports);
        }
    }

    /// <summary>With a multiple of another added.</summary>
    public readonly Scattering Plus(in Scattering other, double factor)
    {
        Scattering sum = this;
        AddTo(new Span<Scattering>(ref sum), new ReadOnlySpan<Scattering>(in other), factor);
        return sum;
    }

    /// <summary>Seen through a two-port at one of its ports. The two-port's port 2 is towards this network.</summary>
    public readonly Scattering Through(int port, in Scattering twoPort)
    {
        Scattering joined = this;
        joined.Join(port, twoPort);
        return joined;
    }

    /// <summary>Seen through a two-port at each of its ports, in their order.</summary>
    public readonly Scattering Through(ReadOnlySpan<Scattering> twoPorts)
    {
        Scattering joined = this;
        for (int port = 1; port <= twoPorts.Length; port++)
            joined.Join(port, twoPorts[port - 1]);
        return joined;
    }

    /// <summary>Seen through the same two-port at every port.</summary>
    public readonly Scattering Through(in Scattering twoPort)
    {
        Scattering joined = this;
        for (int port = 1; port <= Ports; port++)
            joined.Join(port, twoPort);
        return joined;
    }

    /// <summary>Of a two-port: with another joined to its port 2.</summary>
    public readonly Scattering Then(in Scattering next) => next.Through(port: 1, this);

    /// <summary>The largest difference in any entry.</summary>
    public readonly double DistanceTo(in Scattering other) => (this - other).Entries.Max(s => s.Magnitude);

    /// <summary>Scaled down, if need be, so that no drive gets back more power than it gave.</summary>
    public readonly Scattering Passive()
    {
        double gain = Passivity.Gain(this);
        return gain > 1 ? this * (1 / gain) : this;
    }

    public readonly bool Equals(Scattering other) => Entries.SequenceEqual(other.Entries);

    public override readonly int GetHashCode() => HashCode.Combine(Ports, _entries[0]);

    public override readonly string ToString() => string.Join(" ", Entries);

    /// <summary><see cref="Through(int, in Scattering)"/>, in place. Tuning and the yield spend much of their time here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(int port, in Scattering twoPort)
    {
        Span<Complex> entries = _entries;
        Complex own = entries[Place(port, port)];
        Complex passed = twoPort[2, 1];
        Complex echoes = Inverse(1 - twoPort[2, 2] * own);
        Complex returned = twoPort[2, 2] * echoes;
        Complex gain = passed * echoes;

        // From the last row up, since a row needs the port's entries for the rows before it as they were.
        for (int to = Ports; to >= 1; to--)
        {
            if (to == port)
                continue;
            ref Complex toPort = ref entries[Place(to, port)];
            Complex echoed = toPort * returned;
            int row = EntryCount(to - 1);
            for (int from = 1; from <= to; from++)
            {
                if (from != port)
                    entries[row + from - 1] += echoed * entries[Place(port, from)];
            }
            toPort *= gain;
        }
        entries[Place(port, port)] = twoPort[1, 1] + passed * gain * own;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Place(int to, int from) =>
        to >= from ? EntryCount(to - 1) + from - 1 : EntryCount(from - 1) + to - 1;

    [InlineArray(Length)]
    private struct Triangle
    {
        public const int Length = MostPorts * (MostPorts + 1) / 2;
        private Complex _first;
    }
}
