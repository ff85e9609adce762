namespace RatRace.Benchmarks;

/// <summary>A spec's drafts, whether or not the search would go on to them.</summary>
internal static class Drafts
{
    /// <summary>The best first. There are none where no ring can be built on that ground.</summary>
    public static IEnumerable<JudgedBoard> On(CheckedSpec spec, Ground ground)
    {
        var search = new DraftSearch(spec, default, ground);
        while (NextOf(search) is JudgedBoard draft)
            yield return draft;
    }

    private static JudgedBoard? NextOf(DraftSearch search)
    {
        try
        {
            return search.Next(rival: null);
        }
        catch (NoBoardException)
        {
            return null;
        }
    }
}
