namespace RatRace.Geometry;

/// <summary>How much of a first board is kept while its second spin is tuned. The outline brings the mounting holes with it.</summary>
/// <param name="KeepsPorts">If not, they may slide along their edges.</param>
internal sealed record Hold(FirstBoard Board, bool KeepsPorts)
{
    /// <summary>The next that leaves tuning more freedom; null holds nothing.</summary>
    public Hold? Looser => KeepsPorts ? this with { KeepsPorts = false } : null;
}
