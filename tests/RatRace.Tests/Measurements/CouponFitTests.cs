using System.Globalization;
using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace RatRace.Tests;

public sealed class CouponFitTests(ITestOutputHelper output) : IDisposable
{
    private readonly Scratch _scratch = new();

    private static CouplerDesign Prototype => Designs.Of(Designs.Example("prototype"));

    /// <summary>2% more εr, and twice the loss tangent.</summary>
    private static Substrate Delivered => Prototype.Checked.Substrate with { Er = 2.244, LossTangent = 0.0018 };

    public void Dispose() => _scratch.Dispose();

    /// <summary>
    /// The line's propagation is Ziad Hatab's measurement on JLCPCB's FR-4. The launches are the 3-D solver's, each mounted
    /// differently, and the design expects plain FR-4, whose εr is 8% lower.
    /// </summary>
    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void OnAMeasuredLineWithSolvedLaunchesItFindsTheEffectivePermittivityWithinHalfAPercent(bool isOneWay)
    {
        double[][] rows =
        [
            .. File.ReadLines(Places.Shared("data/bench/fr4-lines/line_eeff_loss.csv"))
                .Skip(1)
                .Select(line =>
                    line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()
                ),
        ];
        Dictionary<double, (double EpsEff, double LossDb)> measured = rows.ToDictionary(
            row => Math.Round(row[0] * 1e9),
            row => (row[1], row[2])
        );
        Complex Gamma(double at) =>
            new(
                measured[at].LossDb / 10 / Physics.DecibelsPerNeper,
                Physics.Wavenumber(at) * Math.Sqrt(measured[at].EpsEff)
            );
        Launch solved = OutputFolder.Open(Places.Shared("data/release-3/wifi")).Prediction.Launch!;
        MountingError[] mountings = [new(0.8, 0.2, -1), new(-0.5, -0.3, 0.6), new(-0.9, 0.3, 1), new(0.3, 0.1, -0.4)];
        var bench = new CouponBench(Gamma, [.. measured.Keys.Where(at => at < solved.Highest)])
        {
            Launch = (number, frequency) => solved.At(frequency, mountings[number]),
            IsOneWay = isOneWay,
        };
        CouplerDesign design = Designs.Of(
            new DesignSpec
            {
                F1 = Frequency.FromGigahertz(2.4),
                Substrate = "fr4",
                Height = Length.FromMillimetres(1.53),
                Family = "paper",
                Tune = Tuning.None,
            }
        );

        CouponFit coupon = bench.Fit(design);

        foreach (double at in (double[])[1.5e9, 2.4e9, 3.4e9])
        {
            double found = coupon.EffectivePermittivityAt(Frequency.FromHertz(at));
            double loss = coupon.LossDbPerCentimetreAt(Frequency.FromHertz(at));
            output.WriteLine(
                $"{at}: εeff {found} for {measured[at].EpsEff}, loss {loss} for {measured[at].LossDb}; εr {coupon.Er}"
            );
            Assert.Equal(1, found / measured[at].EpsEff, 0.005);
            Assert.Equal(1, loss / measured[at].LossDb, 0.1);
        }
    }

    [Fact]
    public void AMeasuredExtraLengthTakesThePlaceOfTheDrawnOne()
    {
        CouponBench bench = CouponBench.On(Delivered, Prototype.Checked) with { ExtraLength = 100.4 };

        Assert.Equal(Delivered.Er, bench.Fit(Prototype, Length.FromMillimetres(100.4)).Er, 0.002);
        Assert.InRange(bench.Fit(Prototype).Er / Delivered.Er, 1.006, 1.012);
    }

    [Fact]
    public void SpikesHaveNoSay()
    {
        var bench = CouponBench.On(Delivered, Prototype.Checked);
        var spiked = bench
            .Line.Split('\n')
            .Select((row, index) => index % 25 == 24 ? $"{row.Split(' ')[0]} 0.5 0 -0.1 0.3 -0.1 0.3 0.5 0" : row);

        var coupon = CouponFit.Of(Prototype, CouponBench.Read(bench.Thru), CouponBench.Read(string.Join('\n', spiked)));

        Assert.Equal(Delivered.Er, coupon.Er, 0.002);
    }

    /// <summary>One transmission over a narrow sweep cannot tell the laminate from its connectors' delays.</summary>
    [Fact]
    public void TheCouponSettlesALaminateThatTheBoardsMeasurementLeavesOpen()
    {
        var board = new Bench(
            Prototype.Prediction.Varied(Delivered, undercut: 0),
            [.. FrequencyRange.Parse("0.895-0.905GHz").Points(5), .. FrequencyRange.Parse("1.975-1.985GHz").Points(5)]
        );
        MeasuredNetwork[] files = [board.Measure(1, 2)];
        CouponFit coupon = CouponBench.On(Delivered, Prototype.Checked).Fit(Prototype);

        Comparison alone = Comparison.Of(Prototype, files);
        Comparison given = Comparison.WithCoupon(Prototype, files, coupon);

        Assert.Equal(Delivered.Er, given.Fit.Er.Value, 0.005);
        Assert.InRange(given.Fit.Er.Uncertainty / alone.Fit.Er.Uncertainty, 0, 0.5);
        Assert.Equal(Delivered.LossTangent, given.SecondSpin!.LossTangent!.Value, 0.0004);
    }

    [Fact]
    public void ACouponOfAnotherLaminateIsWarnedOf()
    {
        var board = new Bench(Prototype.Prediction.Nominal, Bench.WholeSweep(Prototype.Checked, points: 101));
        CouponFit coupon = CouponBench.On(Delivered with { Er = 2.3 }, Prototype.Checked).Fit(Prototype);

        var comparison = Comparison.WithCoupon(Prototype, [board.Measure(1, 2, 3, 4)], coupon);

        Assert.Contains(comparison.Warnings, warning =>
            warning.Contains("faster than the coupon's laminate", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void TheCommandTakesACouponAloneOrWithItsBoardAndRefusesHalfOfOneOrASwappedOne()
    {
        string folder = _scratch.Written(Designs.Example("prototype"));
        var bench = CouponBench.On(Delivered, Prototype.Checked);
        string thru = _scratch.Write("thru.s2p", bench.Thru);
        string line = _scratch.Write("line.s2p", bench.Line);
        var board = new Bench(
            Prototype.Prediction.Varied(Delivered, undercut: 0),
            Bench.WholeSweep(Prototype.Checked, points: 101)
        );
        string measured = _scratch.Write("board.s4p", board.Touchstone(1, 2, 3, 4));

        JsonNode alone = Programs.Ratrace("compare", folder, "--thru", thru, "--line", line, "--json").Json;
        JsonNode both = Programs
            .Ratrace("compare", folder, measured, "--thru", thru, "--line", line, "--out", _scratch["spin"], "--json")
            .Json;

        Assert.Equal(Delivered.Er, (double)alone["coupon"]!["er"]!, 0.002);
        Assert.True(JsonNode.DeepEquals(alone["coupon"], both["coupon"]));
        Assert.Equal(Delivered.Er, DesignFile.Read(_scratch["spin/design.toml"]).Er!.Value, 0.003);
        Assert.Contains(
            "Coupon, 100 mm of line",
            File.ReadAllText(_scratch["spin/compare.html"]),
            StringComparison.Ordinal
        );
        Programs.Ratrace("compare", folder, "--thru", line, "--line", thru).Failed(2, "not swapped");
        Programs.Ratrace("compare", folder, "--thru", thru).Failed(2, "both of its lines");
        Programs.Ratrace("compare", folder).Failed(2, "measurement is missing");
    }

    [Fact]
    public void ASweepThatMissesTheBoardsIsRefused()
    {
        CouponBench bench = CouponBench.On(Delivered, Prototype.Checked) with
        {
            Frequencies = FrequencyRange.Parse("5-6GHz").Points(50),
        };

        var refusal = Assert.Throws<InvalidInputException>(() => bench.Fit(Prototype));

        Assert.Contains("share 0 points", refusal.Message, StringComparison.Ordinal);
    }
}
