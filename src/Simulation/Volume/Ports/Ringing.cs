using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Simulation;

/// <summary>A free oscillation of a model.</summary>
/// <param name="Loss">The inverse of its Q, by what leaves through the ports and the walls.</param>
/// <param name="Strength">The most that it adds to any signal's spectrum at its frequency, over that signal's peak.</param>
internal sealed record RingingMode(double Frequency, double Loss, double Strength);

/// <summary>What is still to come of one signal.</summary>
/// <param name="Poles">Each mode's factor from one sample to the next.</param>
/// <param name="Amplitudes">Of each, at the last sample.</param>
internal sealed record RingingTail(Complex[] Poles, Complex[] Amplitudes)
{
    /// <summary>The sum of all later samples, each turned once more than the one before.</summary>
    public Complex Sum(Complex turn)
    {
        Complex sum = 0;
        for (int mode = 0; mode < Poles.Length; mode++)
        {
            Complex ratio = Poles[mode] * turn;
            sum += Amplitudes[mode] * ratio / (1 - ratio);
        }
        return sum;
    }
}

/// <summary>
/// A box rings for thousands of periods. Once the pulse is over its signals are sums of modes, which a matrix pencil finds
/// from a few dozen. Each mode is given the box's own loss, and rings down from there as a geometric series.
/// </summary>
internal sealed class Ringing
{
    /// <summary>Of the strongest mode. The fields are stepped in single precision.</summary>
    private const double Noise = 3e-6;

    private const int MostFitted = 240;

    /// <summary>At the pulse's top frequency. At half of that rate, its spectrum has fallen by 80 dB.</summary>
    private const double SamplesInAPeriod = 4;

    /// <summary>A window is this share of the fitted samples, and so bounds the number of modes.</summary>
    private const double WindowShare = 0.6;

    /// <summary>Without thinning. They leave a quarter of a mode at the pulse's top frequency, and none at twice that.</summary>
    private const int SmoothingPasses = 4;

    private const int ShortenedByOneIn = 8;

    /// <summary>As a share of it.</summary>
    private const double SameFrequency = 0.002;

    private readonly Complex[] _poles;
    private readonly Matrix<double> _basis;
    private readonly Matrix<Complex> _toModes;
    private readonly Vector<Complex> _atLastSample;

    private Ringing(IReadOnlyList<double[]> signals)
    {
        int window = (int)(WindowShare * signals[0].Length);
        var found = Gram(signals, window).Evd(Symmetricity.Symmetric);
        double[] energies = [.. found.EigenValues.Select(value => value.Real)];
        int rank = Math.Min(energies.Count(energy => energy > Noise * Noise * energies[^1]), window - 2);
        _basis = found.EigenVectors.SubMatrix(0, window, window - rank, rank);

        // A window that is one sample later lies in the same span, so this steps its coordinates on.
        Matrix<double> earlier = _basis.SubMatrix(0, window - 1, 0, rank);
        Matrix<double> later = _basis.SubMatrix(1, window - 1, 0, rank);
        var modes = earlier.QR().Solve(later).ToComplex().Evd(Symmetricity.Asymmetric);
        _poles = modes.EigenValues.ToArray();
        _toModes = modes.EigenVectors.Inverse();
        _atLastSample = _basis.Row(window - 1).ToComplex() * modes.EigenVectors;
    }

    /// <summary>Gives the records of one model's runs their tails.</summary>
    /// <param name="runs">All of one length, and not faded.</param>
    /// <param name="pulse">That drove them.</param>
    /// <param name="loss">The inverse of the Q that the materials would give a mode, by its frequency.</param>
    public static (PortRecord[][] Runs, RingingMode[] Modes) Continue(
        PortRecord[][] runs,
        Pulse pulse,
        Func<double, double> loss
    )
    {
        double period = Physics.LightSpeed / pulse.TopFrequency;
        int stride = Math.Max(1, (int)(period / SamplesInAPeriod / runs[0][0].Interval));
        double[][] smooth = [.. runs.SelectMany(run => run).Select(record => Smoothed(record.Voltages, stride))];
        runs = [.. runs.Select(run => run.Select(record => record.Thinned(stride)).ToArray())];

        double interval = runs[0][0].Interval;
        int fitted = Math.Min(MostFitted, smooth[0].Length - (int)Math.Ceiling(pulse.Length / interval));
        var ringing = new Ringing([.. smooth.Select(signal => signal[^fitted..])]);

        double FrequencyOf(Complex pole) => pole.Phase / (2 * Math.PI * interval) * Physics.LightSpeed;
        double DecayOf(Complex pole) => Math.Max(0, -Math.Log(pole.Magnitude));
        Complex Damped(Complex pole)
        {
            double added = pole.Phase == 0 ? 0 : loss(Math.Abs(FrequencyOf(pole))) * Math.Abs(pole.Phase) / 2;
            return Complex.FromPolarCoordinates(Math.Exp(-DecayOf(pole) - added), pole.Phase);
        }

        Complex[] poles = [.. ringing._poles.Select(Damped)];
        PortRecord Continued(PortRecord record) =>
            record with
            {
                VoltageTail = new RingingTail(poles, ringing.AmplitudesOf(record.Voltages)),
                CurrentTail = new RingingTail(poles, ringing.AmplitudesOf(record.Currents)),
            };
        PortRecord[][] continued = [.. runs.Select(run => run.Select(Continued).ToArray())];

        RingingMode ModeOf(int index)
        {
            Complex pole = ringing._poles[index];
            double frequency = FrequencyOf(pole);
            double InRun(PortRecord[] run, PortRecord[] cutShort)
            {
                double amplitude = run.Max(record => record.VoltageTail!.Amplitudes[index].Magnitude);
                double drive = cutShort.Max(record => record.At(frequency).Voltage.Magnitude);
                return amplitude / (1 - poles[index].Magnitude) / drive;
            }

            return new RingingMode(frequency, 2 * DecayOf(pole) / pole.Phase, continued.Zip(runs, InRun).Max());
        }

        // The fit has poles for its noise too. Those move when the signals are cut shorter, and the model's own do not.
        var again = new Ringing([.. smooth.Select(signal => signal[^fitted..^(fitted / ShortenedByOneIn)])]);
        bool IsReal(int index) =>
            poles[index].Phase > 0
            && again._poles.Any(pole => Math.Abs(pole.Phase / poles[index].Phase - 1) < SameFrequency);

        var real = Enumerable.Range(0, poles.Length).Where(IsReal);
        return (continued, [.. real.Select(ModeOf).OrderBy(mode => mode.Frequency)]);
    }

    /// <summary>
    /// Thinned after a binomial filter, which keeps each mode's frequency and decay. Modes far above the pulse
    /// would fold down among the wanted ones and crowd the fit.
    /// </summary>
    private static double[] Smoothed(double[] signal, int stride)
    {
        for (int pass = 0; pass < SmoothingPasses * stride * stride; pass++)
            signal = [.. signal.Zip(signal.Skip(1), (one, next) => (one + next) / 2)];
        return [.. signal.Chunk(stride).Select(chunk => chunk[0])];
    }

    /// <summary>The sum, over every window of every signal, of its outer product with itself.</summary>
    private static Matrix<double> Gram(IReadOnlyList<double[]> signals, int window)
    {
        int starts = signals[0].Length - window + 1;
        var gram = Matrix<double>.Build.Dense(window, window);
        for (int row = 0; row < window; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                double sum = 0;
                foreach (double[] signal in signals)
                    sum += Quadratic.Dot(signal.AsSpan(row, starts), signal.AsSpan(column, starts));
                gram[row, column] = gram[column, row] = sum;
            }
        }
        return gram;
    }

    private Complex[] AmplitudesOf(double[] signal)
    {
        Vector<double> last = Vector<double>.Build.Dense(signal[^_basis.RowCount..]);
        Vector<Complex> inModes = _toModes * (last * _basis).ToComplex();
        return inModes.PointwiseMultiply(_atLastSample).ToArray();
    }
}
