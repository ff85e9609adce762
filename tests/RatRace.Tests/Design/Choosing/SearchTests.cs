using CsCheck;
using static RatRace.Tests.StandIns;

namespace RatRace.Tests;

public class SearchTests
{
    [Fact]
    public void ABoardThatKeepsItsForecastEndsTheSearch()
    {
        StandIns rings = new StandIns().With("second", [Fit(90)]).With("first", [Fit(100)]).With("third", [Fit(80)]);

        Assert.Equal("first", rings.Chosen());
        Assert.Equal(["first"], rings.TakenFrom(Stage.Draft));
        Assert.DoesNotContain("third", rings.TakenFrom(Stage.Ring));
    }

    [Fact]
    public void ABoardThatFailsOnTheCoarseMeshIsNotFinished()
    {
        StandIns rings = new StandIns().With("radiates", [Fit(100), Fit(100), Missing(1.4)]).With("sound", [Fit(80)]);

        Assert.Equal("sound", rings.Chosen());
        Assert.Equal(["radiates", "sound"], rings.TakenFrom(Stage.Draft));
        Assert.Equal(["sound"], rings.TakenFrom(Stage.Coarse));
    }

    [Theory]
    [InlineData(1.1, 2)]
    [InlineData(2.5, 1)]
    public void RivalsAreTunedOnlyIfTheyMayBeOfUse(double error, int tuned)
    {
        StandIns rings = new StandIns()
            .With("first", [Missing(error), Missing(error), Missing(error + 0.3)])
            .With("rival", [Missing(error + 0.01)]);

        Assert.NotNull(rings.Chosen());
        Assert.Equal(tuned, rings.TakenFrom(Stage.Draft).Length);
    }

    [Fact]
    public void ARivalThatPromisesLittleMoreIsNotWorthItsWork()
    {
        StandIns rings = new StandIns().With("first", [Fit(100), Fit(100), Fit(100), Fit(97)]).With("rival", [Fit(99)]);

        Assert.Equal("first", rings.Chosen());
        Assert.Equal(["first"], rings.TakenFrom(Stage.Draft));
    }

    [Fact]
    public void ASolidGroundThatServesIsKeptThoughACrossoverHasMoreMerit()
    {
        StandIns rings = new StandIns().With("cut", [Fit(200)], RingKind.Crossover).With("solid", [Fit(0)]);

        Assert.Equal("solid", rings.Chosen());
        Assert.Equal(["solid"], rings.TakenFrom(Stage.Draft));
    }

    [Theory]
    [InlineData(0.95, "cut")]
    [InlineData(1.1, "solid")]
    public void TheGroundIsNotCutForABoardThatMissesToo(double errorWhenCut, string chosen)
    {
        StandIns rings = new StandIns()
            .With("cut", [Fit(0), Fit(0), Missing(errorWhenCut)], RingKind.Crossover)
            .With("solid", [Missing(1.2)]);

        Assert.Equal(chosen, rings.Chosen());
    }

    [Fact]
    public void TheGroundIsCutForABoardThatIsFarNearer() =>
        Assert.Equal(
            "cut",
            new StandIns().With("solid", [Missing(3)]).With("cut", [Missing(1.5)], RingKind.Crossover).Chosen()
        );

    [Theory]
    [InlineData(0.9, "paper")]
    [InlineData(1.2, "other")]
    public void AGoodOneOfThePapersRingsComesBeforeAnyOther(double papersError, string chosen)
    {
        StandIns rings = new StandIns()
            .With("other", [Fit(100)])
            .With("paper", [Fit(0) with { PapersError = papersError }], RingKind.Papers);

        Assert.Equal(chosen, rings.Chosen());
    }

    [Theory]
    [InlineData(102, "usual")]
    [InlineData(106, "closer")]
    public void ACloserFoldMustGainMoreThanALittle(double points, string chosen) =>
        Assert.Equal(
            chosen,
            new StandIns().With("closer", [Fit(points)], tightness: 1).With("usual", [Fit(100)]).Chosen()
        );

    [Theory]
    [InlineData(true, "usual")]
    [InlineData(false, "tight")]
    public void TheTightestClearanceIsALastResort(bool usualFolds, string chosen)
    {
        StandIns rings = new StandIns()
            .With("tight", [Fit(100)], tightness: 2)
            .With("usual", [Fit(0), usualFolds ? Fit(0) : null]);

        Assert.Equal(chosen, rings.Chosen());
    }

    [Fact]
    public void WhatItsLikesLostIsExpectedOfADraft()
    {
        var rings = new StandIns().With("cut", [Fit(0)], RingKind.Crossover);
        foreach (int number in Enumerable.Range(1, 20))
            rings.With($"solid {number}", [Fit(100 - number), Fit(100 - number), Missing(2)]);

        Assert.Equal("cut", rings.Chosen());
        Assert.InRange(rings.TakenFrom(Stage.Draft).Length, 2, 4);
    }

    [Fact]
    public void OneBoardIsFinishedWhateverItCosts()
    {
        StandIns rings = new StandIns().With("vast", [Missing(2)], size: 100).With("vaster", [Missing(2.1)], size: 200);

        Assert.Equal("vast", rings.Chosen());
        Assert.Equal(["vast"], rings.TakenFrom(Stage.Draft));
    }

    [Fact]
    public void WhereNothingFoldsEachRefusalIsKept()
    {
        StandIns rings = new StandIns().With("one", [Fit(1), null]).With("other", [Fit(0), null]);

        Assert.Null(rings.Chosen());
        Assert.Equal(["one", "other"], rings.Search.Refusals.Select(refusal => refusal.Message));
    }

    [Fact]
    public void AnySearchEndsNearItsBudgetWithTheBestBoardThatItFinished()
    {
        var budget = new Budget(ForRings: 1, ForSearch: 8, InAll: 12, ForARemedy: 0);
        Gen<Score?> score = Gen.Select(Gen.Double[0.3, 2], Gen.Double[0, 50], (error, points) =>
            (Score?)new Score(error, Score.NotThePapers, points)
        );
        var ring = Gen.Select(score.Array[4], Gen.OneOfConst(RingKind.Solid, RingKind.Crossover));
        Seeded.Check(ring.Array[1, 40], 200, drawn =>
        {
            var rings = new StandIns();
            foreach (var (number, (scores, kind)) in drawn.Index())
                rings.With($"{number}", scores, kind);

            string? chosen = rings.Chosen(budget);

            // Each kind's first board may be finished past the budget.
            const double WorkOfTwoBoards = 2 * 4.2;
            Assert.InRange(rings.Search.Spent, 0, budget.InAll + WorkOfTwoBoards);
            var finished = rings.Search.Queue.Where(rings.Search.IsFinished);
            Assert.Equal(
                finished.MaxBy(board => Rank.Of(board.Score, board.Traits.CutsGround, 0))!.Traits.Shape,
                chosen
            );
        });
    }
}
