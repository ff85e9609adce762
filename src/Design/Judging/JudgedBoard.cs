namespace RatRace.Design;

/// <summary>A board with its assessment in one model, and its merit by that.</summary>
internal sealed record JudgedBoard(FoldedRing Ring, Assessment Assessment, Qualities Qualities)
{
    /// <summary>Every board is judged on the same trials, whatever the seed. A draft's are fewer, since there are many drafts.</summary>
    public static ToleranceTrials DraftTrials { get; } = new(Count: 90);

    public static ToleranceTrials SolvedTrials { get; } = new(Tolerances.Trials);

    public double Merit { get; } = Design.Merit.Of(Qualities, Ring.Spec.Electrical, Ring.Spec.Values.MinYield);

    public static JudgedBoard Draft(FoldedRing ring, CancellationToken cancellation) =>
        Of(ring, Prediction.ByCircuit(ring.Spec, ring.FinalSkeleton(), ring.Launch), DraftTrials, cancellation);

    public static JudgedBoard Solved(
        FoldedRing ring,
        Func<double, Scattering> response,
        Registration? registration,
        SolverError error,
        CancellationToken cancellation
    )
    {
        var prediction = Prediction.Of(ring.Spec, ring.FinalSkeleton(), response, ring.Launch, registration, error);
        return Of(ring, prediction, SolvedTrials, cancellation);
    }

    private static JudgedBoard Of(
        FoldedRing ring,
        Prediction prediction,
        ToleranceTrials trials,
        CancellationToken cancellation
    )
    {
        var assessment = Assessment.Of(prediction, trials, cancellation);
        return new JudgedBoard(ring, assessment, Qualities.Of(assessment, ring.Candidate, ring.Rules.Frame));
    }
}
