namespace RatRace.Design;

/// <summary>The most margin under the user's limits, across the whole of each band and at the corners of the tolerances.</summary>
internal sealed class RangeGoal : IGoal
{
    /// <summary>Further apart than this share of f1, probes could miss a ripple between them.</summary>
    private const double ProbeSpacing = 0.04;

    /// <summary>For the board that will be ordered, they lie closer.</summary>
    private const double CloseProbeSpacing = 0.02;

    /// <summary>As a share of the middle of the span.</summary>
    private const double CrossoverProbeSpacing = 0.035;

    /// <summary>What the field solver adds to the circuit model changes slowly, so it needs far fewer samples.</summary>
    private const double SampleSpacing = 0.09;
    private const int MostSamples = 5;

    /// <summary>The 3-D solver gives every frequency at once.</summary>
    private const int MostSamplesInThreeD = 17;

    private const int FewestProbes = 4;
    private const int MostProbes = 32;

    private const double LeastShare = 0.15;
    private const double KeptOnAMiss = 0.3;

    /// <summary>A change in the share of the tolerances that is not worth tuning again for.</summary>
    private const double SmallChange = 0.08;

    /// <summary>With no more error than this at the corners, nearly every board within the whole tolerances is good.</summary>
    private const double RoomyError = 0.9;

    /// <summary>With no more than this, few boards fail: a trial is seldom at a corner and badly mounted too.</summary>
    private const double RareError = 1.05;

    /// <summary>Of the nominal board. It leaves room for what the surrogate misses between its samples.</summary>
    private const double SafeError = 0.98;

    /// <summary>Tuning allows this many times a solver's error, since a shape comes out a little worse than it was promised.</summary>
    private const double ErrorAllowance = 1.25;

    /// <summary>With more error than this at two corners, a draft may fail at the other two.</summary>
    private const double TightError = 0.7;

    /// <summary>With the laminate at a corner of its own, more standard deviations of routing and mounting than this are rare.</summary>
    private const double MountingDeviations = 1.5;

    private const int CheckPoints = 41;

    private readonly RingSpec _spec;
    private readonly Fittings _fittings;

    /// <summary>At each probe, for each port; none without fittings.</summary>
    private readonly Scattering[][] _twoPorts;
    private readonly ErrorScale _scale;
    private readonly PortEnds _ends;

    /// <summary>At each probe: the limits, less what routing and mounting take.</summary>
    private readonly ErrorScale[] _left;
    private readonly bool _isClose;
    private readonly bool _hasAllCorners;
    private readonly double _toleranceShare;
    private readonly SolverError? _error;

    /// <param name="fittings">Through which the limits are to hold; none for the board's edge.</param>
    public RangeGoal(RingSpec spec, Fittings fittings, PortEnds ends, bool isClose)
        : this(spec, fittings, ends, isClose, hasAllCorners: isClose, toleranceShare: 1, error: null) { }

    /// <param name="hasAllCorners">Whether it looks where εr opposes the other tolerances too.</param>
    /// <param name="toleranceShare">Under 1 to bring the corners in, where the limits cannot hold at the usual ones.</param>
    private RangeGoal(
        RingSpec spec,
        Fittings fittings,
        PortEnds ends,
        bool isClose,
        bool hasAllCorners,
        double toleranceShare,
        SolverError? error
    )
    {
        _error = error;
        _fittings = fittings;
        _ends = ends;
        _spec = spec;
        _isClose = isClose;
        _hasAllCorners = hasAllCorners;
        _toleranceShare = toleranceShare;
        _scale = ErrorScale.Of(spec.Limits, spec.Duty);
        Tolerance tolerance = spec.Tolerance.Times(toleranceShare);
        List<Tolerance> corners =
        [
            tolerance.FastCorner with
            {
                Drift = spec.Drifts.MinBy(drift => drift.Er),
            },
            tolerance.SlowCorner with
            {
                Drift = spec.Drifts.MaxBy(drift => drift.Er),
            },
        ];
        if (hasAllCorners)
            corners.AddRange(corners.ConvertAll(corner => corner with { Er = -corner.Er }));
        corners = [.. corners.Distinct()];

        // A ring with a crossover has no stubs that resonate, and is as small as the middle of its span lets it be.
        double spacing = isClose ? CloseProbeSpacing : ProbeSpacing;
        if (spec.CutsGround)
            spacing = CrossoverProbeSpacing * (spec.Lowest + spec.Highest) / 2 / spec.F1;
        double[] frequencies =
        [
            .. spec.Bands.SelectMany(band => band.Points(Math.Clamp(Count(band, spacing), FewestProbes, MostProbes))),
        ];
        Probe[] made = [.. corners.SelectMany(corner => frequencies.Select(frequency => new Probe(frequency, corner)))];
        Probe[] nominal = error is null ? [] : [.. frequencies.Select(frequency => new Probe(frequency))];
        Probes = [.. made, .. nominal];
        MadeCount = made.Length * _scale.ErrorCount;
        _twoPorts = [.. Probes.Select(probe => fittings.Any ? fittings.At(probe.Frequency) : [])];
        _left =
        [
            .. made.Select(probe =>
                ends.Leaving(_scale, probe.Frequency, MountingDeviations * Math.Sqrt(toleranceShare))
            ),
            .. nominal.Select(_ => error!.Leaving(_scale, ErrorAllowance)),
        ];
        int mostSamples = spec.CutsGround ? MostSamplesInThreeD : MostSamples;
        Samples = [.. spec.Bands.Select(band => band.Points(Math.Min(Count(band, SampleSpacing), mostSamples)))];
    }

    public IReadOnlyList<Probe> Probes { get; }

    public IReadOnlyList<double[]> Samples { get; }

    public int ErrorCount => Probes.Count * _scale.ErrorCount;

    public int WorstCaseCount => ErrorCount;

    public int MadeCount { get; }

    public int Power => RingRater.Power;

    public double Stiffness => 1;

    public double AreaWeight => 2;

    public bool IsMetBy(TunedRing outcome) => IsKeptBy(outcome) && outcome.ProbeError <= RoomyError;

    public bool IsKeptBy(TunedRing outcome) =>
        _toleranceShare == 1 && outcome.ProbeError <= RareError && outcome.WorstError <= SafeError;

    /// <summary>The same, and the nominal board must keep the limits with a solver's error against it, as the verdict asks.</summary>
    public RangeGoal Allowing(SolverError error) =>
        new(_spec, _fittings, _ends, _isClose, _hasAllCorners, _toleranceShare, error);

    /// <summary>
    /// Corners that are out of reach drag the nominal board towards its limits, and that costs yield. The yield is
    /// greatest with the corners just at the limits, so they are moved to where the error would cross them.
    /// </summary>
    public IGoal? After(TunedRing outcome)
    {
        double rise = outcome.ProbeError - outcome.WorstError;
        double room = Math.Max(0, 1 - outcome.WorstError);
        double reach = outcome.ProbeError <= 1 ? 1 : ShareWithin(room, rise);

        // Tuning for nearer corners will make more room, so half of the way is enough.
        // A draft has few tries, so it goes further where the corners have dragged the nominal board out of its limits.
        double kept = room > 0 || _isClose ? (1 + reach) / 2 : KeptOnAMiss;
        double share = Math.Max(_toleranceShare * kept, LeastShare);
        bool isMoved = _toleranceShare - share >= SmallChange;
        bool needsAllCorners = !_hasAllCorners && outcome.ProbeError > TightError;
        return isMoved || needsAllCorners
            ? new RangeGoal(_spec, _fittings, _ends, _isClose, hasAllCorners: true, share, _error)
            : null;
    }

    public void Write(IReadOnlyList<Scattering> responses, Complex[] errors)
    {
        for (int probe = 0; probe < responses.Count; probe++)
        {
            Scattering judged = responses[probe].Through(_twoPorts[probe]);
            _left[probe].Write(judged, errors.AsSpan(probe * _scale.ErrorCount));
        }
    }

    public double WorstError(Func<double, Scattering> response)
    {
        Scattering Judged(double frequency) => _fittings.Around(response(frequency), frequency);
        ErrorScale scale = _error?.Leaving(_scale, times: 1) ?? _scale;
        return _spec
            .Bands.SelectMany(band => band.Points(CheckPoints))
            .Max(frequency => scale.Worst(Judged(frequency)));
    }

    private static double ShareWithin(double room, double rise) => room > 0 ? room / rise : 0;

    private int Count(FrequencyRange band, double spacing) => 1 + (int)Math.Ceiling(band.Span / (spacing * _spec.F1));
}
