namespace RatRace.Export;

/// <summary>A chart with its caption.</summary>
internal sealed record Plot(string Title, string Svg);

/// <summary>
/// The response that is judged, against frequency, with the bands shaded and the limits drawn. With a measurement, that
/// is drawn in lines, over the prediction in pale bands.
/// </summary>
internal sealed class ResponsePlots(Prediction prediction, Measurement? measurement = null)
{
    /// <summary>A close view shows this share of a band's width either side of it.</summary>
    private const double Surround = 0.3;

    /// <summary>A close view of a single frequency spans at least this share of it.</summary>
    private const double NarrowestView = 0.04;

    private const int ClosePoints = 161;

    /// <summary>The loss plot's axis ends this many times above the limit, or above the loss if that is more.</summary>
    private const double LossHeadroom = 1.25;

    /// <summary>An axis reaches this far under a curve's peak, unless that is as deep as an ideal ring's isolation.</summary>
    private const double UnderPeakDb = 5;

    private const double DeepestDb = -80;

    /// <summary>A narrow band's limit is drawn across this share of the plot, so that it can be seen.</summary>
    private const double NarrowestLimit = 0.04;

    private const double Gigahertz = 1e9;

    private readonly Limits _limits = prediction.Spec.Limits;
    private readonly double _splitDb = prediction.Spec.Electrical.SplitDb;
    private readonly Func<double, Scattering> _predicted = measurement is null ? prediction.Judged : prediction.Nominal;

    /// <summary>An S-parameter by its ports.</summary>
    private delegate Complex Entry(int to, int from);

    /// <summary>The four plots of the paper's Figure 5, over the whole sweep.</summary>
    public IEnumerable<Plot> Wide()
    {
        var view = new View(prediction.Grid, prediction.Spec.Bands, Width: 480, Height: 300, Name: "");
        double floor = -10 - Math.Ceiling(Math.Abs(_splitDb));

        // The limit binds what both outputs get together, and neither alone.
        var total = new Curve("Total", s => -double.MaxNumber(Loss(s, input: 1), Loss(s, input: 3)))
        {
            Style = CurveStyle.Black,
        };

        // The board is symmetric, so its predicted S43 is its S21.
        Curve[] outputs = measurement is null
            ? [Level(2, 1) with { Name = "S21, S43" }, Level(4, 1), Level(2, 3)]
            : [Level(2, 1), Level(4, 1), Level(2, 3), Level(4, 3)];
        yield return Draw(
            view,
            "Insertion loss",
            new AxisRange("dB", floor, 0),
            [.. outputs, total],
            new Limit(-_limits.LossDb) { Name = "Total's limit", Style = CurveStyle.Black.ThinLimit }
        );
        yield return Match(view, floor: -60);
        yield return Draw(
            view,
            "Phase difference from port 1",
            new AxisRange("Degrees", -30, 30),
            [new Curve("S21 / S41", SumPhase)],
            About(0, _limits.PhaseDeg)
        );
        yield return Draw(
            view,
            "Phase difference from port 3",
            new AxisRange("Degrees", 150, 210),
            [new Curve("S23 / S43", s => 180 + DifferencePhase(s))],
            About(180, _limits.PhaseDeg)
        );
    }

    /// <summary>Each figure that has a limit, close about one band.</summary>
    public IEnumerable<Plot> Close(Band band)
    {
        double middle = band.Frequency.Hertz;
        double span = band.Range.IsPoint ? Math.Max(band.Bandwidth.Hertz, NarrowestView * middle) : band.Range.Span;
        double reach = Math.Max((0.5 + Surround) * span, NarrowestView * middle / 4);
        var shown = FrequencyRange.FromHertz(
            Math.Max(middle - reach, prediction.Grid[0]),
            Math.Min(middle + reach, prediction.Grid[^1])
        );
        var view = new View(shown.Points(ClosePoints), [band.Range], Width: 480, Height: 240, Name: $"{middle}");
        WorstFigures worst = measurement is null ? band.Judged : band.Worst;

        AxisRange Around(string unit, double limit) => new(unit, -1.6 * limit - 0.01, 1.6 * limit + 0.01);
        double Imbalance(Complex over, Complex under) => Figures.Decibels((over / under).Magnitude) - _splitDb;

        yield return Match(view, floor: -Math.Max(45, 10 + Math.Max(_limits.ReturnLossDb, _limits.IsolationDb)));
        yield return Draw(
            view,
            Criterion.Imbalance.Title,
            Around("dB", _limits.ImbalanceDb),
            [
                new Curve("from 1", s => Imbalance(s(2, 1), s(4, 1))),
                new Curve("from 3", s => Imbalance(s(4, 3), s(2, 3))),
            ],
            About(0, _limits.ImbalanceDb)
        );
        yield return Draw(
            view,
            Criterion.Phase.Title,
            Around("Degrees", _limits.PhaseDeg),
            [new Curve("from 1", SumPhase), new Curve("from 3", DifferencePhase)],
            About(0, _limits.PhaseDeg)
        );
        yield return Draw(
            view,
            Criterion.Loss.Title,
            new AxisRange("dB", 0, LossHeadroom * Math.Max(_limits.LossDb, worst.LossDb) + 0.01),
            [new Curve("from 1", s => Loss(s, input: 1)), new Curve("from 3", s => Loss(s, input: 3))],
            new Limit(_limits.LossDb)
        );
    }

    private static double Loss(Entry s, int input) => Figures.LossOf(s(2, input), s(4, input));

    private static double SumPhase(Entry s) => double.RadiansToDegrees((s(2, 1) / s(4, 1)).Phase);

    private static double DifferencePhase(Entry s) => double.RadiansToDegrees((-s(2, 3) / s(4, 3)).Phase);

    private static Curve Level(int to, int from) => new($"S{to}{from}", s => Figures.Decibels(s(to, from).Magnitude));

    private static Curve Null(int to, int from) => Level(to, from) with { HasNulls = true };

    private static Limit[] About(double centre, double limit) => [new(centre - limit), new(centre + limit)];

    private Plot Match(View view, double floor) =>
        Draw(
            view,
            "Return loss and isolation",
            new AxisRange("dB", floor, 0),
            [Null(1, 1), Null(3, 3), Null(3, 1)],
            new Limit(-_limits.ReturnLossDb),
            new Limit(-_limits.IsolationDb) { Name = "S31's limit", Style = CurveStyle.Of(2).ThinLimit }
        );

    /// <param name="usual">It is stretched to hold the limits, and the curves in the bands.</param>
    private Plot Draw(View view, string title, AxisRange usual, Curve[] curves, params Limit[] limits)
    {
        double[] frequencies = view.Frequencies;
        Sampled[] samples = [.. curves.Select((curve, place) => Sample(curve, place, view))];
        double[] levels =
        [
            .. limits.Select(limit => limit.Level),
            .. samples.SelectMany(curve => MustShow(curve, view)),
        ];
        AxisRange axis = usual.Holding([.. levels.Where(double.IsFinite)]);
        var chart = new Chart(
            new AxisRange("Frequency (GHz)", frequencies[0] / Gigahertz, frequencies[^1] / Gigahertz),
            axis
        );
        AddBands(chart, view, limits);

        // A phase that wraps would draw a line right across the plot, so a curve breaks once it is far off the scale.
        bool IsNearScale(double value) => value > axis.Least - axis.Length && value < axis.Most + axis.Length;
        double Shown(double value) => axis.Title == "dB" || IsNearScale(value) ? value : double.NaN;
        IEnumerable<Point> Points(double[] values) =>
            frequencies.Zip(values, (frequency, value) => new Point(frequency / Gigahertz, Shown(value)));

        foreach (Sampled curve in samples.Where(curve => curve.Measured is not null))
            chart.AddCurve(curve.Style.Pale, Points(curve.Predicted));
        foreach (Sampled curve in samples)
        {
            bool isInSight = curve.All.Any(values => values.Any(axis.Holds));
            chart.AddCurve(curve.Style, Points(curve.Measured ?? curve.Predicted));
            chart.AddToLegend(isInSight ? curve.Of.Name : $"{curve.Of.Name}, off the scale", curve.Style);
        }
        if (measurement is not null)
            chart.AddToLegend("Predicted", CurveStyle.Black.Pale);
        foreach (Limit limit in limits.DistinctBy(limit => limit.Name))
            chart.AddToLegend(limit.Name, limit.Style);

        // A chart numbers its clip paths from 1, and on a page the first of any name would clip them all.
        return new Plot(title, chart.ToInlineSvg(view.Width, view.Height, title + view.Name));
    }

    private Sampled Sample(Curve curve, int place, View view)
    {
        view.Predicted ??= [.. view.Frequencies.Select(_predicted)];
        double[] predicted = [.. view.Predicted.Select(s => curve.Value((to, from) => s[to, from]))];

        // What was not measured is NaN, which breaks the line.
        double[]? measured = measurement is null
            ? null
            : [.. view.Frequencies.Select(frequency => curve.Value((to, from) => measurement.At(to, from, frequency)))];
        return new Sampled(curve, curve.Style ?? CurveStyle.Of(place), predicted, measured);
    }

    /// <summary>A curve's values in the bands. One with nulls may dip off the scale, but not with its peak.</summary>
    private static IEnumerable<double> MustShow(Sampled curve, View view)
    {
        if (curve.Of.HasNulls)
        {
            var peaks = curve.All.Select(values => values.Aggregate(double.MaxNumber));
            return peaks.Where(peak => peak > DeepestDb).Select(peak => peak - UnderPeakDb);
        }
        return curve.All.SelectMany(values => values.Where((_, index) => view.IsInBand(view.Frequencies[index])));
    }

    private static void AddBands(Chart chart, View view, Limit[] limits)
    {
        foreach (FrequencyRange band in view.Bands)
        {
            chart.Shade(band.Low.Hertz / Gigahertz, band.High.Hertz / Gigahertz);

            double half = Math.Max(band.Span, NarrowestLimit * view.Span) / 2;
            double from = (band.Middle.Hertz - half) / Gigahertz;
            double to = (band.Middle.Hertz + half) / Gigahertz;
            foreach (Limit limit in limits)
                chart.AddCurve(limit.Style, [new Point(from, limit.Level), new Point(to, limit.Level)]);
        }
    }

    private sealed record Curve(string Name, Func<Entry, double> Value)
    {
        /// <summary>By default, that of its place among the curves.</summary>
        public CurveStyle? Style { get; init; }

        public bool HasNulls { get; init; }
    }

    /// <summary>A curve's values at a view's frequencies.</summary>
    private sealed record Sampled(Curve Of, CurveStyle Style, double[] Predicted, double[]? Measured)
    {
        public double[][] All => Measured is null ? [Predicted] : [Predicted, Measured];
    }

    private sealed record Limit(double Level)
    {
        public string Name { get; init; } = "Limit";

        public CurveStyle Style { get; init; } = CurveStyle.Black.Limit;
    }

    private sealed record View(
        double[] Frequencies,
        IReadOnlyList<FrequencyRange> Bands,
        int Width,
        int Height,
        string Name
    )
    {
        public Scattering[]? Predicted { get; set; }

        public double Span => Frequencies[^1] - Frequencies[0];

        /// <summary>To within a step, so that a single frequency has a point in it.</summary>
        public bool IsInBand(double frequency)
        {
            double step = Span / Frequencies.Length;
            return Bands.Any(band => Math.Abs(frequency - band.Middle.Hertz) <= (band.Span + step) / 2);
        }
    }
}
