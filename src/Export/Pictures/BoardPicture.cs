namespace RatRace.Export;

/// <summary>The board from the top, with its ports, dimensions and a scale.</summary>
internal sealed class BoardPicture
{
    private const string LegendColour = "#ffffff";
    private const string FaintColour = "#6b7b85";
    private const string GoodColour = "#1b7f3b";
    private const string BadColour = "#b3261e";

    /// <summary>The board's longer side, and the picture's least width, in text heights.</summary>
    private const double BoardInEms = 52;
    private const double NarrowestInEms = 48;

    private const double LongestScaleBarInEms = 11;

    private static readonly double[] ScaleBars = [100, 50, 20, 10, 5, 2];

    private readonly Board _board;
    private readonly Box _view;
    private readonly Scene _scene;

    /// <summary>The text's height. All that is drawn round the board is measured in it, and so looks alike at any size.</summary>
    private readonly double _em;

    /// <summary>The room that the ports' labels take at each side, and above and below.</summary>
    private readonly double _beside;
    private readonly double _above;

    private BoardPicture(Board board)
    {
        Box outline = board.Outline;
        _board = board;
        _em = Math.Max(outline.Width, outline.Height) / BoardInEms;
        _beside = board.IsTurned ? 3 * _em : 11.5 * _em;
        _above = board.IsTurned ? 4 * _em : 0;
        double margin = Math.Max(_beside + 3 * _em, (NarrowestInEms * _em - outline.Width) / 2);
        _view = new Box(-margin, -10.5 * _em - _above, outline.Right + margin, outline.Top + 10 * _em + _above);
        _scene = new Scene(_view);
    }

    /// <summary>The board alone, in its own coordinates.</summary>
    public static Scene Bare(CouplerDesign design)
    {
        Board board = design.Board;
        Region copper = board.TopCopper;
        var scene = new Scene(board.Outline);
        scene.Fill([board.Outline.Corners], BoardColours.Mask);
        scene.Fill(copper.Except(board.TopMaskOpening), BoardColours.CoveredCopper);
        scene.Fill(board.TopMaskOpening, BoardColours.Laminate);
        scene.Fill(copper.Intersect(board.TopMaskOpening), BoardColours.Copper);
        scene.Drill(board.Launches.Holes);
        scene.Draw(DraftMark.LegendOf(design).Strokes, LegendColour);
        return scene;
    }

    public static Scene Dimensioned(CouplerDesign design)
    {
        var picture = new BoardPicture(design.Board);
        picture._scene.Place(Bare(design), 1, default);
        foreach (Port port in design.Board.Ports)
            picture.LabelPort(port);
        picture.AddDimensions();
        picture.AddScaleBar();
        picture.AddHeadline(design);
        picture.AddCaption(design);
        return picture._scene;
    }

    private void LabelPort(Port port)
    {
        string role = port.Number switch
        {
            1 => "Σ sum",
            3 => "Δ difference",
            _ => "output",
        };
        double align = (1 - port.Outward.X) / 2;
        Point at = port.At + port.Outward * (_board.IsTurned ? 2 * _em : 0.8 * _em);
        _scene.Text($"Port {port.Number}", at + Point.North * (0.3 * _em), _em, align);
        _scene.Text(role, at + Point.South * (1.1 * _em), 0.8 * _em, align, FaintColour);
    }

    /// <summary>The board's go below and to the right, and the ring's above and to the left.</summary>
    private void AddDimensions()
    {
        Box outline = _board.Outline;
        Box ring = _board.Ring;
        double below = -3 * _em - _above;
        double right = outline.Right + _beside;
        double above = outline.Top + 1.6 * _em + _above;
        AddDimension(new Point(0, below), new Point(outline.Right, below), $"{outline.Width:0.0} mm");
        AddDimension(new Point(right, 0), new Point(right, outline.Top), $"{outline.Height:0.0} mm");
        AddDimension(new Point(ring.Left, above), new Point(ring.Right, above), $"ring {ring.Width:0.0} mm");
        AddDimension(new Point(-_beside, ring.Bottom), new Point(-_beside, ring.Top), $"ring {ring.Height:0.0} mm");
    }

    private void AddDimension(Point from, Point to, string label)
    {
        Point along = (to - from).Unit;
        Point across = along.Left * (0.55 * _em);
        Stroke Line(Point start, Point end) => new([start, end], _em / 16);
        Point[] Arrow(Point tip, Point back)
        {
            Point tail = tip + back * (0.8 * _em);
            return [tip, tail + across * 0.4, tail - across * 0.4];
        }

        _scene.Draw([Line(from, to), Line(from - across, from + across), Line(to - across, to + across)], FaintColour);
        _scene.Fill([Arrow(from, along), Arrow(to, -along)], FaintColour);
        _scene.Text(label, (from + to) / 2 + across * 1.3, _em, align: 0.5, upwards: along.Y > 0.5);
    }

    private void AddScaleBar()
    {
        double length = ScaleBars.First(bar => bar <= LongestScaleBarInEms * _em);
        double left = _view.Left + 3 * _em;
        var bar = new Box(left, _view.Bottom + 2.3 * _em, left + length, _view.Bottom + 2.7 * _em);
        _scene.Fill([bar.Corners], Scene.Ink);
        _scene.Text($"{length} mm", new Point(left, _view.Bottom + 3.5 * _em), 0.9 * _em);
    }

    private void AddHeadline(CouplerDesign design)
    {
        var start = new Point(_view.Left + 3 * _em, _view.Top - 3.6 * _em);
        double room = _view.Width - 5.5 * _em;
        string headline = Headline.Of(design);
        string colour = design.ReadyToOrder ? GoodColour : BadColour;
        _scene.Text(headline, start, Fitted(headline, 1.3 * _em, room), colour: colour);
        if (DraftMark.IsOn(design))
            _scene.Text(BoardLegend.Draft, start + Point.East * room, 2.4 * _em, align: 1, BadColour);
    }

    private void AddCaption(CouplerDesign design)
    {
        CheckedSpec spec = design.Checked;
        string coupler = $"{spec.BandsText}  ·  {design.Candidate.Title}";
        string laminate = $"{spec.LaminateName}  ·  εr {spec.Substrate.Er:0.###}  ·  {spec.Substrate.Height:0.###} mm";
        double right = _view.Right - 2.5 * _em;
        double room = _view.Width - (LongestScaleBarInEms + 7) * _em;
        _scene.Text(coupler, new Point(right, _view.Bottom + 3.9 * _em), Fitted(coupler, 1.05 * _em, room), align: 1);
        _scene.Text(
            laminate,
            new Point(right, _view.Bottom + 1.9 * _em),
            Fitted(laminate, 0.9 * _em, room),
            align: 1,
            FaintColour
        );
    }

    /// <summary>The wanted height of some text, or less if it would then be wider than its room.</summary>
    private static double Fitted(string text, double height, double room) =>
        Math.Min(height, room / StrokeFont.Width(text, 1));
}
