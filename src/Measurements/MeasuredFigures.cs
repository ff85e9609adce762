using static RatRace.Measurements.MeasuredFigure;

namespace RatRace.Measurements;

/// <summary>
/// How well a measured hybrid works, at one frequency or at its worst over several. Levels are in decibels and phases
/// in degrees. Imbalance and phases are errors, so 0 is perfect.
/// </summary>
internal sealed record MeasuredFigures(
    MeasuredFigure ReturnLoss,
    MeasuredFigure Isolation,
    MeasuredFigure Imbalance,
    MeasuredFigure SumPhase,
    MeasuredFigure DifferencePhase,
    MeasuredFigure Loss
)
{
    /// <summary>In degrees. A phase is marked if the connectors' delays leave it less certain than this.</summary>
    public const double FirmPhase = 0.25;

    private static readonly Dictionary<Criterion, Func<MeasuredFigures, MeasuredFigure>> ByCriterion = new(
        ReferenceEqualityComparer.Instance
    )
    {
        [Criterion.ReturnLoss] = figures => figures.ReturnLoss,
        [Criterion.Isolation] = figures => figures.Isolation,
        [Criterion.Imbalance] = figures => figures.Imbalance,
        [Criterion.Phase] = figures => figures.Phase,
        [Criterion.Loss] = figures => figures.Loss,
    };

    /// <summary>From the worse input.</summary>
    public MeasuredFigure Phase => Highest(SumPhase, DifferencePhase);

    /// <summary>One for each criterion, in their order.</summary>
    public IEnumerable<MeasuredFigure> Limited => Criterion.All.Select(criterion => this[criterion]);

    public bool AreKnown => Limited.All(figure => figure.IsKnown);

    /// <summary>The values and bounds alike, with NaN for what is missing.</summary>
    public Figures AtBest =>
        new(ReturnLoss.Value, Isolation.Value, Imbalance.Value, SumPhase.Value, DifferencePhase.Value, Loss.Value);

    public MeasuredFigure this[Criterion criterion] => ByCriterion[criterion](this);

    public static MeasuredFigures At(Measurement measurement, double frequency, double splitDb)
    {
        Marks MarksOf(int to, int from) =>
            measurement.IsCoarseAt(to, from, frequency) ? Marks.Interpolated : Marks.None;

        MeasuredFigure Attenuation(int to, int from) =>
            new(-Figures.Decibels(measurement.At(to, from, frequency).Magnitude), MarksOf(to, from));

        MeasuredFigure Lower(MeasuredFigure figure, MeasuredFigure image) =>
            measurement.IsSymmetric ? LowerOfMirrored(figure, image) : Lowest(figure, image);

        Outputs OutputsOf(int input) =>
            new(
                Balance.Of((to, from) => measurement.At(to, from, frequency), input, Figures.Magnitude(splitDb)),
                MarksOf(2, input) | MarksOf(4, input)
            );
        Outputs sum = OutputsOf(Hybrid.Sum);
        Outputs difference = OutputsOf(Hybrid.Difference);

        Marks ofDelays = 360 * frequency * measurement.SkewUncertainty > FirmPhase ? Marks.LooseDelays : Marks.None;
        return new MeasuredFigures(
            ReturnLoss: Lowest(
                Lower(Attenuation(1, 1), Attenuation(4, 4)),
                Lower(Attenuation(3, 3), Attenuation(2, 2))
            ),
            Isolation: Lower(Attenuation(3, 1), Attenuation(4, 2)),
            Imbalance: Highest(sum.Imbalance, difference.Imbalance),
            SumPhase: sum.PhaseError(ofDelays),
            DifferencePhase: difference.PhaseError(ofDelays),
            Loss: Highest(sum.Loss, difference.Loss)
        );
    }

    /// <summary>Each figure at its worst, wherever that falls.</summary>
    public static MeasuredFigures WorstOf(IReadOnlyList<MeasuredFigures> sweep) =>
        new(
            Lowest([.. sweep.Select(point => point.ReturnLoss)]),
            Lowest([.. sweep.Select(point => point.Isolation)]),
            Highest([.. sweep.Select(point => point.Imbalance)]),
            Highest([.. sweep.Select(point => point.SumPhase)]),
            Highest([.. sweep.Select(point => point.DifferencePhase)]),
            Highest([.. sweep.Select(point => point.Loss)])
        );

    /// <summary>A bound can break a limit, but only the whole of every figure can keep them all.</summary>
    /// <returns>Null if too little was measured to say.</returns>
    public bool? Meet(Limits limits)
    {
        if (!AtBest.Meets(limits))
            return false;
        return AreKnown ? true : null;
    }

    /// <summary>What one input sends to its two outputs.</summary>
    private readonly record struct Outputs(Balance Balance, Marks Marks)
    {
        public MeasuredFigure Loss => new(Balance.LossDb, Marks);

        public MeasuredFigure Imbalance => new(Math.Abs(Balance.ImbalanceDb), Marks);

        public MeasuredFigure PhaseError(Marks ofDelays) => new(Math.Abs(Balance.PhaseDeg), Marks | ofDelays);
    }
}
