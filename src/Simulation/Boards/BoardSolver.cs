namespace RatRace.Simulation;

/// <summary>Solves a whole board with plain feeds in three dimensions. Each port is driven in turn.</summary>
internal sealed class BoardSolver
{
    /// <summary>A pulse that reaches this far over the sweep is short, and still has no waves too fine for the grid.</summary>
    private const double PulseOverTop = 1.3;

    /// <summary>A floor makes a cavity under the board, which rings for longer than the ring does.</summary>
    private const double MostPulses = 16;

    private const double Quiet = 4e-3;

    private readonly BoardVolume _board;
    private readonly GriddedBoard _gridded;
    private readonly MarchPlan _march;
    private readonly CancellationToken _cancellation;

    /// <param name="span">The frequencies at which the grid must be good.</param>
    /// <param name="top">The highest that will be read.</param>
    /// <exception cref="NoBoardException">It needs too many cells.</exception>
    public BoardSolver(
        BoardVolume board,
        Skeleton skeleton,
        FrequencyRange span,
        double top,
        double fineness,
        CancellationToken cancellation
    )
    {
        _board = board;
        _cancellation = cancellation;
        _gridded = GriddedBoard.Of(board, skeleton, span, fineness);
        _march = new MarchPlan(PulseFor(top)) { MostPulses = MostPulses, Quiet = Quiet };
    }

    public int Cells => Grid.Cells;

    private VolumeGrid Grid => _gridded.Grid;

    /// <param name="top">The highest frequency that will be read.</param>
    public static Pulse PulseFor(double top) => new(PulseOverTop * top);

    /// <summary>At the board's edge, with no loss but what is radiated.</summary>
    /// <param name="feed">The closed forms' line, whose impedance the feeds are taken to have.</param>
    public Func<double, Scattering> Response(Microstrip feed, double z0)
    {
        IReadOnlyList<LinePort> ports = _gridded.Model.Ports;
        int sideBySide = Math.Min(Environment.ProcessorCount, ports.Count);
        MarchPlan shared = _march with { Threads = Environment.ProcessorCount / sideBySide };
        PortRecord[][] runs = SideBySide.Map(
            [.. Enumerable.Range(0, ports.Count)],
            port => _gridded.Solver.Drive(port, shared, _cancellation),
            _cancellation
        );
        LineCalibration[] feeds = SideBySide.Map(
            ports,
            port => LineCalibration.Of(_gridded.Model, Grid, port, shared, _cancellation),
            _cancellation
        );

        return frequency =>
        {
            // A tongue loses nothing, whatever its calibration makes of the wall's near field.
            GridLine Lossless(GridLine line) => line with { Gamma = new Complex(0, line.Gamma.Imaginary) };
            GridLine[] lines = [.. feeds.Select(calibration => Lossless(calibration.At(frequency)))];
            PortWaves[] AtPorts(PortRecord[] run) =>
                [.. run.Zip(lines, (record, line) => record.At(frequency).Waves(line, _gridded.Station))];
            return PortRuns.Solve([.. runs.Select(AtPorts)]).Through(Scattering.Step(z0, feed.At(frequency).Impedance));
        };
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
}
