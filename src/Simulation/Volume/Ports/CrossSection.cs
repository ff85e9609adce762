namespace RatRace.Simulation;

/// <summary>A value for each link across a plane of constant x, in the order of the plane's nodes.</summary>
internal sealed record PlanePattern(float[] AlongY, float[] AlongZ);

/// <summary>
/// A port's line, solved statically on the very grid that it is simulated on. Its fields give the pattern that drives
/// the line, and the weights that read its voltage and current while other waves mostly cancel.
/// </summary>
internal sealed class CrossSection
{
    private readonly CellCircuit _circuit;
    private readonly int _start;
    private readonly int _levels;
    private readonly int _nodes;
    private readonly double _cell;

    public CrossSection(CellCircuit circuit, LinePort port)
    {
        VolumeGrid grid = circuit.Grid;
        _circuit = circuit;
        Plane = grid.X.Nearest(port.Station.X);
        _start = grid.Index(Plane, 0, 0);
        _cell = grid.X.Around(Plane);
        _levels = grid.Z.Count;
        _nodes = grid.Y.Count * _levels;

        bool[] signal = JoinedTo(grid.Y.Nearest(port.Station.Y) * _levels + grid.Z.Nearest(port.Station.Z));
        PlanePattern capacitances = Across(
            circuit.Capacitance[(int)Direction.Y],
            circuit.Capacitance[(int)Direction.Z]
        );
        PlanePattern reluctances = Across(circuit.Reluctance[(int)Direction.Z], circuit.Reluctance[(int)Direction.Y]);
        Voltages = Solve(capacitances, signal);
        PlanePattern fluxes = Solve(reluctances, signal);

        double capacitance = Energy(capacitances, Voltages);
        double reluctance = Energy(reluctances, fluxes);
        float[] Shares(float[] weights, float[] flux) =>
            [.. weights.Zip(flux, (weight, across) => (float)(weight * across / reluctance))];
        Currents = new PlanePattern(
            Shares(reluctances.AlongY, fluxes.AlongY),
            Shares(reluctances.AlongZ, fluxes.AlongZ)
        );

        double inductance = 1 / (reluctance * grid.X.Cell(Plane));
        double capacitanceOfLength = capacitance / _cell;
        Impedance = Physics.FreeSpaceImpedance * Math.Sqrt(inductance / capacitanceOfLength);
        EpsEff = inductance * capacitanceOfLength;
    }

    /// <summary>The line of the grid on which it lies.</summary>
    public int Plane { get; }

    /// <summary>Across each link, for a volt on the line.</summary>
    public PlanePattern Voltages { get; }

    /// <summary>Along each link, if a unit of current returned from the line through a uniform sheet.</summary>
    public PlanePattern Currents { get; }

    /// <summary>In ohms, of the part that is within the grid: twice the line's if a mirror halves it.</summary>
    public double Impedance { get; }

    public double EpsEff { get; }

    /// <summary>With no dispersion but the grid's, as in one dielectric or at a low frequency.</summary>
    public GridLine TemLine(double frequency)
    {
        double sine = Physics.Wavenumber(frequency) * Math.Sqrt(EpsEff) * _cell / 2;
        double halfCell = Math.Asin(sine);
        return new GridLine(Impedance / Math.Cos(halfCell), new Complex(0, 2 * halfCell / _cell));
    }

    private static double Energy(PlanePattern weights, PlanePattern drops)
    {
        double sum = 0;
        for (int node = 0; node < weights.AlongY.Length; node++)
        {
            sum += (double)weights.AlongY[node] * drops.AlongY[node] * drops.AlongY[node];
            sum += (double)weights.AlongZ[node] * drops.AlongZ[node] * drops.AlongZ[node];
        }
        return sum;
    }

    private PlanePattern Across(float[] alongY, float[] alongZ) =>
        new(alongY[_start..(_start + _nodes)], alongZ[_start..(_start + _nodes)]);

    private bool IsShorted(Direction direction, int node) => _circuit.Capacitance[(int)direction][_start + node] == 0;

    private bool IsMetal(int node) => IsShorted(Direction.X, node);

    /// <summary>The links of the plane, each by its two nodes.</summary>
    private IEnumerable<(Direction Direction, int Low, int High)> Links()
    {
        for (int node = 0; node < _nodes; node++)
        {
            if (node + _levels < _nodes)
                yield return (Direction.Y, node, node + _levels);
            if ((node + 1) % _levels != 0)
                yield return (Direction.Z, node, node + 1);
        }
    }

    private bool[] JoinedTo(int seed)
    {
        if (!IsMetal(seed))
            throw new InvalidOperationException("The grid has no node in a port's conductor.");

        var shorts = Links().Where(link => IsShorted(link.Direction, link.Low)).ToList();
        bool[] isJoined = new bool[_nodes];
        isJoined[seed] = true;
        for (bool hasGrown = true; hasGrown; )
        {
            hasGrown = false;
            foreach (var (_, low, high) in shorts.Where(link => isJoined[link.Low] != isJoined[link.High]))
                hasGrown = isJoined[low] = isJoined[high] = true;
        }
        return isJoined;
    }

    /// <summary>Laplace's equation, with the signal at 1 and all other metal at 0.</summary>
    /// <returns>The drop along each link.</returns>
    private PlanePattern Solve(PlanePattern weights, bool[] signal)
    {
        var matrix = new BandedMatrix(_nodes, _levels);
        double[] potentials = new double[_nodes];
        void Join(int node, int other, double weight)
        {
            if (IsMetal(node))
                return;
            matrix[node, node] += weight;
            if (signal[other])
                potentials[node] += weight;
            else if (!IsMetal(other) && other < node)
                matrix[node, other] -= weight;
        }

        foreach (var (direction, low, high) in Links())
        {
            double weight = (direction == Direction.Y ? weights.AlongY : weights.AlongZ)[low];
            Join(low, high, weight);
            Join(high, low, weight);
        }
        foreach (int node in Enumerable.Range(0, _nodes).Where(IsMetal))
        {
            matrix[node, node] = 1;
            potentials[node] = signal[node] ? 1 : 0;
        }
        matrix.Solve(potentials);

        var drops = new PlanePattern(new float[_nodes], new float[_nodes]);
        foreach (var (direction, low, high) in Links())
            (direction == Direction.Y ? drops.AlongY : drops.AlongZ)[low] = (float)(potentials[low] - potentials[high]);
        return drops;
    }
}
