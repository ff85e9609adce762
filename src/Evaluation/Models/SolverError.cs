namespace RatRace.Evaluation;

/// <summary>How far a field solver may be from the truth. It counts against each margin.</summary>
/// <param name="InS">In any one S-parameter. Most of that is a delay that all paths share, which no figure feels.</param>
/// <param name="Errors">For each criterion, as <see cref="Criterion.ErrorOf"/> has it.</param>
internal sealed record SolverError(double InS, IReadOnlyDictionary<Criterion, double> Errors)
{
    /// <summary>For a model whose error is not counted.</summary>
    public static SolverError None { get; } = new(0, Criterion.All.ToDictionary(criterion => criterion, _ => 0.0));

    /// <param name="pairs">The same board at the same frequency, on two meshes.</param>
    /// <param name="factor">The error over the change from one mesh to the other.</param>
    public static SolverError Between(IEnumerable<(Scattering Usual, Scattering Other)> pairs, Duty duty, double factor)
    {
        var solved = pairs.ToList();
        double Most(Func<Scattering, Scattering, double> change) =>
            factor * solved.Max(pair => change(pair.Usual, pair.Other));
        double OfBalance(Func<Balance, double> figure)
        {
            double Change(Scattering usual, Scattering other, int input) =>
                Math.Abs(figure(Balance.Of(usual, input, duty.Split)) - figure(Balance.Of(other, input, duty.Split)));
            return duty.Inputs.ToArray().Max(input => Most((usual, other) => Change(usual, other, input)));
        }

        // A reflection that has only turned in phase is as large as it was.
        double OfSize(int to, int from) =>
            Most((usual, other) => Math.Abs(usual[to, from].Magnitude - other[to, from].Magnitude));
        var errors = new Dictionary<Criterion, double>
        {
            [Criterion.ReturnLoss] = duty.Ports.ToArray().Max(port => OfSize(port, port)),
            [Criterion.Isolation] = duty.Leaks.ToArray().Max(leak => OfSize(leak.To, leak.From)),
            [Criterion.Imbalance] = OfBalance(balance => balance.ImbalanceDb),
            [Criterion.Phase] = OfBalance(balance => balance.PhaseDeg),
            [Criterion.Loss] = OfBalance(balance => balance.LossDb),
            [Criterion.NullDepth] = OfBalance(balance => balance.Residue.Magnitude),
        };
        return new SolverError(Most((usual, other) => usual.DistanceTo(other)), errors);
    }

    /// <summary>With another solver's, which has other causes.</summary>
    public SolverError And(SolverError other) =>
        new(
            double.Hypot(InS, other.InS),
            Errors.ToDictionary(error => error.Key, error => double.Hypot(error.Value, other.Errors[error.Key]))
        );

    /// <summary>Some limits, less some multiple of this error.</summary>
    public ErrorScale Leaving(ErrorScale limits, double times)
    {
        // However large it is, tuning is left this share of each.
        const double LeastLeft = 0.5;
        double Less(double limit, double error) => Math.Max(limit - times * error, LeastLeft * limit);
        return limits with
        {
            Reflection = Less(limits.Reflection, Errors[Criterion.ReturnLoss]),
            Leak = Less(limits.Leak, Errors[Criterion.Isolation]),
            Imbalance = Less(limits.Imbalance, Errors[Criterion.Imbalance] / Physics.DecibelsPerNeper),
            Phase = Less(limits.Phase, double.DegreesToRadians(Errors[Criterion.Phase])),
            LossDb = Less(limits.LossDb, Errors[Criterion.Loss]),
            Residue = Less(limits.Residue, Errors[Criterion.NullDepth]),
        };
    }

    /// <summary>Each figure as bad as this error could make it.</summary>
    public Figures Against(Figures figures)
    {
        double Worse(Criterion criterion, double figure) =>
            Errors[criterion] == 0 ? figure : criterion.FigureOf(criterion.ErrorOf(figure) + Errors[criterion]);
        return new Figures(
            Worse(Criterion.ReturnLoss, figures.ReturnLossDb),
            Worse(Criterion.Isolation, figures.IsolationDb),
            Worse(Criterion.Imbalance, figures.ImbalanceDb),
            Worse(Criterion.Phase, figures.SumPhaseDeg),
            Worse(Criterion.Phase, figures.DifferencePhaseDeg),
            Worse(Criterion.Loss, figures.LossDb),
            Worse(Criterion.NullDepth, figures.NullDepthDb)
        );
    }
}
