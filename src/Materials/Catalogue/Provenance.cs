using System.Globalization;

namespace RatRace.Materials;

/// <summary>Where an entry's figures come from, how sure they are, and how old.</summary>
/// <param name="Confidence">"measured", "published", "second-hand" or "assumed".</param>
/// <param name="Date">When the source was read or written, to the day, month or year; null if that is not known.</param>
internal sealed record Provenance(string Source, string Confidence, string? Date = null)
{
    private static readonly string[] DateForms = ["yyyy-MM-dd", "yyyy-MM", "yyyy"];

    public static Provenance Unknown { get; } = new("None is given.", "assumed");

    /// <summary>For a table's cell.</summary>
    public string DateText => Date ?? "undated";

    /// <summary>Such as "source dated 2026-10-14".</summary>
    public string DatePhrase => Date is null ? "source undated" : $"source dated {Date}";

    public static Provenance Of(CatalogueObject entry)
    {
        string? date = entry.TextOrNull("source_date");
        if (date is not null && !IsDate(date))
            throw entry.Fault("must have a date like 2026-10-14, 2026-10 or 2026 as 'source_date'.");
        string source = entry.TextOrNull("source") ?? Unknown.Source;
        return new Provenance(source, entry.TextOrNull("confidence") ?? Unknown.Confidence, date);
    }

    private static bool IsDate(string text) =>
        DateOnly.TryParseExact(text, DateForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out _);
}
