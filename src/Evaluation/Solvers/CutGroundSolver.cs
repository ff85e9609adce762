namespace RatRace.Evaluation;

/// <summary>
/// A board with a crossover, in the 3-D solver. That takes bare, lossless sheets, widened for their thickness. What the
/// real materials add is the change that they make in a circuit model which has been fitted to the solve: the loss of
/// the laminate, the copper and its finish, the foil's roughness, the speed that its thickness gives a line, the mask,
/// and the fall of εr with frequency.
/// </summary>
internal sealed class CutGroundSolver : IBoardSolver
{
    private const double CoarseFineness = 0.6;

    /// <summary>A grid with over this share of the fine one's cells is no check on it, and a finer one is taken.</summary>
    private const double MostCoarseCells = 0.7;
    private const double FinerCheck = 1.3;

    /// <summary>
    /// The error goes about as the cells' size to the power of 1.5, so the fine grid's is a little under the change to the
    /// coarse one.
    /// </summary>
    private const double ErrorOverChange = 0.8;

    /// <summary>One solve of this many cells times the time steps of its pulse takes about a minute on two cores.</summary>
    private const double MostCellSteps = 1.5e10;

    /// <summary>Two runs share the memory.</summary>
    private const int MostCells = VolumeGrid.MostCells / 2;

    /// <summary>A small change in the response needs only one in this many of the sweep's points.</summary>
    private const int PointsInAChangesStep = 4;

    private const int FittedPoints = 24;
    private const int PointsInABand = 15;

    private readonly CheckedSpec _spec;
    private readonly Skeleton _skeleton;
    private readonly Substrate _sheet;
    private readonly BoardVolume _board;
    private readonly double _fineness;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<Fidelity, Solved> _solved = [];

    /// <summary>Of this shape, or else of the last one, at each fineness.</summary>
    private Dictionary<double, Precedent> _precedents = [];

    /// <summary>On the coarse grid from all four ports, for this shape or one much like it. Null until the fine grid needs it.</summary>
    private Func<double, Scattering>? _fromAllPorts;

    /// <summary>To the last solve of this shape or of the one before; null before the first.</summary>
    private Bias[]? _fitted;

    /// <summary>The shape that this one's fine grid was laid out for; null until there is one.</summary>
    private CutGroundSolver? _firstOnFineGrid;
    private SolverError? _meshError;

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
        _sheet = SheetBoard.SheetOf(spec);
        _board = SheetBoard.Of(spec, skeleton, outline);
        _fineness = fineness;
        _cancellation = cancellation;
    }

    /// <summary>Three fields of each kind in each cell.</summary>
    public int Unknowns => (int)(6 * PlanAt(Fidelity.Fine).Cells);

    /// <summary>The share of the power that leaves the board, at its most in any band and from either input.</summary>
    public double RadiatedShare
    {
        get
        {
            static double Lost(Scattering s, int from) =>
                1 - Enumerable.Range(1, 4).Sum(to => Math.Pow(s[to, from].Magnitude, 2));
            var responses = _spec.Bands.SelectMany(band => band.Points(PointsInABand)).Select(Lossless);
            return Math.Max(0, responses.Max(s => _spec.Duty.Inputs.ToArray().Max(input => Lost(s, input))));
        }
    }

    /// <summary>The solver's own response, in which only radiation takes power.</summary>
    public Func<double, Scattering> Lossless => SolvedAt(Fidelity.Fine).Lossless;

    /// <summary>It serves too wherever only a change in the response is wanted.</summary>
    private Func<double, Scattering> Coarse => SolvedAt(Fidelity.Coarse).Lossless;

    /// <summary>
    /// The shape that the grid's error and the small changes are found on. Later shapes keep its grid, stretched, and so its
    /// error. Tuning can then allow for the very error that the verdict counts.
    /// </summary>
    private CutGroundSolver OnBothGrids
    {
        get
        {
            _ = Lossless;
            return _firstOnFineGrid!;
        }
    }

    private BoardSolver CoarseSolver => field ??= SolverFor(_board, CoarseFineness);

    private FrequencyRange Span => SheetBoard.SpanOf(_spec);

    private BoardSolver FineSolver => field ??= SolverFor(_board, fineness: 1);

    /// <param name="room">What the solver's limits are multiplied by.</param>
    public Workload Workload(double room)
    {
        double pulse = BoardSolver.PulseFor(_spec.Grid[^1]).Length;
        BoardGrid coarse = PlanAt(Fidelity.Coarse);
        BoardGrid fine = PlanAt(Fidelity.Fine);
        long cells = fine.Cells;
        double steps = pulse / fine.TimeStep;
        double? pulses = _board.Housing is null
            ? null
            : 1 + BoardSolver.RingingTime(_board, Span, _spec.Grid[^1]) / pulse;
        var workload = Evaluation.Workload.InThreeD(
            coarse.Cells * pulse / coarse.TimeStep,
            cells * steps,
            SheetBoard.RunsFor(_skeleton),
            pulses
        );
        if (cells <= room * MostCells && cells * steps <= room * MostCellSteps)
            return workload;
        return workload.Over(
            $"{cells} cells and {steps:0} time steps for its pulse, over the 3-D solver's limits of {MostCells} "
                + $"cells and {MostCellSteps / 1e9:0} billion for their product. A thicker laminate would need fewer"
        );
    }

    public Scattering At(double frequency, Fidelity fidelity = Fidelity.Fine) => SolvedAt(fidelity).Real(frequency);

    public IBoardSolver For(Skeleton skeleton, Box outline) =>
        new CutGroundSolver(_spec, skeleton, outline, _fineness, _cancellation)
        {
            _fromAllPorts = _fromAllPorts,
            _fitted = skeleton.Traces.Count == _skeleton.Traces.Count ? _fitted : null,
            _precedents = new(_precedents),
            _firstOnFineGrid = _firstOnFineGrid,
        };

    /// <summary>One pulse has given every frequency.</summary>
    public SweptResponse Sweep(IReadOnlyList<Sample> known, Action<int> progress) =>
        new(Tabulated.Of(SolvedAt(Fidelity.Fine).Real, _spec.Grid), Solves: 1, Error: 0)
        {
            Resonances = BoxResonances.Solved(_spec, _board, FineSolver.Modes, inTheOpen: []),
        };

    /// <summary>The change in the response over a metal floor, in place of any that the spec has.</summary>
    public Func<double, Scattering> ChangeByFloor(double standoff) =>
        OnBothGrids.Change(board => board with { Standoff = standoff });

    /// <summary>Each is solved on the same grid, moved along both axes at once.</summary>
    public Registration? Registration()
    {
        double most = _spec.Values.RegistrationTolerance.Millimetres;
        if (most == 0)
            return null;

        var shift = new Point(most, most);
        Func<BoardVolume, BoardVolume>[] shifts =
        [
            board => board with { GroundShift = shift },
            board => board with { DrillShift = shift },
        ];
        _ = OnBothGrids.Coarse;
        var changes = SideBySide.Map(shifts, OnBothGrids.Change, _cancellation);
        return new Registration(changes[0], changes[1]);
    }

    public SolverError MeshError(IReadOnlyList<Sample[]> bands) =>
        OnBothGrids._meshError ??= OnBothGrids.BetweenGrids(bands);

    /// <summary>Without the loss, which would weaken them by a few percent.</summary>
    public IReadOnlyList<CurrentCell> Currents(double frequency, int port) =>
        SolverFor(_board, fineness: 1).Currents(frequency, port);

    /// <summary>Each run has freed its own memory.</summary>
    public void Dispose() { }

    private BoardSolver SolverFor(BoardVolume board, double fineness)
    {
        // A new grid has only the coarse one's signals to go by.
        Precedent? like = _precedents.GetValueOrDefault(fineness)
            ?? _precedents.GetValueOrDefault(CoarseFineness)?.OnAnotherGrid;
        return new BoardSolver(board, _skeleton, Span, _spec.Grid[^1], fineness * _fineness, _cancellation, like)
        {
            BoxLoss = BoxResonances.LossOf(_spec, board, inTheOpen: []),
        };
    }

    private BoardGrid PlanAt(Fidelity fidelity) =>
        new(_board, _skeleton, Span, (fidelity == Fidelity.Fine ? 1 : CoarseFineness) * _fineness);

    private Solved SolvedAt(Fidelity fidelity)
    {
        if (_solved.TryGetValue(fidelity, out Solved? known))
            return known;
        Func<double, Scattering> lossless = fidelity == Fidelity.Fine ? OnFineGrid() : OnCoarseGrid();
        return _solved[fidelity] = new Solved(lossless, WithMaterials(lossless));
    }

    private Func<double, Scattering> OnCoarseGrid()
    {
        Func<double, Scattering> lossless = Solve(CoarseSolver, like: null);
        _precedents[CoarseFineness] = CoarseSolver.AsPrecedent;
        return lossless;
    }

    private Func<double, Scattering> OnFineGrid()
    {
        // The coarse runs lend the fine ones their ends. Those from the outputs are not needed until the response is read.
        if (_firstOnFineGrid is null)
            _ = Coarse;
        Func<double, Scattering>? lossless = null;
        Parallel.Invoke(
            () => lossless = Solve(FineSolver, frequency => _fromAllPorts!(frequency)),
            () => _fromAllPorts ??= CoarseSolver.Response()
        );
        if (FineSolver.AsPrecedent.Pattern != _precedents.GetValueOrDefault(1)?.Pattern)
            _firstOnFineGrid = this;
        _precedents[1] = FineSolver.AsPrecedent;
        return lossless!;
    }

    /// <inheritdoc cref="SheetBoard.Solve"/>
    private Func<double, Scattering> Solve(BoardSolver solver, Func<double, Scattering>? like) =>
        SheetBoard.Solve(_spec, _board, _skeleton, solver, like);

    private SolverError BetweenGrids(IReadOnlyList<Sample[]> bands)
    {
        Func<double, Scattering> fine = Lossless;
        _ = Coarse;

        // A coarse grid that had to be refined to hold the copper may have become the usual one, and would show no error.
        bool isCoarser = CoarseSolver.Cells < MostCoarseCells * PlanAt(Fidelity.Fine).Cells;
        Func<double, Scattering> other = Solve(isCoarser ? CoarseSolver : SolverFor(_board, FinerCheck), _fromAllPorts);
        var frequencies = bands.SelectMany(band => band).Select(sample => sample.Frequency);
        return SolverError.Between(
            frequencies.Select(frequency => (fine(frequency), other(frequency))),
            _spec.Duty,
            ErrorOverChange
        );
    }

    private Func<double, Scattering> Change(Func<BoardVolume, BoardVolume> change)
    {
        Func<double, Scattering> before = Coarse;
        Func<double, Scattering> after = Solve(SolverFor(change(_board), CoarseFineness), like: null);
        double[] frequencies = [.. _spec.Grid.Chunk(PointsInAChangesStep).Select(points => points[0])];
        return Tabulated.Of(frequency => after(frequency) - before(frequency), frequencies);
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
        PortImpedances ports = _spec.Impedances;
        Sample[] samples =
        [
            .. Span.Points(FittedPoints).Select(frequency => new Sample(frequency, lossless(frequency))),
        ];

        // These are of bare sheets of the drawn widths, and so take in the widening.
        Bias[] fitted = _fitted = BiasFit.Find(_skeleton, _sheet, ports, samples, _fitted, _cancellation);
        var onSheet = new CircuitModel(_skeleton, _sheet, ports, fitted);
        Bias[] ofRealLines = [.. fitted.Zip(_skeleton.Traces, WithoutWidening)];
        var onLaminate = new CircuitModel(_skeleton, _spec.Substrate, ports, ofRealLines);
        Scattering Corrected(double frequency)
        {
            Scattering ideal = onSheet.At(frequency);
            Scattering real = onLaminate.At(frequency);

            // What the fit leaves has passed along the same lines, and so is weakened as much.
            double weakening = Figures.Magnitude(Math.Min(0, _spec.Duty.LossDb(ideal) - _spec.Duty.LossDb(real)));
            Scattering sum = real + (lossless(frequency) - ideal) * weakening;
            return sum.Passive();
        }

        return Corrected;
    }

    private sealed record Solved(Func<double, Scattering> Lossless, Func<double, Scattering> Real);
}
