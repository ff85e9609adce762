namespace RatRace.Simulation;

/// <summary>Reads a port's line during a run. The current at its plane is the mean of those on either side.</summary>
internal sealed class PortProbe(VolumeGrid grid, CrossSection line, int mostSamples)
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
    public double Level(int sample) =>
        Math.Abs(_voltages[sample]) + Math.Abs(_currents[sample]) * line.Impedance / Physics.FreeSpaceImpedance;

    public PortRecord Record(int samples, double interval, double timeStep, int faded) =>
        new(_voltages[..samples], _currents[..samples], interval, timeStep, faded);
}
