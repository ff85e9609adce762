namespace RatRace.Evaluation;

/// <summary>
/// A board with a crossover, in the 3-D solver. That takes bare, lossless sheets, widened for their thickness. What the
/// real materials add is the change that they make in a circuit model which has been fitted to the solve: the loss of
/// the laminate, the copper and its finish, the foil's roughness, the speed that its thickness gives a line, the mask,
/// and the fall of εr with frequency.
/// </summary>
internal sealed class CutGroundSolver : IBoardSolver
{
    /// <summary>The change to this grid is taken as the mesh error. docs/accuracy.md sets it beside openEMS.</summary>
    private const double CoarseFineness = 0.7;

    /// <summary>A grid with over this share of the usual one's cells is no check on it, and a finer one is taken.</summary>
    private const double MostCoarseCells = 0.8;

    private const double FinerCheck = 1.3;

    private const int FittedPoints = 24;
    private const int PointsInABand = 15;

    private readonly CheckedSpec _spec;
    private readonly Skeleton _skeleton;
    private readonly Substrate _sheet;
    private readonly BoardVolume _board;
    private readonly double _fineness;
    private readonly CancellationToken _cancellation;

    /// <param name="outline">In the skeleton's coordinates.</param>
    public CutGroundSolver(
        CheckedSpec spec,
        Skeleton skeleton,
        Box outline,
        double fineness,
        CancellationToken cancellation
    )
    {
        _spec = spec;
        _skeleton = skeleton;
        _sheet = SheetOf(spec);
        _board = BoardOf(spec, skeleton, outline);
        _fineness = fineness;
        _cancellation = cancellation;
    }

    /// <summary>Three fields of each kind in each cell.</summary>
    public int Unknowns => (int)(6 * Plan.Cells);

    /// <summary>The share of the power that leaves the board, at its most in any band and from either input.</summary>
    public double RadiatedShare
    {
        get
        {
            static double Lost(Scattering s, int from) =>
                1 - Enumerable.Range(1, 4).Sum(to => Math.Pow(s[to, from].Magnitude, 2));
            var responses = _spec.Bands.SelectMany(band => band.Points(PointsInABand)).Select(Lossless);
            return Math.Max(0, responses.Max(s => Math.Max(Lost(s, 1), Lost(s, 3))));
        }
    }

    /// <summary>The solver's own response, in which only radiation takes power.</summary>
    public Func<double, Scattering> Lossless => field ??= Solve(_board, _fineness);

    /// <summary>It takes under half of the time, and serves wherever only a change in the response is wanted.</summary>
    private Func<double, Scattering> Coarse => field ??= Solve(_board, CoarseFineness * _fineness);

    private Func<double, Scattering> Real => field ??= WithMaterials(Lossless);

    private BoardGrid Plan => new(_board, _skeleton, Span, _fineness);

    /// <summary>The biases on bare sheets of the drawn widths, which take in the widening.</summary>
    private Bias[] Fitted => field ??= Fit();

    private FrequencyRange Span => FrequencyRange.FromHertz(_spec.Electrical.Lowest, _spec.Electrical.Highest);

    /// <summary>A board with plain feeds, of bare and lossless sheets.</summary>
    /// <param name="outline">In the skeleton's coordinates.</param>
    public static BoardVolume BoardOf(CheckedSpec spec, Skeleton skeleton, Box outline)
    {
        var board = BoardVolume.Plain(skeleton, outline, spec.Rules.MinEdge, SheetOf(spec));
        var feed = new Microstrip(spec.Substrate, skeleton.Ports[0].Width);
        return board with
        {
            Standoff = spec.Values.Standoff?.Millimetres,
            Widening = Math.Min((feed.SheetWidth - feed.Width) / 2, board.MostWidening),
        };
    }

    /// <param name="room">What the solver's limits are multiplied by.</param>
    public Workload Workload(double room)
    {
        double steps = BoardSolver.PulseFor(_spec.Grid[^1]).Length / Plan.TimeStep;
        return Evaluation.Workload.InThreeD(Plan.Cells, steps, room);
    }

    public Scattering At(double frequency) => Real(frequency);

    public IBoardSolver For(Skeleton skeleton, Box outline) =>
        new CutGroundSolver(_spec, skeleton, outline, _fineness, _cancellation);

    /// <summary>One pulse has given every frequency.</summary>
    public SweptResponse Sweep(IReadOnlyList<Sample> known, Action<int> progress) => new(Real, Solves: 1, Error: 0);

    /// <summary>The response over a metal floor, in place of any that the spec has.</summary>
    public Func<double, Scattering> OverFloor(double standoff)
    {
        Func<double, Scattering> change = ChangeTo(_board with { Standoff = standoff });
        return WithMaterials(frequency => Lossless(frequency) + change(frequency));
    }

    /// <summary>Each is solved on the same grid, moved along both axes at once.</summary>
    public Registration? Registration()
    {
        double most = _spec.Values.RegistrationTolerance.Millimetres;
        if (most == 0)
            return null;

        var shift = new Point(most, most);
        return new Registration(
            ChangeTo(_board with { GroundShift = shift }),
            ChangeTo(_board with { DrillShift = shift })
        );
    }

    public SolverError MeshError(IReadOnlyList<Sample[]> bands)
    {
        // A coarse grid that had to be refined to hold the copper may have become the usual one, and would show no error.
        bool isCoarser =
            SolverFor(_board, CoarseFineness * _fineness).Cells < MostCoarseCells * SolverFor(_board, _fineness).Cells;
        Func<double, Scattering> other = isCoarser ? Coarse : Solve(_board, FinerCheck * _fineness);
        var frequencies = bands.SelectMany(band => band).Select(sample => sample.Frequency);
        return SolverError.Between(frequencies.Select(frequency => (Lossless(frequency), other(frequency))), factor: 1);
    }

    /// <summary>Without the loss, which would weaken them by a few percent.</summary>
    public IReadOnlyList<CurrentCell> Currents(double frequency, int port) =>
        SolverFor(_board, _fineness).Currents(frequency, port);

    /// <summary>Each run has freed its own memory.</summary>
    public void Dispose() { }

    private BoardSolver SolverFor(BoardVolume board, double fineness) =>
        new(board, _skeleton, Span, _spec.Grid[^1], fineness, _cancellation);

    private static Substrate SheetOf(CheckedSpec spec) =>
        spec.Substrate.SheetAt((spec.Electrical.Lowest + spec.Electrical.Highest) / 2);

    private Func<double, Scattering> Solve(BoardVolume board, double fineness)
    {
        var feed = new Microstrip(_sheet, board.Ports[0].Width + 2 * board.Widening);
        return Tabulated.Of(SolverFor(board, fineness).Response(feed, _spec.Electrical.Z0), _spec.Grid);
    }

    private Func<double, Scattering> ChangeTo(BoardVolume changed)
    {
        Func<double, Scattering> before = Coarse;
        Func<double, Scattering> after = Solve(changed, CoarseFineness * _fineness);
        return frequency => after(frequency) - before(frequency);
    }

    private Bias[] Fit()
    {
        Sample[] samples =
        [
            .. Span.Points(FittedPoints).Select(frequency => new Sample(frequency, Lossless(frequency))),
        ];
        return BiasFit.Find(_skeleton, _sheet, _spec.Electrical.Z0, samples, near: null, _cancellation);
    }

    /// <summary>
    /// The model of a real line has its thickness already. Those of bends and steps have not, so they keep the widening.
    /// </summary>
    private Bias WithoutWidening(Bias fitted, Trace trace)
    {
        var drawn = new Microstrip(_sheet, trace.Width);
        var widened = new Microstrip(_sheet, trace.Width + 2 * _board.Widening);
        return fitted with
        {
            Delay = fitted.Delay - Math.Log(widened.StaticEpsEff / drawn.StaticEpsEff) / 2,
            Impedance = fitted.Impedance - Math.Log(widened.StaticImpedance / drawn.StaticImpedance),
        };
    }

    private Func<double, Scattering> WithMaterials(Func<double, Scattering> lossless)
    {
        double z0 = _spec.Electrical.Z0;
        var onSheet = new CircuitModel(_skeleton, _sheet, z0, Fitted);
        Bias[] ofRealLines = [.. Fitted.Zip(_skeleton.Traces, WithoutWidening)];
        var onLaminate = new CircuitModel(_skeleton, _spec.Substrate, z0, ofRealLines);
        Scattering Corrected(double frequency)
        {
            Scattering ideal = onSheet.At(frequency);
            Scattering real = onLaminate.At(frequency);

            // What the fit leaves has passed along the same lines, and so is weakened as much.
            double weakening = Figures.Magnitude(Math.Min(0, Hybrid.LossDb(ideal) - Hybrid.LossDb(real)));
            Scattering sum = real + (lossless(frequency) - ideal) * weakening;
            return sum.Passive();
        }

        return Tabulated.Of(Corrected, _spec.Grid);
    }
}
