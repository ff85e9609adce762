using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>
/// What the cascade leaves out: a saved board with its four connectors in the 3-D solver, beside its ring in the planar
/// solver cascaded with its launch. Both take the copper as a lossless sheet on a lossless laminate.
/// </summary>
internal static class WholeBoard
{
    private const double CellsInAHeight = 3;
    private const double AirRoundTheBoard = 12;
    private const int PointsInABand = 9;

    /// <param name="words">The folder, and the grid's fineness if it is not the standard one.</param>
    public static void Run(string[] words)
    {
        CouplerDesign design = OutputFolder.Open(words[0]);
        double fineness = words.Length > 1 ? Quantity.Number(words[1]) : 1;
        CheckedSpec spec = design.Checked;
        Board board = design.Board.Upright;
        Substrate sheet = spec.Substrate.SheetAt(spec.Electrical.Middle);
        LaunchSite site = LaunchBench.SiteOf(spec, board.Ports[0].Width, board.Frame.Setback);
        site = site with { Feed = new Microstrip(sheet, site.Feed.Width) };

        Launches copper = LaunchBench.CopperOf(board);
        var bench = new LaunchBench(spec, site, copper, fineness, default);
        Mounting mounting = bench.Mounted(copper);
        Func<double, Scattering> launch = bench.Solver.Solve([new LaunchCase(copper, mounting, FromBothSides: true)])[
            0
        ];
        var grading = Grading.For(sheet, spec.Electrical.Highest, fineness: 1);
        using var planar = new FieldSolver(board.Skeleton, sheet, site.Z0, grading, spec.Grid[^1], default);

        Func<double, Scattering> even = Half(board, site, mounting, Wall.Magnetic, fineness);
        Func<double, Scattering> odd = Half(board, site, mounting, Wall.Electric, fineness);
        foreach (FrequencyRange band in spec.Bands)
        {
            double[] frequencies = band.Points(PointsInABand);
            Scattering[] whole = [.. frequencies.Select(f => Mirror.Whole(even(f), odd(f)))];
            Scattering[] cascade = [.. frequencies.Select(f => planar.At(f).Through(launch(f)))];
            Console.WriteLine(
                $"{band}: within {whole.Zip(cascade, (one, other) => one.DistanceTo(other)).Max():0.000} in S"
            );
            Show("whole", WorstFigures.Of(whole, spec.Electrical.SplitDb));
            Show("cascade", WorstFigures.Of(cascade, spec.Electrical.SplitDb));
        }
    }

    private static void Show(string name, WorstFigures worst) =>
        Console.WriteLine(
            $"   {name, -8}return loss {worst.ReturnLossDb:0.0} dB, isolation {worst.IsolationDb:0.0} dB, "
                + $"imbalance {worst.ImbalanceDb:0.00} dB, phase {worst.PhaseDegrees:0.0}°, loss {worst.LossDb:0.00} dB"
        );

    /// <summary>The west half, from flange to flange. Its ports are 4 and 3, the images of 1 and 2.</summary>
    private static Func<double, Scattering> Half(
        Board board,
        LaunchSite site,
        Mounting mounting,
        Wall mirror,
        double fineness
    )
    {
        var clock = Stopwatch.StartNew();
        var volume = BoardVolume.Of(board);
        volume = volume with { Ports = [.. volume.Ports.OrderByDescending(port => port.Number)] };
        var plan = new LaunchGrid(site, board.Launches, fineness);
        double cell = site.Layers.Height / CellsInAHeight / fineness;
        Box signal = board.Signal.Bounds.Grown(cell);
        var across = new Extent(-AirRoundTheBoard, board.Outline.Top + AirRoundTheBoard);
        var grid = new VolumeGrid(
            plan.Along(board.Origin.X)
                .Fine(new Extent(0, board.Origin.X), cell)
                .Lines(new WallPair(Wall.Absorbing, mirror)),
            plan.Across(across, [.. volume.Ports.Select(port => port.At.Y)])
                .Fine(new Extent(signal.Bottom, signal.Top), cell)
                .Lines(),
            plan.Upwards(AirRoundTheBoard).Lines()
        );

        double filling = CoaxFilling.For(volume.Model(site, mounting, filling: 1, plan.CoaxStation), grid, site.Z0);
        var solver = VolumeSolver.For(volume.Model(site, mounting, filling, plan.CoaxStation), grid);
        var march = new MarchPlan(new Pulse(site.Highest)) { MostPulses = 20, QuietPulses = 1 };
        PortRecord[][] runs = [solver.Drive(0, march, default), solver.Drive(1, march, default)];
        double steps = runs.Sum(run => run[0].Voltages.Length * run[0].Interval / grid.TimeStep);
        Console.WriteLine(
            $"{mirror} mirror: {grid.Cells} cells, {steps:0} steps in two runs, {clock.Elapsed.TotalSeconds:0} s"
        );

        double toFlange = -mounting.FlangeOffset - plan.CoaxStation;
        return frequency =>
        {
            PortWaves At(PortRecord[] run, int port) =>
                run[port].At(frequency).Waves(solver.Lines[port].TemLine(frequency), toFlange);
            PortWaves[] Both(PortRecord[] run) => [At(run, 0), At(run, 1)];
            return PortRuns.Solve(Both(runs[0]), Both(runs[1]));
        };
    }
}
