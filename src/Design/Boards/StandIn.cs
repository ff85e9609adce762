namespace RatRace.Design;

/// <summary>
/// A cheap model that behaves like the field solver near one draft: the circuit model, bent to agree with a solution
/// in value and with a coarse mesh in slope.
/// </summary>
internal sealed class StandIn
{
    /// <summary>Slopes are taken on a mesh with a third of the unknowns.</summary>
    private const double SlopeFineness = 0.6, Nudge = 1e-3;

    /// <summary>How far any dimension may move before a new stand-in is needed.</summary>
    private const double Reach = 0.06;

    private readonly Draft _origin;
    private readonly double[] _shift;

    /// <summary>For each adjustment and band, what the field adds to the circuit's slope: chiefly how coupling changes.</summary>
    private readonly Scattering[][] _excessSlopes;

    private double[] _anchor;
    private Scattering[] _remainder;

    public StandIn(Draft draft, Scattering[] solved, CancellationToken cancellation)
    {
        (_origin, _anchor) = (draft, draft.Adjustments);

        // The dimensions at which the circuit model is most like the solution: there its resonances lie right too.
        _shift = LeastSquares.Minimise(
            shift => [.. Minus(solved, Circuit(_anchor, shift)).SelectMany(s => s.Entries).SelectMany(e => (double[])[e.Real, e.Imaginary]), .. shift.Select(s => 0.3 * s)],
            new double[_anchor.Length], 0.02, 15, cancellation);
        _remainder = Minus(solved, Circuit(_anchor, _shift));

        var coarse = FieldRun.Solver(draft.Brief, draft.Draw().Skeleton, SlopeFineness, cancellation);
        Scattering[] Excess(FieldSolver solver, double[] at) => Minus([.. draft.Brief.Frequencies.Select(solver.At)], Circuit(at, _shift));
        var here = Excess(coarse, _anchor);
        _excessSlopes = new Scattering[_anchor.Length][];
        Parallel.For(0, _anchor.Length, new() { CancellationToken = cancellation, MaxDegreeOfParallelism = 4 }, i =>
        {
            double[] nudged = [.. draft.Adjustments];
            nudged[i] += Nudge;
            var there = Excess(coarse.Nudged((draft with { Adjustments = nudged }).Draw().Skeleton), nudged);
            _excessSlopes[i] = [.. Minus(there, here).Select(change => change * (1 / Nudge))];
        });
    }

    public bool Covers(Draft draft) => draft.Adjustments.Zip(_origin.Adjustments).All(pair => Math.Abs(pair.First - pair.Second) < Reach);

    /// <summary>The response at the draft's probes. A band's edges take the correction found at its centre.</summary>
    public Scattering[] At(double[] adjustments) => [.. Circuit(adjustments, _shift).Select((circuit, probe) =>
    {
        int band = probe % _remainder.Length;
        var sum = circuit + _remainder[band];
        for (int i = 0; i < adjustments.Length; i++)
            sum += _excessSlopes[i][band] * (adjustments[i] - _anchor[i]);
        return sum;
    })];

    /// <summary>Takes in a new solution. What it failed to predict corrects its slope along the step (Broyden's update).</summary>
    public void Learn(double[] adjustments, Scattering[] solved)
    {
        var surprise = Minus(solved, At(adjustments));
        double[] step = [.. adjustments.Zip(_anchor, (now, before) => now - before)];
        double size = LeastSquares.SumOfSquares(step) + Nudge * Nudge;
        for (int i = 0; i < step.Length; i++)
            _excessSlopes[i] = [.. _excessSlopes[i].Zip(surprise, (slope, error) => slope + error * (step[i] / size))];
        (_anchor, _remainder) = (adjustments, Minus(solved, Circuit(adjustments, _shift)));
    }

    private Scattering[] Circuit(double[] adjustments, double[] shift) =>
        _origin.CircuitResponse((_origin with { Adjustments = [.. adjustments.Zip(shift, (a, b) => a + b)] }).Draw().Skeleton);

    private static Scattering[] Minus(Scattering[] a, Scattering[] b) => [.. a.Zip(b, (x, y) => x - y)];
}
