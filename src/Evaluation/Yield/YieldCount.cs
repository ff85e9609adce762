namespace RatRace.Evaluation;

/// <summary>Tells which boards, as they might be made and assembled, keep some limits across the whole of every band.</summary>
internal sealed class YieldCount
{
    /// <summary>A trial is checked at points this share of f1 apart, and at no fewer than this many in a range.</summary>
    private const double PointSpacing = 0.01;
    private const int FewestPoints = 7;

    /// <summary>The response surface stands in for a trial's own model if it is this near, in S, in this many trials.</summary>
    private const double MostSurfaceError = 0.004;
    private const int SurfaceChecks = 8;

    /// <summary>Even so, a trial that it puts within this share of a limit gets its own.</summary>
    private const double NearLimit = 0.12;

    private readonly Prediction _prediction;
    private readonly RingSpec _spec;
    private readonly Limits _limits;
    private readonly double[] _frequencies;
    private readonly EndSample[] _ends;
    private readonly CancellationToken _cancellation;

    /// <param name="ends">Null for the yield of the ring alone, at an exact edge.</param>
    public YieldCount(Prediction prediction, PortEnds? ends, Limits limits, CancellationToken cancellation)
    {
        _prediction = prediction;
        _spec = prediction.Spec.Electrical;
        _limits = limits;
        _cancellation = cancellation;
        int PointsIn(FrequencyRange band) =>
            Math.Max(FewestPoints, (int)Math.Ceiling(band.Span / (PointSpacing * _spec.F1)));
        _frequencies = [.. _spec.Bands.SelectMany(band => band.Points(PointsIn(band)))];
        _ends = ends is null ? [] : [.. _frequencies.Select(ends.At)];
    }

    /// <summary>The share of some trials that are good.</summary>
    public double Of(ToleranceTrials sample)
    {
        TrialBoard[] trials = sample.Within(_spec.Tolerance, _prediction.Skeleton.Ports);
        var surface = ResponseSurface.Fit(_spec.Tolerance, Exact, _cancellation);
        double SurfaceError(Tolerance trial) =>
            Exact(trial).Zip(surface.At(trial), (exact, fitted) => exact.DistanceTo(fitted)).Max();
        bool isSmooth = trials.Take(SurfaceChecks).All(trial => SurfaceError(trial.Made) < MostSurfaceError);
        var scale = ErrorScale.Of(_limits, _spec.SplitDb);

        bool IsGood(TrialBoard trial)
        {
            double worst = isSmooth
                ? Assembled(surface.At(trial.Made), trial).Max(response => scale.Worst(response))
                : 1;
            return Math.Abs(worst - 1) >= NearLimit ? worst < 1 : KeepsLimits(trial);
        }
        return (double)SideBySide.Map(trials, IsGood, _cancellation).Count(isGood => isGood) / trials.Length;
    }

    public bool KeepsLimits(TrialBoard trial) =>
        Assembled(Exact(trial.Made), trial).All(response => Figures.Of(response, _spec.SplitDb).Meets(_limits));

    private Scattering[] Exact(Tolerance made) =>
        [.. _frequencies.Select(_prediction.Varied(made.Applied(_spec.Substrate), made.Etch))];

    private IEnumerable<Scattering> Assembled(Scattering[] atEdge, TrialBoard trial)
    {
        for (int point = 0; point < atEdge.Length; point++)
        {
            Scattering board =
                atEdge[point] + (_prediction.Registration?.ChangeAt(_frequencies[point], trial.Registered) ?? default);
            yield return _ends.Length == 0 ? board : _ends[point].Around(board, trial.Mounted);
        }
    }
}
