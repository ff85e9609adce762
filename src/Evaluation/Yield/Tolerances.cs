namespace RatRace.Evaluation;

/// <summary>How far a band moves, in hertz, when one thing is at the top of its tolerance.</summary>
internal sealed record BandShift(double Er, double Height, double Etch)
{
    public double Laminate => Math.Abs(Er) + Math.Abs(Height);
}

/// <summary>What the tolerances of laminate, fab and assembly do to a board.</summary>
/// <param name="Yield">The share of trials that keep the limits across the whole of every band.</param>
internal sealed record Tolerances(IReadOnlyList<BandShift> Shifts, double Yield)
{
    public const int Trials = 500;

    /// <summary>A trial is checked at points this share of f1 apart, and at no fewer than this many in a range.</summary>
    private const double PointSpacing = 0.01;

    private const int FewestPoints = 7;

    /// <summary>The response surface stands in for a trial's own model if it is this near, in S, in this many trials.</summary>
    private const double MostSurfaceError = 0.004;
    private const int SurfaceChecks = 8;

    /// <summary>Even so, a trial that it puts within this share of a limit gets its own.</summary>
    private const double NearLimit = 0.12;

    /// <summary>A moved centre is sought this share either side of where the change in delay puts it.</summary>
    private const double CentreRange = 0.02;

    /// <summary>The yield without the launches. It is counted only to find the cause of a low one, and is otherwise null.</summary>
    public double? YieldAtEdge { get; init; }

    public static Tolerances Of(
        Prediction prediction,
        IReadOnlyList<Band> bands,
        ToleranceTrials trials,
        CancellationToken cancellation
    )
    {
        Tolerance most = prediction.Spec.Electrical.Tolerance;
        BandShift ShiftOf(Band band) =>
            new(
                Er: Shift(prediction, band, new Tolerance { Er = most.Er }),
                Height: Shift(prediction, band, new Tolerance { Height = most.Height }),
                Etch: Shift(prediction, band, new Tolerance { Etch = most.Etch })
            );

        return new Tolerances(
            [.. bands.Select(ShiftOf)],
            YieldOf(prediction, prediction.Spec.Limits, trials, cancellation)
        );
    }

    /// <summary>A range's response is flat and has no centre to follow, so it moves as the lines' delay does.</summary>
    private static double Shift(Prediction prediction, Band band, Tolerance change)
    {
        if (change == default)
            return 0;

        Substrate substrate = change.Applied(prediction.Spec.Substrate);
        double slowing = prediction.Slowing(substrate, prediction.Skeleton.Etched(change.Etch));
        if (!band.Range.IsPoint)
            return band.Frequency.Hertz * (1 / slowing - 1);

        double expected = band.Centre.Hertz / slowing;
        return prediction.Centre(prediction.Varied(substrate, change.Etch), expected, CentreRange * expected)
            - band.Centre.Hertz;
    }

    public static double YieldOf(
        Prediction prediction,
        Limits limits,
        ToleranceTrials sample,
        CancellationToken cancellation
    ) => YieldThrough(prediction.JudgedLaunch, prediction, limits, sample, cancellation);

    /// <param name="launch">Null for the yield at the board's edge.</param>
    public static double YieldThrough(
        Launch? launch,
        Prediction prediction,
        Limits limits,
        ToleranceTrials sample,
        CancellationToken cancellation
    )
    {
        RingSpec spec = prediction.Spec.Electrical;
        int PointsIn(FrequencyRange band) =>
            Math.Max(FewestPoints, (int)Math.Ceiling(band.Span / (PointSpacing * spec.F1)));
        double[] frequencies = [.. spec.Bands.SelectMany(band => band.Points(PointsIn(band)))];

        TrialBoard[] trials = sample.Within(spec.Tolerance);

        Scattering[] Exact(Tolerance trial) =>
            [.. frequencies.Select(prediction.Varied(trial.Applied(spec.Substrate), trial.Etch))];
        var surface = ResponseSurface.Fit(spec.Tolerance, Exact, cancellation);
        double SurfaceError(Tolerance trial) =>
            Exact(trial).Zip(surface.At(trial), (exact, fitted) => exact.DistanceTo(fitted)).Max();
        bool isSmooth = trials.Take(SurfaceChecks).All(trial => SurfaceError(trial.Made) < MostSurfaceError);
        var scale = ErrorScale.Of(limits, spec.SplitDb);

        LaunchSample[] launches = launch is null ? [] : [.. frequencies.Select(launch.SampleAt)];
        Scattering[] lines = launch is null ? [] : [.. frequencies.Select(launch.Line)];
        IEnumerable<Scattering> Assembled(IEnumerable<Scattering> atEdge, TrialBoard trial)
        {
            if (prediction.Registration is Registration moved)
                atEdge = atEdge.Select((ring, at) => ring + moved.ChangeAt(frequencies[at], trial.Registered));
            return launch is null
                ? atEdge
                : atEdge.Select((ring, at) => ring.Through(lines[at].Then(launches[at].With(trial.Assembled))));
        }

        bool KeepsLimits(TrialBoard trial)
        {
            if (isSmooth)
            {
                double worst = Assembled(surface.At(trial.Made), trial).Max(response => scale.Worst(response));
                if (Math.Abs(worst - 1) >= NearLimit)
                    return worst < 1;
            }
            return Assembled(Exact(trial.Made), trial)
                .All(response => Figures.Of(response, spec.SplitDb).Meets(limits));
        }

        int good = 0;
        var options = new ParallelOptions { CancellationToken = cancellation };
        Parallel.For(0, trials.Length, options, trial => Interlocked.Add(ref good, KeepsLimits(trials[trial]) ? 1 : 0));
        return (double)good / trials.Length;
    }
}
