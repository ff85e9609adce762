namespace RatRace.Export;

/// <summary>A drawing to scale, with a column of labels at its right and a line from each to what it names.</summary>
/// <param name="extent">Of the drawing, without its labels.</param>
internal sealed class LabelledDrawing(Box extent)
{
    /// <summary>All these drawings are one size in text heights, so that their labels are alike on the page.</summary>
    private const double WidthInEms = 26;

    private const double HeightInEms = 28;
    private const double LabelsInEms = 21;
    private const double LineInEms = 1.7;
    private const double PenInEms = 0.08;
    private const double DotInEms = 0.34;

    /// <summary>The level end of a label's line.</summary>
    private const double TailInEms = 1.5;

    private const double ScaleBarMillimetres = 2;
    private const string Paper = "#ffffff";

    private readonly double _em = Math.Max(extent.Width / WidthInEms, extent.Height / HeightInEms);
    private readonly List<(Point Target, string[] Lines, string Colour)> _labels = [];

    public Scene Scene { get; } = new(extent);

    private double Pen => PenInEms * _em;

    /// <summary>Filled, and edged with a thin line.</summary>
    public void Solid(Point[] outline, string colour)
    {
        Scene.Fill([outline], colour);
        Edge(outline, Scene.Ink);
    }

    public void Solid(Box box, string colour) => Solid(box.Corners, colour);

    public void Edge(Point[] outline, string colour) => Scene.Draw([new Stroke([.. outline, outline[0]], Pen)], colour);

    /// <summary>Of something that lies behind what is drawn.</summary>
    public void HiddenEdge(Point[] outline) => Scene.Dash([outline], Pen, BoardColours.Seam);

    /// <summary>Labels stand in the order that they are given, from the top.</summary>
    /// <param name="text">Its lines are parted by line feeds.</param>
    public void Label(Point target, string text, string colour = Scene.Ink) =>
        _labels.Add((target, text.Split('\n'), colour));

    /// <param name="description">For a reader who cannot see it.</param>
    public string ToSvg(string description)
    {
        double halfHeight = HeightInEms * _em / 2;
        var drawing = new Box(
            extent.Right - WidthInEms * _em,
            extent.Centre.Y - halfHeight,
            extent.Right,
            extent.Centre.Y + halfHeight
        );
        Box withLabels = drawing with
        {
            Right = drawing.Right + LabelsInEms * _em,
            Bottom = drawing.Bottom - LineInEms * _em,
        };
        var page = new Scene(withLabels.Grown(_em / 2));
        page.Place(Scene, scale: 1, offset: default);
        AddLabels(page, drawing);
        AddScaleBar(page, new Point(extent.Left, withLabels.Bottom));
        return page.ToSvg(description);
    }

    private void AddLabels(Scene page, Box drawing)
    {
        double pitch = drawing.Height / _labels.Count;
        foreach (var (index, (target, lines, colour)) in _labels.Index())
        {
            var elbow = new Point(drawing.Right + _em, drawing.Top - (index + 0.5) * pitch);
            Point end = elbow + Point.East * (TailInEms * _em);
            page.Draw([new Stroke([target, elbow, end], Pen)], colour);

            // A ring shows on any colour, and cannot be taken for a via.
            page.Dot(target, DotInEms * _em + 2 * Pen, Scene.Ink);
            page.Dot(target, DotInEms * _em, Paper);

            double blockHeight = (1 + (lines.Length - 1) * LineInEms) * _em;
            Point firstBaseline = end + new Point(_em / 2, blockHeight / 2 - _em);
            foreach (var (number, line) in lines.Index())
                page.Text(line, firstBaseline + Point.South * (number * LineInEms * _em), _em, colour: colour);
        }
    }

    private void AddScaleBar(Scene page, Point start)
    {
        Point end = start + Point.East * ScaleBarMillimetres;
        page.Fill([Box.Between(start, end + Point.North * (DotInEms * _em)).Corners], Scene.Ink);
        page.Text($"{ScaleBarMillimetres} mm", end + Point.East * (_em / 2), _em);
    }
}
