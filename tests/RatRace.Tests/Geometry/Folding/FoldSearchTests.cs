namespace RatRace.Tests;

public class FoldSearchTests
{
    private const int RingCount = 20;

    private static readonly Lazy<List<Folded>> Samples = new(FoldRandomRings);
    private static readonly FoldRules Usual = Folds.Rules(clearance: 1.6, FoldRules.MitreShortfall);

    private static readonly SizedRing LongRing = new(
        Folds.Line("bottom", 1.4, 60),
        Folds.Line("through", 1.4, 120),
        Folds.Line("top", 1.4, 180),
        Folds.NoLines,
        Folds.NoLines
    );

    [Fact]
    public void EachArmKeepsItsLength() => Assert.All(Samples.Value, sample =>
        {
            foreach (Arm arm in sample.Ring.Loop)
            {
                double error = LengthErrors(sample, arm).Sum();
                Assert.Equal(0, error, BendUncertainty(sample, arm));
            }
        });

    /// <summary>A step that moves lengthens one line and shortens the next, so it counts twice.</summary>
    [Fact]
    public void NoLineOfTheLoopMissesItsLengthByMoreThanTheFoldAdmits() => Assert.All(Samples.Value, sample =>
        {
            double missed = sample.Ring.Loop.SelectMany(arm => LengthErrors(sample, arm)).Sum(Math.Abs);
            double uncertainty = sample.Ring.Loop.Sum(arm => BendUncertainty(sample, arm));
            Assert.InRange(missed, 0, 2 * sample.Fold.Shifted + uncertainty);
        });

    [Fact]
    public void TheLoopRunsUnbrokenFromTheMirrorLineAndBack() => Assert.All(Samples.Value, sample =>
        {
            Point reached = default;
            foreach (Section line in sample.Ring.Loop.SelectMany(arm => arm.Sections))
            {
                Trace trace = sample.Fold.Named(line.Name);
                Ruler.AssertAt(reached, trace.Points[0]);
                Assert.Equal(line.Width, trace.Width);
                reached = trace.Points[^1];
            }
            Assert.Equal(0, reached.X, Ruler.Tiny);
        });

    [Fact]
    public void EachStubLeavesItsTeeAndHasItsLength() => Assert.All(Samples.Value, sample =>
        {
            var (ring, rules, fold) = sample;
            foreach (Section line in ring.Loop.SelectMany(arm => arm.Sections))
            {
                if (line.Stub is not Stub stub)
                    continue;
                Trace routed = fold.Named(stub.Name);
                Ruler.AssertAt(fold.Named(line.Name).Points[^1], routed.Points[0]);
                Assert.Equal(stub.Length, Ruler.Length(routed, rules.BendAllowance), Ruler.Tiny);
            }

            Point top = fold.Named(ring.Top.Sections[^1].Name).Points[^1];
            if (ring.BottomStub is not null)
                Folds.AssertHasCentreStub(fold, ring.BottomStub, tee: default, rules);
            if (ring.TopStub is not null)
                Folds.AssertHasCentreStub(fold, ring.TopStub, top, rules);
        });

    [Fact]
    public void AFoldKeepsItsGaps() =>
        Assert.All(Samples.Value, sample => Folds.AssertKeepsGaps(sample.Fold, sample.Rules));

    [Fact]
    public void ALongRingIsFoldedIntoUnderHalfOfItsOpenArea()
    {
        const double OpenArea = 180 * 180;
        Fold fold = new FoldSearch(LongRing, Usual).Best(default)[0];
        Assert.InRange(fold.Ring.Doubled.Area, 0, OpenArea / 2);
    }

    [Fact]
    public void ASizeLimitChangesTheShape()
    {
        Box free = BestOutline(Usual);
        var limit = new Size(0.85 * free.Width, 2 * free.Height);
        Box limited = BestOutline(Usual with { MaxBoard = limit });
        Assert.InRange(limited.Width, 0, limit.Width);
        Assert.InRange(limited.Height, free.Height, limit.Height);
    }

    [Fact]
    public void ABoardTooSmallForTheLinesGetsNoFold()
    {
        FoldRules cramped = Usual with { MaxBoard = new Size(35, 35) };
        Assert.Empty(new FoldSearch(LongRing, cramped).Best(default));
    }

    [Fact]
    public void ACancelledSearchStops()
    {
        var search = new FoldSearch(LongRing, Usual);
        Assert.Throws<OperationCanceledException>(() => search.Best(new CancellationToken(canceled: true)));
    }

    private static Box BestOutline(FoldRules rules)
    {
        Fold fold = new FoldSearch(LongRing, rules).Best(default)[0];
        return rules.Frame.Outline(fold.ToEdge(LongRing, rules)!);
    }

    private static List<Folded> FoldRandomRings()
    {
        List<Folded> samples = [];
        Seeded.Check(CsCheck.Gen.Select(Folds.AnyRing, Folds.AnyRules), RingCount, drawn =>
        {
            var (ring, rules) = drawn;
            List<Fold> folds = new FoldSearch(ring, rules).Best(default);
            Assert.NotEmpty(folds);
            samples.AddRange(folds.Select(fold => new Folded(ring, rules, fold)));
        });
        return samples;
    }

    private static IEnumerable<double> LengthErrors(Folded sample, Arm arm) =>
        arm.Sections.Select(line =>
            Ruler.Length(sample.Fold.Named(line.Name), sample.Rules.BendAllowance) - line.Length
        );

    /// <summary>
    /// An arm's path is sized before it is cut into lines. A bend may then fall to the line of the other width, and a
    /// stub's tee may take the place of one. An arm of one line has neither doubt.
    /// </summary>
    private static double BendUncertainty(Folded sample, Arm arm)
    {
        if (arm.Sections is not [Section first, Section second])
            return Ruler.Tiny;

        double atStep = Math.Abs(first.Width - second.Width);
        double atTee = first.Stub is null ? 0 : Math.Max(first.Width, second.Width);
        return sample.Rules.BendAllowance * (atStep + atTee) + Ruler.Tiny;
    }

    private sealed record Folded(SizedRing Ring, FoldRules Rules, Fold Fold);
}
