namespace RatRace.Simulation;

/// <summary>A port's line at one frequency, as the grid has it.</summary>
/// <param name="Impedance">A lone wave's voltage over its current, as <see cref="PortProbe"/> reads them.</param>
/// <param name="Gamma">For each millimetre. Its real part is what the walls take from the line's fringe.</param>
internal readonly record struct GridLine(double Impedance, Complex Gamma);

/// <summary>
/// What a dispersive line's waves are on the grid, found by solving a plain length of it. Two stations give its chain
/// matrix, whatever the walls reflect.
/// </summary>
internal sealed class LineCalibration
{
    /// <summary>Under half a wavelength, at which the two stations would read alike.</summary>
    private const int CellsBetween = 4;

    /// <summary>In radians. Stations nearer than this differ by little more than the run's own error, and dispersion is nil.</summary>
    private const double LeastAngle = 0.25;

    private readonly CrossSection _section;
    private readonly PortRecord _near;
    private readonly PortRecord _far;
    private readonly double _distance;

    private LineCalibration(CrossSection section, PortRecord[] records, double distance)
    {
        _section = section;
        _near = records[0];
        _far = records[1];
        _distance = distance;
    }

    /// <param name="model">Its line must run on well beyond the wall, where the plain length is taken from.</param>
    /// <param name="grid">Its cells must be even from the station to the wall.</param>
    public static LineCalibration Of(
        VolumeModel model,
        VolumeGrid grid,
        LinePort port,
        MarchPlan plan,
        CancellationToken cancellation
    )
    {
        GridLines along = grid[port.Axis];
        int station = along.Nearest(port.Station[port.Axis]);
        int wall = port.Inward > 0 ? 0 : along.Count - 1;
        int behind = Math.Abs(wall - station);
        double cell = along.Cell(station);
        double Outside(int cells) => along[wall] - port.Inward * cells * cell;
        LinePort StationAt(int cells) => port with { Station = port.Station.With(port.Axis, Outside(cells)) };

        var lines = new GridLines([.. Enumerable.Range(0, 2 * behind + CellsBetween + 1).Select(Outside).Order()]);
        VolumeModel plain = model with { Ports = [StationAt(behind + CellsBetween), StationAt(behind)] };
        var solver = VolumeSolver.For(plain, grid.With(port.Axis, lines));

        return new LineCalibration(solver.Lines[0], solver.Drive(0, plan, cancellation), CellsBetween * cell);
    }

    /// <summary>Of lines of the same width on other parts of the grid, which disperse as this one does.</summary>
    public IEnumerable<GridLine> At(double frequency, IEnumerable<CrossSection> sections)
    {
        GridLine solved = At(frequency);
        GridLine still = _section.TemLine(frequency);
        GridLine Dispersed(GridLine other) =>
            new(other.Impedance * solved.Impedance / still.Impedance, other.Gamma * solved.Gamma / still.Gamma);
        return sections.Select(section => Dispersed(section.TemLine(frequency)));
    }

    public GridLine At(double frequency)
    {
        var (nearVoltage, nearCurrent) = _near.At(frequency);
        var (farVoltage, farCurrent) = _far.At(frequency);
        Complex voltages = nearVoltage * nearVoltage - farVoltage * farVoltage;
        Complex currents = nearCurrent * nearCurrent - farCurrent * farCurrent;
        Complex impedance = Complex.Sqrt(voltages / currents);
        Complex advance = (nearVoltage + impedance * nearCurrent) / (farVoltage + impedance * farCurrent);

        GridLine still = _section.TemLine(frequency);
        double trust = 1 / (1 + Math.Pow(LeastAngle / (still.Gamma.Imaginary * _distance), 4));
        return new GridLine(
            double.Lerp(still.Impedance, impedance.Real, trust),
            still.Gamma + trust * (Complex.Log(advance) / _distance - still.Gamma)
        );
    }
}
