namespace RatRace.Tests;

public class ConnectorEntryTests
{
    /// <summary>Folders that the releases saved are drawn again from these figures.</summary>
    [Theory]
    [InlineData("142-0701-881", 5.08, 2.286, 4.42, 0.76, 3.81)]
    [InlineData("142-0701-831", 5.08, 2.286, 4.42, 0.76, 3.81)]
    [InlineData("142-0711-871", 4.19, 2.667, 3.49, 0.76, 3.81)]
    [InlineData("142-0701-801", 5.08, 2.286, 4.42, 0.76, 3.81)]
    [InlineData("142-0701-851", 5.08, 2.286, 4.42, 0.51, 1.9)]
    [InlineData("142-0711-821", 4.19, 2.667, 3.49, 0.76, 3.81)]
    [InlineData("132289", 5.08, 1.5, 4.25, 0.76, 3.81)]
    [InlineData("73251-1150", 5.08, 2.42, 4.38, 0.76, 3.81)]
    [InlineData("SMA-J-P-H-ST-EM1", 4.2, 1.35, 2.825, 0.76, 3.81)]
    [InlineData("292-04A-6", 5.3, 3.17, 4.765, 0.254, 0.76)]
    [InlineData("1092-03A-6", 5.3, 3.17, 4.765, 0.254, 0.76)]
    [InlineData("1492-04A-6", 5.3, 3.17, 4.765, 0.127, 0.76)]
    public void ReleasedPartsKeepTheirPadsAndPins(
        string part,
        double length,
        double width,
        double offset,
        double pinWidth,
        double pinLength
    )
    {
        Connector connector = SavedConnector.AsDrawn(Catalogue.BuiltIn.FindConnector(part))!;

        Assert.Equal((length, width, offset), (connector.PadLength, connector.GroundWidth, connector.GroundOffset));
        Assert.Equal((pinWidth, pinLength), (connector.PinWidth, connector.PinLength));
    }

    [Theory]
    [InlineData("SMA-J-P-H-ST-EM1", 1.27, 3.81)]
    [InlineData("132289", 0.76, 1.65)]
    [InlineData("73251-1150", 0.76, 4.75)]
    [InlineData("73251-2120", 1.27, 3.81)]
    [InlineData("LCSC C496550", 0.9, 4)]
    [InlineData("CONSMA020.062-G", 0.76, 3.81)]
    public void APartHasItsOwnPinAndALaunchThatKeepsTheRules(string part, double pinWidth, double pinLength)
    {
        CouplerDesign design = Designs.Unadvised(
            Typed.Spec("--fab jlcpcb --outputs opposite --tune none").Given with
            {
                Connector = part,
            }
        );

        Assert.Equal((pinWidth, pinLength), (design.Checked.Connector!.PinWidth, design.Checked.Connector.PinLength));
        Assert.Empty(DesignRules.Faults(design.Board));
    }

    [Fact]
    public void NoBuiltInPartsLegsRunPastItsPads() =>
        Assert.All(Catalogue.BuiltIn.Parts, part => Assert.InRange(part.Body.LegLength, 0, part.PadLength));

    [Fact]
    public void EachKeyGivesItsOwnDimensionOfTheBody()
    {
        var expected = new ConnectorBody
        {
            Core = 1.27,
            Bore = 4.1,
            LineLength = 7.6,
            FlangeWidth = 9.5,
            FlangeHeight = 7.9,
            FlangeThickness = 1.65,
            PinWidth = 0.8,
            PinThickness = 0.7,
            PinLength = 3,
            LegInner = 3.7,
            LegOuter = 4.7,
            LegLength = 4.5,
            LegHeight = 1.1,
        };

        Assert.Equal(expected, Catalogue.With(Typed.OwnConnector).FindConnector("EL-93").Body);
    }

    [Theory]
    [InlineData("", "assumed")]
    [InlineData("""{ "source": "The drawing" },""", "The drawing")]
    public void ADimensionHasItsOwnSourceOrTheGeneralOneOrIsAssumed(string general, string others)
    {
        string json = Typed.OwnConnector.Replace(
            "\"sources\": [",
            $"\"sources\": [{general}",
            StringComparison.Ordinal
        );

        var names = Catalogue.With(json).Parts[0].Dimensions.ToLookup(size => size.Source, size => size.Name);

        Assert.Equal(["slot", "pin length"], names["Calipers"]);
        Assert.Equal(15, names[others].Count());
    }

    [Theory]
    [InlineData("\"bore_mm\": 4.1,", "", "needs the number 'bore_mm'")]
    [InlineData("\"maker\"", "\"makr\"", "Did you mean 'maker'")]
    [InlineData("[\"slot_mm\"", "[\"slot\"", "no dimension. Did you mean 'slot_mm'")]
    [InlineData("EL-93", "auto", "needs an id")]
    public void AFaultInAnEntryIsNamed(string right, string wrong, string cause)
    {
        string json = Typed.OwnConnector.Replace(right, wrong, StringComparison.Ordinal);

        var error = Assert.Throws<InvalidInputException>(() => Catalogue.With(json));

        Assert.Equal(InvalidInputKind.MalformedFile, error.Kind);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }
}
