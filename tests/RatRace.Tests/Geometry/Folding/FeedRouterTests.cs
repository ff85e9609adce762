using CsCheck;

namespace RatRace.Tests;

public class FeedRouterTests
{
    private const int Cases = 200;

    /// <summary>Some random rings leave their feeds no way out, but this many must be routed.</summary>
    private const int FewestRouted = 180;

    private static readonly FoldRules Usual = Folds.Rules(clearance: 1.6, FoldRules.MitreShortfall);

    private static readonly Gen<SizedRing> AnyRing =
        from halfWidth in Gen.Double[5, 20]
        from height in Gen.Double[6, 40]
        from feed1 in Folds.AnyFeed("first feed")
        from feed2 in Folds.AnyFeed("second feed")
        select Folds.Rectangle(halfWidth, height) with
        {
            Feed1 = feed1,
            Feed2 = feed2,
        };

    [Fact]
    public void PortsFaceTheEdgeWithRoomForTheirPlugs() =>
        CheckRouted(
            (_, _, fold) =>
            {
                Trace[] leads = [Lead(fold, port: 1), Lead(fold, port: 2)];
                double pitch = leads[1].Points[^1].Y - leads[0].Points[^1].Y;
                Assert.InRange(pitch, Folds.PlugPitch - Ruler.Tiny, double.MaxValue);
                Assert.Equal(leads[0].Points[^1].X, leads[1].Points[^1].X);
                Assert.All(leads, lead => Assert.Equal(lead.Points[^2].Y, lead.Points[^1].Y));
            }
        );

    [Fact]
    public void FeedsKeepTheirGaps() => CheckRouted((_, rules, fold) => Folds.AssertKeepsGaps(fold, rules));

    /// <summary>A bend that a step has moved past is allowed for at the width of the line that it would have been in.</summary>
    [Fact]
    public void MatchingLinesLieBetweenTeeAndLeadWithTheirLengths() =>
        CheckRouted(
            (ring, rules, fold) =>
            {
                IReadOnlyList<Point> tees = fold.Named("through").Points;
                foreach (var (index, feed) in new[] { ring.Feed1, ring.Feed2 }.Index())
                {
                    Point reached = tees[index];
                    foreach (Section line in feed.Sections)
                    {
                        Trace trace = fold.Named(line.Name);
                        Ruler.AssertAt(reached, trace.Points[0]);
                        double length = Ruler.Length(trace, rules.BendAllowance);
                        Assert.Equal(line.Length, length, fold.Shifted + ErrorPerBend(line, rules) + Ruler.Tiny);
                        reached = trace.Points[^1];
                    }
                    Ruler.AssertAt(reached, Lead(fold, port: index + 1).Points[0]);
                }
            }
        );

    /// <summary>A detour allows for its bends at the plain feed's width, whichever line they fall to.</summary>
    [Fact]
    public void LeadsAreEquallyLongButForWhatTheFoldAdmits() =>
        CheckRouted(
            (ring, rules, fold) =>
            {
                double Misjudged(Section line) => Ruler.Bends(fold.Named(line.Name)) * ErrorPerBend(line, rules);

                double misjudged = ring.Feed1.Sections.Concat(ring.Feed2.Sections).Sum(Misjudged);
                double first = Ruler.Length(Lead(fold, port: 1), rules.BendAllowance);
                double second = Ruler.Length(Lead(fold, port: 2), rules.BendAllowance);
                Assert.Equal(first, second, fold.Shifted + misjudged + Ruler.Tiny);
            }
        );

    [Theory]
    [InlineData(20, 0)]
    [InlineData(8, 2)]
    public void FeedsJogOnlyIfTheirTeesAreTooCloseForThePlugs(double height, int bends)
    {
        Fold? fold = Route(Folds.Rectangle(halfWidth: 10, height), Usual);
        Assert.NotNull(fold);
        Assert.Equal(bends, Ruler.Bends(Lead(fold, port: 1)));
        Assert.Equal(bends, Ruler.Bends(Lead(fold, port: 2)));
        Assert.Equal(0, fold.Shifted, Ruler.Tiny);
    }

    [Fact]
    public void TeesTooCloseForTwoFeedsGetNone() =>
        Assert.Null(Route(Folds.Rectangle(halfWidth: 10, height: 3), Usual));

    private static double ErrorPerBend(Section line, FoldRules rules) =>
        rules.BendAllowance * Math.Abs(line.Width - Folds.FeedWidth);

    private static Trace Lead(Fold fold, int port) => Assert.Single(fold.Traces, trace => trace.Port == port);

    private static Fold? Route(SizedRing ring, FoldRules rules)
    {
        Fold loop = Folds.Loop(ring);
        IReadOnlyList<Point> tees = loop.Named("through").Points;
        var router = new FeedRouter(ring, rules, new FoldCost(ring, rules));
        return router.WithFeeds(loop, tees[0], tees[1]);
    }

    private static void CheckRouted(Action<SizedRing, FoldRules, Fold> property)
    {
        int routed = 0;
        Seeded.Check(Gen.Select(AnyRing, Folds.AnyRules), Cases, drawn =>
        {
            var (ring, rules) = drawn;
            if (Route(ring, rules) is not Fold fold)
                return;

            routed++;
            property(ring, rules, fold);
        });
        Assert.InRange(routed, FewestRouted, Cases);
    }
}
