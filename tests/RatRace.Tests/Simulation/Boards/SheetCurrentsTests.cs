namespace RatRace.Tests;

public class SheetCurrentsTests
{
    private const double CoarseFineness = 0.7;

    /// <summary>A watt in 50 Ω, in amperes.</summary>
    private const double OfAWatt = 0.1414;

    private const double Inside = 0.05;

    /// <summary>A cut lies this far from a tee, so that it crosses whole cells.</summary>
    private const double Clear = 0.7;

    private static CouplerDesign Design => Designs.Of(SampleBoards.Spec("crossover"));

    private static CutGroundSolver Solver =>
        field ??= new CutGroundSolver(
            Design.Checked,
            Design.Board.Skeleton,
            Design.Board.SkeletonOutline,
            CoarseFineness,
            default
        );

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void EachFeedCarriesTheCurrentOfItsWaves(int input)
    {
        const double Hertz = 2.45e9;
        IReadOnlyList<CurrentCell> cells = Solver.Currents(Hertz, input);
        Scattering s = Solver.Lossless(Hertz);

        // The waves hold at the board's edge, and the last cells' current half a cell inside it.
        Box lastCell = cells.Select(cell => Box.Around(cell.Corners)).MaxBy(box => box.Right);
        double beta = new Microstrip(Design.Checked.Substrate, Design.Board.Frame.FeedWidth).At(Hertz).Beta;
        Complex lead = Complex.FromPolarCoordinates(1, beta * lastCell.Width / 2);

        foreach (Port port in Design.Board.Ports)
        {
            Point at = port.At - Design.Board.Origin - port.Outward * Inside;
            Complex leaving = port.Outward.X * Eastwards(cells, at.X, at.Y - port.Width, at.Y + port.Width);
            Complex expected = OfAWatt * (s[port.Number, input] * lead - (port.Number == input ? 1 / lead : 0));
            Assert.True((leaving - expected).Magnitude < 0.005, $"Port {port.Number}: {leaving}, not {expected}");
        }
    }

    /// <summary>Far under the bands the vias short the ring, so that hardly any current goes to charge the tee.</summary>
    [Fact]
    public void WhatEntersATeeLeavesByItsArms()
    {
        IReadOnlyList<CurrentCell> cells = Solver.Currents(0.5e9, port: 1);
        Skeleton skeleton = Design.Board.Skeleton;
        Box arm = Run.AllOf(skeleton.Traces).First(run => run.IsVertical && !skeleton.Traces[run.Trace].IsFeed).Box;
        double above = skeleton.Crossover!.InnerWindow.Bottom + Inside;

        Complex fromFeed = -Eastwards(cells, arm.Right + Clear, double.MinValue, above);
        Complex alongBottom = -Eastwards(cells, arm.Left - Clear, double.MinValue, above);
        Complex upwards = Sum(
            from cell in cells
            let box = Box.Around(cell.Corners)
            where box.Bottom < above && box.Top >= above && box.Left > 0 && box.Right < arm.Right + Inside
            select cell.Y * box.Width
        );

        Assert.InRange(upwards.Magnitude, 0.1, 3 * OfAWatt);
        Assert.InRange((fromFeed - alongBottom - upwards).Magnitude, 0, 0.01);
    }

    private static Complex Eastwards(IReadOnlyList<CurrentCell> cells, double x, double bottom, double top) =>
        Sum(
            from cell in cells
            let box = Box.Around(cell.Corners)
            where box.Left < x && box.Right >= x && box.Centre.Y > bottom && box.Centre.Y < top
            select cell.X * box.Height
        );

    private static Complex Sum(IEnumerable<Complex> currents) => currents.Aggregate(Complex.Zero, Complex.Add);
}
