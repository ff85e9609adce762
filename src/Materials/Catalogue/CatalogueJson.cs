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
            return Parse(isJson ? pathOrJson : TextFile.Read(pathOrJson, "catalogue", MostMegabytes));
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
            root.List("fabs", ReadFab),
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

    private static Fab ReadFab(CatalogueObject entry) =>
        new(
            entry.Text("id"),
            entry.Text("name"),
            entry.Part("rules", ReadRules) ?? new PublishedRules(),
            entry.List("offers", ReadOffer),
            entry.Part("form", ReadForm) ?? new OrderForm(),
            Provenance.Of(entry),
            entry.Json
        );

    private static PublishedRules ReadRules(CatalogueObject entry)
    {
        var usual = new PublishedRules();
        return new PublishedRules(
            entry.NumberOrNull("min_width_mm") ?? usual.MinWidthMm,
            entry.NumberOrNull("min_gap_mm") ?? usual.MinGapMm,
            entry.NumberOrNull("min_edge_mm") ?? usual.MinEdgeMm,
            entry.NumberOrNull("min_drill_mm") ?? usual.MinDrillMm,
            entry.NumberOrNull("annular_ring_mm") ?? usual.AnnularRingMm,
            entry.NumberOrNull("hole_to_hole_mm") ?? usual.HoleToHoleMm,
            entry.NumberOrNull("legend_height_mm") ?? usual.LegendHeightMm,
            entry.NumberOrNull("hasl_width_mm"),
            entry.Flag("needs_hole")
        );
    }

    private static OrderForm ReadForm(CatalogueObject entry)
    {
        var usual = new OrderForm();
        return new OrderForm(
            entry.TextOrNull("material") ?? usual.Material,
            entry.TextOrNull("layers") ?? usual.Layers,
            entry.TextOrNull("size") ?? usual.Size,
            entry.TextOrNull("thickness") ?? usual.Thickness,
            entry.TextOrNull("finish") ?? usual.Finish,
            entry.TextOrNull("copper") ?? usual.Copper,
            entry.TextOrNull("stack_up") ?? usual.StackUp,
            entry.TextOrNull("remarks") ?? usual.Remarks
        );
    }

    private static Offer ReadOffer(CatalogueObject entry) =>
        new(
            entry.Text("substrate"),
            (int)entry.Number("layers"),
            entry.Texts("finishes"),
            entry.List("stack_ups", ReadStackUp),
            Provenance.Of(entry)
        )
        {
            Name = entry.TextOrNull("name"),
            Er = entry.NumberOrNull("er"),
            ErFrequencyGhz = entry.NumberOrNull("er_frequency_ghz"),
            ErTolerance = entry.NumberOrNull("er_tolerance"),
            LossTangent = entry.NumberOrNull("loss_tangent"),
            RoughnessMm = entry.NumberOrNull("roughness_mm"),
        };

    private static StackUp ReadStackUp(CatalogueObject entry) =>
        new(
            entry.Number("board_mm"),
            entry.Number("height_mm"),
            entry.NumberOrNull("height_tolerance_mm"),
            entry.TextOrNull("code")
        );
}
