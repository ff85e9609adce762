using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Simulation;

/// <summary>Turns the waves at a model's ports into its S-parameters.</summary>
internal static class PortRuns
{
    /// <summary>What the walls send back is among the incident waves, and so does no harm.</summary>
    /// <param name="runs">As many as there are ports, and no two alike. Each has the waves at every port, at one frequency.</param>
    public static Scattering Solve(params PortWaves[][] runs)
    {
        int ports = runs.Length;
        var incident = Matrix<Complex>.Build.Dense(ports, ports, (run, port) => runs[run][port].Incident);
        var reflected = Matrix<Complex>.Build.Dense(ports, ports, (run, port) => runs[run][port].Reflected);
        Matrix<Complex> s = incident.Solve(reflected);
        return Scattering.Of(ports, (to, from) => (s[to - 1, from - 1] + s[from - 1, to - 1]) / 2);
    }
}
