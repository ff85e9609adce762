using System.Globalization;
using System.Text.Json.Serialization;

namespace RatRace.Materials;

/// <summary>An entry of a catalogue that may say where its figures come from.</summary>
internal abstract record SourcedEntry : IJsonOnDeserialized
{
    private static readonly string[] DateForms = ["yyyy-MM-dd", "yyyy-MM", "yyyy"];

    public string? Source { get; init; }

    public string? Confidence { get; init; }

    public string? SourceDate { get; init; }

    [JsonIgnore]
    public Provenance Provenance =>
        new(Source ?? Provenance.Unknown.Source, Confidence ?? Provenance.Unknown.Confidence, SourceDate);

    public void OnDeserialized()
    {
        if (
            SourceDate is string date
            && !DateOnly.TryParseExact(date, DateForms, CultureInfo.InvariantCulture, default, out _)
        )
            throw CatalogueJson.Fault(
                $"a 'source_date' of {UserText.Quote(date)} must be a date like 2026-10-14, 2026-10 or 2026."
            );
    }
}
