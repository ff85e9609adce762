namespace RatRace.Materials;

/// <summary>Refuses a connector that could not be made, mounted or solved. The ranges also bound the 3-D solver's grid.</summary>
internal sealed class ConnectorChecks(Connector connector)
{
    private const int LongestName = 40;

    /// <summary>The feed starts further than this past the pads, so a leg may overhang them by this much.</summary>
    private const double MostOverhang = 1;

    /// <summary>Between the pin and each ground pad: a landing's fillet, and a gap that solder will not bridge.</summary>
    private const double LeastPadGap = 0.45;

    private const double LeastCopperRoundScrew = 0.25;

    /// <summary>Figures that are typed as equal must count as equal, whatever sums they have been through.</summary>
    private const double Rounding = 1e-9;

    private static readonly Allowed Gigahertz = new(0.1, 110);

    /// <summary>From a 1.0 mm connector's pin to an N connector's flange.</summary>
    private static readonly Allowed AnyDimension = new(0.05, 30);
    private static readonly Allowed Slot = new(0.1, 10);
    private static readonly Allowed PadLength = new(2, 15);
    private static readonly Allowed GroundWidth = new(0.8, 10);
    private static readonly Allowed GroundOffset = new(1, 15);

    private static readonly Allowed Ohms = new(20, 150);
    private static readonly Allowed Nut = new(1, 50);

    /// <summary>Of a 50 Ω line, which has 2.3 in air, and 6.5 in a glass of εr 5. Its logarithm goes with the impedance.</summary>
    private static readonly Allowed BoreOverCore = new(2.25, 7);

    private ConnectorBody Body => connector.Body;

    /// <exception cref="InvalidInputException">It makes no sense.</exception>
    public void Check()
    {
        CheckNames();
        CheckRanges();
        CheckLine();
        CheckFlange();
        CheckPads();
        if (connector.IsClamped)
            CheckScrews();
    }

    private void CheckNames()
    {
        string[] names = [connector.Part, connector.Maker, connector.Interface];
        Require(
            names.All(name => name.Length <= LongestName),
            $"its id, maker and interface may each have {LongestName} characters at most"
        );
        Require(UserText.Key(connector.Interface).Length > 0, "its interface must be named, like SMA or 2.92 mm");
    }

    private void CheckRanges()
    {
        Gigahertz.Check(Named("highest_ghz"), connector.HighestHertz / 1e9, " GHz");
        Ohms.Check(Named("z_ohm"), connector.Ohms, " Ω");
        Nut.Check(Named("nut_mm"), connector.Nut, " mm");
        Slot.Check(Named("slot_mm"), connector.Slot, " mm");
        PadLength.Check(Named("pad_length_mm"), connector.PadLength, " mm");
        GroundWidth.Check(Named("ground_width_mm"), connector.GroundWidth, " mm");
        GroundOffset.Check(Named("ground_offset_mm"), connector.GroundOffset, " mm");
        foreach (ConnectorDimension dimension in connector.Dimensions)
            AnyDimension.Check(Named(dimension.Key), dimension.Millimetres, " mm");
    }

    private void CheckLine()
    {
        double Scaled(double ratio) => Math.Round(Math.Pow(ratio, connector.Ohms / Connector.UsualOhms), 2);
        var allowed = new Allowed(Scaled(BoreOverCore.Least), Scaled(BoreOverCore.Most));
        allowed.Check(Named("bore_mm over core_mm"), Math.Round(Body.Bore / Body.Core, 2));
        RequireAtMost(Body.PinWidth, Body.Core, "its pin is wider than its core", "pin_width_mm");
        RequireAtMost(Body.PinThickness, Body.PinWidth, "its pin is thicker than it is wide", "pin_thickness_mm");
        RequireAtMost(Body.FlangeThickness, Body.LineLength, "its line ends inside its flange", "flange_thickness_mm");
    }

    private void CheckFlange()
    {
        double narrowerSide = Math.Min(Body.FlangeWidth, Body.FlangeHeight);
        Require(Body.Bore < narrowerSide, "its bore_mm must be less than its flange_width_mm and flange_height_mm");

        double underPin = (Body.FlangeHeight - Body.PinThickness) / 2;
        RequireAtMost(connector.Slot, underPin, "its slot reaches below its flange", "slot_mm");
        RequireAtMost(Body.LegOuter, Body.FlangeWidth / 2, "its legs stand outside its flange", "leg_outer_mm");
        RequireAtMost(Body.LegHeight, Body.FlangeHeight / 2, "its legs stand above its flange", "leg_height_mm");
        Require(Body.LegInner < Body.LegOuter, "its leg_inner_mm must be less than its leg_outer_mm");
        RequireAtMost(Body.Bore, 2 * Body.LegInner, "its legs stand in front of its bore", "bore_mm");
    }

    private void CheckPads()
    {
        double legMiddle = (Body.LegInner + Body.LegOuter) / 2;
        Require(
            Math.Abs(legMiddle - connector.GroundOffset) <= connector.GroundWidth / 2,
            $"its legs miss its ground pads. Their middle is {legMiddle:0.###} mm from the pin, so ground_offset_mm must be near that"
        );

        double longestLeg = connector.PadLength + MostOverhang;
        RequireAtMost(Body.LegLength, longestLeg, "its legs run past its ground pads", "leg_length_mm");
        RequireAtMost(Body.PinLength, connector.PadLength, "its pin runs past its ground pads", "pin_length_mm");

        double widestPad = 2 * (connector.GroundOffset - LeastPadGap) - Body.PinWidth;
        RequireAtMost(connector.GroundWidth, widestPad, "its ground pads crowd its pin", "ground_width_mm");
    }

    private void CheckScrews()
    {
        double reach = Connector.ScrewDrill / 2 + LeastCopperRoundScrew;
        double leastWidth = 2 * reach;
        double leastLength = Connector.ScrewSetback + reach;
        Require(
            connector.GroundWidth + Rounding >= leastWidth && connector.PadLength + Rounding >= leastLength,
            $"a clamp's screws need a ground_width_mm of {leastWidth:0.###} and a pad_length_mm of {leastLength:0.###}, or more"
        );
    }

    private string Named(string key) => $"{key} of {connector.Part}";

    private void RequireAtMost(double value, double most, string fault, string key) =>
        Require(value <= most + Rounding, $"{fault}. Its {key} is {value:0.###}, but can be {most:0.###} at most");

    private void Require(bool holds, string fault)
    {
        if (!holds)
            throw new InvalidInputException(
                InvalidInputKind.Conflict,
                $"{UserText.Quote(connector.Part)} cannot be a connector: {fault}."
            );
    }
}
