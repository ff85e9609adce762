namespace RatRace.Simulation;

/// <summary>
/// A whole board with a crossover, as the 3-D solver takes it, in its skeleton's coordinates. Each feed runs on into a
/// wall on a tongue of laminate and ground, which stands for its connector and cable.
/// </summary>
/// <param name="Setback">From the outline to the ground plane.</param>
/// <param name="Sheet">Lossless, and with copper of no thickness.</param>
internal sealed record CutBoard(Skeleton Skeleton, Box Outline, double Setback, Substrate Sheet)
{
    private const double Endless = 1000;

    /// <summary>A tongue reaches this many heights to each side of its feed, and is no narrower than a connector.</summary>
    private const double HeightsBesideFeed = 4;

    private const double NarrowestTongue = 10;

    /// <summary>From the underside to a metal floor; null for none.</summary>
    public double? Standoff { get; init; }

    /// <summary>How far each copper edge is moved out in the model, to stand for the copper's thickness.</summary>
    public double Widening { get; init; }

    /// <summary>How far the bottom copper is from where it is drawn.</summary>
    public Point GroundShift { get; init; }

    /// <summary>The same for the holes.</summary>
    public Point DrillShift { get; init; }

    public CrossoverCopper Crossover => Skeleton.Crossover!;

    /// <summary>Those of ports 1 and 2.</summary>
    public Trace[] Feeds => [.. Skeleton.Traces.Where(trace => trace.Port is not null).OrderBy(trace => trace.Port)];

    /// <summary>Of the gap round the fingers and the slot under them.</summary>
    public double NarrowestGap => Math.Min(Crossover.Shape.Gap, Crossover.Shape.Slot);

    /// <summary>It leaves half of each gap open, which thick copper in a fine gap would otherwise close.</summary>
    public double MostWidening => NarrowestGap / 4;

    public double Edge => Feeds[0].Points[^1].X;

    /// <summary>The top copper, with the feeds running on beyond the board.</summary>
    public Region Signal
    {
        get
        {
            Point[][] east =
            [
                .. Skeleton.Pieces.Select(piece => piece.Outline),
                .. Feeds.Select(feed => Beyond(feed, feed.Width).Corners),
            ];
            var west = east.Select(piece => piece.Select(corner => corner.Mirrored).ToArray());
            return Crossover.Interleaved(Region.Of([.. east, .. west]));
        }
    }

    /// <summary>Beyond the east edge.</summary>
    public Box[] Tongues
    {
        get
        {
            double pitch = Feeds[1].Points[^1].Y - Feeds[0].Points[^1].Y;
            double wanted = Math.Max(NarrowestTongue, Feeds[0].Width + 2 * HeightsBesideFeed * Sheet.Height);
            Box reach = Outline.Grown(-Setback) with { Right = Endless };
            return [.. Feeds.Select(feed => Beyond(feed, Math.Min(wanted, pitch)).Within(reach))];
        }
    }

    public Region Ground
    {
        get
        {
            var joined = BothSides(Tongues.Select(tongue => tongue with { Left = Edge - 2 * Setback }));
            Region openings = Crossover.Openings.Moved(point => point + GroundShift);
            return Region.Of([Outline.Grown(-Setback), .. joined]).Except(openings);
        }
    }

    /// <param name="station">The x at which ports 1 and 2 are read. Ports 3 and 4 are their images.</param>
    public VolumeModel Model(double station)
    {
        var thickness = new Extent(-Sheet.Height, 0);
        Dielectric Laminate(Box box) =>
            new(new Block(new Extent(box.Left, box.Right), new Extent(box.Bottom, box.Top), thickness), Sheet.Er);
        Solid Plating(Hole via) =>
            new Rod(Direction.Z, new Point3(via.At.X + DrillShift.X, via.At.Y + DrillShift.Y, 0), via.Drill, thickness);
        LinePort PortOn(Trace feed, int side) => new(new Point3(side * station, feed.Points[^1].Y, 0), Inward: -side);

        Box board = Outline with { Left = -Edge, Right = Edge };
        return new VolumeModel(
            [Laminate(board), .. BothSides(Tongues).Select(Laminate)],
            [new CopperSheet(0, Signal.Grown(Widening)), new CopperSheet(-Sheet.Height, Ground.Grown(Widening))],
            [.. Crossover.Vias.Select(Plating)],
            [PortOn(Feeds[0], 1), PortOn(Feeds[1], 1), PortOn(Feeds[1], -1), PortOn(Feeds[0], -1)]
        );
    }

    private static Box Beyond(Trace feed, double width) =>
        Box.OfRun(feed.Points[^1], feed.Points[^1] with { X = Endless }, width);

    private static IEnumerable<Box> BothSides(IEnumerable<Box> east) =>
        east.SelectMany(box => new[] { box, box with { Left = -box.Right, Right = -box.Left } });
}
