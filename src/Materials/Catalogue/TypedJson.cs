using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace RatRace.Materials;

/// <summary>
/// Makes a catalogue that a person typed fit for the serialiser, whose own errors are worded for programmers. A key that
/// is missing, unknown or of the wrong kind is named with its place.
/// </summary>
internal static class TypedJson
{
    public static JsonObject Tidied(JsonElement json)
    {
        try
        {
            return Entry(json, CatalogueTypes.Default.CatalogueFile, "the catalogue");
        }
        catch (InvalidOperationException)
        {
            throw CatalogueJson.Fault("the catalogue has text with a broken \\u escape.");
        }
    }

    private static JsonObject Entry(JsonElement json, JsonTypeInfo type, string place)
    {
        if (json.ValueKind != JsonValueKind.Object)
            throw CatalogueJson.Fault($"{place} must be an object, in braces.");

        var keys = type.Properties.Where(key => key.AssociatedParameter is not null).ToDictionary(key => key.Name);
        JsonObject tidied = [];
        foreach (JsonProperty member in json.EnumerateObject())
        {
            string name = member.Name;
            if (!keys.TryGetValue(name, out JsonPropertyInfo? key))
                throw CatalogueJson.Fault(
                    $"{place} has an unknown key, {UserText.Quote(name)}.{UserText.DidYouMean(name, keys.Keys)}"
                );
            if (tidied[name] is JsonArray)
                throw CatalogueJson.Fault($"{place} has two lists called '{name}'. Join them into one.");
            if (member.Value.ValueKind != JsonValueKind.Null)
                tidied[name] = Value(member.Value, TypeOf(key.PropertyType), name, place);
        }

        if (keys.Values.FirstOrDefault(key => key.IsRequired && !tidied.ContainsKey(key.Name)) is { } missing)
            throw CatalogueJson.Fault($"{place} needs the {KindOf(TypeOf(missing.PropertyType))} '{missing.Name}'.");
        return tidied;
    }

    private static JsonNode Value(JsonElement json, JsonTypeInfo type, string key, string place)
    {
        JsonNode Item(JsonElement item, int index) =>
            TypeOf(type.ElementType!) is { Kind: JsonTypeInfoKind.Object } entry
                ? Entry(item, entry, $"entry {index + 1} in '{key}' of {place}")
                : Value(item, TypeOf(type.ElementType!), key, place);

        // Text will be printed, so nothing in it may steer a terminal.
        return (type, json.ValueKind) switch
        {
            ({ Kind: JsonTypeInfoKind.Object }, _) => Entry(json, type, $"'{key}' of {place}"),
            ({ Kind: JsonTypeInfoKind.Enumerable }, JsonValueKind.Array) => new JsonArray([
                .. json.EnumerateArray().Select(Item),
            ]),
            (JsonTypeInfo<double>, JsonValueKind.Number) => JsonValue.Create(json)!,
            (JsonTypeInfo<double>, JsonValueKind.String) => QuotedNumber(json.GetString()!, key, place),
            (JsonTypeInfo<int>, JsonValueKind.Number or JsonValueKind.String) => (int)QuotedNumber(
                $"{json}",
                key,
                place
            ),
            (JsonTypeInfo<bool>, JsonValueKind.True or JsonValueKind.False) => json.GetBoolean(),
            (JsonTypeInfo<Finish>, JsonValueKind.String) => $"{UserText.Choice<Finish>(json.GetString()!)}",
            (JsonTypeInfo<string>, JsonValueKind.String) => UserText.Printable(json.GetString()!),
            _ => throw CatalogueJson.Fault(
                $"{place} has {UserText.Quote(json.GetRawText())} in '{key}', where it needs a {KindOf(type)}."
            ),
        };
    }

    /// <summary>As a spreadsheet's export has it.</summary>
    private static double QuotedNumber(string text, string key, string place)
    {
        try
        {
            return Quantity.Number(text);
        }
        catch (InvalidInputException error) when (error.Fault is string fault)
        {
            throw CatalogueJson.Fault($"{place} must have a number as '{key}': {fault}.");
        }
    }

    private static JsonTypeInfo TypeOf(Type type) =>
        CatalogueTypes.Default.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type)!;

    private static string KindOf(JsonTypeInfo type) =>
        type switch
        {
            { Kind: JsonTypeInfoKind.Enumerable } => "list",
            JsonTypeInfo<double> or JsonTypeInfo<int> => "number",
            JsonTypeInfo<bool> => "true or false",
            _ => "quoted text",
        };
}
