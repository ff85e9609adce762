namespace RatRace.Tests;

[Trait("Speed", "Slow")]
public class FieldSearchTests
{
    /// <summary>On 1.6 mm at 5.8 GHz the first draft radiates, which the circuit model could not see.</summary>
    private static readonly DesignSpec Radiating = Typed.Spec("--f1 5.8GHz --fab jlcpcb --connector none").Given;

    private static FieldSearch SearchFor(DesignSpec given)
    {
        var spec = CheckedSpec.Of(given with { Tune = Tuning.Field });
        return new FieldSearch(spec, new DraftSearch(spec, default), (_, _) => { }, default);
    }

    [Fact]
    public void ABoardThatKeepsItsDraftsPromiseEndsTheSearch()
    {
        FieldSearch search = SearchFor(Designs.Example("single-band"));
        Assert.True(search.Best().Judged.Assessment.IsGood);
        Assert.Single(search.Solved);
    }

    [Fact]
    public void ABoardThatFallsShortOfItsDraftGivesWayToALaterOne()
    {
        FieldSearch search = SearchFor(Radiating);

        JudgedBoard best = search.Best().Judged;

        Assert.InRange(best.Merit, search.Solved[0].Merit + Merit.Clearly, double.MaxValue);
        Assert.Equal(search.Solved.Max(board => board.Merit), best.Merit);
    }

    [Fact]
    public void DraftsThatMissTheLimitsWaitUntilTheSearchIsResumed()
    {
        FieldSearch search = SearchFor(Radiating with { Family = "plain", MaxLossDb = 0.5 });

        search.BestOfTheLikely();
        JudgedBoard first = Assert.Single(search.Solved);
        JudgedBoard best = search.Best().Judged;

        Assert.InRange(search.Solved.Count, 2, int.MaxValue);
        Assert.Same(first, search.Solved[0]);
        Assert.Equal(search.Solved.Max(board => board.Merit), best.Merit);
    }
}
