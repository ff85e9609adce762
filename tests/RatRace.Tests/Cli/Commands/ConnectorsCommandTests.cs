namespace RatRace.Tests;

public class ConnectorsCommandTests
{
    [Fact]
    public void TheTableHasTheUsersPartsAndOurs()
    {
        string table = Programs.Ratrace("connectors", "--catalogue", Typed.OwnConnector).Succeeded().Output;

        Assert.Matches(@"EL-93 +Acme <b> +SMA +soldered +10 +2\.60 +0\.80 × 3\.00 +assumed", table);
        Assert.Matches(@"292-07A-6 +Southwest Microwave +SMA +clamp-on +27 +2\.79 +0\.13", table);
    }

    [Fact]
    public void TheJsonIsACatalogueFile()
    {
        Catalogue listed = Catalogue.With(Programs.Ratrace("connectors", "--json").Succeeded().Output);

        Assert.Equal(
            Catalogue.BuiltIn.Parts.SelectMany(part => part.Dimensions),
            listed.Parts.SelectMany(part => part.Dimensions)
        );
        Assert.DoesNotContain(listed.Parts, part => ReferenceEquals(part, Catalogue.BuiltIn.FindConnector(part.Part)));
    }
}
