using System.Text;
using System.Text.Json;

namespace RatRace.Materials;

/// <summary>One JSON object of a catalogue. A key that is missing, unknown or of the wrong kind is named in the error.</summary>
internal sealed class CatalogueObject
{
    private readonly string _place;
    private readonly List<string> _known = [];

    private CatalogueObject(JsonElement json, string place)
    {
        Json = json;
        _place = place;
    }

    public JsonElement Json { get; }

    /// <param name="place">What to call it in an error.</param>
    /// <param name="read">Must ask for every key that it allows.</param>
    public static T Read<T>(JsonElement json, string place, Func<CatalogueObject, T> read)
        where T : class
    {
        var entry = new CatalogueObject(json, place);
        if (json.ValueKind != JsonValueKind.Object)
            throw entry.Fault("must be an object, in braces.");
        T value = read(entry);
        foreach (JsonProperty property in json.EnumerateObject())
        {
            if (!entry._known.Contains(property.Name))
                throw entry.Fault(
                    $"has an unknown key, {UserText.Quote(property.Name)}.{UserText.DidYouMean(property.Name, entry._known)}"
                );
        }

        return value;
    }

    public static string Compact(JsonElement json)
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes))
            json.WriteTo(writer);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    public double Number(string key) => NumberOrNull(key) ?? throw Fault($"needs the number '{key}'.");

    /// <summary>It may be in quotes, as a spreadsheet's export has it.</summary>
    public double? NumberOrNull(string key)
    {
        bool isQuoted = Json.TryGetProperty(key, out JsonElement text) && text.ValueKind == JsonValueKind.String;
        if (!isQuoted)
            return Has(key, JsonValueKind.Number, "a number", out JsonElement value) ? value.GetDouble() : null;

        try
        {
            return Quantity.Number(Text(key));
        }
        catch (InvalidInputException error) when (error.Fault is string fault)
        {
            throw Fault($"must have a number as '{key}': {fault}.");
        }
    }

    public string Text(string key) => TextOrNull(key) ?? throw Fault($"needs the text '{key}'.");

    public string? TextOrNull(string key) =>
        Has(key, JsonValueKind.String, "text in quotes", out JsonElement value) ? TextOf(value) : null;

    public bool Flag(string key)
    {
        _known.Add(key);
        bool isFalse = Json.TryGetProperty(key, out JsonElement value) && value.ValueKind == JsonValueKind.False;
        return !isFalse && Has(key, JsonValueKind.True, "true or false", out _);
    }

    public T? Part<T>(string key, Func<CatalogueObject, T> read)
        where T : class =>
        Has(key, JsonValueKind.Object, "an object", out JsonElement value)
            ? Read(value, $"'{key}' of {_place}", read)
            : null;

    /// <returns>Empty if the key is absent.</returns>
    public List<T> List<T>(string key, Func<CatalogueObject, T> read)
        where T : class => Items(key, (item, number) => Read(item, $"entry {number} in '{key}' of {_place}", read));

    public List<string> Texts(string key) =>
        Items(key, (item, _) =>
            item.ValueKind == JsonValueKind.String ? TextOf(item) : throw Fault($"must have only text in '{key}'.")
        );

    /// <param name="fault">The rest of a sentence that starts with this object's place.</param>
    public InvalidInputException Fault(string fault) =>
        new(InvalidInputKind.MalformedFile, $"{_place} {fault} The built-in catalogue is an example.");

    /// <summary>It will be printed, so nothing in it may steer a terminal.</summary>
    private string TextOf(JsonElement text)
    {
        try
        {
            return UserText.Printable(text.GetString()!);
        }
        catch (InvalidOperationException)
        {
            throw Fault("has text with a broken \\u escape.");
        }
    }

    private List<T> Items<T>(string key, Func<JsonElement, int, T> read)
    {
        List<T> items = [];
        if (Has(key, JsonValueKind.Array, "a list", out JsonElement list))
        {
            foreach (JsonElement item in list.EnumerateArray())
                items.Add(read(item, items.Count + 1));
        }

        return items;
    }

    private bool Has(string key, JsonValueKind kind, string kindName, out JsonElement value)
    {
        _known.Add(key);
        if (!Json.TryGetProperty(key, out value) || value.ValueKind == JsonValueKind.Null)
            return false;
        return value.ValueKind == kind ? true : throw Fault($"must have {kindName} as '{key}'.");
    }
}
