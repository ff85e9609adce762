namespace RatRace.Simulation;

/// <summary>A round line on a square grid has not quite its own impedance, so its dielectric is set to make up for that.</summary>
internal static class CoaxFilling
{
    /// <param name="inAir">The model with air in the line of its first port.</param>
    /// <returns>The relative permittivity.</returns>
    public static double For(VolumeModel inAir, VolumeGrid grid, double wantedImpedance)
    {
        LinePort port = inAir.Ports[0];
        int station = grid[port.Axis].Nearest(port.Station[port.Axis]);
        VolumeGrid slice = grid.With(port.Axis, new GridLines(grid[port.Axis].Positions[(station - 1)..(station + 2)]));
        var line = new CrossSection(new CellCircuit(inAir with { Sheets = [] }, slice), port);
        return Math.Max(1, Math.Pow(line.Impedance / wantedImpedance, 2));
    }
}
