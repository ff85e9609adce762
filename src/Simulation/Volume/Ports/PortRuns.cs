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
    /// those follow nearly from the rest. What they lack is taken from a like response.
    /// </summary>
    /// <param name="runs">From port 1, and from port 3.</param>
    /// <param name="isMirrored">Whether it is its own mirror image, but for a crossover's fingers.</param>
    public static Scattering SolveFromInputs(PortWaves[][] runs, Scattering? like, bool isMirrored)
    {
        // The outputs' entries act only on what the walls send back, so a few rounds settle them.
        const int Rounds = 3;
        Func<Scattering, Scattering> completed = isMirrored ? ByMirror : ByUnitarity;
        Scattering lacking = like is Scattering known ? known - completed(known) : default;
        Scattering s = like ?? default;
        Complex determinant = Incident(0, 1) * Incident(1, 3) - Incident(0, 3) * Incident(1, 1);
        for (int round = 0; round < Rounds; round++)
            s = completed(Scattering.Of(Hybrid.Ports.Length, Entry)) + lacking;
        return s;

        Complex Incident(int run, int port) => runs[run][port - 1].Incident;
        Complex OfInputs(int run, int to) =>
            runs[run][to - 1].Reflected - s[to, 2] * Incident(run, 2) - s[to, 4] * Incident(run, 4);
        Complex Driven(int to, int input) =>
            input == Hybrid.Sum
                ? (OfInputs(0, to) * Incident(1, 3) - OfInputs(1, to) * Incident(0, 3)) / determinant
                : (OfInputs(1, to) * Incident(0, 1) - OfInputs(0, to) * Incident(1, 1)) / determinant;
        Complex Entry(int to, int from) =>
            Hybrid.Inputs.Contains(from) ? Driven(to, from)
            : Hybrid.Inputs.Contains(to) ? Driven(from, to)
            : 0;
    }

    private static bool AreOutputs(int to, int from) => !Hybrid.Inputs.Contains(to) && !Hybrid.Inputs.Contains(from);

    private static Scattering ByMirror(Scattering s) =>
        Scattering.Of(Hybrid.Ports.Length, (to, from) =>
            AreOutputs(to, from) ? s[Mirror.ImageOf(to), Mirror.ImageOf(from)] : s[to, from]
        );

    /// <summary>
    /// Without loss, an output's column of S is orthogonal to each input's. That fixes the outputs' entries B by
    /// Tᴴ·B = −Aᴴ·Tᵀ, where A has the inputs' entries and T the transmissions. It misses only what both columns radiate.
    /// </summary>
    private static Scattering ByUnitarity(Scattering s)
    {
        // Far from its bands a ring may pass one mix of its inputs hardly at all, and that says nothing of the outputs.
        const double FaintPower = 0.01;
        var inputs = Matrix<Complex>.Build.Dense(2, 2, (to, from) => s[2 * to + 1, 2 * from + 1]);
        var through = Matrix<Complex>.Build.Dense(2, 2, (to, from) => s[2 * to + 2, 2 * from + 1]);
        Matrix<Complex> passed =
            through * through.ConjugateTranspose() + Matrix<Complex>.Build.DenseDiagonal(2, FaintPower);
        Matrix<Complex> outputs = -passed.Solve(through * inputs.ConjugateTranspose() * through.Transpose());
        Complex Between(int to, int from) => outputs[to / 2 - 1, from / 2 - 1];
        return Scattering.Of(Hybrid.Ports.Length, (to, from) =>
            AreOutputs(to, from) ? (Between(to, from) + Between(from, to)) / 2 : s[to, from]
        );
    }
}
