using System.Text.Json.Nodes;

namespace RatRace.Ui;

/// <summary>The plots of a response: their curves over the design's sweep, their limits and their widest scales.</summary>
internal static class ResponseView
{
    /// <summary>An error's scale reaches this many times its limit, so that the bands' edges can be seen.</summary>
    private const double ScaleOverLimit = 2.5;

    /// <summary>Even a limit of nothing leaves a scale this tall.</summary>
    private const double LeastReach = 0.1;

    private const double DeepestNullDb = -60;
    private const double DeepestOutputDb = -10;
    private const int Decimals = 3;

    /// <summary>An S-parameter by its ports.</summary>
    private delegate Complex Entry(int to, int from);

    /// <param name="measurement">Drawn over the prediction, if there is one.</param>
    public static JsonObject Of(CouplerDesign design, Measurement? measurement = null)
    {
        IReadOnlyList<Sample> sweep = (measurement is null ? design.JudgedResponse : design.Response).Samples;
        return new JsonObject
        {
            ["where"] = measurement is null ? ReferencePlanes.Judged(design.Prediction) : null,
            ["hertz"] = Json.Array(sweep, sample => sample.Frequency),
            ["bands"] = Json.Array(design.Checked.Bands, BandOf),
            ["plots"] = Json.Array(Plots(design.Checked, measurement is not null), plot =>
                PlotOf(plot, sweep, measurement)
            ),
        };
    }

    private static JsonObject BandOf(FrequencyRange band) =>
        new()
        {
            ["low"] = band.Low.Hertz,
            ["high"] = band.High.Hertz,
            ["label"] = BandText.Of(band),
            ["middle"] = band.Middle.ToString(),
        };

    private static Plot[] Plots(CheckedSpec spec, bool isMeasured)
    {
        Limits limits = spec.Limits;
        double splitDb = spec.Electrical.SplitDb;
        double Imbalance(Complex ratio) => Figures.Decibels(ratio.Magnitude) - splitDb;
        static double Degrees(Complex ratio) => double.RadiansToDegrees(ratio.Phase);

        Limit returnLoss = Limit.Of(Criterion.ReturnLoss, limits).Negated();
        Limit isolation = Limit.Of(Criterion.Isolation, limits).Negated() with { Curve = 2 };
        var match = new Plot("Return loss and isolation", "dB", [Level(1, 1), Level(3, 3), Level(3, 1)])
        {
            Least = Math.Min(DeepestNullDb, Math.Min(returnLoss.Level, isolation.Level)),
            Limits = [returnLoss, isolation],
        };

        // The board is symmetric, so its predicted S43 is its S21, and one curve would hide the other.
        Curve[] levels = isMeasured
            ? [Level(2, 1), Level(4, 1), Level(2, 3), Level(4, 3)]
            : [Level(2, 1) with { Name = "S21, S43" }, Level(4, 1), Level(2, 3)];
        var outputs = new Plot("Outputs", "dB", levels) { Least = DeepestOutputDb - Math.Ceiling(Math.Abs(splitDb)) };
        Curve[] imbalances =
        [
            new("from 1 Σ", s => Imbalance(s(2, 1) / s(4, 1))),
            new("from 3 Δ", s => Imbalance(s(4, 3) / s(2, 3))),
        ];
        Curve[] phases =
        [
            new("from 1 Σ", s => Degrees(s(2, 1) / s(4, 1))),
            new("from 3 Δ", s => Degrees(-s(2, 3) / s(4, 3))),
        ];
        Curve[] losses =
        [
            new("from 1 Σ", s => Figures.LossOf(s(2, 1), s(4, 1))),
            new("from 3 Δ", s => Figures.LossOf(s(2, 3), s(4, 3))),
        ];
        return
        [
            match,
            outputs,
            About(new Plot("Imbalance", "dB", imbalances), Limit.Of(Criterion.Imbalance, limits)),
            About(new Plot("Phase error", "°", phases), Limit.Of(Criterion.Phase, limits)),
            Under(new Plot("Loss beyond the split", "dB", losses), Limit.Of(Criterion.Loss, limits)),
        ];
    }

    private static Curve Level(int to, int from) => new($"S{to}{from}", s => Figures.Decibels(s(to, from).Magnitude));

    /// <summary>A plot of an error, which has a limit on either side of zero.</summary>
    private static Plot About(Plot plot, Limit limit) =>
        plot with
        {
            Least = -Reach(limit),
            Most = Reach(limit),
            Limits = [limit.Negated(), limit],
        };

    /// <summary>A plot of an error that is never negative.</summary>
    private static Plot Under(Plot plot, Limit limit) => plot with { Most = Reach(limit), Limits = [limit] };

    private static double Reach(Limit limit) => Math.Max(ScaleOverLimit * limit.Level, LeastReach);

    private static JsonObject PlotOf(Plot plot, IReadOnlyList<Sample> sweep, Measurement? measurement)
    {
        JsonArray Values(Curve curve, Func<Sample, Entry> at) =>
            Json.Array(sweep, sample => Json.Number(curve.Value(at(sample)), Decimals));

        JsonObject CurveOf(Curve curve) =>
            new()
            {
                ["name"] = curve.Name,
                ["predicted"] = Values(curve, sample => (to, from) => sample.S[to, from]),
                ["measured"] = measurement is null
                    ? null
                    : Values(curve, sample => (to, from) => measurement.At(to, from, sample.Frequency)),
            };

        return new JsonObject
        {
            ["title"] = plot.Title,
            ["unit"] = plot.Unit,
            ["least"] = plot.Least,
            ["most"] = plot.Most,
            ["limits"] = Json.Array(plot.Limits, LimitOf),
            ["curves"] = Json.Array(plot.Curves, CurveOf),
        };
    }

    private static JsonObject LimitOf(Limit limit) => new() { ["level"] = limit.Level, ["curve"] = limit.Curve };

    private sealed record Curve(string Name, Func<Entry, double> Value);

    /// <param name="Curve">The place of the one curve that it binds; null if it binds the rest.</param>
    private sealed record Limit(double Level, int? Curve = null)
    {
        public Limit Negated() => this with { Level = -Level };

        public static Limit Of(Criterion criterion, Limits limits) => new(criterion.LimitIn(limits));
    }

    private sealed record Plot(string Title, string Unit, Curve[] Curves)
    {
        public double Least { get; init; }

        public double Most { get; init; }

        public Limit[] Limits { get; init; } = [];
    }
}
