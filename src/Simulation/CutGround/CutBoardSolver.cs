namespace RatRace.Simulation;

/// <summary>
/// Solves a <see cref="CutBoard"/>. Its fingers have no mirror image, so the whole board is driven, from port 1 and from
/// port 3. The response is symmetric to a few thousandths all the same, and is read as an even half and an odd one.
/// </summary>
internal sealed class CutBoardSolver
{
    /// <summary>A pulse that reaches this far over the sweep is short, and still has no waves too fine for the grid.</summary>
    private const double PulseOverTop = 1.3;

    /// <summary>A floor makes a cavity under the board, which rings for longer than the ring does.</summary>
    private const double MostPulses = 16;

    private const double Quiet = 4e-3;

    private readonly CutBoard _board;
    private readonly GriddedBoard _gridded;
    private readonly MarchPlan _march;
    private readonly CancellationToken _cancellation;

    /// <param name="span">The frequencies at which the grid must be good.</param>
    /// <param name="top">The highest that will be read.</param>
    /// <exception cref="NoBoardException">It needs too many cells.</exception>
    public CutBoardSolver(
        CutBoard board,
        FrequencyRange span,
        double top,
        double fineness,
        CancellationToken cancellation
    )
    {
        _board = board;
        _cancellation = cancellation;
        _gridded = GriddedBoard.Of(board, span, fineness);
        _march = new MarchPlan(PulseFor(top)) { MostPulses = MostPulses, Quiet = Quiet };
    }

    public int Cells => Grid.Cells;

    private VolumeGrid Grid => _gridded.Grid;

    /// <param name="top">The highest frequency that will be read.</param>
    public static Pulse PulseFor(double top) => new(PulseOverTop * top);

    /// <summary>At the board's edge, with no loss but what is radiated.</summary>
    public Func<double, Scattering> Response(double z0)
    {
        VolumeSolver solver = _gridded.Solver;
        MarchPlan shared = _march with { Threads = Math.Max(1, Environment.ProcessorCount / 2) };
        var runs = new PortRecord[2][];
        var feeds = new LineCalibration[2];
        Parallel.For(0, 2, new ParallelOptions { CancellationToken = _cancellation }, side =>
        {
            runs[side] = solver.Drive(port: 2 * side, shared, _cancellation);
            feeds[side] = LineCalibration.Of(_gridded.Model, Grid, _gridded.Model.Ports[side], shared, _cancellation);
        });

        var feed = new Microstrip(_board.Sheet, _board.Feeds[0].Width + 2 * _board.Widening);
        double toEdge = _gridded.Station - _board.Edge;
        return frequency =>
        {
            // A tongue loses nothing, whatever its calibration makes of the wall's near field.
            GridLine Lossless(GridLine line) => line with { Gamma = new Complex(0, line.Gamma.Imaginary) };
            GridLine[] lines = [.. feeds.Select(calibration => Lossless(calibration.At(frequency)))];
            PortWaves[] AtPorts(PortRecord[] run) =>
                [.. run.Select((record, port) => record.At(frequency).Waves(lines[Math.Min(port, 3 - port)], toEdge))];
            PortWaves[] fromSum = AtPorts(runs[0]);
            PortWaves[] fromDifference = AtPorts(runs[1]);

            // From the feeds' own waves to those of z0, with the impedance that the closed forms give them.
            Scattering step = Scattering.Step(z0, feed.At(frequency).Impedance);
            Scattering Half(int sign) => PortRuns.Solve(Folded(fromSum, sign), Folded(fromDifference, sign));
            return Mirror.Whole(Half(1), Half(-1)).Through(step);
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
        Complex incident = driven.At(frequency).Waves(feed, _gridded.Station - _board.Edge).Incident;

        var onBoard = Region.Of(_board.Outline with { Left = -_board.Edge, Right = _board.Edge });
        return [.. new SheetCurrents(solver.Circuit, top, probe, 1 / incident).On(_board.Signal.Intersect(onBoard))];
    }

    /// <summary>The waves at ports 1 and 2, plus or minus those at their images.</summary>
    private static PortWaves[] Folded(PortWaves[] waves, int sign)
    {
        PortWaves WithImage(PortWaves own, PortWaves image) =>
            new(own.Incident + sign * image.Incident, own.Reflected + sign * image.Reflected);
        return [WithImage(waves[0], waves[3]), WithImage(waves[1], waves[2])];
    }
}
