namespace RatRace.Materials;

/// <summary>An edge-launch connector's land pattern, from CAD libraries and not the makers' drawings.</summary>
/// <param name="Board">The finished thickness that it is made for; for a clamp, the most that it takes.</param>
/// <param name="GroundOffset">From the pin to the centre of each ground pad.</param>
internal sealed record Connector(string Part, double Board, double PadLength, double GroundWidth, double GroundOffset)
{
    /// <summary>A clamp's two screws pass through its ground pads, this far in from the edge.</summary>
    public const double ScrewSetback = 2.79;
    public const double ScrewDrill = 2.05;

    /// <summary>A slot is this much wider than the board that it is made for, and solder bridges a board this much thinner.</summary>
    private const double SlotRoom = 0.15;
    private const double SolderRoom = 0.1;

    /// <summary>Soldered parts come first, since a clamp costs many times as much.</summary>
    public static IReadOnlyList<Connector> All { get; } =
    [
        new("142-0701-881", 0.787, 5.08, 2.286, 4.42),
        new("142-0701-831", 1.07, 5.08, 2.286, 4.42),
        new("142-0711-871", 1.19, 4.19, 2.667, 3.49),
        new("142-0701-801", 1.575, 5.08, 2.286, 4.42),
        new("142-0701-851", 1.575, 5.08, 2.286, 4.42)
        {
            Body = Soldered with { PinWidth = 0.51, PinThickness = 0.25, PinLength = 1.9 },
        },
        new("142-0711-821", 1.575, 4.19, 2.667, 3.49),
        new("132289", 1.575, 5.08, 1.5, 4.25),
        new("73251-1150", 1.575, 5.08, 2.42, 4.38),
        new("SMA-J-P-H-ST-EM1", 1.57, 4.2, 1.35, 2.825),
        Clamp("292-04A-6", "SMA", highestHertz: 27e9, pinWidth: 0.254),
        Clamp("1092-03A-6", "2.92 mm", highestHertz: 40e9, pinWidth: 0.254),
        Clamp("1492-04A-6", "2.4 mm", highestHertz: 50e9, pinWidth: 0.127),
    ];

    public string Interface { get; private init; } = "SMA";

    public bool IsClamped { get; private init; }

    /// <summary>A soldered launch on a plain feed has fallen to 14 dB of return loss by 8 GHz.</summary>
    public double HighestHertz { get; private init; } = 8e9;

    public ConnectorBody Body { get; init; } = Soldered;

    public double PinWidth => Body.PinWidth;

    /// <summary>From the board's edge.</summary>
    public double PinLength => Body.PinLength;

    private static ConnectorBody Soldered =>
        new()
        {
            Core = 1.27,
            Bore = 4.1,
            LineLength = 7.6,
            FlangeWidth = 9.52,
            FlangeHeight = 7.92,
            FlangeThickness = 1.65,
            PinWidth = 0.76,
            PinThickness = 0.76,
            PinLength = 3.81,
            LegInner = 3.75,
            LegOuter = 4.76,
            LegLength = 4.75,
            LegHeight = 1,
        };

    /// <summary>Of the pad that a feed narrower than the pin needs, with room for a fillet of solder.</summary>
    public double LandingWidth => PinWidth + 0.1;

    public double LandingLength => PinLength + 0.3;

    public double HalfSpan => GroundOffset + GroundWidth / 2;

    /// <summary>The room between the ground pads.</summary>
    public double Opening => 2 * GroundOffset - GroundWidth;

    /// <param name="name">A part number, with or without its maker.</param>
    public static Connector Find(string name)
    {
        string key = UserText.Key(name);
        if (
            All.FirstOrDefault(known => key.EndsWith(UserText.Key(known.Part), StringComparison.Ordinal))
            is Connector found
        )
            return found;
        string[] words = ["none", "auto", .. All.Select(known => known.Part)];
        throw new InvalidInputException(
            InvalidInputKind.UnknownName,
            $"{UserText.Quote(name)} is no connector that ratrace knows.{UserText.DidYouMean(name, words)} It knows {string.Join(", ", words)}.",
            "connector"
        );
    }

    /// <summary>For a board with no connector that needs vias all the same: small ground pads, clear of the feed's field.</summary>
    public static Connector GroundPadsAlone(double feedWidth, double height)
    {
        const double Width = 1.5;
        double offset = Math.Round(feedWidth / 2 + Math.Max(3 * height, 1) + Width / 2, 2);
        return new Connector("none", Board: 0, PadLength: 4, Width, offset) { Body = new ConnectorBody() };
    }

    /// <param name="thickness">The finished board's.</param>
    public bool Fits(double thickness) =>
        IsClamped ? thickness <= Board : thickness <= Board + SlotRoom && thickness >= Board - SolderRoom;

    /// <summary>Southwest Microwave's end launch: a block 12.7 mm wide, with screws 9.53 mm apart.</summary>
    private static Connector Clamp(string part, string face, double highestHertz, double pinWidth) =>
        new(part, Board: 2.79, PadLength: 5.3, GroundWidth: 3.17, GroundOffset: 4.765)
        {
            Interface = face,
            IsClamped = true,
            HighestHertz = highestHertz,
            Body = new()
            {
                Core = pinWidth > 0.2 ? 0.508 : 0.229,
                Bore = pinWidth > 0.2 ? 1.613 : 0.737,
                LineLength = 9,
                FlangeWidth = 12.7,
                FlangeHeight = 9.53,
                FlangeThickness = 3,
                PinWidth = pinWidth,
                PinThickness = pinWidth,
                PinLength = 0.76,
                LegInner = 3.18,
                LegOuter = 6.35,
                LegLength = 5.3,
                LegHeight = 3,
            },
        };
}
