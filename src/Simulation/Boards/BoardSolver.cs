namespace RatRace.Simulation;

/// <summary>Solves a whole board with plain feeds in three dimensions. Each port is driven once, when that is first needed.</summary>
internal sealed class BoardSolver
{
    /// <summary>A pulse that reaches this far over the sweep is short, and still has no waves too fine for the grid.</summary>
    private const double PulseOverTop = 1.3;

    /// <summary>A floor makes a cavity under the board, which rings for longer than the ring does.</summary>
    private const double MostPulses = 16;

    private const double Quiet = 4e-3;

    /// <summary>A run from an input is ended more strictly, since the next shape's takes its end, and so its error.</summary>
    private const double QuietToLend = 2e-3;

    /// <summary>In a box a run goes on for this many periods of the lowest band after its pulse, and its modes give the rest.</summary>
    private const double PeriodsInABox = 7;

    /// <summary>It takes this many to tell the box's own modes from the ring's, where there are any near the sweep.</summary>
    private const double PeriodsToResolve = 12;

    /// <summary>On a board of many wavelengths, a wave must have crossed it this many times.</summary>
    private const double CrossingsInABox = 2;

    private readonly BoardVolume _board;
    private readonly bool _isMirrored;
    private readonly double _ringingTime;
    private readonly GriddedBoard _gridded;
    private readonly MarchPlan _march;
    private readonly CancellationToken _cancellation;

    /// <summary>For each port that has been driven, what every port saw.</summary>
    private readonly Dictionary<int, PortRecord[]> _runs = [];

    private readonly Precedent _precedent;

    /// <summary>For each width of feed.</summary>
    private IReadOnlyDictionary<double, LineCalibration>? _feeds;

    /// <param name="span">The frequencies at which the grid must be good.</param>
    /// <param name="top">The highest that will be read.</param>
    /// <param name="like">Of another shape of the board.</param>
    /// <exception cref="NoBoardException">It needs too many cells.</exception>
    public BoardSolver(
        BoardVolume board,
        Skeleton skeleton,
        FrequencyRange span,
        double top,
        double fineness,
        CancellationToken cancellation,
        Precedent? like = null
    )
    {
        _board = board;
        _isMirrored = skeleton.IsMirrored;
        _ringingTime = RingingTime(board, span, top);
        _cancellation = cancellation;
        _gridded = GriddedBoard.Of(board, skeleton, span, fineness, like?.Pattern);
        _precedent = like ?? new Precedent(Pattern: null);
        bool hasSameFeeds = like?.Feeds is { } known && board.Ports.All(port => known.ContainsKey(port.Width));
        _feeds = hasSameFeeds && like!.Pattern == _gridded.Pattern ? like.Feeds : null;
        double toRing =
            skeleton.Ports.Max(port => skeleton.FeedOf(port.Number).Sum(trace => trace.Length)) + _gridded.Station;
        _march = new MarchPlan(PulseFor(top))
        {
            MostPulses = MostPulses,
            Quiet = Quiet,
            Transit = 2 * toRing * Math.Sqrt(board.Er),
        };
    }

    public int Cells => Grid.Cells;

    /// <summary>With what has been solved so far.</summary>
    public Precedent AsPrecedent => new(_gridded.Pattern) { Feeds = _feeds, Runs = _runs.ToDictionary() };

    /// <summary>The inverse of the Q that the materials give a box's mode, by its frequency. The solve itself is lossless.</summary>
    public Func<double, double> BoxLoss { get; init; } = _ => 0;

    /// <summary>Of a board in a box, once its response has been asked for.</summary>
    public IReadOnlyList<RingingMode> Modes { get; private set; } = [];

    private VolumeGrid Grid => _gridded.Grid;

    /// <param name="top">The highest frequency that will be read.</param>
    public static Pulse PulseFor(double top) => new(PulseOverTop * top);

    /// <summary>How long a run in a box goes on after its pulse, in millimetres of light.</summary>
    /// <param name="top">The highest frequency that will be read.</param>
    public static double RingingTime(BoardVolume board, FrequencyRange span, double top)
    {
        bool resonates = board.Cavities.Any(cavity => cavity.First < PulseFor(top).TopFrequency);
        double periods = resonates ? PeriodsToResolve : PeriodsInABox;
        double crossing = (board.Outline.Width + board.Outline.Height) * Math.Sqrt(board.Er);
        return Math.Max(periods * Physics.LightSpeed / span.Low.Hertz, CrossingsInABox * crossing);
    }

    /// <summary>At the board's edge, with no loss but what is radiated, and referred to the feeds' own impedance.</summary>
    public Func<double, Scattering> Response()
    {
        var runs = Drive([.. Hybrid.Ports]);
        return frequency => PortRuns.Solve(runs(frequency));
    }

    /// <summary>The same in half of the time. Without a mirror, the ring must pass both inputs over most of the sweep.</summary>
    /// <param name="like">The whole response of much the same board. Without it, the outputs' own entries may err by 0.03.</param>
    public Func<double, Scattering> ResponseFromInputs(Func<double, Scattering>? like)
    {
        var runs = Drive([.. Hybrid.Inputs]);
        return frequency => PortRuns.SolveFromInputs(runs(frequency), like?.Invoke(frequency), _isMirrored);
    }

    /// <summary>On the top copper, for a watt into one port.</summary>
    /// <param name="port">From 1 to 4.</param>
    public IReadOnlyList<CurrentCell> Currents(double frequency, int port)
    {
        VolumeSolver solver = _gridded.Solver;
        int top = Grid.Z.Nearest(0);
        var probe = new SheetProbe(Grid, top, frequency);
        PortRecord driven = solver.Drive(port - 1, _march with { Threads = 1, Sheet = probe }, _cancellation)[port - 1];
        GridLine feed = solver.Lines[port - 1].TemLine(frequency);
        Complex incident = driven.At(frequency).Waves(feed, _gridded.Station).Incident;

        return [.. new SheetCurrents(solver.Circuit, top, probe, 1 / incident).On(_board.Signal)];
    }

    private Dictionary<double, LineCalibration> Calibrated(MarchPlan plan) =>
        _board
            .Ports.Zip(_gridded.Model.Ports)
            .DistinctBy(port => port.First.Width)
            .ToDictionary(
                port => port.First.Width,
                port => LineCalibration.Of(_gridded.Model, Grid, port.Second, plan, _cancellation)
            );

    private MarchPlan PlanFor(int port, MarchPlan plan)
    {
        PortRecord[]? like = _precedent.Runs.GetValueOrDefault(port);
        MarchPlan inTheOpen = plan with { Like = like, Quiet = Hybrid.IsOutput(port) ? Quiet : QuietToLend };

        // A run in a box is ended by its modes.
        return _board.Housing is null ? inTheOpen : plan.RingingFor(_ringingTime);
    }

    /// <returns>The waves at each port, for each run.</returns>
    private Func<double, PortWaves[][]> Drive(int[] ports)
    {
        int[] undriven = [.. ports.Except(_runs.Keys)];
        MarchPlan shared = _march with
        {
            Threads = Math.Max(1, Environment.ProcessorCount / Math.Max(1, undriven.Length)),
        };

        // Each run has its own fields, so no more are held than can be stepped at once.
        var batches = undriven.Select(port => port - 1).Chunk(Environment.ProcessorCount);
        PortRecord[][] Solved(int[] batch) =>
            _gridded.Solver.Drive(batch, index => PlanFor(index + 1, shared), _cancellation);
        PortRecord[][] runs = [];
        Parallel.Invoke(() => runs = [.. batches.SelectMany(Solved)], () => _feeds ??= Calibrated(shared));
        foreach (var (port, run) in undriven.Zip(runs))
            _runs[port] = run;

        PortRecord[][] records = [.. ports.Select(port => _runs[port])];
        if (_board.Housing is not null)
            (records, Modes) = Ringing.Continue(records, _march.Pulse, BoxLoss);
        IReadOnlyList<CrossSection> sections = _gridded.Solver.Lines;
        return frequency =>
        {
            // A tongue loses nothing, whatever its calibration makes of the wall's near field.
            GridLine Lossless(GridLine line) => line with { Gamma = new Complex(0, line.Gamma.Imaginary) };
            var byWidth = _feeds!.ToDictionary(feed => feed.Key, feed => feed.Value.At(frequency, sections).ToArray());
            GridLine[] lines = [.. _board.Ports.Select((port, index) => Lossless(byWidth[port.Width][index]))];
            PortWaves[] AtPorts(PortRecord[] run) =>
                [.. run.Zip(lines, (record, line) => record.At(frequency).Waves(line, _gridded.Station))];
            return [.. records.Select(AtPorts)];
        };
    }
}
