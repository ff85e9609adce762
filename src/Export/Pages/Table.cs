namespace RatRace.Export;

/// <summary>Plain text in rows and columns, which the pages and the terminal each set in their own way.</summary>
internal sealed record Table(IReadOnlyList<string> Heads, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    /// <summary>What holds for all its figures; null if nothing need be said.</summary>
    public string? Caption { get; init; }
}
