using System.Text.Json.Nodes;

namespace RatRace.Tests;

public class ConnectorChecksTests
{
    [Fact]
    public void EveryBuiltInPartPasses() =>
        Assert.All(Catalogue.BuiltIn.Parts, part => new ConnectorChecks(part).Check());

    [Theory]
    [InlineData("""{"highest_ghz": 18e9}""", "highest_ghz of EL-93")]
    [InlineData("""{"core_mm": 4.2}""", "bore_mm over core_mm")]
    [InlineData("""{"core_mm": 0.2}""", "bore_mm over core_mm")]
    [InlineData("""{"flange_height_mm": 4}""", "bore_mm must be less")]
    [InlineData("""{"pin_width_mm": 1.3}""", "wider than its core. Its pin_width_mm is 1.3, but can be 1.27 at most")]
    [InlineData("""{"pin_thickness_mm": 0.9}""", "thicker than it is wide")]
    [InlineData("""{"line_length_mm": 1}""", "ends inside its flange")]
    [InlineData("""{"slot_mm": 4}""", "below its flange")]
    [InlineData("""{"leg_outer_mm": 5}""", "outside its flange")]
    [InlineData("""{"leg_height_mm": 5}""", "above its flange")]
    [InlineData("""{"leg_inner_mm": 4.7}""", "leg_inner_mm must be less")]
    [InlineData("""{"leg_inner_mm": 2}""", "in front of its bore")]
    [InlineData("""{"ground_offset_mm": 6}""", "legs miss its ground pads")]
    [InlineData("""{"leg_length_mm": 7}""", "legs run past")]
    [InlineData("""{"pin_length_mm": 5.5}""", "pin runs past")]
    [InlineData("""{"ground_width_mm": 8}""", "crowd its pin")]
    [InlineData("""{"clamped": true}""", "screws need")]
    [InlineData("""{"interface": " "}""", "interface must be named")]
    [InlineData("""{"maker": "The Amalgamated Coaxial Connector Company Limited"}""", "40 characters")]
    public void APartThatCouldNotBeMadeIsRefused(string changes, string cause) =>
        Assert.Contains(cause, Refusal(changes), StringComparison.Ordinal);

    [Theory]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("1e-6")]
    [InlineData("1000")]
    [InlineData("1e999")]
    public void EveryDimensionIsBounded(string absurd) =>
        Assert.All(Catalogue.BuiltIn.Parts[0].Dimensions, size =>
            Assert.Contains(
                $"{size.Key} of EL-93 is",
                Refusal($$"""{"{{size.Key}}": {{absurd}}}"""),
                StringComparison.Ordinal
            )
        );

    private static string Refusal(string changes)
    {
        JsonNode catalogue = JsonNode.Parse(Typed.OwnConnector)!;
        foreach (var (key, value) in JsonNode.Parse(changes)!.AsObject())
            catalogue["connectors"]![0]![key] = value!.DeepClone();

        var error = Assert.Throws<InvalidInputException>(() => Catalogue.With(catalogue.ToJsonString()));
        Assert.Equal("catalogue", error.Option);
        return error.Message;
    }
}
