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

    /// <summary>
    /// Of a hybrid that was driven from its inputs alone. That gives all but the three entries between the outputs, and
    /// each of those differs from its mirror image by as much as it does in a like response.
    /// </summary>
    /// <param name="runs">From port 1, and from port 3.</param>
    public static Scattering SolveFromInputs(PortWaves[][] runs, Scattering like)
    {
        // The outputs' entries act only on what the walls send back, so a few rounds settle them.
        const int Rounds = 3;
        Scattering s = like;
        Complex determinant = Incident(0, 1) * Incident(1, 3) - Incident(0, 3) * Incident(1, 1);
        for (int round = 0; round < Rounds; round++)
            s = Scattering.Of(Hybrid.Ports.Length, Entry);
        return s;

        Complex Incident(int run, int port) => runs[run][port - 1].Incident;
        Complex OfInputs(int run, int to) =>
            runs[run][to - 1].Reflected - s[to, 2] * Incident(run, 2) - s[to, 4] * Incident(run, 4);
        Complex Driven(int to, int input) =>
            input == Hybrid.Sum
                ? (OfInputs(0, to) * Incident(1, 3) - OfInputs(1, to) * Incident(0, 3)) / determinant
                : (OfInputs(1, to) * Incident(0, 1) - OfInputs(0, to) * Incident(1, 1)) / determinant;
        Complex Entry(int to, int from)
        {
            if (Hybrid.Inputs.Contains(from))
                return Driven(to, from);
            if (Hybrid.Inputs.Contains(to))
                return Driven(from, to);
            int imageOfTo = Mirror.ImageOf(to);
            int imageOfFrom = Mirror.ImageOf(from);
            return Driven(imageOfTo, imageOfFrom) + like[to, from] - like[imageOfTo, imageOfFrom];
        }
    }
}
