using System.Text.Json;

namespace RatRace.Materials;

/// <summary>
/// A catalogue as JSON. It is read key by key, since a serialiser would add a tenth to the time of a draft, and would word
/// its errors for programmers.
/// </summary>
internal static class CatalogueJson
{
    private const int MostMegabytes = 1;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    public static Catalogue ReadBuiltIn()
    {
        using Stream stream = typeof(CatalogueJson).Assembly.GetManifestResourceStream("catalogue.json")!;
        using var reader = new StreamReader(stream);
        return Parse(reader.ReadToEnd());
    }

    /// <param name="pathOrJson">JSON is told by its opening brace.</param>
    public static Catalogue Read(string pathOrJson)
    {
        bool isJson = pathOrJson.TrimStart().StartsWith('{');
        try
        {
            string json = isJson ? pathOrJson : TextFile.Read(pathOrJson, "catalogue", MostMegabytes);
            return Parse(PastedText.AsFile(json));
        }
        catch (JsonException error)
        {
            string subject = isJson ? "the text" : UserText.Quote(pathOrJson);
            throw new InvalidInputException(
                InvalidInputKind.MalformedFile,
                $"{subject} is not valid JSON at line {error.LineNumber + 1}. The built-in catalogue is an example."
            );
        }
    }

    /// <summary>Each entry as it was written, on one line and without comments.</summary>
    public static string Write(Catalogue catalogue)
    {
        static string Joined(IEnumerable<JsonElement> entries) =>
            string.Join(",", entries.Select(CatalogueObject.Compact));

        string laminates = Joined(catalogue.Laminates.Select(laminate => laminate.Written));
        string fabs = Joined(catalogue.Fabs.Select(fab => fab.Written));
        string connectors = Joined(catalogue.Parts.Select(connector => connector.Written));
        return $$"""{"laminates":[{{laminates}}],"fabs":[{{fabs}}],"connectors":[{{connectors}}]}""";
    }

    private static Catalogue Parse(string json) =>
        CatalogueObject.Read(JsonElement.Parse(json, Lenient), "the catalogue", root => new Catalogue(
            root.List("laminates", ReadLaminate),
            root.List("fabs", FabEntry.Read),
            root.List("connectors", ConnectorEntry.Read)
        ));

    private static Laminate ReadLaminate(CatalogueObject entry)
    {
        const double UsualRoughness = 0.002;
        double height = entry.Number("height_mm");
        List<Sheet> stock = entry.List("stock", sheet => new Sheet(
            sheet.Number("height_mm"),
            sheet.NumberOrNull("tolerance_mm")
        ));
        return new Laminate(entry.Text("id"), entry.Text("name"), Provenance.Of(entry))
        {
            Er = entry.Number("er"),
            ErTolerance = entry.Number("er_tolerance"),
            LossTangent = entry.Number("loss_tangent"),
            HeightMm = height,
            RoughnessMm = entry.NumberOrNull("roughness_mm") ?? UsualRoughness,
            ErFrequencyGhz = entry.NumberOrNull("er_frequency_ghz"),
            ErIncludesFoilAtMm = entry.NumberOrNull("er_includes_foil_at_mm"),
            PrepregMm = entry.NumberOrNull("prepreg_mm"),
            Sheets = stock.Count > 0 ? stock : [new Sheet(height)],
            Aliases = entry.Texts("aliases"),
            Written = entry.Json,
        };
    }
}
