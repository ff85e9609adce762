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
    public PortRecord[] Drive(int port, MarchPlan plan, CancellationToken cancellation)
    {
        using var march = new TimeMarch(this, port, plan, cancellation);
        return march.Run();
    }
}
