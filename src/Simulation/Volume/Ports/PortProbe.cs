namespace RatRace.Simulation;

/// <summary>Reads a port's line during a run. The current at its plane is the mean of those on either side.</summary>
/// <param name="like">What the port saw in a run much like this one, at the same interval; null if there was none.</param>
internal sealed class PortProbe(VolumeGrid grid, CrossSection line, int mostSamples, PortRecord? like)
{
    private readonly double[] _voltages = new double[mostSamples];
    private readonly double[] _currents = new double[mostSamples];

    /// <summary>Takes its share of a sample from a plane that has just reached that sample's time.</summary>
    public void Read(YeeFields fields, int plane, int sample)
    {
        PortSlice Slice(PlanePattern weights, int along) => PortSlice.Of(grid, line.Port, weights, along, plane);
        double before = fields.Current(Slice(line.Voltages, line.Plane - 1));
        double after = fields.Current(Slice(line.Voltages, line.Plane));
        _voltages[sample] += fields.Voltage(Slice(line.Currents, line.Plane));
        _currents[sample] += line.Port.Inward * (before + after) / 2;
    }

    /// <summary>In volts: the size of the larger of the two waves, within a factor of two.</summary>
    public double Level(int sample) => LevelOf(_voltages[sample], _currents[sample]);

    /// <summary>The same of its difference from the like run.</summary>
    public double Novelty(int sample) =>
        like is null || sample >= like.Voltages.Length
            ? Level(sample)
            : LevelOf(_voltages[sample] - like.Voltages[sample], _currents[sample] - like.Currents[sample]);

    public PortRecord Record(int samples, double interval, double timeStep, int faded)
    {
        var own = new PortRecord(_voltages[..samples], _currents[..samples], interval, timeStep, faded);
        return like is null ? own : own.EndingAs(like);
    }

    private double LevelOf(double voltage, double current) =>
        Math.Abs(voltage) + Math.Abs(current) * line.Impedance / Physics.FreeSpaceImpedance;
}
