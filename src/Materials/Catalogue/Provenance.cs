namespace RatRace.Materials;

/// <summary>Where an entry's figures come from, how sure they are, and how old.</summary>
/// <param name="Confidence">"measured", "published", "second-hand" or "assumed".</param>
/// <param name="Date">When the source was read or written, to the day, month or year; null if that is not known.</param>
internal sealed record Provenance(string Source, string Confidence, string? Date = null)
{
    public static Provenance Unknown { get; } = new("None is given.", "assumed");

    /// <summary>For a table's cell.</summary>
    public string DateText => Date ?? "undated";

    /// <summary>Such as "source dated 2026-10-14".</summary>
    public string DatePhrase => Date is null ? "source undated" : $"source dated {Date}";
}
