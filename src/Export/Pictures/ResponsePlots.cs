namespace RatRace.Export;

/// <summary>A chart with its caption.</summary>
internal sealed record Plot(string Title, string Svg);

/// <summary>
/// The response that is judged, against frequency, with the bands shaded and the limits drawn. With a measurement, that
/// is drawn solid and the prediction dashed.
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
        var total = new Curve("Total", s => -double.MaxNumber(Loss(s, input: 1), Loss(s, input: 3)), Chart.Black);
        yield return Draw(
            view,
            "Insertion loss",
            new AxisRange("dB", floor, 0),
            [Level(2, 1), Level(4, 1), Level(2, 3), Level(4, 3), total],
            new Limit(-_limits.LossDb, Chart.Black)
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

    private static Limit[] About(double centre, double limit) => [new(centre - limit), new(centre + limit)];

    private Plot Match(View view, double floor) =>
        Draw(
            view,
            "Return loss and isolation",
            new AxisRange("dB", floor, 0),
            [Level(1, 1), Level(3, 3), Level(3, 1)],
            new Limit(-_limits.ReturnLossDb),
            new Limit(-_limits.IsolationDb, Colour: 2)
        );

    private Plot Draw(View view, string title, AxisRange axis, Curve[] curves, params Limit[] limits)
    {
        const double Gigahertz = 1e9;
        double[] frequencies = view.Frequencies;
        var chart = new Chart(
            new AxisRange("Frequency (GHz)", frequencies[0] / Gigahertz, frequencies[^1] / Gigahertz),
            axis
        );
        foreach (FrequencyRange band in view.Bands)
        {
            chart.Shade(band.Low.Hertz / Gigahertz, band.High.Hertz / Gigahertz);

            // A single frequency's limit is drawn just wide enough to be seen.
            double half = Math.Max(band.Span, (frequencies[^1] - frequencies[0]) / 14) / 2;
            foreach (Limit limit in limits)
                chart.AddLimit(
                    limit.Level,
                    (band.Middle.Hertz - half) / Gigahertz,
                    (band.Middle.Hertz + half) / Gigahertz,
                    limit.Colour
                );
        }

        // A phase that wraps would draw a line right across the plot, so a curve breaks once it is far off the scale.
        double height = axis.Most - axis.Least;
        double Shown(double value) =>
            axis.Title == "dB" || (value > axis.Least - height && value < axis.Most + height) ? value : double.NaN;
        IEnumerable<Point> Points(Curve curve, Func<int, Entry> at) =>
            frequencies.Select((frequency, i) => new Point(frequency / Gigahertz, Shown(curve.Value(at(i)))));

        Scattering[] predicted = view.Predicted ??= [.. frequencies.Select(_predicted)];
        foreach (var (index, curve) in curves.Index())
        {
            int colour = curve.Colour ?? index;
            chart.AddCurve(
                curve.Name,
                colour,
                Points(curve, i => (to, from) => predicted[i][to, from]),
                isDashed: measurement is not null
            );
            if (measurement is null)
                continue;

            // What was not measured is NaN, which breaks the line.
            chart.AddCurve(null, colour, Points(curve, i => (to, from) => measurement.At(to, from, frequencies[i])));
        }

        // A chart numbers its clip paths from 1, and on a page the first of any name would clip them all.
        return new Plot(title, chart.ToInlineSvg(view.Width, view.Height, title + view.Name));
    }

    /// <param name="Colour">By default, that of its place among the curves.</param>
    private sealed record Curve(string Name, Func<Entry, double> Value, int? Colour = null);

    /// <param name="Colour">That of the one curve which it binds; null if it binds the rest.</param>
    private sealed record Limit(double Level, int? Colour = null);

    private sealed record View(
        double[] Frequencies,
        IReadOnlyList<FrequencyRange> Bands,
        int Width,
        int Height,
        string Name
    )
    {
        public Scattering[]? Predicted { get; set; }
    }
}
