namespace RatRace.Specs;

/// <summary>A board's edge as a connector meets it, and what a part must do to serve there.</summary>
/// <param name="Thickness">The finished board's.</param>
/// <param name="Spread">How far that may stray either way.</param>
/// <param name="FeedWidth">Infinite if no line has the ports' impedance.</param>
/// <param name="CopperStart">The furthest from the routed edge that the feed's copper may start.</param>
internal sealed record ConnectorSite(
    double Thickness,
    double Spread,
    double FeedWidth,
    double CopperStart,
    RingSpec Electrical,
    bool HasInnerPlanes
)
{
    /// <summary>A landing that reflects more than this, 18 dB, is beyond what the launch's taper can make up for.</summary>
    private const double MostLandingReflection = 0.12;

    private const double MostStep = 0.0316;

    /// <summary>A pin and its solder load the line about as flat copper this many times as wide would.</summary>
    private const double LoadOfAPin = 1.25;

    /// <summary>Of a pin on its copper, with every tolerance against it.</summary>
    private const double LeastOverlap = 0.05;

    /// <summary>Assumed: solder fills this much between the board's underside and a leg.</summary>
    private const double MostSlack = 0.45;

    /// <summary>
    /// 5 mil. FR-4 is accepted within ±10%, yet the slot that is sold for a 1.6 mm board is 1.73 mm wide. So the makers
    /// of connectors allow no more than this.
    /// </summary>
    private const double MostSpread = 0.127;

    /// <summary>A limit that is met exactly must count as met, whatever sums its figures have been through.</summary>
    private const double Rounding = 1e-9;

    public double HighestHertz => Electrical.Highest;

    /// <param name="values">With its defaults filled in.</param>
    public static ConnectorSite Of(DesignSpec values, RingSpec electrical, double thickness)
    {
        // On four layers the height is only the outer dielectric, and the others are taken to stray in proportion.
        double heights = values.Layers == 2 ? 1 : thickness / electrical.Substrate.Height;
        double spread = Math.Min(heights * electrical.Tolerance.Height, MostSpread);
        double feedWidth = electrical.Strip(electrical.Z0)?.Width ?? double.PositiveInfinity;
        double copperStart = values.MinEdge!.Value.Millimetres + values.EdgeTolerance.Millimetres;
        return new ConnectorSite(
            thickness,
            spread,
            feedWidth,
            copperStart,
            electrical,
            HasInnerPlanes: values.Layers > 2
        );
    }

    /// <summary>The furthest from the edge that copper may start, for this part's pin to lie on it.</summary>
    public static double ReachOf(Connector connector) =>
        connector.PinLength - connector.AirGap - LeastOverlap + Rounding;

    public bool IsServedBy(Connector connector) => connector.HighestHertz >= HighestHertz;

    /// <summary>Whether its line has the ports' impedance, so nearly that the step between the two reflects under −30 dB.</summary>
    public bool IsMatchedBy(Connector connector) =>
        Scattering.Step(Electrical.Z0, connector.Ohms).Reflection < MostStep;

    /// <summary>Whether the slot takes the board over its tolerance.</summary>
    public bool Fits(Connector connector) => FitsWithin(Spread, connector);

    public bool FitsNominally(Connector connector) => FitsWithin(spread: 0, connector);

    public bool IsReachedBy(Connector connector) => CopperStart <= ReachOf(connector);

    /// <summary>
    /// By how much the landing for its pin reflects more than a launch can make up for. Relief in an inner plane makes up
    /// for any.
    /// </summary>
    public double Overload(Connector connector)
    {
        double width = LoadOfAPin * connector.LandingWidth;
        if (HasInnerPlanes || width <= FeedWidth)
            return 0;

        // Past a quarter wave the reflection falls again, but the launch is no better for that.
        LineMode landing = new Microstrip(Electrical.Substrate, width).At(HighestHertz);
        double length = Math.Min(connector.LandingLength, landing.Wavelength / 4);
        Scattering alone = ChainMatrix.Line(landing.Impedance, landing.Gamma * length).ToScattering(Electrical.Z0);
        return Math.Max(0, alone.Reflection - MostLandingReflection);
    }

    public bool Suits(Connector connector) =>
        IsServedBy(connector) && Fits(connector) && IsReachedBy(connector) && Overload(connector) == 0;

    private bool FitsWithin(double spread, Connector connector)
    {
        double leastSlack = connector.Slot - (Thickness + spread);
        double mostSlack = connector.Slot - (Thickness - spread);
        bool goesIn = leastSlack >= -Rounding;
        bool isHeld = connector.IsClamped || mostSlack <= MostSlack + Rounding;
        return goesIn && isHeld;
    }
}
