using System.Text.Json;

namespace RatRace.Materials;

/// <summary>An edge-launch connector: its land pattern, its body, and where those figures come from.</summary>
/// <param name="Slot">The gap that takes the board; for a clamp, the most that it takes.</param>
/// <param name="GroundOffset">From the pin to the centre of each ground pad.</param>
internal sealed record Connector(string Part, double Slot, double PadLength, double GroundWidth, double GroundOffset)
{
    /// <summary>A clamp's two screws pass through its ground pads, this far in from the edge.</summary>
    public const double ScrewSetback = 2.79;
    public const double ScrewDrill = 2.05;

    public const double UsualOhms = 50;

    /// <summary>Across the flats of an SMA plug's nut.</summary>
    private const double SmaNut = 8;

    /// <summary>A torque wrench's jaws go round one nut and clear the next if the two are this many nuts apart: 15 mm for SMA.</summary>
    private const double PitchInNuts = 1.875;

    /// <summary>For a soldering iron's tip, or a fillet from each.</summary>
    private const double BetweenFlanges = 1.5;

    /// <summary>Assumed: a part that is soldered by hand sits less closely than one that is pushed home and screwed down.</summary>
    private const double SolderedAirGap = 0.1;
    private const double ClampedAirGap = 0.05;

    /// <summary>A shorter number could be the end of another part's by chance.</summary>
    private const int ShortestAfterMaker = 6;

    private static readonly string[] SmaMates = Array.ConvertAll(["SMA", "3.5 mm", "2.92 mm"], UserText.Key);

    /// <summary>Across the flats or the knurl of the usual plug for each larger face, in millimetres. These are assumed.</summary>
    private static readonly Dictionary<string, double> LargerNuts = new()
    {
        ["n"] = 20.3,
        ["tnc"] = 16,
        ["bnc"] = 14.5,
        ["f"] = 11.1,
    };

    /// <summary>Empty if the entry names none.</summary>
    public string Maker { get; init; } = "";

    /// <summary>The face that a cable mates with, such as "SMA" or "2.92 mm".</summary>
    public string Interface { get; init; } = "SMA";

    public bool IsClamped { get; init; }

    /// <summary>Of its coaxial line.</summary>
    public double Ohms { get; init; } = UsualOhms;

    /// <summary>Across the nut of the plug that mates with it; null for the usual one of its face.</summary>
    public double? Nut { get; init; }

    /// <summary>The least between two on one edge, for their flanges, their plugs' nuts and a torque wrench.</summary>
    public double Pitch => Math.Max(PitchInNuts * (Nut ?? UsualNut), Body.FlangeWidth + BetweenFlanges);

    /// <summary>The most that its launch serves, which for a soldered part is less than its maker's rating.</summary>
    public double HighestHertz { get; init; }

    /// <summary>Its average power at 1 GHz and 25 °C; null if its entry gives none.</summary>
    public double? RatedWatts { get; init; }

    /// <summary>Its RMS working voltage; null if its entry gives none.</summary>
    public double? RatedVolts { get; init; }

    public ConnectorBody Body { get; init; } = new();

    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Of the entry as a whole.</summary>
    public Provenance Provenance { get; init; } = Provenance.Unknown;

    /// <summary>Every dimension of its slot, pads and body, each with its own source.</summary>
    public IReadOnlyList<ConnectorDimension> Dimensions { get; init; } = [];

    /// <summary>Its entry in its file.</summary>
    public JsonElement Written { get; init; }

    /// <summary>Such as "Cinch 142-0701-801".</summary>
    public string Name => $"{Maker} {Part}".TrimStart();

    public string Mounting => IsClamped ? "clamp-on" : "soldered";

    /// <summary>Such as "Cinch 142-0701-801 (SMA, soldered)".</summary>
    public string Title => $"{Name} ({Interface}, {Mounting})";

    public bool TakesSmaCable => SmaMates.Contains(UserText.Key(Interface));

    /// <summary>The most that assembly leaves between the flange and the board's edge.</summary>
    public double AirGap => IsClamped ? ClampedAirGap : SolderedAirGap;

    public double PinWidth => Body.PinWidth;

    /// <summary>From the board's edge.</summary>
    public double PinLength => Body.PinLength;

    /// <summary>Of the pad that a feed narrower than the pin needs, with room for a fillet of solder.</summary>
    public double LandingWidth => PinWidth + 0.1;

    public double LandingLength => PinLength + 0.3;

    public double HalfSpan => GroundOffset + GroundWidth / 2;

    /// <summary>The room between the ground pads.</summary>
    public double Opening => 2 * GroundOffset - GroundWidth;

    /// <summary>A face that is not known is taken to have a nut as large as its flange, and no smaller than an SMA's.</summary>
    private double UsualNut
    {
        get
        {
            if (TakesSmaCable || Interface.EndsWith("mm", StringComparison.OrdinalIgnoreCase))
                return SmaNut;
            var known = UserText.Words(Interface).Select(UserText.Key).Where(LargerNuts.ContainsKey);
            return known.Select(face => LargerNuts[face]).FirstOrDefault(Math.Max(SmaNut, Body.FlangeWidth));
        }
    }

    private IEnumerable<string> Keys => Aliases.Append(Part).Select(UserText.Key);

    /// <summary>For a board with no connector that needs vias all the same: small ground pads, clear of the feed's field.</summary>
    public static Connector GroundPadsAlone(double feedWidth, double height)
    {
        const double Width = 1.5;
        double offset = Math.Round(feedWidth / 2 + Math.Max(3 * height, 1) + Width / 2, 2);
        return new Connector("none", Slot: 0, PadLength: 4, Width, offset);
    }

    public bool IsCalled(string name) => Keys.Contains(UserText.Key(name));

    /// <summary>Whether the name is its number with something before it, such as its maker.</summary>
    public bool Ends(string name) =>
        Keys.Any(key => key.Length >= ShortestAfterMaker && UserText.Key(name).EndsWith(key, StringComparison.Ordinal));
}
