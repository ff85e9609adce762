using CsCheck;
using Xunit.Abstractions;

namespace RatRace.Tests;

public class VolumeSolverTests(ITestOutputHelper log)
{
    private const double Endless = 500;

    [Theory]
    [InlineData(2.2, 0.787, 2.426)]
    [InlineData(4.4, 1.53, 0.7)]
    [InlineData(3.66, 0.254, 0.556)]
    [InlineData(10.2, 0.635, 3.1)]
    public void ALineHasItsStaticImpedanceWhereverItsEdgesFall(double er, double height, double width)
    {
        var exact = new Microstrip(new Substrate(er, height, 0, 0), width);
        foreach (double cellsAcross in new[] { 3.1, 3.6, 4.2, 4.9, 5.5, 7.3 })
        {
            double cell = Math.Min(width, 2 * height) / cellsAcross;
            VolumeGrid grid = GridFor(new Extent(-3, 3), height, width / 2, cell, longest: 1);
            CrossSection line = VolumeSolver.For(Strip(er, height, width, Endless), grid).Lines[0];
            Assert.Equal(1, line.Impedance / 2 / exact.StaticImpedance, 0.015);
            Assert.Equal(1, line.EpsEff / exact.StaticEpsEff, 0.015);
        }
    }

    /// <summary>The geometry is that of ../shared/data/README.md. Nothing was fitted but the laminate's εr, to other lines.</summary>
    [SkippableFact]
    public void AShortByEightViasIsAsMeasured()
    {
        const double Height = 1.53;
        const double Width = 2.94;
        string[] rows = File.ReadAllLines(Places.Shared("data/bench/via-short/short_derived.csv"));
        Point[] vias = [new(0, 0), new(0, 1.02), new(0.7, 0.57), new(1.4, 0), new(1.4, 1.02)];
        var sheet = new Microstrip(new Substrate(4.79, Height, 0.035, 0), Width);
        VolumeModel model = Strip(4.79, Height, sheet.SheetWidth, end: 1.7, station: -6) with
        {
            Metals = [.. vias.Select(via => Via(via, 0.3, Height))],
        };
        VolumeGrid grid = GridFor(new Extent(-14, 10), Height, Width / 2, cell: 0.2, longest: 1, vias);

        Func<double, Complex> reflection = Reflection(model, grid);
        double[][] measured = [.. rows.Skip(1).Select(row => row.Split(',').Select(Quantity.Number).ToArray())];
        double Error(double[] row) => Math.Abs(double.RadiansToDegrees(reflection(row[0] * 1e9).Phase) - row[2]);
        double worst = measured.Where(row => row[0] <= 7).Max(Error);
        log.WriteLine(
            $"within {worst:0.0}° to 7 GHz; {double.RadiansToDegrees(reflection(2.4e9).Phase):0.0}° at 2.4 GHz"
        );
        Assert.InRange(worst, 0, 4);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void ASmallRingIsAsThePlanarSolverHasIt()
    {
        CouplerDesign design = Designs.Of(
            new DesignSpec
            {
                F1 = Frequency.FromGigahertz(8),
                Substrate = "ro4350b",
                Height = Length.FromMillimetres(0.508),
                Connector = "none",
                Outputs = Outputs.Opposite,
                Tune = Tuning.Circuit,
            }
        );
        Board board = design.Board;
        var sheet = new Substrate(3.66, 0.508, 0, 0);
        using var planar = new FieldSolver(board.Skeleton, sheet, 50, Grading.For(sheet, 8e9, 1), 10e9, default);

        // The west half, with its feeds run on into the wall.
        Port[] ports = [board.Ports[3], board.Ports[2]];
        Region copper = board.Signal.Union(Region.Of(ports.Select(port => port.Along(-Endless, 1, port.Width))));
        LinePort[] lines = [.. ports.Select(port => new LinePort(new Point3(0, port.At.Y, 0), Inward: 1))];
        var model = new VolumeModel([Slab(sheet.Er, sheet.Height)], [new CopperSheet(0, copper)], [], lines);
        Box bounds = board.Signal.Bounds;
        var plan = new MarchPlan(new Pulse(16e9)) { MostPulses = 20 };
        Func<double, Scattering> Half(Wall mirror)
        {
            const double Cell = 0.14;
            var grid = new VolumeGrid(
                new GradedAxis(new Extent(-4, board.Origin.X), 0.5, 1.3)
                    .Fine(new Extent(board.Ring.Left - 0.5, board.Ring.Right), Cell)
                    .At(Enumerable.Range(-8, 10).Select(line => line / 2.0))
                    .Lines(new WallPair(Wall.Absorbing, mirror)),
                new GradedAxis(new Extent(bounds.Bottom - 8, bounds.Top + 8), 1.5, 1.4)
                    .Fine(new Extent(bounds.Bottom - 0.3, bounds.Top + 0.3), Cell)
                    .Lines(),
                Upwards(sheet.Height, Cell, top: 10)
            );
            var solver = VolumeSolver.For(model, grid);
            LineCalibration[] feeds = [.. lines.Select(line => LineCalibration.Of(model, grid, line, plan, default))];
            PortRecord[][] runs = [solver.Drive(0, plan, default), solver.Drive(1, plan, default)];
            return frequency =>
            {
                PortWaves At(PortRecord[] run, int port) => run[port].At(frequency).Waves(feeds[port].At(frequency), 0);
                PortWaves[] Both(PortRecord[] run) => [At(run, 0), At(run, 1)];
                double impedance = new Microstrip(sheet, ports[0].Width).At(frequency).Impedance;
                Scattering step = Scattering.Step(50, impedance);
                return PortRuns.Solve(Both(runs[0]), Both(runs[1])).Through(step);
            };
        }

        Func<double, Scattering> even = Half(Wall.Magnetic);
        Func<double, Scattering> odd = Half(Wall.Electric);
        foreach (double frequency in new[] { 6e9, 7e9, 8e9, 9e9, 10e9 })
        {
            double distance = Mirror.Whole(even(frequency), odd(frequency)).DistanceTo(planar.At(frequency));
            log.WriteLine($"{frequency / 1e9} GHz: {distance:0.0000} in S");
            Assert.InRange(distance, 0, 0.03);
        }
    }

    [Fact]
    public void AnyThreadsAndVectorsGiveTheVerySameSignals()
    {
        VolumeGrid grid = GridFor(new Extent(-30, 8), 0.5, 0.5, cell: 0.2, longest: 0.25);
        var solver = VolumeSolver.For(Strip(3.5, 0.5, 1, end: 3, station: -20), grid);
        PortRecord Run(int threads, int bits = 512) =>
            solver.Drive(0, new MarchPlan(new Pulse(30e9)) { Threads = threads, VectorBits = bits }, default)[0];

        PortRecord alone = Run(1);
        Assert.NotEqual(0, alone.Voltages.Max());
        foreach (PortRecord shared in new[] { Run(2), Run(5), Run(1, bits: 256), Run(2, bits: 128) })
        {
            Assert.Equal(alone.Voltages, shared.Voltages);
            Assert.Equal(alone.Currents, shared.Currents);
        }
    }

    [Fact]
    public void ARunReportsItsProgressAndCanBeCancelled()
    {
        var solver = VolumeSolver.For(
            Strip(3.5, 0.5, 1, end: 3),
            GridFor(new Extent(-6, 8), 0.5, 0.5, 0.25, longest: 1)
        );
        List<double> shares = [];
        solver.Drive(0, new MarchPlan(new Pulse(20e9)) { Progress = shares.Add }, default);
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);

        using var cancellation = new CancellationTokenSource();
        var cancelling = new MarchPlan(new Pulse(20e9)) { Progress = _ => cancellation.Cancel() };
        Assert.Throws<OperationCanceledException>(() => solver.Drive(0, cancelling, cancellation.Token));
    }

    /// <summary>Surfaces that nearly touch a grid line make the smallest faces, which are what could diverge.</summary>
    [Fact]
    public void MetalAtAnyPlaceLeavesARunStableAndPassive()
    {
        var shapes = Gen.Select(Gen.Double[0.5, 1.5], Gen.Double[1, 3], Gen.Double[0, 1], Gen.Double[0.2, 0.9]);
        Seeded.Check(shapes, cases: 6, shape =>
        {
            var (width, end, offset, drill) = shape;
            VolumeModel model = Strip(3.5, 0.5, width, end) with
            {
                Metals =
                [
                    Via(new Point(end - offset, offset), drill, 0.5),
                    new Rod(Direction.X, new Point3(0, 0, offset), drill, new Extent(0, end + offset)),
                    new Block(new Extent(offset, 5), new Extent(width, 3), new Extent(-offset / 2, drill)),
                ],
            };
            VolumeGrid grid = GridFor(new Extent(-9, 8), 0.5, 1, cell: 0.25, longest: 1);
            var plan = new MarchPlan(new Pulse(20e9)) { Quiet = 0, MostPulses = 10 };
            PortRecord record = VolumeSolver.For(model, grid).Drive(0, plan, default)[0];
            Assert.InRange(record.Voltages.TakeLast(20).Max(Math.Abs), 0, 0.05 * record.Voltages.Max(Math.Abs));
            Assert.InRange(Reflection(model, grid)(5e9).Magnitude, 0.9, 1.005);
        });
    }

    [Fact]
    public void AGridPastTheLimitIsRefusedWithARemedy()
    {
        var lines = new GridLines([.. Enumerable.Range(0, 200).Select(line => (double)line)]);
        var refusal = Assert.Throws<NoBoardException>(() => new VolumeGrid(lines, lines, lines));
        Assert.Equal(NoBoardKind.ModelLimit, refusal.Kind);
        Assert.Contains("8.1 million cells, over its limit of 3 million", refusal.Message, StringComparison.Ordinal);
        Assert.Contains("set connector to none", refusal.Message, StringComparison.Ordinal);
    }

    private static Dielectric Slab(double er, double height) =>
        new(new Block(Extent.Around(0, 2 * Endless), Extent.Around(0, 2 * Endless), new Extent(-height, 0)), er);

    private static Rod Via(Point at, double drill, double height) =>
        new(Direction.Z, new Point3(at.X, at.Y, 0), drill, new Extent(-height, 0));

    /// <summary>A line that comes from far to the west, along the mirror plane.</summary>
    private static VolumeModel Strip(double er, double height, double width, double end, double station = -2) =>
        new(
            [Slab(er, height)],
            [new CopperSheet(0, Region.Of(new Box(-Endless, -width / 2, end, width / 2)))],
            [],
            [new LinePort(new Point3(station, 0, 0), Inward: 1)]
        );

    private static GridLines Upwards(double height, double cell, double top) =>
        new GradedAxis(new Extent(-height, top), 2.5, 1.4)
            .Fine(Extent.Around(0, 2 * cell), cell)
            .Fine(new Extent(-height, 0), height / 3)
            .At(0)
            .Lines(new WallPair(Wall.Electric, Wall.Absorbing));

    private static VolumeGrid GridFor(
        Extent along,
        double height,
        double halfWidth,
        double cell,
        double longest,
        params Point[] vias
    )
    {
        var even = Enumerable
            .Range(0, (int)((-1 - along.From) / longest) + 1)
            .Select(line => along.From + line * longest);
        return new VolumeGrid(
            new GradedAxis(along, longest, 1.4)
                .Fine(new Extent(0, 3), cell)
                .At([.. even, .. vias.Select(via => via.X)])
                .Lines(),
            new GradedAxis(new Extent(0, halfWidth + 12 * height), 2.5, 1.4)
                .Fine(new Extent(0, halfWidth + cell), cell)
                .At(vias.Select(via => via.Y))
                .Lines(new WallPair(Wall.Magnetic, Wall.Absorbing)),
            Upwards(height, cell, top: halfWidth + 12 * height)
        );
    }

    /// <summary>At x = 0, against the line's own impedance.</summary>
    private static Func<double, Complex> Reflection(VolumeModel model, VolumeGrid grid)
    {
        var plan = new MarchPlan(new Pulse(14e9));
        LinePort port = model.Ports[0];
        PortRecord record = VolumeSolver.For(model, grid).Drive(0, plan, default)[0];
        var line = LineCalibration.Of(model, grid, port, plan, default);
        return frequency =>
        {
            PortWaves waves = record.At(frequency).Waves(line.At(frequency), -port.Station.X);
            return waves.Reflected / waves.Incident;
        };
    }
}
