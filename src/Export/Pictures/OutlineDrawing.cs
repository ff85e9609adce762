namespace RatRace.Export;

/// <summary>
/// The board for whoever houses it: its outline, ports and holes from the top, with ordinates from its lower left corner.
/// Each length round the board is in text heights, so that the drawing looks alike at any size.
/// </summary>
internal sealed class OutlineDrawing
{
    private const double BoardInEms = 38;
    private const double PenInEms = 0.07;

    // Outwards from the board's edge: a port's label, an ordinate's line as it bends, and its figure.
    private const double PortInEms = 2;
    private const double BendInEms = 4;
    private const double FigureInEms = 5.5;
    private const double OrdinatesInEms = 11.5;

    /// <summary>From one figure to the next, and from one line of the key to the next.</summary>
    private const double LineInEms = 1.7;

    /// <summary>A via that is smaller than this is drawn larger than life, so that it can be seen.</summary>
    private const double LeastDotInEms = 0.4;

    private const double KeyDotInEms = 0.7;
    private const double KeyWidthInEms = 26;

    private const string Paper = "#ffffff";
    private const string CopperColour = "#e9dcc8";

    /// <summary>For the kinds of hole in turn.</summary>
    private static readonly string[] HoleColours = [Scene.Ink, "#d55e00", "#0072b2", "#009e73", "#cc79a7"];

    private readonly Board _board;
    private readonly IReadOnlyList<HoleGroup> _holes;
    private readonly double _em;
    private readonly Scene _scene;

    private OutlineDrawing(Board board)
    {
        _board = board;
        _holes = HoleGroup.AllOf(board);
        _em = Math.Max(board.Outline.Width, board.Outline.Height) / BoardInEms;
        double keyHeight = (_holes.Count + 1) * LineInEms * _em;
        Box withPorts = board.Outline.Grown(BendInEms * _em);
        double right = Math.Max(withPorts.Right, KeyWidthInEms * _em);
        _scene = new Scene(new Box(-OrdinatesInEms * _em, -OrdinatesInEms * _em - keyHeight, right, withPorts.Top));
    }

    private double Pen => PenInEms * _em;

    public static string Svg(Board board) => new OutlineDrawing(board).Draw();

    /// <summary>Rising positions, each moved as little as leaves it some way from the next.</summary>
    public static double[] Spread(double[] positions, double pitch)
    {
        // Pushed apart upwards alone, or downwards alone, they would lean one way. The mean of the two does not.
        double[] up = [.. positions];
        double[] down = [.. positions];
        for (int index = 1; index < positions.Length; index++)
        {
            up[index] = Math.Max(up[index], up[index - 1] + pitch);
            down[^(index + 1)] = Math.Min(down[^(index + 1)], down[^index] - pitch);
        }
        return [.. up.Zip(down, (high, low) => (high + low) / 2)];
    }

    private string Draw()
    {
        Point[] corners = _board.Outline.Corners;
        Point[] screws = [.. _board.Holes.Where(hole => !hole.IsVia).Select(hole => hole.At)];
        Point[] PortsFacing(Point outward) =>
            [.. _board.Ports.Where(port => port.Outward == outward).Select(port => port.At)];

        _scene.Fill(_board.TopCopper, CopperColour);
        AddOrdinates([.. corners, .. screws, .. PortsFacing(Point.South)], along: Point.East, outward: Point.South);
        AddOrdinates([.. corners, .. screws, .. PortsFacing(Point.West)], along: Point.North, outward: Point.West);
        _scene.Draw([new Stroke([.. corners, corners[0]], 2 * Pen)], Scene.Ink);
        foreach (var (place, group) in _holes.Index())
            AddHoles(group, place);
        foreach (Port port in _board.Ports)
            AddPort(port);
        return _scene.ToSvg("The board's outline, ports and holes, with their distances from its lower left corner");
    }

    /// <summary>Of the points that share an ordinate, the nearest has the line.</summary>
    private void AddOrdinates(Point[] points, Point along, Point outward)
    {
        string FigureOf(Point point) => $"{point.Dot(along):0.00}";
        var nearestFirst = points.OrderByDescending(point => point.Dot(outward));
        Point[] features = [.. nearestFirst.DistinctBy(FigureOf).OrderBy(point => point.Dot(along))];
        double[] places = Spread([.. features.Select(point => point.Dot(along))], LineInEms * _em);
        foreach (var (feature, place) in features.Zip(places))
        {
            Point bend = along * feature.Dot(along) + outward * (BendInEms * _em);
            Point end = along * place + outward * (FigureInEms * _em);
            _scene.Draw([new Stroke([feature, bend, end], Pen)], Scene.FaintInk);

            // Text that runs upwards has its baseline on its right.
            bool isUpwards = outward == Point.South;
            Point toBaseline = (isUpwards ? Point.East : Point.South) * (_em / 2);
            _scene.Text(FigureOf(feature), end + outward * (_em / 2) + toBaseline, _em, align: 1, upwards: isUpwards);
        }
    }

    /// <summary>On the board, and in the key below it.</summary>
    private void AddHoles(HoleGroup group, int place)
    {
        string colour = HoleColours[place % HoleColours.Length];
        void Mark(Point at, double diameter)
        {
            _scene.Dot(at, diameter, colour);
            if (!group.AreVias)
                _scene.Dot(at, Math.Max(diameter - 4 * Pen, Pen), Paper);
        }

        foreach (Point at in group.Centres)
            Mark(at, Math.Max(group.Drill, LeastDotInEms * _em));

        var baseline = new Point(0, -(OrdinatesInEms + (place + 1) * LineInEms) * _em);
        Mark(baseline + Point.North * (_em / 2), KeyDotInEms * _em);
        _scene.Text(group.Title, baseline + Point.East * _em, _em);
    }

    /// <summary>Its label breaks the line of its ordinate.</summary>
    private void AddPort(Port port)
    {
        Point centre = port.At + port.Outward * (PortInEms * _em);
        var half = new Point(StrokeFont.Width(port.Label, _em) / 2, _em / 2);
        _scene.Fill([Box.Between(centre - half, centre + half).Grown(4 * Pen).Corners], Paper);
        _scene.Text(port.Label, centre + Point.South * (_em / 2), _em, align: 0.5);
    }
}
