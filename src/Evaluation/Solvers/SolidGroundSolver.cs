namespace RatRace.Evaluation;

/// <summary>A board on a solid ground, in the planar solver.</summary>
internal sealed class SolidGroundSolver(CheckedSpec spec, Skeleton copper, FieldSolver coarse, FieldSolver fine)
    : IBoardSolver
{
    /// <summary>In cells of the fine mesh. These are about 4,200 unknowns in each parity, or 6,000 in a whole board: 600 MB.</summary>
    private const int MostCellsInAHalf = 2500;
    private const int MostCellsInAWhole = 3500;

    /// <summary>Past this share of those, the standard pattern would take too long, and each mesh takes the next leaner one.</summary>
    private const double StandardShare = 0.72;

    /// <summary>A coarse mesh errs two to three times as much as its fine one, so the change between them covers the latter's error.</summary>
    private const double ErrorOverChange = 1;

    /// <summary>As a share of a trace's size.</summary>
    private const double LittleMove = 0.2;

    private readonly Dictionary<double, Scattering> _onCoarse = [];

    /// <summary>Of the first shape that was solved on both meshes: its fine response and its coarse one, at each frequency.</summary>
    private Dictionary<double, (Scattering Fine, Scattering Coarse)> _onBoth = [];

    public int Unknowns => fine.Unknowns;

    public static SolidGroundSolver Of(
        CheckedSpec spec,
        Skeleton copper,
        double fineness,
        CancellationToken cancellation
    )
    {
        FieldSolver On(Grading grading) =>
            new(copper, spec.Substrate, spec.Impedances, grading, spec.Grid[^1], cancellation);
        var (coarse, fine) = GradingsOf(spec, copper, fineness);
        return new SolidGroundSolver(spec, copper, On(coarse), On(fine));
    }

    /// <param name="room">What the solver's limit is multiplied by.</param>
    public static Workload WorkloadOf(CheckedSpec spec, Skeleton copper, double room)
    {
        var (coarse, fine) = GradingsOf(spec, copper, fineness: 1);
        int cells = Mesher.CountCells(copper, fine);
        int most = MostCells(copper);
        Workload workload = Workload.Planar(Mesher.CountCells(copper, coarse), cells, copper.IsMirrored);
        return cells > room * most
            ? workload.Over($"{cells} mesh cells, over the field solver's limit of {most}")
            : workload;
    }

    public Scattering At(double frequency, Fidelity fidelity = Fidelity.Fine)
    {
        if (fidelity == Fidelity.Fine)
        {
            Scattering solved = fine.At(frequency);
            if (_onCoarse.TryGetValue(frequency, out Scattering onCoarse))
                _onBoth.TryAdd(frequency, (solved, onCoarse));
            return solved;
        }
        return _onCoarse.TryGetValue(frequency, out Scattering known)
            ? known
            : _onCoarse[frequency] = coarse.At(frequency);
    }

    public IBoardSolver For(Skeleton skeleton, Box outline) =>
        new SolidGroundSolver(spec, skeleton, coarse.For(skeleton), fine.For(skeleton))
        {
            // A shape that has moved little has the same error from its mesh.
            _onBoth = HasMovedLittle(skeleton) ? new(_onBoth) : [],
        };

    public SweptResponse Sweep(IReadOnlyList<Sample> known, Action<int> progress)
    {
        var sweep = AdaptiveSweep.Run(fine.At, known, spec.Grid, FeedDelays(), copper.IsMirrored, progress);
        return new SweptResponse(sweep.At, sweep.Solves, sweep.Error);
    }

    public Registration? Registration() => null;

    public SolverError MeshError(IReadOnlyList<Sample[]> bands)
    {
        // The fine mesh's work is done, and both meshes' matrices together might pass a gigabyte.
        fine.Dispose();
        (Scattering, Scattering) OnBoth(Sample sample) =>
            _onBoth.TryGetValue(sample.Frequency, out var known)
                ? known
                : (sample.S, At(sample.Frequency, Fidelity.Coarse));
        return SolverError.Between(bands.SelectMany(band => band).Select(OnBoth), spec.Duty, ErrorOverChange);
    }

    public IReadOnlyList<CurrentCell> Currents(double frequency, int port) => fine.Currents(frequency, port);

    public void Dispose()
    {
        coarse.Dispose();
        fine.Dispose();
    }

    private static int MostCells(Skeleton copper) => copper.IsMirrored ? MostCellsInAHalf : MostCellsInAWhole;

    private static (Grading Coarse, Grading Fine) GradingsOf(CheckedSpec spec, Skeleton copper, double fineness)
    {
        var standard = Grading.For(spec.Substrate, spec.Electrical.Highest, fineness);
        Grading lean = standard with { Pattern = MeshPattern.Lean };
        bool isLarge = Mesher.CountCells(copper, standard with { Fineness = 1 }) > StandardShare * MostCells(copper);
        return isLarge ? (standard with { Pattern = MeshPattern.Sparse }, lean) : (lean, standard);
    }

    private bool HasMovedLittle(Skeleton next)
    {
        bool IsNear(Trace before, Trace after) =>
            Math.Abs(after.Width - before.Width) <= LittleMove * before.Width
            && Math.Abs(after.Length - before.Length) <= LittleMove * (before.Length + before.Width);
        return next.Traces.Count == copper.Traces.Count && copper.Traces.Zip(next.Traces, IsNear).All(isNear => isNear);
    }

    /// <summary>Of the plain line at each port, in seconds.</summary>
    private double[] FeedDelays()
    {
        double frequency = spec.Electrical.Middle;
        double Delay(Trace feed) =>
            feed.Length * new Microstrip(spec.Substrate, feed.Width).At(frequency).Beta / (2 * Math.PI * frequency);
        return [.. copper.Ports.Select(port => copper.FeedOf(port.Number).Sum(Delay))];
    }
}
