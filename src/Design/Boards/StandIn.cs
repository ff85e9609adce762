namespace RatRace.Design;

/// <summary>
/// A cheap model that behaves like the field solver near one draft: the circuit model, bent to agree with a solution
/// in value and with a coarse mesh in slope.
/// </summary>
internal sealed class StandIn
{
    /// <summary>Slopes are taken on a mesh with a third of the unknowns.</summary>
    private const double SlopeFineness = 0.6, Nudge = 3e-3;

    /// <summary>Over a step shorter than this, a surprise is mostly the mesh's noise.</summary>
    private const double TooShortToLearn = 4e-3;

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

        // The shift in dimensions that makes the circuit model most like a solution, so that its resonances lie right too.
        double[] ShiftTo(Scattering[] solution, double[] start) => LeastSquares.Minimise(
            shift => [.. Minus(solution, Circuit(_anchor, shift)).SelectMany(s => s.Entries).SelectMany(e => (double[])[e.Real, e.Imaginary]), .. shift.Select(s => 0.3 * s)],
            start, 0.02, 15, cancellation);
        _shift = ShiftTo(solved, new double[_anchor.Length]);
        _remainder = Minus(solved, Circuit(_anchor, _shift));

        var coarse = FieldRun.Solver(draft.Brief, draft.Draw().Skeleton, SlopeFineness, cancellation);
        Scattering[] Solve(FieldSolver solver) => [.. draft.Brief.Frequencies.Select(solver.At)];
        var coarseHere = Solve(coarse);
        double[] coarseShift = ShiftTo(coarseHere, _shift);
        var here = Minus(coarseHere, Circuit(_anchor, coarseShift));
        _excessSlopes = new Scattering[_anchor.Length][];
        Parallel.For(0, _anchor.Length, new() { CancellationToken = cancellation, MaxDegreeOfParallelism = 4 }, i =>
        {
            double[] nudged = [.. draft.Adjustments];
            nudged[i] += Nudge;
            var there = Minus(Solve(coarse.Nudged((draft with { Adjustments = nudged }).Draw().Skeleton)), Circuit(nudged, coarseShift));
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
        double size = LeastSquares.SumOfSquares(step) + TooShortToLearn * TooShortToLearn;
        for (int i = 0; i < step.Length; i++)
            _excessSlopes[i] = [.. _excessSlopes[i].Zip(surprise, (slope, error) => slope + error * (step[i] / size))];
        (_anchor, _remainder) = (adjustments, Minus(solved, Circuit(adjustments, _shift)));
    }

    private Scattering[] Circuit(double[] adjustments, double[] shift) =>
        _origin.CircuitResponse((_origin with { Adjustments = [.. adjustments.Zip(shift, (a, b) => a + b)] }).Draw().Skeleton);

    private static Scattering[] Minus(Scattering[] a, Scattering[] b) => [.. a.Zip(b, (x, y) => x - y)];
}
