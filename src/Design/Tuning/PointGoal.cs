namespace RatRace.Design;

/// <summary>
/// For single frequencies: <see cref="Limits.Target"/> at each, with each band centred and nearly as wide as ideal lines
/// make it. No connector would show so small an error, so the target is for the board's edge, and the user's limits, with
/// room to spare, are for the connectors.
/// </summary>
internal sealed record PointGoal : IGoal
{
    /// <summary>The share of the ideal bandwidth that tuning tries to keep, and the most that it tries for, over f1.</summary>
    private const double BandKept = 0.9;

    private const double WidestBand = 0.14;

    /// <summary>A band's edge costs nothing until its error is this near the limit, and then this much for each unit.</summary>
    private const double EdgeThreshold = 0.95;

    private const double EdgeWeight = 8;

    /// <summary>A band's centre this far off, as a share of its frequency, weighs as much as an error at its limit.</summary>
    private const double CentreError = 0.002;

    /// <summary>The relative step in frequency over which a response's slope is taken.</summary>
    private const double SlopeStep = 1e-3;

    /// <summary>
    /// Loss in the shifter weakens S32 against S41, which sets a floor under the imbalance. Where that is well over the
    /// target, chasing the target would only distort the ring, so the limit moves to this many times the floor.
    /// </summary>
    private const double OverFloor = 1.3;

    /// <summary>Beating the target gains a user nothing, so a smaller ring is worth more than it is across ranges.</summary>
    private const double UsualAreaWeight = 70;

    /// <summary>Through the connectors, an error costs nothing until it is this share of the user's limit.</summary>
    private const double AssembledThreshold = 0.4;

    private const double NarrowMiss = 1.1;
    private const double Easing = 4;
    private const int ProbesPerBand = 4;

    private readonly double[] _frequencies;
    private readonly ErrorScale _edge;
    private readonly ErrorScale _usersLimits;

    /// <summary>At each frequency, for each port; none without fittings.</summary>
    private readonly Scattering[][] _twoPorts;

    public PointGoal(RingSpec spec, Fittings fittings, Rating rating)
    {
        _frequencies = spec.Frequencies;
        _twoPorts = fittings.Any ? [.. _frequencies.Select(frequency => fittings.At(frequency))] : [];
        _usersLimits = ErrorScale.Of(spec.Limits, spec.Duty);

        // A band's edges are kept at the default limits, since a stricter user's may be out of the copper's reach.
        Limits atEdges = Limits.Default with { LossDb = double.PositiveInfinity };
        _edge = ErrorScale.Of(atEdges, spec.Duty);
        ErrorScale target = ErrorScale.Of(Limits.Target, spec.Duty);
        Scattering[] lossy = [.. _frequencies.Select(spec.ResponseOf(rating.Candidate.Ring))];
        double floor = lossy.Max(s => Math.Abs(Math.Log(s[4, 1].Magnitude / s[3, 2].Magnitude)) / 2);
        if (floor > OverFloor * target.Imbalance)
            target = target with { Imbalance = OverFloor * floor };
        Target = target.Stricter(_usersLimits);

        // Where loss spoils the match too, errors cost as their fourth power, and would buy ever wider lines unless area kept up.
        double spoiled = lossy.Max(s => Math.Max(s[1, 1].Magnitude, s[2, 2].Magnitude)) / target.Reflection;
        AreaWeight = UsualAreaWeight * Math.Pow(Math.Max(1, spoiled), 4);

        double halfBand = BandKept * Math.Min(rating.NarrowestBandAt(atEdges), WidestBand * spec.F1) / 2;
        Probes =
        [
            .. from f in _frequencies
            from frequency in new[] { f, f * (1 + SlopeStep), f - halfBand, f + halfBand }
            select new Probe(frequency),
        ];

        // A band's edges show the field solver where its resonances have gone, which its centre alone may not.
        Samples = [.. _frequencies.Select(f => halfBand > 0 ? new[] { f - halfBand, f, f + halfBand } : [f])];
    }

    /// <summary>Whether a narrow miss is first made up with a larger ring. That is worth a second try only for a board that will be ordered.</summary>
    public bool MayGrow { get; init; }

    private ErrorScale Target { get; init; }

    private bool IsEased { get; init; }

    private int ErrorsPerProbe => _usersLimits.ErrorCount;

    private int OthersPerBand => 1 + 3 * ErrorsPerProbe;

    public IReadOnlyList<Probe> Probes { get; }

    public IReadOnlyList<double[]> Samples { get; }

    public int WorstCaseCount => _frequencies.Length * ErrorsPerProbe;

    public int ErrorCount => WorstCaseCount + _frequencies.Length * OthersPerBand;

    public int Power => 16;

    /// <summary>The target's limits are a tenth of the usual ones, and costs go as squares.</summary>
    public double Stiffness => 100;

    public double AreaWeight { get; private init; }

    public bool IsMetBy(TunedRing outcome) => outcome.WorstError <= 1;

    public int MadeCount => WorstCaseCount;

    public bool IsKeptBy(TunedRing outcome) => IsMetBy(outcome);

    /// <summary>A few tenths of a decibel or a degree more harm a user less than a worse match does.</summary>
    public IGoal? After(TunedRing outcome)
    {
        if (IsEased || outcome.WorstError <= 1)
            return null;
        if (MayGrow && outcome.WorstError < NarrowMiss)
            return this with { AreaWeight = AreaWeight / Easing, MayGrow = false };
        ErrorScale eased = Target with { Imbalance = Easing * Target.Imbalance, Phase = Easing * Target.Phase };
        return this with { Target = eased.Stricter(_usersLimits), IsEased = true };
    }

    public void Write(IReadOnlyList<Scattering> responses, Complex[] errors)
    {
        for (int band = 0; band < _frequencies.Length; band++)
        {
            int probe = band * ProbesPerBand;
            Target.Write(responses[probe], errors.AsSpan(band * ErrorsPerProbe));

            Span<Complex> others = errors.AsSpan(WorstCaseCount + band * OthersPerBand, OthersPerBand);
            others[0] = OffCentre(responses[probe], responses[probe + 1]) / CentreError;
            WriteEdge(responses[probe + 2], others.Slice(1, ErrorsPerProbe));
            WriteEdge(responses[probe + 3], others.Slice(1 + ErrorsPerProbe, ErrorsPerProbe));
            WriteAssembled(band, responses[probe], others[(1 + 2 * ErrorsPerProbe)..]);
        }
    }

    public double WorstError(Func<double, Scattering> response) =>
        _frequencies.Max(frequency => Target.Worst(response(frequency)));

    /// <summary>How far <see cref="Duty.StrayPower"/> has its least from a frequency, as a share of it. A wide band can meet every limit off centre.</summary>
    private double OffCentre(Scattering at, Scattering above)
    {
        double Dot(Scattering a, Scattering b) =>
            _usersLimits.Duty.Strays.Sum(stray =>
                (a[stray.To, stray.From] * Complex.Conjugate(b[stray.To, stray.From])).Real
            );

        // A response that is nearly flat has no centre to speak of.
        const double LeastCurvature = 0.05;
        Scattering slope = (above - at) * (1 / SlopeStep);
        return Dot(at, slope) / (Dot(slope, slope) + LeastCurvature);
    }

    private void WriteAssembled(int band, Scattering response, Span<Complex> errors)
    {
        errors.Clear();
        if (_twoPorts.Length == 0)
            return;

        // Loss is the laminate's doing, and the target holds it to the user's limit already.
        _usersLimits.Write(response.Through(_twoPorts[band]), errors);
        errors[^1] = 0;
        foreach (ref Complex error in errors)
            error = EdgeWeight * Math.Max(0, error.Magnitude - AssembledThreshold);
    }

    private void WriteEdge(Scattering response, Span<Complex> errors)
    {
        errors.Clear();
        _edge.Write(response, errors);
        foreach (ref Complex error in errors)
            error = EdgeWeight * Math.Max(0, error.Magnitude - EdgeThreshold);
    }
}
