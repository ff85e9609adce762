namespace RatRace.Materials;

/// <summary>Where an entry's figures come from, and how sure they are.</summary>
/// <param name="Confidence">"measured", "published", "second-hand" or "assumed".</param>
internal sealed record Provenance(string Source, string Confidence)
{
    public static Provenance Unknown { get; } = new("None is given.", "assumed");

    public static Provenance Of(CatalogueObject entry) =>
        new(entry.TextOrNull("source") ?? Unknown.Source, entry.TextOrNull("confidence") ?? Unknown.Confidence);
}
