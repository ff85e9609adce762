namespace RatRace.Materials;

/// <summary>Reads one fab of a catalogue.</summary>
internal static class FabEntry
{
    public static Fab Read(CatalogueObject entry) =>
        new(entry.Text("id"), entry.Text("name"), Provenance.Of(entry), entry.Json)
        {
            Rules = entry.Part("rules", ReadRules) ?? new PublishedRules(),
            Offers = entry.List("offers", ReadOffer),
            FormerOffers = entry.List("former_offers", ReadOffer),
            Form = entry.Part("form", ReadForm) ?? new OrderForm(),
        };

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
        List<string> lacks = entry.Texts("lacks");
        List<string> fields = [];
        string? Field(string key, string? usualLabel)
        {
            fields.Add(key);
            string? label = entry.TextOrNull(key) ?? usualLabel;
            return lacks.Contains(key) ? null : label;
        }

        var usual = new OrderForm();
        var form = new OrderForm(
            Field("material", usual.Material),
            Field("layers", usual.Layers),
            Field("size", usual.Size),
            Field("thickness", usual.Thickness),
            Field("finish", usual.Finish),
            Field("copper", usual.Copper),
            Field("stack_up", usual.StackUp),
            Field("remarks", usual.Remarks)
        );
        if (lacks.Except(fields).FirstOrDefault() is string unknown)
            throw entry.Fault($"lacks {UserText.Quote(unknown)}, which is none of {string.Join(", ", fields)}.");
        return form;
    }

    private static Offer ReadOffer(CatalogueObject entry) =>
        new(
            entry.Text("substrate"),
            (int)entry.Number("layers"),
            ReadFinishes(entry),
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
            Weights = entry.List("copper", ReadWeight),
            InnerCopperMm = entry.NumberOrNull("inner_copper_mm"),
            Advice = entry.TextOrNull("advice"),
        };

    private static StackUp ReadStackUp(CatalogueObject entry) =>
        new(
            entry.Number("board_mm"),
            entry.Number("height_mm"),
            entry.NumberOrNull("height_tolerance_mm"),
            entry.TextOrNull("code")
        )
        {
            Finishes = ReadFinishes(entry),
            OtherCodes = entry.List("other_codes", other => new StackUpCode(other.Number("oz"), other.Text("code"))),
        };

    private static CopperWeight ReadWeight(CatalogueObject entry)
    {
        double ounces = entry.Number("oz");
        return new CopperWeight(
            ounces,
            entry.NumberOrNull("thickness_mm") ?? ounces * Quantity.MillimetresPerOunce,
            entry.NumberOrNull("min_width_mm") ?? 0,
            entry.NumberOrNull("min_gap_mm") ?? 0,
            entry.NumberOrNull("annular_ring_mm") ?? 0
        );
    }

    private static Finish[] ReadFinishes(CatalogueObject entry) =>
        [.. entry.Texts("finishes").Select(UserText.Choice<Finish>)];
}
