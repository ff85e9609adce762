using System.Xml.Linq;

namespace RatRace.Tests;

public class ChartTests
{
    private const int Width = 480;

    [Fact]
    public void ALongLegendWrapsAboveThePlotAndIsNotClipped()
    {
        using var culture = new InvariantCulture();
        string[] names = [.. Enumerable.Range(0, 9).Select(place => $"feed <{place}> line & stub")];
        var chart = new Chart(new AxisRange("x", 0, 1), new AxisRange("y", 0, 1));
        chart.AddCurve(CurveStyle.Of(0), [new Point(0, 0), new Point(1, 1)]);
        foreach (var (place, name) in names.Index())
            chart.AddToLegend(name, CurveStyle.Marked(place));

        var svg = XElement.Parse(chart.ToInlineSvg(Width, 400, "test"));

        XElement[] texts = [.. svg.Descendants().Where(each => !each.HasElements && names.Contains(each.Value))];
        var clips = svg.Descendants().Where(each => each.Name.LocalName == "clipPath").Elements();
        double plotTop = clips.Max(clip => (double)clip.Attribute("y")!);
        Assert.Equal(names, texts.Select(text => text.Value));
        Assert.DoesNotContain(texts.AncestorsAndSelf(), each => each.Attribute("clip-path") is not null);
        Assert.All(texts, text => Assert.InRange((double)text.Attribute("x")! + 7 * text.Value.Length, 0, Width));
        Assert.All(texts, text => Assert.InRange((double)text.Attribute("y")!, 0, plotTop));
    }

    [Fact]
    public void CurvesThatCoincideAreStillSeen()
    {
        CurveStyle[] lines = [.. Enumerable.Range(0, 4).Select(CurveStyle.Of)];
        var markers = Enumerable.Range(0, 15).Select(place => string.Join(' ', CurveStyle.Marked(place).Marker!));

        Assert.All(lines[1..], line => Assert.NotEmpty(line.Dashes));
        Assert.Distinct(lines.Select(line => string.Join(' ', line.Dashes)));
        Assert.Distinct(markers);
    }
}
