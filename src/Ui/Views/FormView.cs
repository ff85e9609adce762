using System.Text.Json.Nodes;

namespace RatRace.Ui;

/// <summary>All that the page needs to build its form: the table of options, the examples and the limits on uploads.</summary>
internal static class FormView
{
    private const string CatalogueMeaning = "Your own laminates, fabs and connectors, as JSON text";

    public static JsonObject Of(IReadOnlyList<Example> examples)
    {
        using var culture = new InvariantCulture();
        return new JsonObject
        {
            ["version"] = Product.Version,
            ["groups"] = Json.Array(SpecOptions.Groups, Group),
            ["pins"] = Json.Array(OptionTexts.PinNames, name => name),
            ["examples"] = Json.Array(examples, ExampleOf),
            ["upload"] = new JsonObject
            {
                ["bytes"] = Quotas.UploadBytes,
                ["files"] = Quotas.UploadFiles,
                ["rule"] = Quotas.UploadRule,
                ["savedRule"] = Quotas.SavedRule,
            },
        };
    }

    private static JsonObject Group(OptionGroup group) =>
        new()
        {
            ["title"] = group.Title,
            ["options"] = Json.Array(group.Options.Intersect(OptionTexts.Offered), Field),
        };

    private static JsonObject Field(SpecOption option) =>
        new()
        {
            ["name"] = option.Name,
            ["meaning"] = option.Name == InlineCatalogue.Option ? CatalogueMeaning : option.Meaning,
            ["default"] = option.Default,
            ["standsFor"] = option.StandsFor,
            ["choices"] = Choices(option),
            ["suggestions"] = option.Name == "connector" ? Connectors() : null,
        };

    /// <returns>Null for an option that is typed.</returns>
    private static JsonArray? Choices(SpecOption option) =>
        option.Name switch
        {
            "fab" => Json.Array(Catalogue.BuiltIn.Fabs, fab => Choice(fab.Id, fab.Name)),
            "substrate" => Json.Array(Catalogue.BuiltIn.Laminates, laminate => Choice(laminate.Id, laminate.Name)),
            "ground" => Json.Array(Enum.GetValues<Ground>().Select(ground => UserText.Word(ground)), word =>
                Choice(word, word)
            ),
            _ => null,
        };

    /// <summary>These are only suggested, so that a part of the user's own catalogue can be typed.</summary>
    private static JsonArray Connectors()
    {
        var parts = Catalogue.BuiltIn.Parts.Select(connector => Choice(connector.Part, connector.Title));
        return Json.Array(parts.Append(Choice(CheckedSpec.NoConnector, "Bare feeds")), choice => choice);
    }

    private static JsonObject Choice(string id, string name) => new() { ["id"] = id, ["name"] = name };

    private static JsonObject ExampleOf(Example example) =>
        new()
        {
            ["name"] = example.Name,
            ["summary"] = example.Summary,
            ["options"] = OptionTexts.ToJson(example.Options),
        };
}
