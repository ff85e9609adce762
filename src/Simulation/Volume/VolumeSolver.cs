namespace RatRace.Simulation;

/// <summary>
/// The 3-D field solver: finite differences in time, on a graded grid. It sees what the planar solver cannot: several
/// layers, vias, openings, the board's edge and a connector's body. docs/3d-solver.md has its method and its checks.
/// </summary>
internal sealed class VolumeSolver
{
    private VolumeSolver(CellCircuit circuit, IReadOnlyList<CrossSection> lines)
    {
        Circuit = circuit;
        Lines = lines;
    }

    public CellCircuit Circuit { get; }

    /// <summary>For each port.</summary>
    public IReadOnlyList<CrossSection> Lines { get; }

    /// <summary>Puts a model on a grid.</summary>
    public static VolumeSolver For(VolumeModel model, VolumeGrid grid)
    {
        var circuit = new CellCircuit(model, grid);
        return new VolumeSolver(circuit, [.. model.Ports.Select(port => new CrossSection(circuit, port))]);
    }

    /// <summary>Sends a pulse into one port.</summary>
    /// <returns>What each port saw.</returns>
    public PortRecord[] Drive(int port, MarchPlan plan, CancellationToken cancellation) =>
        Drive([port], _ => plan, cancellation)[0];

    /// <summary>A run from each of some ports, side by side. A thread whose run has ended joins one that has not.</summary>
    public PortRecord[][] Drive(int[] ports, Func<int, MarchPlan> planFor, CancellationToken cancellation)
    {
        var marches = new TimeMarch?[ports.Length];
        try
        {
            Parallel.For(0, ports.Length, run =>
            {
                marches[run] = new TimeMarch(this, ports[run], planFor(ports[run]), cancellation);
                marches[run]!.Run();
                Array.ForEach(marches, other => other?.TakePasses());
            });
            cancellation.ThrowIfCancellationRequested();
            return [.. marches.Select(march => march!.Records())];
        }
        finally
        {
            Array.ForEach(marches, march => march?.Dispose());
        }
    }
}
