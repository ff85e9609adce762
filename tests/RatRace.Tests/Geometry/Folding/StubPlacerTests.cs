using CsCheck;

namespace RatRace.Tests;

public class StubPlacerTests
{
    private const double HalfWidth = 20;
    private const double Height = 30;

    private static readonly Point Top = new(0, Height);
    private static readonly SizedRing Plain = Folds.Rectangle(HalfWidth, Height);
    private static readonly FoldRules Usual = Folds.Rules(clearance: 1.6, FoldRules.MitreShortfall);

    [Fact]
    public void TwoCentreStubsKeepTheirLengthsAndTheirGaps()
    {
        Gen<double> anyLength = Gen.Double[5, 90];
        Seeded.Check(Gen.Select(anyLength, anyLength, Folds.AnyRules), 40, drawn =>
        {
            var (bottomLength, topLength, rules) = drawn;
            CentreStub bottom = Forkable("lower", bottomLength);
            CentreStub top = Forkable("upper", topLength);
            Fold fold = Placed(Plain with { BottomStub = bottom, TopStub = top }, rules);
            Folds.AssertHasCentreStub(fold, bottom, tee: default, rules);
            Folds.AssertHasCentreStub(fold, top, Top, rules);
            Folds.AssertKeepsGaps(fold, rules);
            Assert.Empty(fold.Tees);
        });
    }

    [Theory]
    [InlineData(20, 20)]
    [InlineData(29, -29)]
    public void AStubThatCannotForkPointsInwardsOnlyIfItClearsTheFarArm(double length, double endY)
    {
        CentreStub stub = Forkable("stub", length) with { Branch = null };
        Fold fold = Placed(Plain with { BottomStub = stub }, Usual);
        Ruler.AssertAt(new Point(0, endY), fold.Named("stub").Points[^1]);
    }

    [Fact]
    public void ALongStubForksToStayInsideTheRing()
    {
        Fold fold = Placed(Plain with { BottomStub = Forkable("stub", 60) }, Usual);
        var inside = new Box(0, 0, HalfWidth, Height);
        Ruler.AssertWithin(inside, fold.Named("stub branch"));
    }

    [Fact]
    public void ABranchAvoidsTheLengthsAtWhichItWouldRing()
    {
        static double BranchLength(CentreStub stub)
        {
            Fold fold = Placed(Plain with { BottomStub = stub }, Usual);
            return Ruler.Length(fold.Named("stub branch"), Usual.BendAllowance);
        }

        CentreStub free = Forkable("stub", 60);
        double preferred = BranchLength(free);
        var resonant = new LengthRange(preferred - 2, preferred + 2);
        double chosen = BranchLength(free with { Resonant = [resonant] });
        Assert.NotInRange(chosen, resonant.Shortest, resonant.Longest);
    }

    [Fact]
    public void OnlyAFoldUnderTheCostToBeatIsReturned()
    {
        SizedRing ring = Plain with { BottomStub = Forkable("stub", 60) };
        double cost = Place(ring, Usual, double.PositiveInfinity)!.Cost;
        Assert.Equal(cost, Place(ring, Usual, toBeat: 1.001 * cost)?.Cost);
        Assert.Null(Place(ring, Usual, toBeat: cost));
    }

    private static CentreStub Forkable(string name, double length)
    {
        var whole = new Stub(name, Width: 2, length);
        var branch = new Stub($"{name} branch", Width: 0.7, 1.04 * length);
        return new CentreStub(whole, branch);
    }

    private static Fold Placed(SizedRing ring, FoldRules rules)
    {
        CostedFold? placed = Place(ring, rules, double.PositiveInfinity);
        Assert.NotNull(placed);
        return placed.Fold;
    }

    private static CostedFold? Place(SizedRing ring, FoldRules rules, double toBeat)
    {
        var cost = new FoldCost(ring, rules);
        var feeds = new FeedRouter(ring, rules, cost);
        Fold fed = feeds.WithFeeds(Folds.Loop(ring), new Point(HalfWidth, 0), new Point(HalfWidth, Height))!;
        return new StubPlacer(ring, rules, cost).WithStubs(fed, Top, toBeat);
    }
}
