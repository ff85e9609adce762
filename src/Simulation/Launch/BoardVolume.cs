namespace RatRace.Simulation;

/// <summary>
/// A board's finished copper, as the artwork has it, with a connector on each port of its west edge, which is at x = 0.
/// </summary>
/// <param name="Signal">With its landings.</param>
/// <param name="Ground">The plane on each layer but the top.</param>
internal sealed record BoardVolume(Box Outline, Box Ground, Region Signal, Launches Launches, IReadOnlyList<Port> Ports)
{
    /// <summary>Of a piece of board that has one port, at the origin, and runs on beyond any grid.</summary>
    private const double Endless = 1000;

    public static BoardVolume Of(Board upright) =>
        new(
            upright.Outline,
            upright.Ground,
            upright.LandedSignal,
            upright.Launches,
            [.. upright.Ports.Where(port => port.Outward == Point.West)]
        );

    /// <summary>The port of a <see cref="Coupon"/>.</summary>
    public static Port CouponPort(double feedWidth) => new(Number: 1, At: default, Point.West, feedWidth);

    /// <summary>One launch on an endless feed.</summary>
    /// <param name="launches">Drawn for <see cref="CouponPort"/>.</param>
    public static BoardVolume Coupon(Launches launches, double feedWidth, double setback)
    {
        Port port = CouponPort(feedWidth);
        var outline = new Box(0, -Endless, Endless, Endless);
        Region signal = launches.Landed(Region.Of(port.Along(setback, Endless, feedWidth)), [port]);
        return new BoardVolume(outline, outline.Grown(-setback), signal, launches, [port]);
    }

    /// <summary>The board and its connectors. Each coaxial line is a port, read at <paramref name="station"/>.</summary>
    /// <param name="filling">The permittivity in those lines.</param>
    public VolumeModel Model(LaunchSite site, Mounting mounting, double filling, double station)
    {
        LayerHeights layers = site.Layers;
        var connectors = Ports
            .Select(port => new ConnectorSolids(site.Connector, mounting, layers, port.At.Y, site.Setback))
            .ToList();
        var thickness = new Extent(-layers.Thickness, 0);
        var laminate = new Block(
            new Extent(Outline.Left - mounting.EdgeShift, Outline.Right),
            new Extent(Outline.Bottom, Outline.Top),
            thickness
        );

        double landing = Signal
            .Intersect(Region.Of(Ports[0].Along(0, site.Connector.PinLength, Endless)))
            .Bounds.Height;

        // The copper's thickness widens it in effect, but not towards the flange.
        Region top = Signal.Union(Region.Of(Launches.GroundPads)).Grown(site.Widening).Intersect(Region.Of(Ground));
        CopperSheet Plane(double z, int index) =>
            new(z, index == 0 && layers.HasInnerPlanes ? Launches.Relieved(Ground) : Region.Of(Ground));
        Solid Plating(Hole hole) => new Rod(Direction.Z, new Point3(hole.At.X, hole.At.Y, 0), hole.Drill, thickness);
        return new VolumeModel(
            [
                new Dielectric(laminate, site.Er),
                .. connectors.Select(connector => new Dielectric(connector.Barrel, filling)),
            ],
            [new CopperSheet(0, top), .. layers.Planes.Select(Plane)],
            [
                .. Launches.Holes.Select(Plating),
                .. connectors.SelectMany(connector => connector.Metals(site.Z0, landing)),
            ],
            [.. connectors.Select(connector => new LinePort(connector.Axis with { X = station }, Inward: 1))]
        );
    }
}
