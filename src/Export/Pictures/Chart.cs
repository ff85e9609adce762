using System.Globalization;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace RatRace.Export;

/// <summary>An axis's title and ends.</summary>
internal readonly record struct AxisRange(string Title, double Least, double Most)
{
    /// <summary>An end that has to move goes this share of the axis past the value that moved it.</summary>
    private const double Headroom = 0.08;

    public double Length => Most - Least;

    public bool Holds(double value) => value >= Least && value <= Most;

    /// <summary>Made longer, if need be, to hold some values.</summary>
    public AxisRange Holding(IReadOnlyList<double> values)
    {
        double least = values.Append(Least).Min();
        double most = values.Append(Most).Max();
        double room = Headroom * (most - least);
        return this with { Least = least < Least ? least - room : Least, Most = most > Most ? most + room : Most };
    }
}

/// <summary>A line chart in the house style, as SVG. What is added later is drawn on top.</summary>
internal sealed partial class Chart(AxisRange x, AxisRange y)
{
    public const string Font = "Helvetica, Arial, sans-serif";

    // Round the plot, in pixels. The legend sets the top one.
    private const double LeftMargin = 60;
    private const double RightMargin = 16;
    private const double BottomMargin = 44;

    /// <summary>As a share of the axis. SVG draws no edge round a rectangle of no width.</summary>
    private const double NarrowestShade = 0.001;

    private readonly List<LegendEntry> _legend = [];

    private readonly PlotModel _model = new()
    {
        Padding = new OxyThickness(0),
        Culture = CultureInfo.InvariantCulture,
        DefaultFont = Font,
        Axes = { AxisOf(AxisPosition.Bottom, x), AxisOf(AxisPosition.Left, y) },
    };

    /// <param name="points">A NaN breaks the line.</param>
    public void AddCurve(CurveStyle style, IEnumerable<Point> points)
    {
        var curve = new LineSeries
        {
            Color = style.Colour,
            StrokeThickness = style.Thickness,
            Dashes = style.Dashes.Length > 0 ? style.Dashes : null,
            LineJoin = LineJoin.Round,
            MarkerType = style.Marker is null ? MarkerType.None : MarkerType.Custom,
            MarkerOutline = style.Marker,
            MarkerSize = 1,
            MarkerFill = OxyColors.Transparent,
            MarkerStroke = style.Colour,
            MarkerStrokeThickness = style.Thickness,
        };
        curve.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        _model.Series.Add(curve);
    }

    public void AddToLegend(string name, CurveStyle style) => _legend.Add(new LegendEntry(name, style));

    /// <summary>Shades a span of x. One too narrow to see is drawn as a line.</summary>
    public void Shade(double from, double to)
    {
        double middle = (from + to) / 2;
        double half = Math.Max(to - from, NarrowestShade * x.Length) / 2;
        _model.Annotations.Add(
            new RectangleAnnotation
            {
                MinimumX = middle - half,
                MaximumX = middle + half,
                Fill = OxyColor.Parse("#1817553f"),
                Stroke = OxyColor.Parse("#8817553f"),
                StrokeThickness = 0.6,
                Layer = AnnotationLayer.BelowSeries,
            }
        );
    }

    /// <param name="id">Several charts share one page, so each needs names of its own for its clip paths.</param>
    public string ToInlineSvg(int width, int height, string id) =>
        NumberedClipPath().Replace(ToSvg(width, height, isDocument: false), $"{UserText.Key(id)}-");

    public string ToSvgFile(int width, int height)
    {
        _model.Background = OxyColors.White;
        return ToSvg(width, height, isDocument: true);
    }

    [GeneratedRegex("clipPath(?=[0-9])")]
    private static partial Regex NumberedClipPath();

    private static LinearAxis AxisOf(AxisPosition position, AxisRange range) =>
        new()
        {
            Position = position,
            Title = range.Title,
            Minimum = range.Least,
            Maximum = range.Most,
            IntervalLength = position == AxisPosition.Bottom ? 48 : 30,
            MinorTickSize = 0,
            AxisTitleDistance = position == AxisPosition.Bottom ? 10 : 18,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse("#e3e7ea"),
        };

    private string ToSvg(int width, int height, bool isDocument)
    {
        var legend = ChartLegend.Of(_legend, LeftMargin, width);
        _model.PlotMargins = new OxyThickness(LeftMargin, legend.Height, RightMargin, BottomMargin);
        return SvgExporter
            .ExportToString(_model, width, height, isDocument)
            .TrimStart('\uFEFF')
            .ReplaceLineEndings("\n")
            .Replace("<svg ", $"<svg viewBox=\"0 0 {width} {height}\" ", StringComparison.Ordinal)
            .Replace("</svg>", $"{legend.Svg}</svg>", StringComparison.Ordinal);
    }
}
