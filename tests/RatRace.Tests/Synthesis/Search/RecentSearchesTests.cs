namespace RatRace.Tests;

public class RecentSearchesTests
{
    [Fact]
    public void OnlyTheSameRequestGetsTheSameRings()
    {
        // No other test has this band, so the stand-in results reach none.
        DesignSpec spec = new() { F1Range = FrequencyRange.Parse("1234-1239MHz") };
        int searches = 0;
        void Search(DesignSpec edited) => RecentSearches.For(CheckedSpec.Of(edited).Electrical, () =>
            {
                searches++;
                return [];
            });

        Search(spec);
        Search(spec with { Name = "renamed" });
        Assert.Equal(1, searches);

        Search(spec with { ReturnLossDb = 16 });
        Search(spec with { F1Range = FrequencyRange.Parse("1234-1240MHz") });
        Search(spec with { Er = 2.3 });
        Search(spec with { Seed = 2 });
        Assert.Equal(5, searches);
    }
}
