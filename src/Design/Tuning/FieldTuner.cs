namespace RatRace.Design;

/// <summary>A board as the field solver sees it.</summary>
/// <param name="Samples">What was solved, for each band.</param>
/// <param name="Surrogate">Fitted to those samples.</param>
internal sealed record Solution(FoldedRing Ring, IBoardSolver Solver, Sample[][] Samples, Surrogate Surrogate)
{
    /// <summary>How many shapes were solved in all.</summary>
    public int Shapes { get; init; }

    /// <summary>Across the bands: exact at the samples, and close between them.</summary>
    public Func<double, Scattering> Response => Surrogate.ResponseOf(Ring.FinalSkeleton(), Ring.Spec);
}

/// <summary>
/// Tunes against the field solver by space mapping: solve, fit a <see cref="Surrogate"/>, tune that, and solve again.
/// It takes no slopes from the solver.
/// </summary>
/// <param name="launch">Is not needed until the first shape has been solved.</param>
internal sealed class FieldTuner(FoldedRing start, Task<Launch?> launch, CancellationToken cancellation)
{
    private const int MostShapes = 10;

    /// <summary>Of the shapes solved before, this many of the last correct the slopes.</summary>
    private const int MostSecants = 3;

    /// <summary>A surrogate is true only near the last solve, so the pull grows: slowly while it keeps its promises, fast when not.</summary>
    private const double FirstPull = 0.1;

    private const double PullGrowth = 1.3;
    private const double PullGrowthOnFailure = 6;

    /// <summary>A step that divides the cost by far more than this leaves only a small correction, so the pull grows fast then too.</summary>
    private const double UsualGain = 20;

    /// <summary>Once the goal is met, another solve must promise to lower the cost by this share.</summary>
    private const double WorthSolving = 0.3;

    /// <summary>Until it is met, by this share.</summary>
    private const double WorthSolvingWhileShort = 0.04;

    private readonly CheckedSpec _spec = start.Spec;
    private readonly List<SolvedShape> _solved = [];
    private IGoal _goal = CircuitTuner.GoalFor(start, isClose: true);
    private bool _mayTrim =
        !start.Spec.Electrical.HasRange && !start.Candidate.Ring.CutsGround && !start.Traces.Any(Trims.IsSecondPart);

    /// <param name="progress">Takes the number of the shape being solved.</param>
    /// <returns>The best shape that was solved.</returns>
    public Solution Tune(Action<int> progress)
    {
        progress(1);
        Solution best = Solve(start, like: null);
        best = best with { Ring = start with { Launch = launch.GetAwaiter().GetResult() } };
        _goal = CircuitTuner.GoalFor(best.Ring, isClose: true);

        double pull = FirstPull;
        int shapes = 1;
        while (shapes < MostShapes)
        {
            TunedRing promise = Propose(best, pull);
            TunedRing now = Judge(best);
            double worthSolving = _goal.IsMetBy(now) ? WorthSolving : WorthSolvingWhileShort;
            if (promise.Cost > (1 - worthSolving) * now.Cost)
                break;

            double gain = 0;
            if (promise.Ring.Fault() is null)
            {
                progress(shapes + 1);
                Solution next = Solve(promise.Ring, best);
                gain = now.Cost / Judge(next).Cost;
                best = gain > 1 ? next : best;
            }
            shapes++;
            pull *= gain > 1 ? Math.Clamp(gain / UsualGain, PullGrowth, PullGrowthOnFailure) : PullGrowthOnFailure;
        }
        return best with { Shapes = shapes };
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

    private Solution Solve(FoldedRing ring, Solution? like)
    {
        Skeleton skeleton = ring.FinalSkeleton();
        IBoardSolver solver = like?.Solver.For(skeleton, ring.Outline)
            ?? FieldModel.For(_spec, skeleton, ring.Outline, fineness: 1, cancellation);
        Sample[] SolveBand(double[] frequencies) => [.. frequencies.Select(f => new Sample(f, solver.At(f)))];

        Sample[][] samples = [.. _goal.Samples.Select(SolveBand)];
        _solved.Add(new SolvedShape(ring, samples));
        return new Solution(
            ring,
            solver,
            samples,
            Surrogate.Fit(skeleton, _spec, samples, like?.Surrogate ?? Surrogate.None, cancellation)
        );
    }

    private sealed record SolvedShape(FoldedRing Ring, Sample[][] Samples);
}
