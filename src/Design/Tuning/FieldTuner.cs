namespace RatRace.Design;

/// <summary>A board as the field solver sees it.</summary>
/// <param name="Samples">What was solved, for each band.</param>
/// <param name="Surrogate">Fitted to those samples.</param>
internal sealed record Solution(FoldedRing Ring, IBoardSolver Solver, Sample[][] Samples, Surrogate Surrogate)
{
    /// <summary>How many shapes were solved in all.</summary>
    public int Shapes { get; init; }
}

/// <summary>
/// Tunes against the field solver by space mapping: solve, fit a <see cref="Surrogate"/>, tune that, and solve again.
/// It takes no slopes from the solver. What it learns on the coarse mesh carries over to the fine one.
/// </summary>
/// <param name="fittings">Are not needed until the first shape has been solved.</param>
internal sealed class FieldTuner(FoldedRing start, Task<Fittings> fittings, CancellationToken cancellation)
{
    /// <summary>On each mesh. A large board gets as many as its work covers, and a check of the first.</summary>
    private const int MostShapes = 10;

    /// <summary>Fitting and tuning the surrogate, for each trace.</summary>
    private const double WorkForATrace = 0.008;

    /// <summary>Of the shapes solved before, this many of the last correct the slopes.</summary>
    private const int MostSecants = 3;

    /// <summary>A surrogate is true only near the last solve, so the pull grows: slowly while it keeps its promises, fast when not.</summary>
    private const double LeastPull = 0.1;

    private const double PullGrowth = 1.3;
    private const double PullGrowthOnFailure = 6;

    /// <summary>With more, a shape could not move far enough to gain anything. A solve that fails still corrects the slopes.</summary>
    private const double MostPull = 25;

    private const double PullToCorrect = 6;

    /// <summary>A step that divides the cost by far more than this leaves only a small correction, so the pull grows fast then too.</summary>
    private const double UsualGain = 20;

    private readonly CheckedSpec _spec = start.Spec;
    private readonly List<SolvedShape> _solved = [];
    private IGoal _goal = CircuitTuner.GoalFor(start, isClose: true);
    private readonly Workload _workload = start.Workload;
    private double _pull = FirstPull(start);
    private Fidelity _fidelity;
    private Solution? _best;
    private int _shapes;
    private bool _mayTrim =
        !start.Spec.Electrical.HasRange && !start.Candidate.Ring.CutsGround && !start.Traces.Any(Trims.IsSecondPart);

    /// <summary>So far.</summary>
    public double Work { get; private set; }

    private double WorkOfAShape => _workload.ShapeAt(_fidelity) + WorkForATrace * start.Traces.Count;

    /// <summary>Goes on from the best shape of the last call, if there was one.</summary>
    /// <param name="mostWork">As <see cref="Workload"/> counts it.</param>
    /// <param name="progress">Takes the number of the shape being solved.</param>
    /// <returns>The best shape that was solved.</returns>
    public Solution Tune(Fidelity fidelity, double mostWork, Action<int> progress)
    {
        progress(1);
        _fidelity = fidelity;
        Solution best = _best is null ? First() : Refined(_best);
        int mostShapes = (int)Math.Clamp(mostWork / WorkOfAShape, 2, MostShapes);

        // The goal for single frequencies is so stiff that it is reached under a strong pull, and missed by any drift.
        bool onlyCorrects = _shapes > 1 && _goal is PointGoal;
        double pull = onlyCorrects ? PullToCorrect : Math.Min(_pull, PullGrowthOnFailure * FirstPull(start));
        double miss = 1;
        for (int shape = 2; shape <= mostShapes; shape++)
        {
            TunedRing promise = Propose(best, pull);
            TunedRing now = Judge(best);
            if (!AnotherSolve.IsWorthIt(_goal, now, promise, miss, WorkOfAShape))
                break;

            double gain = 0;
            if (promise.Ring.Fault() is null)
            {
                progress(shape);
                Solution next = Solve(
                    promise.Ring,
                    best.Solver.For(promise.Ring.FinalSkeleton(), promise.Ring.Outline),
                    best.Surrogate
                );
                double cost = Judge(next).Cost;
                gain = now.Cost / cost;
                miss = cost / promise.Cost;
                best = gain > 1 ? next : best;
            }

            pull *= gain > 1 ? Math.Clamp(gain / UsualGain, PullGrowth, PullGrowthOnFailure) : PullGrowthOnFailure;
            pull = Math.Min(pull, MostPull);
        }

        _pull = pull;
        return _best = best with { Shapes = _shapes };
    }

    /// <summary>Where lines are wide for their wavelength, the junctions are much of the ring, and the circuit model's slopes are poor.</summary>
    public static double FirstPull(FoldedRing ring)
    {
        const double PullWhenStubby = 5;

        // The goal for single frequencies is a hundred times as stiff already.
        if (!ring.Spec.Electrical.HasRange && !ring.Candidate.Ring.CutsGround)
            return LeastPull;
        return Math.Max(
            LeastPull,
            PullWhenStubby * DraftValidity.Stubbiness(ring.Rules.Frame.FeedWidth / ring.Rules.Radian)
        );
    }

    private Solution First()
    {
        IBoardSolver solver = FieldModel.For(_spec, start.FinalSkeleton(), start.Outline, fineness: 1, cancellation);
        Solution first = Solve(start, solver, Surrogate.None);
        Work += _workload.Start;
        FoldedRing fitted = start with { Fittings = fittings.GetAwaiter().GetResult() };
        _goal = CircuitTuner.GoalFor(fitted, isClose: true);
        return first with { Ring = fitted };
    }

    /// <summary>The same shape on the fine mesh. Earlier shapes would have changed as it does, and so keep their slopes.</summary>
    private Solution Refined(Solution coarse)
    {
        List<SolvedShape> earlier = [.. _solved.Where(shape => shape.Samples != coarse.Samples)];
        _solved.Clear();
        Solution fine = Solve(coarse.Ring, coarse.Solver, coarse.Surrogate);
        Sample[] Moved(Sample[] samples, int band) =>
            [
                .. samples.Select(
                    (sample, at) => sample with { S = sample.S + fine.Samples[band][at].S - coarse.Samples[band][at].S }
                ),
            ];
        _solved.InsertRange(0, earlier.Select(shape => shape with { Samples = [.. shape.Samples.Select(Moved)] }));

        // The 3-D solver's error can take as much of a limit as all the tolerances do.
        if (fine.Solver is CutGroundSolver && _goal is RangeGoal range)
            _goal = range.Allowing(fine.Solver.MeshError(fine.Samples));
        return fine;
    }

    /// <summary>The next shape to solve. Where the goal seems out of reach, lines are first trimmed, and then the goal is eased.</summary>
    private TunedRing Propose(Solution from, double pull)
    {
        Surrogate surrogate = WithSecants(from);
        TunedRing promise = Aim(from.Ring, surrogate, pull);
        if (promise.WorstError > 1 && _mayTrim)
        {
            _mayTrim = false;
            FoldedRing trimmed = from.Ring with { Traces = Trims.Apply(from.Ring.Traces) };
            TunedRing withTrims = Aim(
                trimmed,
                Surrogate.Fit(trimmed.FinalSkeleton(), _spec, from.Samples, Surrogate.None, cancellation),
                pull
            );
            if (withTrims.Cost < promise.Cost)
                return withTrims;
        }
        if (_goal.After(promise) is IGoal eased)
        {
            _goal = eased;
            return Aim(from.Ring, surrogate, pull);
        }
        return promise;
    }

    private Surrogate WithSecants(Solution from)
    {
        Secant SecantTo(SolvedShape other)
        {
            var there = Surrogate.WithBiases(from.Surrogate.Biases, other.Ring.FinalSkeleton(), _spec, other.Samples);
            return new Secant(other.Ring.Traces, frequency =>
                there.RemainderAt(frequency) - from.Surrogate.RemainderAt(frequency)
            );
        }

        var alike = _solved.Where(other =>
            other.Samples != from.Samples && other.Ring.Traces.Count == from.Ring.Traces.Count
        );
        return from.Surrogate with { Secants = [.. alike.TakeLast(MostSecants).Select(SecantTo)] };
    }

    private TunedRing Aim(FoldedRing ring, Surrogate surrogate, double pull)
    {
        cancellation.ThrowIfCancellationRequested();
        return new LayoutProblem(ring, _goal, surrogate, pull, cancellation).Tune();
    }

    private TunedRing Judge(Solution solution) =>
        new LayoutProblem(solution.Ring, _goal, solution.Surrogate, pull: 0, cancellation).Judge();

    /// <param name="before">For nearly the same copper.</param>
    private Solution Solve(FoldedRing ring, IBoardSolver solver, Surrogate before)
    {
        Sample[] SolveBand(double[] frequencies) =>
            [.. frequencies.Select(f => new Sample(f, solver.At(f, _fidelity)))];
        Sample[][] samples = [.. _goal.Samples.Select(SolveBand)];
        _solved.Add(new SolvedShape(ring, samples));
        _shapes++;
        Work += WorkOfAShape;
        return new Solution(
            ring,
            solver,
            samples,
            Surrogate.Fit(ring.FinalSkeleton(), _spec, samples, before, cancellation)
        );
    }

    private sealed record SolvedShape(FoldedRing Ring, Sample[][] Samples);
}
