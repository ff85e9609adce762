namespace RatRace.Synthesis;

/// <summary>
/// The last few numerical searches' results. Many edits on the page, and many remedies, change nothing that a search for
/// rings depends on. A search repeats exactly, so remembering one changes no result.
/// </summary>
internal static class RecentSearches
{
    private const int MostKept = 64;

    private static readonly List<(RingSpec Spec, IReadOnlyList<Rating> Rings)> Kept = [];

    public static IReadOnlyList<Rating> For(RingSpec spec, Func<IReadOnlyList<Rating>> search)
    {
        lock (Kept)
        {
            int known = Kept.FindIndex(entry => AreSame(entry.Spec, spec));
            if (known >= 0)
                return Kept[known].Rings;
        }

        IReadOnlyList<Rating> rings = search();
        lock (Kept)
        {
            if (Kept.Count == MostKept)
                Kept.RemoveAt(0);
            Kept.Add((spec, rings));
        }
        return rings;
    }

    /// <summary>A record compares its lists by reference.</summary>
    private static bool AreSame(RingSpec one, RingSpec other) =>
        one.Bands.SequenceEqual(other.Bands)
        && one.Drifts.SequenceEqual(other.Drifts)
        && one == other with { Bands = one.Bands, Drifts = one.Drifts };
}
