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

    /// <summary>A moved centre is sought this share either side of where the change in delay puts it.</summary>
    private const double CentreRange = 0.02;

    /// <summary>The yield without the launches and the routing. It is counted only to find the cause of a low one, and is otherwise null.</summary>
    public double? YieldAtEdge { get; init; }

    /// <summary>The worst error over its limit that <c>min-yield</c> of the boards keep. It is not saved.</summary>
    public double KeptError { get; private init; }

    /// <summary>False for a yield that an earlier release saved. That took the outline as exact, and four connectors as alike.</summary>
    public bool CountsRouting { get; init; } = true;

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

        double[] errors = [.. new YieldCount(prediction, prediction.Ends, cancellation).ErrorsOf(trials).Order()];
        int needed = (int)Math.Ceiling(prediction.Spec.Values.MinYield * errors.Length - 1e-9);
        return new Tolerances(trials.IsReported ? [.. bands.Select(ShiftOf)] : [], YieldCount.ShareGood(errors))
        {
            KeptError = needed == 0 ? 0 : errors[needed - 1],
        };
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
}
