namespace RatRace.Evaluation;

/// <summary>
/// A board on a solid ground in its box: the planar solver's response, with the box's effect from the 3-D solver. That
/// effect changes little with the shape, so tuning keeps the first shape's, and the finished board gets its own.
/// </summary>
/// <param name="outline">In the skeleton's coordinates.</param>
internal sealed class BoxedSolver(
    CheckedSpec spec,
    Skeleton copper,
    Box outline,
    IBoardSolver open,
    CancellationToken cancellation
) : IBoardSolver
{
    private const double CoarseFineness = 0.6;

    /// <summary>As <see cref="Workload"/> counts it. A board that would take more on the fine grid is finished on the coarse one.</summary>
    private const double MostFineWork = 12;

    /// <summary>The same for the coarse grid, past which the board is refused.</summary>
    private const double MostWork = 90;

    private readonly Dictionary<double, Scattering> _fineInTheOpen = [];
    private BoxEffect? _forTuning;
    private BoxEffect? _finished;

    public int Unknowns => open.Unknowns;

    private BoxEffect ForTuning => _forTuning ??= BoxEffect.Of(spec, copper, outline, CoarseFineness, cancellation);

    private BoxEffect Finished =>
        _finished ??= BoxEffect.Of(spec, copper, outline, FinenessOf(spec, copper, outline), cancellation);

    /// <param name="inTheOpen">The planar solver's.</param>
    /// <param name="room">What the limit is multiplied by.</param>
    public static Workload WorkloadOf(CheckedSpec spec, Skeleton copper, Box outline, Workload inTheOpen, double room)
    {
        double coarse = BoxEffect.WorkOf(spec, copper, outline, CoarseFineness);
        double finished = BoxEffect.WorkOf(spec, copper, outline, FinenessOf(spec, copper, outline));
        Workload workload = inTheOpen with { Start = coarse, Finish = inTheOpen.Finish + finished };
        return coarse > room * MostWork && workload.Refusal is null
            ? workload.Over(
                $"{coarse / MostWork:0.0} times the most work that the 3-D solver may take for a box. It would need none without lid"
            )
            : workload;
    }

    public Scattering At(double frequency, Fidelity fidelity = Fidelity.Fine) =>
        ForTuning.AppliedTo(
            fidelity == Fidelity.Fine ? FineInTheOpen(frequency) : open.At(frequency, fidelity),
            frequency
        );

    public IBoardSolver For(Skeleton skeleton, Box outline) =>
        new BoxedSolver(spec, skeleton, outline, open.For(skeleton, outline), cancellation) { _forTuning = _forTuning };

    public SweptResponse Sweep(IReadOnlyList<Sample> known, Action<int> progress)
    {
        BoxEffect effect = Finished;
        SweptResponse sweep = open.Sweep([.. known.Select(InTheOpen)], progress);
        return sweep with
        {
            At = frequency => effect.AppliedTo(sweep.At(frequency), frequency),
            Resonances = effect.Resonances,
        };
    }

    public Registration? Registration() => null;

    /// <summary>The box's part is the change from the effect that tuning had, on another grid or another shape.</summary>
    public SolverError MeshError(IReadOnlyList<Sample[]> bands)
    {
        Sample[][] inTheOpen = [.. bands.Select(band => band.Select(InTheOpen).ToArray())];
        var pairs = inTheOpen
            .SelectMany(band => band)
            .Select(at => (Finished.AppliedTo(at.S, at.Frequency), ForTuning.AppliedTo(at.S, at.Frequency)));
        return open.MeshError(inTheOpen).And(SolverError.Between(pairs, spec.Duty, factor: 1));
    }

    /// <summary>Without the box.</summary>
    public IReadOnlyList<CurrentCell> Currents(double frequency, int port) => open.Currents(frequency, port);

    public void Dispose() => open.Dispose();

    private static double FinenessOf(CheckedSpec spec, Skeleton copper, Box outline) =>
        BoxEffect.WorkOf(spec, copper, outline, fineness: 1) <= MostFineWork ? 1 : CoarseFineness;

    private Sample InTheOpen(Sample boxed) => boxed with { S = FineInTheOpen(boxed.Frequency) };

    private Scattering FineInTheOpen(double frequency) =>
        _fineInTheOpen.TryGetValue(frequency, out Scattering known)
            ? known
            : _fineInTheOpen[frequency] = open.At(frequency);
}
