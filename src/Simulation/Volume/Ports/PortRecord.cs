using MathNet.Numerics.Interpolation;

namespace RatRace.Simulation;

/// <summary>The waves that run towards the model and away from it, each scaled to the root of its power.</summary>
internal readonly record struct PortWaves(Complex Incident, Complex Reflected);

/// <summary>The voltage on a port's line, and its current towards the model, at one frequency.</summary>
internal readonly record struct PortReading(Complex Voltage, Complex Current)
{
    /// <param name="inward">How far from the station, towards the model, the waves are wanted.</param>
    public PortWaves Waves(GridLine line, double inward)
    {
        Complex delay = Complex.Exp(-line.Gamma * inward);
        double scale = 2 * Math.Sqrt(line.Impedance);
        return new PortWaves(
            (Voltage + line.Impedance * Current) / scale * delay,
            (Voltage - line.Impedance * Current) / scale / delay
        );
    }
}

/// <summary>What a port saw in a run, at even intervals.</summary>
/// <param name="Currents">Each was read half a time step before its voltage.</param>
/// <param name="Interval">As the distance that light goes, like <paramref name="TimeStep"/>.</param>
/// <param name="Faded">This many of the last samples are faded out, so that ringing above the bands does not leak into them.</param>
internal sealed record PortRecord(double[] Voltages, double[] Currents, double Interval, double TimeStep, int Faded)
{
    /// <summary>Null unless the run was ended while it still rang, and has been continued.</summary>
    public RingingTail? VoltageTail { get; init; }

    /// <inheritdoc cref="VoltageTail"/>
    public RingingTail? CurrentTail { get; init; }

    /// <summary>With only one sample in so many, which is quicker to read. Each stands for those that were dropped.</summary>
    public PortRecord Thinned(int stride)
    {
        double[] Kept(double[] samples) => [.. samples.Chunk(stride).Select(chunk => stride * chunk[0])];
        return new PortRecord(Kept(Voltages), Kept(Currents), Interval * stride, TimeStep, Faded / stride);
    }

    /// <summary>As a run with another interval would have read it. Sample 0 is read one interval after the pulse starts.</summary>
    public PortRecord Resampled(double interval)
    {
        double[] times = [.. Voltages.Select((_, sample) => (sample + 1) * Interval)];
        var later = Enumerable.Range(1, (int)(times[^1] / interval)).Select(count => count * interval);
        double[] Read(double[] samples) =>
            [.. later.Select(CubicSpline.InterpolateNatural(times, samples).Interpolate)];
        return this with { Voltages = Read(Voltages), Currents = Read(Currents), Interval = interval };
    }

    /// <summary>Fades into the record of a run much like it, and ends as that does.</summary>
    /// <param name="like">With the same interval.</param>
    public PortRecord EndingAs(PortRecord like)
    {
        double[] Joined(double[] own, double[] borrowed) =>
            [
                .. borrowed.Select(
                    (value, sample) => double.Lerp(value, own.ElementAtOrDefault(sample), WeightOf(sample))
                ),
            ];
        return like.Voltages.Length <= Voltages.Length
            ? this
            : this with
            {
                Voltages = Joined(Voltages, like.Voltages),
                Currents = Joined(Currents, like.Currents),
            };
    }

    public PortReading At(double frequency)
    {
        double wavenumber = Physics.Wavenumber(frequency);
        Complex turn = Complex.FromPolarCoordinates(1, -wavenumber * Interval);
        Complex phase = 1;
        Complex voltage = 0;
        Complex current = 0;
        for (int sample = 0; sample < Voltages.Length; sample++)
        {
            double weight = WeightOf(sample);
            voltage += phase * (weight * Voltages[sample]);
            current += phase * (weight * Currents[sample]);
            phase *= turn;
        }

        Complex lastPhase = phase / turn;
        voltage += lastPhase * (VoltageTail?.Sum(turn) ?? 0);
        current += lastPhase * (CurrentTail?.Sum(turn) ?? 0);

        Complex halfStep = Complex.FromPolarCoordinates(1, wavenumber * TimeStep / 2);
        return new PortReading(voltage, current * halfStep / Physics.FreeSpaceImpedance);
    }

    private double WeightOf(int sample)
    {
        int left = Math.Max(0, Voltages.Length - sample);
        return left > Faded ? 1 : (1 - Math.Cos(Math.PI * left / (Faded + 1))) / 2;
    }
}
