namespace RatRace.Tests;

public class CatalogueTests
{
    [Theory]
    [InlineData("RT/Duroid 5880", "rt5880")]
    [InlineData("Rogers RT/duroid® 6010.2LM", "rt6010")]
    [InlineData("ro4350b", "ro4350b")]
    [InlineData("Rogers 4003", "ro4003c")]
    [InlineData("FR-4", "fr4")]
    [InlineData("Taconic RF 35", "rf35")]
    public void LaminatesMatchHoweverTheyAreWritten(string written, string id) =>
        Assert.Equal(id, Catalogue.BuiltIn.FindLaminate(written).Id);

    [Theory]
    [InlineData("1420701801", "142-0701-801")]
    [InlineData("Cinch 142-0701-851", "142-0701-851")]
    [InlineData("Molex 0732511150", "73251-1150")]
    [InlineData("Southwest 292-07A", "292-07A-6")]
    public void ConnectorsMatchHoweverTheyAreWritten(string written, string part) =>
        Assert.Equal(part, Catalogue.BuiltIn.FindConnector(written).Part);

    [Fact]
    public void APastedCatalogueWithQuotedNumbersIsRead()
    {
        using var scratch = new Scratch();
        string Pasted(string slot)
        {
            string json = Typed.OwnConnector.Replace("2.6,", $"\u00A0\"{slot}\",", StringComparison.Ordinal);
            return scratch.Write("own.json", $"```json\n{json}\n```\n");
        }

        EdgeConnector own = Catalogue.With(Pasted("2,6")).Connectors.Single(part => part.Id == "EL-93");

        Assert.Equal(0.8, own.PinWidth.Millimetres);
        var error = Assert.Throws<InvalidInputException>(() => Catalogue.With(Pasted("n/a")));
        Assert.Contains("'slot_mm': 'n/a' is not a plain number", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AShortIdDoesNotCatchAMistypedPartNumber()
    {
        var catalogue = Catalogue.With(Typed.OwnConnector.Replace("EL-93", "1", StringComparison.Ordinal));

        Assert.Throws<InvalidInputException>(() => catalogue.FindConnector("142-0710-801"));
    }

    [Fact]
    public void AUsersConnectorReplacesOursOfThatId()
    {
        var catalogue = Catalogue.With(Typed.OwnConnector.Replace("EL-93", "132289", StringComparison.Ordinal));

        EdgeConnector own = Assert.Single(Catalogue.With(catalogue.ToJson()).Connectors, part => part.Id == "132289");

        Assert.Equal(("Acme <b>", "SMA", false), (own.Maker, own.Interface, own.IsClamped));
        Assert.Equal(Frequency.FromGigahertz(10), own.HighestFrequency);
        Assert.Equal((0.8, 3), (own.PinWidth.Millimetres, own.PinLength.Millimetres));
    }
}
