namespace RatRace.Simulation;

/// <summary>A value for each link in a port's plane, in the order of the plane's nodes: upwards, one column after another.</summary>
internal sealed record PlanePattern(float[] Sideways, float[] Upwards);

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
        Port = port;
        GridLines along = grid[port.Axis];
        GridLines across = grid[port.Across];
        Plane = along.Nearest(port.Station[port.Axis]);
        _start = grid.Index(0, 0, 0) + Plane * grid.Stride(port.Axis);
        _cell = along.Around(Plane);
        _levels = grid.Z.Count;
        _nodes = across.Count * _levels;

        bool[] signal = JoinedTo(across.Nearest(port.Station[port.Across]) * _levels + grid.Z.Nearest(port.Station.Z));
        int sideways = (int)port.Across;
        const int Upwards = (int)Direction.Z;
        PlanePattern capacitances = InPlane(circuit.Capacitance[sideways], circuit.Capacitance[Upwards]);
        PlanePattern reluctances = InPlane(circuit.Reluctance[Upwards], circuit.Reluctance[sideways]);

        Voltages = Solve(capacitances, signal);
        PlanePattern fluxes = Solve(reluctances, signal);

        double capacitance = Energy(capacitances, Voltages);
        double reluctance = Energy(reluctances, fluxes);
        float[] Shares(float[] weights, float[] flux) =>
            [.. weights.Zip(flux, (weight, across) => (float)(weight * across / reluctance))];
        Currents = new PlanePattern(
            Shares(reluctances.Sideways, fluxes.Sideways),
            Shares(reluctances.Upwards, fluxes.Upwards)
        );

        double inductance = 1 / (reluctance * along.Cell(Plane));
        double capacitanceOfLength = capacitance / _cell;
        Impedance = Physics.FreeSpaceImpedance * Math.Sqrt(inductance / capacitanceOfLength);
        EpsEff = inductance * capacitanceOfLength;
    }

    public LinePort Port { get; }

    /// <summary>The line of the grid on which it lies, along the port's axis.</summary>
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
        for (int node = 0; node < weights.Sideways.Length; node++)
        {
            sum += (double)weights.Sideways[node] * drops.Sideways[node] * drops.Sideways[node];
            sum += (double)weights.Upwards[node] * drops.Upwards[node] * drops.Upwards[node];
        }
        return sum;
    }

    private int IndexOf(int node) => _start + node / _levels * _circuit.Grid.Stride(Port.Across) + node % _levels;

    private PlanePattern InPlane(float[] sideways, float[] upwards)
    {
        float[] Cut(float[] all) => [.. Enumerable.Range(0, _nodes).Select(node => all[IndexOf(node)])];
        return new PlanePattern(Cut(sideways), Cut(upwards));
    }

    private bool IsShorted(Direction direction, int node) => _circuit.Capacitance[(int)direction][IndexOf(node)] == 0;

    private bool IsMetal(int node) => IsShorted(Port.Axis, node);

    /// <summary>The links of the plane, each by its two nodes.</summary>
    private IEnumerable<(Direction Direction, int Low, int High)> Links()
    {
        for (int node = 0; node < _nodes; node++)
        {
            if (node + _levels < _nodes)
                yield return (Port.Across, node, node + _levels);
            if ((node + 1) % _levels != 0)
                yield return (Direction.Z, node, node + 1);
        }
    }

    private bool[] JoinedTo(int seed)
    {
        if (!IsMetal(seed))
            throw new MissedConductorException();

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
            double weight = (direction == Port.Across ? weights.Sideways : weights.Upwards)[low];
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
            (direction == Port.Across ? drops.Sideways : drops.Upwards)[low] = (float)(
                potentials[low] - potentials[high]
            );
        return drops;
    }
}
