using System.Text;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Tests;

/// <summary>
/// A simulated analyser with a board on it. Its launches are circuits, cascaded by matrix algebra, and share no code with
/// the fit's model of them.
/// </summary>
internal sealed record Bench(Func<double, Scattering> Board, double[] Frequencies)
{
    private const double Ohms = 50;

    /// <summary>The pairs of ports that give every figure.</summary>
    public static int[][] FivePairs =>
        [
            [1, 2],
            [1, 3],
            [1, 4],
            [3, 2],
            [3, 4],
        ];

    /// <summary>Of each connector, in seconds.</summary>
    public double[] Delays { get; init; } = [42e-12, 71e-12, 55e-12, 118e-12];

    /// <summary>Each port's launch at a frequency; null for perfect ones.</summary>
    public Func<int, double, ChainMatrix>? Launch { get; init; }

    /// <summary>The same as S-parameters, in place of <see cref="Launch"/>. Its delay adds to <see cref="Delays"/>.</summary>
    public Func<int, double, Scattering>? Connector { get; init; }

    /// <summary>The delay of a thru that the calibration took for none.</summary>
    public double Thru { get; init; }

    /// <summary>Of each of the analyser's own ports, in seconds, as from an adapter or a port extension.</summary>
    public double[] AnalyserDelays { get; init; } = new double[4];

    /// <summary>Whether a 2-port file holds both directions.</summary>
    public bool IsTwoWay { get; init; }

    /// <summary>The reflection of the loads on whichever ports the analyser is not on.</summary>
    public Complex IdleLoad { get; init; }

    /// <summary>RMS, in S.</summary>
    public double Noise { get; init; } = Figures.Magnitude(-50);

    public int Seed { get; init; } = 5;

    /// <summary>Over the whole of a design's prediction.</summary>
    public static double[] WholeSweep(CheckedSpec spec, int points) =>
        Generate.LinearSpaced(points, spec.Grid[0], spec.Grid[^1]);

    /// <summary>A 4-port file, or a 2-port one of one direction only, as from a NanoVNA.</summary>
    /// <param name="ports">The coupler's port on each of the analyser's.</param>
    public string Touchstone(params int[] ports)
    {
        var random = new Random(Seed + int.Parse(string.Concat(ports)));
        var text = new StringBuilder("# Hz S RI R 50\n");
        foreach (double frequency in Frequencies)
        {
            Matrix<Complex> seen = Loaded(Launched(frequency), ports, frequency);
            string Entry(int to, int from)
            {
                double DelayAt(int port) => Delays[port - 1] + AnalyserDelays[Array.IndexOf(ports, port)];
                double delay = DelayAt(to) + DelayAt(from) - (to == from ? 0 : Thru);
                Complex delayed =
                    seen[to - 1, from - 1] * Complex.FromPolarCoordinates(1, -2 * Math.PI * frequency * delay);
                double noise = Noise * Math.Sqrt(-Math.Log(1 - random.NextDouble()));
                Complex read = delayed + Complex.FromPolarCoordinates(noise, 2 * Math.PI * random.NextDouble());
                return FormattableString.Invariant($" {read.Real:F7} {read.Imaginary:F7}");
            }

            text.Append(FormattableString.Invariant($"{frequency:F0}"));
            if (ports is [int driven, int received])
            {
                text.Append(Entry(driven, driven) + Entry(received, driven));
                text.AppendLine(IsTwoWay ? Entry(driven, received) + Entry(received, received) : " 0 0 0 0");
            }
            else
                text.AppendJoin("", ports.Select(to => string.Concat(ports.Select(from => Entry(to, from))) + "\n"));
        }
        return text.ToString();
    }

    /// <summary>The same, read from memory and labelled as it was connected.</summary>
    public MeasuredNetwork Measure(params int[] ports)
    {
        byte[] bytes = Encoding.ASCII.GetBytes(Touchstone(ports));
        return new MeasuredNetwork(TouchstoneReader.Read($"bench.s{ports.Length}p", bytes, Ohms), ports);
    }

    private Matrix<Complex> Loaded(Matrix<Complex> launched, int[] connected, double frequency)
    {
        Complex Reflection(int port) =>
            connected.Contains(port)
                ? 0
                : IdleLoad * Complex.FromPolarCoordinates(1, -4 * Math.PI * frequency * Delays[port - 1]);

        var loads = Matrix<Complex>.Build.DenseOfDiagonalArray([.. Enumerable.Range(1, 4).Select(Reflection)]);
        return (Matrix<Complex>.Build.DenseIdentity(4) - launched * loads).Inverse() * launched;
    }

    private Matrix<Complex> Launched(double frequency)
    {
        Scattering board = Board(frequency);
        var inner = Matrix<Complex>.Build.Dense(4, 4, (to, from) => board[to + 1, from + 1]);
        Scattering LaunchAt(int port) =>
            Connector?.Invoke(port, frequency) ?? Launch?.Invoke(port, frequency).ToScattering(Ohms) ?? Scattering.Thru;

        Scattering[] launches = [.. Enumerable.Range(1, 4).Select(LaunchAt)];
        Matrix<Complex> Diagonal(Func<Scattering, Complex> part) =>
            Matrix<Complex>.Build.DenseOfDiagonalArray([.. launches.Select(part)]);

        Matrix<Complex> passed = Diagonal(launch => launch[2, 1]);
        Matrix<Complex> echoes = (Diagonal(_ => 1) - Diagonal(launch => launch[2, 2]) * inner).Inverse();
        return Diagonal(launch => launch[1, 1]) + passed * inner * echoes * passed;
    }
}
