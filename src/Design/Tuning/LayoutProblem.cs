namespace RatRace.Design;

/// <summary>
/// The stretching of one fold towards a goal, as a problem for <see cref="Minimax"/>. The circuit model gives the errors'
/// slopes with each line's length and width, and the layout gives those lengths' slopes with its coordinates.
/// </summary>
internal sealed class LayoutProblem : IMinimaxProblem
{
    /// <summary>In any one unknown: a fifth of a radian, or of a width.</summary>
    private const double LongestStep = 0.2;

    /// <summary>As a share of a radian, or of a width.</summary>
    private const double SlopeStep = 1e-6;

    /// <summary>A ring and the share of its board that counts take about this many times the area of their lines.</summary>
    private const double AreaOverLines = 2.5;

    /// <summary>The area that four connectors need, however small the ring.</summary>
    private const double SmallestBoard = 800;

    /// <summary>Tuning may not widen a line past this share of a wavelength, where it stops being a line.</summary>
    private const double WidestInRadians = 1.6;

    /// <summary>For a decibel in the plain leads. It is more than the match that so much loss would buy.</summary>
    private const double LossCost = 0.5;

    private const int RoughPower = 4;
    private const int RoughSteps = 10;
    private const int FinishingSteps = 25;

    private readonly FoldedRing _ring;
    private readonly IGoal _goal;
    private readonly Surrogate _surrogate;
    private readonly Layout _layout;
    private readonly LayoutRules _rules;
    private readonly Penalty[] _lineWalls;
    private readonly double _costPerArea;
    private readonly Linear _costOfLeads;
    private readonly Linear[] _lengths;
    private readonly Scattering[] _startingRemainders;
    private readonly Linear[] _secantShares;

    /// <summary>For each secant, at each probe.</summary>
    private readonly Scattering[][] _missed;
    private readonly Minimax _minimax;
    private List<Penalty> _pulls;
    private Dictionary<Tolerance, CircuitModel> _models = [];
    private CircuitState[] _states = [];
    private Scattering[] _remainders = [];
    private Complex[][] _nudgedErrors = [];
    private long _linesSolved;

    /// <param name="surrogate">What corrects the circuit model.</param>
    /// <param name="pull">
    /// The cost of changing a run by a radian, or a width by all of itself. Many shapes work nearly alike; this picks
    /// the nearest, and keeps a surrogate that is only true at the start from being followed too far.
    /// </param>
    public LayoutProblem(FoldedRing ring, IGoal goal, Surrogate surrogate, double pull, CancellationToken cancellation)
    {
        _ring = ring;
        _goal = goal;
        _surrogate = surrogate;
        _layout = new Layout(ring.Traces, ring.Rules);
        _rules = new LayoutRules(_layout, WidestInRadians * ring.Rules.Radian);
        _lineWalls =
        [
            .. StubResonance.Walls(ring.Spec.Electrical, _layout),
            .. PowerWidths.Walls(ring, surrogate, _layout),
        ];
        _lengths = [.. ring.Traces.Select((_, trace) => _layout.Length(trace))];
        _startingRemainders = [.. goal.Probes.Select(probe => surrogate.RemainderAt(probe.Frequency))];
        _secantShares = Secants.Shares(_layout, surrogate.Secants);
        _missed =
        [
            .. surrogate.Secants.Select(secant =>
                goal.Probes.Select(probe => secant.Missed(probe.Frequency)).ToArray()
            ),
        ];
        _pulls = [.. _layout.Shape().Select(part => Penalty.Spring(part - part.Constant, pull * goal.Stiffness))];
        _minimax = new Minimax(this, _layout.Start.Length)
        {
            LongestStep = LongestStep,
            IsSteep = true,
            Cancellation = cancellation,
        };

        RingSpec spec = ring.Spec.Electrical;
        double radianAtF1 = ring.Rules.Radian * spec.Highest / spec.F1;
        double classicArea = RingCosts.ClassicArea(ring.Rules.Frame.FeedWidth, radianAtF1, 3 * spec.Substrate.Height);
        _costPerArea =
            goal.AreaWeight
            * RingCosts.AreaCost(spec.Preference)
            / (AreaOverLines * classicArea + FoldCost.BoardShare * SmallestBoard);

        // A wave comes in by one of four leads and leaves by another, and a trace with an image is in two of them.
        foreach (var (index, lead) in ring.Traces.Index().Where(item => _layout.Width(item.Index).Terms.IsEmpty))
            _costOfLeads +=
                _lengths[index] * (goal.AreaWeight * LossCost * ring.Rules.FeedLossDb * (lead.HasImage ? 1 : 0.5));
    }

    public int ErrorCount => _goal.ErrorCount;

    public int WorstCaseCount => _goal.WorstCaseCount;

    /// <summary>A low power finds the valley; the goal's own then evens out the worst errors.</summary>
    public TunedRing Tune()
    {
        // A shape with secants has been tuned before, and is in its valley already.
        double[] start = _layout.Start;
        if (_surrogate.Secants.Count == 0)
            start = _minimax.Minimise(start, RoughPower, RoughSteps).Unknowns;
        return RingAt(_minimax.Minimise(start, _goal.Power, FinishingSteps).Unknowns);
    }

    /// <summary>The ring as it stands.</summary>
    public TunedRing Judge() => RingAt(_layout.Start);

    public bool Errors(double[] unknowns, Complex[] errors)
    {
        if (_layout.Draw(unknowns) is not IReadOnlyList<Trace> traces)
            return false;

        Skeleton skeleton = _ring.SmoothSkeleton(traces);
        CheckedSpec spec = _ring.Spec;
        CircuitModel ModelAt(Tolerance corner)
        {
            Substrate substrate = corner.Applied(spec.Substrate);
            Bias[]? biases = Bias.OnHeight(_surrogate.Biases, substrate.Height / spec.Substrate.Height);
            return new CircuitModel(skeleton.Etched(corner.Etch), substrate, spec.Impedances, biases);
        }

        _models = _goal.Probes.Select(probe => probe.Corner).Distinct().ToDictionary(corner => corner, ModelAt);
        _remainders =
        [
            .. _startingRemainders.Select(
                (remainder, probe) => remainder + SecantsAt(unknowns, secant => _missed[secant][probe])
            ),
        ];
        _states = SideBySide.Map(_goal.Probes, probe => _models[probe.Corner].StateAt(probe.Frequency));
        _linesSolved += _states.Length * traces.Count;
        _goal.Write([.. _states.Select((state, probe) => state.Response() + _remainders[probe])], errors);
        return true;
    }

    public void Slopes(double[] unknowns, Complex[] errors, Complex[][] slopes)
    {
        Nudge[] nudges = [.. Nudges()];
        _linesSolved += _states.Length * nudges.Length;
        if (_nudgedErrors.Length == 0)
            _nudgedErrors = Array.ConvertAll(nudges, _ => new Complex[errors.Length]);
        Parallel.For(0, nudges.Length, index =>
        {
            Func<int, Scattering> responseAtProbe = nudges[index].Responses();
            _goal.Write([.. _remainders.Select((rest, probe) => responseAtProbe(probe) + rest)], _nudgedErrors[index]);
        });

        foreach (Complex[] slope in slopes)
            Array.Clear(slope);
        foreach (var (nudge, nudged) in nudges.Zip(_nudgedErrors))
        {
            for (int i = 0; i < errors.Length; i++)
                nudged[i] = (nudged[i] - errors[i]) * (1 / nudge.Step);
            foreach (Term term in nudge.Dimension.Terms)
            {
                Complex[] slope = slopes[term.Unknown];
                for (int i = 0; i < slope.Length; i++)
                    slope[i] = new Complex(
                        slope[i].Real + term.Factor * nudged[i].Real,
                        slope[i].Imaginary + term.Factor * nudged[i].Imaginary
                    );
            }
        }
    }

    public IReadOnlyList<Penalty> Penalties(double[] unknowns)
    {
        // A penalty is a square, so a cost that is linear in area and length enters by its root.
        Linear area = _layout.Ring.AreaNear(unknowns) + _layout.Board.AreaNear(unknowns) * FoldCost.BoardShare;
        Linear cost = area * _costPerArea + _costOfLeads;
        double now = cost.At(unknowns);
        Linear root = (cost + now) / (2 * Math.Sqrt(now));
        return
        [
            .. _rules.Near(unknowns, 2 * LongestStep * _ring.Rules.Radian),
            .. _lineWalls,
            .. _pulls,
            Penalty.Spring(root, 1),
        ];
    }

    private IEnumerable<Nudge> Nudges()
    {
        Func<int, Scattering> With(int trace, Func<CircuitLine, CircuitLine> change)
        {
            var lines = _models.ToDictionary(model => model.Key, model => change(model.Value.Lines[trace]));
            return probe => _states[probe].ResponseWith(trace, lines[_goal.Probes[probe].Corner]);
        }

        Func<int, Scattering> Along(int secant) =>
            probe => _states[probe].Response() + _missed[secant][probe] * SlopeStep;

        foreach (var (secant, share) in _secantShares.Index())
            yield return new Nudge(share, SlopeStep, () => Along(secant));

        double longer = SlopeStep * _ring.Rules.Radian;
        foreach (var (index, trace) in _ring.Traces.Index())
        {
            double wider = SlopeStep * trace.Width;
            yield return new Nudge(_lengths[index], longer, () => With(index, line => line.Lengthened(longer)));
            if (!trace.IsPlain)
                yield return new Nudge(_layout.Width(index), wider, () => With(index, line => line.Widened(wider)));
        }
    }

    /// <summary>Its cost leaves out the pull, which is no fault of the board's.</summary>
    private TunedRing RingAt(double[] unknowns)
    {
        _pulls = [];
        double cost = _minimax.Minimise(unknowns, _goal.Power, mostSteps: 0).Cost;
        FoldedRing ring = _ring with { Traces = _layout.Draw(unknowns) ?? _ring.Traces };
        Func<double, Scattering> response = _surrogate.ResponseOf(ring.FinalSkeleton(), ring.Spec);
        Scattering Corrected(double frequency) =>
            response(frequency) + SecantsAt(unknowns, secant => _surrogate.Secants[secant].Missed(frequency));
        return new TunedRing(ring, cost, _goal.WorstError(Corrected), ProbeError(unknowns))
        {
            LinesSolved = _linesSolved,
        };
    }

    private double ProbeError(double[] unknowns)
    {
        var errors = new Complex[ErrorCount];
        return Errors(unknowns, errors)
            ? errors.Take(_goal.MadeCount).Max(error => error.Magnitude)
            : double.PositiveInfinity;
    }

    private Scattering SecantsAt(double[] unknowns, Func<int, Scattering> missedBy)
    {
        Scattering sum = default;
        for (int secant = 0; secant < _secantShares.Length; secant++)
            sum += missedBy(secant) * _secantShares[secant].At(unknowns);
        return sum;
    }

    /// <summary>A small step in one dimension of the copper.</summary>
    /// <param name="Responses">Gives the circuit model's response after it, by the probe.</param>
    private sealed record Nudge(Linear Dimension, double Step, Func<Func<int, Scattering>> Responses);
}
