namespace RatRace.Simulation;

/// <summary>
/// The grid for half of a launch, whose mirror plane is y = 0. It depends on the holes and pads but not on the landing,
/// so one grid serves all of a launch's shapes, and their responses differ smoothly.
/// </summary>
/// <param name="fineness">1 for the usual grid; at 2 its cells are half the size.</param>
internal sealed class LaunchGrid(LaunchSite site, Launches launches, double fineness)
{
    private const double CellsInAHeight = 2.5;
    private const double CellsInAPin = 3;
    private const double CellsInAFeed = 2;
    private const double CellsInABore = 10;
    private const double CellsInAWavelength = 20;
    private const double CellsForThePulse = 12;
    private const double CellsInAWavelengthOfAir = 8;
    private const double SmallestCell = 0.04;

    /// <summary>Along the line the field changes more slowly than across it, except at the flange.</summary>
    private const double LongerAlong = 2.5;

    /// <summary>The walls stand this many heights from the line, where its field has died away, and clear of the flange.</summary>
    private const double HeightsToAWall = 10;

    private const double ClearOfFlange = 4;

    /// <summary>From the launch to the feed's station. What the launch stirs up has died away by then.</summary>
    private const double HeightsToSettle = 2.5;

    /// <summary>From a port's station to its wall, at least.</summary>
    private const int CellsBehindFeed = 5;

    private const int CellsBehindCoax = 2;

    private readonly ConnectorBody _body = site.Connector.Body;
    private readonly double _growth = 1 + 0.6 / fineness;

    public double CoaxStation => -Math.Max(_body.Bore / 2, 1);

    public double FeedStation =>
        Math.Max(launches.Depth, _body.LegLength) + Math.Max(HeightsToSettle * site.Layers.Height, 2 * FeedCell);

    /// <summary>Beside the pin and across the landing. A feed much narrower than this would fall between the lines.</summary>
    private double FineCell
    {
        get
        {
            double wanted = Math.Min(site.Layers.Height / CellsInAHeight, _body.PinWidth / CellsInAPin);
            return Math.Min(Math.Max(SmallestCell, wanted), site.Feed.Width / CellsInAFeed) / fineness;
        }
    }

    private double FeedCell =>
        Math.Min(
            site.Wavelength(site.Pulse.TopFrequency) / CellsForThePulse,
            site.Wavelength(site.Highest) / CellsInAWavelength
        ) / fineness;

    private double CoaxCell => Math.Min(FeedCell, -CoaxStation / 3);

    /// <summary>Away from the line there is little field, and that mostly in air.</summary>
    private double LargestCell => Physics.LightSpeed / site.Pulse.TopFrequency / CellsInAWavelengthOfAir / fineness;

    private double Reach => HeightsToAWall * site.Layers.Height;

    public VolumeGrid Coupon()
    {
        int cellsBehind = Math.Max(CellsBehindFeed, (int)Math.Ceiling(Reach / 2 / FeedCell));
        double[] feedLines = [.. Enumerable.Range(-1, cellsBehind + 2).Select(cell => FeedStation + cell * FeedCell)];
        double side = Math.Max(site.Connector.HalfSpan + ClearOfFlange, site.Feed.Width / 2 + Reach);
        GradedAxis across = Across(new Extent(0, side), [0]);
        return new VolumeGrid(
            Along(feedLines[^1]).At(feedLines).Lines(),
            across.Lines(new WallPair(Wall.Magnetic, Wall.Absorbing)),
            Upwards(clear: ClearOfFlange).Lines()
        );
    }

    /// <summary>From the wall behind the connectors to some depth in the board.</summary>
    public GradedAxis Along(double depth)
    {
        const double MostFlangeOffset = 0.25;
        double[] coaxLines =
        [
            .. Enumerable.Range(-1, CellsBehindCoax + 2).Select(cell => CoaxStation - cell * CoaxCell),
        ];
        double nearPads = Math.Min(LongerAlong * Math.Max(FineCell, _body.Bore / CellsInABore / fineness), FeedCell);
        return new GradedAxis(new Extent(coaxLines[^1], depth), FeedCell, _growth)
            .Fine(new Extent(-MostFlangeOffset, site.Setback + FineCell), FineCell)
            .Fine(new Extent(0, _body.PinLength), LongerAlong * FineCell)
            .Fine(new Extent(0, launches.Depth), nearPads)
            .At([0, .. coaxLines])
            .Through(launches.Holes.Select(hole => Extent.Around(hole.At.X, hole.Drill)));
    }

    /// <param name="axes">The y of each connector.</param>
    public GradedAxis Across(Extent whole, IReadOnlyList<double> axes)
    {
        double widest = Math.Max(site.Feed.Width, site.Connector.LandingWidth);
        double overLanding = Math.Max(FineCell, Math.Min(site.Layers.Height / CellsInAHeight, widest / 8) / fineness);
        var lines = new GradedAxis(whole, LargestCell, _growth);
        foreach (double axis in axes)
        {
            lines
                .At(axis)
                .Fine(
                    Extent.Around(axis, Math.Max(_body.Core, site.Connector.LandingWidth + site.Layers.Height / 2)),
                    FineCell
                )
                .Fine(Extent.Around(axis, 1.3 * widest), overLanding)
                .Fine(Extent.Around(axis, _body.Bore), _body.Bore / CellsInABore / fineness)
                .Through([Extent.Between(axis - _body.LegOuter, axis - _body.LegInner)])
                .Through([Extent.Between(axis + _body.LegInner, axis + _body.LegOuter)]);
        }
        return lines.Through(launches.Holes.Select(hole => Extent.Around(hole.At.Y, hole.Drill)));
    }

    /// <param name="clear">From the flange to each wall.</param>
    public GradedAxis Upwards(double clear)
    {
        LayerHeights layers = site.Layers;
        var flange = Extent.Around(_body.PinThickness / 2, _body.FlangeHeight);
        double underside = Math.Min(flange.From, -layers.Thickness - _body.LegHeight);
        var whole = new Extent(underside - clear, Math.Max(flange.To + clear, Reach));
        return new GradedAxis(whole, LargestCell, _growth)
            .Fine(new Extent(-FineCell, Math.Max(_body.PinThickness, FineCell)), FineCell)
            .Fine(new Extent(-layers.Height, 0), layers.Height / CellsInAHeight / fineness)
            .Fine(Extent.Around(flange.Middle, _body.Bore), _body.Bore / CellsInABore / fineness)
            .At([0, .. layers.Planes])
            .Through([Extent.Around(flange.Middle, _body.Core)]);
    }
}
