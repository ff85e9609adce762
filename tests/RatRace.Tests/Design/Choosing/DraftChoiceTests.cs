using CsCheck;

namespace RatRace.Tests;

public class DraftChoiceTests
{
    [Fact]
    public void PrototypeIsSmallAndWellMatched()
    {
        var design = Designs.Of(Designs.Example("prototype"));
        Assert.InRange(design.Board.Ring.Area, 0, 3000);
        Assert.InRange(design.Board.Outline.Area, 0, 6000);
        Assert.InRange(design.WorstDb(), 35, 100);
    }

    [Fact]
    public void LeftToChooseItBeatsThePapersBandwidth()
    {
        var design = Designs.Of(Designs.Ratio(2.2));
        Assert.All(design.Bands, band => Assert.InRange(band.Bandwidth.Hertz, 80e6, 200e6));
        Assert.InRange(design.Board.Ring.Area, 0, 2400);
    }

    /// <summary>The benchmark <c>sweep</c> has every tenth up to 5.</summary>
    [Theory]
    [InlineData(1.2)]
    [InlineData(2.72)]
    [InlineData(5)]
    [InlineData(8)]
    public void AnyRatioGivesAGoodBoard(double ratio)
    {
        CouplerDesign design = Designs.Of(Designs.Ratio(ratio));
        Assert.True(ratio > 5 || design.Candidate.Family == "paper");
        Assert.InRange(design.WorstDb(), 30, 100);
        Boards.AssertSound(design.Board);
    }

    [Theory]
    [InlineData("1227.6MHz", "1575.42MHz", "rt5880", "62mil")]
    [InlineData("678-720MHz", "2255-2391MHz", "rt6010", "10mil")]
    [Trait("Speed", "Slow")]
    public void LongStubsMakeNoLongBoard(string f1, string f2, string substrate, string height)
    {
        var spec = new DesignSpec
        {
            F1Range = FrequencyRange.Parse(f1),
            F2Range = FrequencyRange.Parse(f2),
            Substrate = substrate,
            Height = Length.Parse(height),
            Tune = Tuning.Circuit,
        };
        CouplerDesign design = Designs.Of(spec);
        Assert.True(design.MeetsLimits, design.Verdict.Text);
        Assert.InRange(design.BoardHeight.Millimetres / design.BoardWidth.Millimetres, 0.5, 2);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void ThePapersRingGivesWayWhereFewBoardsWouldKeepTheLimits()
    {
        var spec = new DesignSpec
        {
            F1 = Frequency.FromMegahertz(433),
            F2 = Frequency.FromMegahertz(510),
            Substrate = "fr4",
            Tune = Tuning.Circuit,
        };
        Assert.InRange(Designs.Unadvised(spec with { Family = "paper" }).Yield, 0, 0.7);
        Assert.InRange(Designs.Of(spec).Yield, 0.9, 1);
    }

    /// <summary>The benchmark <c>random</c> has 200.</summary>
    [Fact]
    public void RandomRequestsGiveASoundBoardOrSayWhyNot()
    {
        int boards = 0;
        Seeded.Check(
            Gen.Select(Gen.Double[0.8, 4], Gen.Double[1.3, 4], Gen.OneOfConst([.. Catalogue.BuiltIn.Laminates])),
            5,
            drawn =>
            {
                var (f1, ratio, laminate) = drawn;
                double wavelength = 300 / (f1 * ratio * Math.Sqrt(laminate.Er));
                double[] heights = [.. laminate.Sheets.Select(sheet => sheet.HeightMm)];
                double height = heights.LastOrDefault(stocked => stocked < wavelength / 25, heights[0]);
                var spec = new DesignSpec
                {
                    F1 = Frequency.FromGigahertz(f1),
                    F2 = Frequency.FromGigahertz(f1 * ratio),
                    Substrate = laminate.Id,
                    Height = Length.FromMillimetres(height),
                    Tune = Tuning.Circuit,
                };
                var refusal = Record.Exception(() => Boards.AssertSound(Designer.Design(spec).Board));
                bool saysWhy =
                    refusal is NoBoardException && refusal.Message.Contains("would", StringComparison.Ordinal);
                Assert.True(refusal is null || saysWhy, $"{spec}: {refusal}");
                boards += refusal is null ? 1 : 0;
            }
        );
        Assert.InRange(boards, 4, 5);
    }

    [Theory]
    [InlineData(75, 0)]
    [InlineData(25, 0)]
    [InlineData(50, -4)]
    public void AnyPortImpedanceAndSplitIsMet(double z0, double splitDb)
    {
        var design = Designs.Of(Designs.Ratio(2.2) with { Z0Ohms = z0, SplitDb = splitDb });
        var s = design.Prediction.Nominal(0.9e9);
        Assert.Equal(splitDb, Figures.Decibels((s[2, 1] / s[4, 1]).Magnitude), 0.2);
        Assert.InRange(design.WorstDb(), 30, 100);
    }

    [Theory]
    [InlineData(50, 60)]
    [InlineData(60, 50)]
    public void SizeLimitHoldsEitherWayRound(double width, double height)
    {
        var design = Designs.Of(
            Designs.Ratio(2.2) with
            {
                MaxSize = (Length.FromMillimetres(width), Length.FromMillimetres(height)),
            }
        );
        Assert.InRange(design.BoardWidth.Millimetres, 0, width);
        Assert.InRange(design.BoardHeight.Millimetres, 0, height);
        Boards.AssertSound(design.Board);
    }

    /// <summary>Left to themselves, the rings for these bands need over 60 mm each way.</summary>
    [Fact]
    public void TheSynthesisFindsARingThatFitsTheSizeLimit()
    {
        var design = Designs.Of(
            Designs.Example("gsm") with
            {
                MaxSize = (Length.FromMillimetres(50), Length.FromMillimetres(45)),
            }
        );
        Assert.True(design.MeetsLimits, design.Verdict.Text);
        Assert.InRange(design.BoardWidth.Millimetres, 0, 50);
        Assert.InRange(design.BoardHeight.Millimetres, 0, 45);
    }

    /// <summary>A ring with long feeds has the most margin here, and loses 4.5 dB to get it.</summary>
    [Fact]
    public void LossIsNotTakenForMatch()
    {
        CouplerDesign design = Designs.Of(
            Designs.WifiOnFr4 with
            {
                Layers = 4,
                MaxLossDb = 10,
                EdgeTolerance = default,
            }
        );
        Assert.True(design.MeetsLimits, design.Verdict.Text);
        Assert.InRange(design.LossDb, 0, 2.6);
    }

    [Fact]
    public void ATighterLimitOnLossIsDesignedFor()
    {
        CouplerDesign usual = Designs.Of(Designs.Example("gsm"));
        CouplerDesign frugal = Designs.Unadvised(
            Designs.Example("gsm") with
            {
                Ground = Ground.Solid,
                MaxLossDb = 0.5,
            }
        );
        Assert.InRange(usual.LossDb, 0.55, 1);
        Assert.True(frugal.MeetsLimits, frugal.Verdict.Text);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void SeedsAgreeOnAHardRequest()
    {
        DesignSpec spec = Designs.WifiOnFr4 with { BoardThickness = Length.FromMillimetres(0.6) };
        CouplerDesign[] designs = [.. Enumerable.Range(1, 2).Select(seed => Designs.Of(spec with { Seed = seed }))];
        Assert.InRange(designs.Max(design => design.Yield) - designs.Min(design => design.Yield), 0, 0.1);
        Assert.InRange(designs.Max(design => design.LossDb) - designs.Min(design => design.LossDb), 0, 0.5);
    }

    [Fact]
    public void NoLaterDraftIsClearlyBetterThanTheFirst() => AssertFirstLeads(Designs.Example("gnss"), laterDrafts: 2);

    /// <summary>Their ideal lines miss by far more than their boards, so a promise taken from those would end the search at once.</summary>
    [Fact]
    public void ThePapersRingsAreComparedAsTunedForTheRanges() =>
        AssertFirstLeads(
            Typed.Spec("--f1 948-987MHz --f2 1944-2161MHz --fab jlcpcb --shifter t --tune circuit").Given,
            laterDrafts: 2
        );

    [Fact]
    [Trait("Speed", "Slow")]
    public void FourBandsGetOneRing()
    {
        string[] bands = ["902-928MHz", "1215-1240MHz", "1563-1587MHz", "2400-2484MHz"];
        DesignSpec spec = Designs.Example("tri-band").WithBands([.. bands.Select(FrequencyRange.Parse)]);
        CouplerDesign design = Designs.Of(spec);
        Assert.Equal(4, design.Bands.Count);
        Assert.True(design.MeetsLimits, design.Verdict.Text);
        Boards.AssertSound(design.Board);
    }

    [Fact]
    public void EveryFamilyGivesASoundBoardThatKeepsTheLimits() => Assert.All(RingFamily.All, family =>
        {
            var spec = new DesignSpec
            {
                F1Range = FrequencyRange.Parse("1400-1500MHz"),
                Family = family.Name,
                Tune = Tuning.Circuit,
            };
            var design = Designs.Of(spec);
            Assert.Equal(family.Name, design.Candidate.Family);
            Assert.True(design.MeetsLimits, design.Verdict.Text);
            Boards.AssertSound(design.Board);
        });

    [Fact]
    public void TheUsersOwnLimitsAreDesignedFor()
    {
        var usual = Designs.Of(Designs.Example("gsm"));
        var strict = Designs.Unadvised(
            Designs.Example("gsm") with
            {
                Ground = Ground.Solid,
                ReturnLossDb = 25,
                ImbalanceDb = 1.5,
                PhaseDegrees = 8,
            }
        );
        Assert.InRange(usual.Bands.Min(band => band.Worst.ReturnLossDb), 15, 25);
        Assert.True(strict.MeetsLimits, strict.Verdict.Text);
    }

    private static void AssertFirstLeads(DesignSpec spec, int laterDrafts)
    {
        const double ClearlyMore = 5;
        Search search = new BoardChoice(CheckedSpec.Of(spec), Reporter.Silent, default).Search;
        Contender first = search.Run()!;
        Contender last = first;
        for (int draft = 0; draft < laterDrafts; draft++)
        {
            search.Withdraw(last);
            last = search.Run()!;
            bool isRival =
                last.Score.IsFit
                && last.Traits with { Shape = "", Layout = first.Traits.Layout } == first.Traits with { Shape = "" };
            Assert.False(
                isRival && last.Score.Points > first.Score.Points + ClearlyMore,
                $"{last.Score} against {first.Score}"
            );
        }
    }
}
