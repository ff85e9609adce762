namespace RatRace.Simulation;

/// <summary>Sums the current in one level's links during a run, at one frequency. The run must have a single thread.</summary>
internal sealed class SheetProbe(VolumeGrid grid, int level, double frequency)
{
    private readonly Complex[,] _alongX = new Complex[grid.X.Count, grid.Y.Count];
    private readonly Complex[,] _alongY = new Complex[grid.X.Count, grid.Y.Count];

    /// <summary>In the link that leaves a node along x or y, scaled as <see cref="PortRecord"/> scales a port's.</summary>
    public Complex Current(Direction direction, int x, int y) =>
        (direction == Direction.X ? _alongX : _alongY)[x, y] / Physics.FreeSpaceImpedance;

    /// <summary>Takes its share of a sample from a plane that has just reached that sample's time.</summary>
    public void Read(YeeFields fields, int plane, double time)
    {
        Complex phase = Complex.FromPolarCoordinates(1, -Physics.Wavenumber(frequency) * time);
        for (int y = 0; y < grid.Y.Count; y++)
        {
            var (alongX, alongY) = fields.Circulations(grid.Index(plane, y, level));
            _alongX[plane, y] += phase * alongX;
            _alongY[plane, y] += phase * alongY;
        }
    }
}
