namespace RatRace.Export;

/// <summary>A mounted connector, cut along its pin. The board's edge is at x = 0, and its top face at y = 0.</summary>
internal sealed class LaunchSection
{
    /// <summary>Foil and mask are too thin to see at this scale, and so are drawn this thick.</summary>
    private const double Foil = 0.09;

    /// <summary>How much is shown of the board beyond the launch.</summary>
    private const double FeedShown = 0.8;

    /// <summary>A screw is drawn standing this far out of the clamp.</summary>
    private const double ScrewEnd = 0.8;

    private readonly Connector _connector;
    private readonly ConnectorBody _body;
    private readonly Launches _copper;
    private readonly LayerHeights _layers;
    private readonly double _setback;
    private readonly LabelledDrawing _drawing;

    private LaunchSection(CouplerDesign design)
    {
        Frame frame = design.Board.Frame;
        LaunchSite site = LaunchBench.SiteOf(design.Checked, frame.FeedWidth, frame.Setback);
        _connector = site.Connector;
        _body = _connector.Body;
        _copper = LaunchBench.CopperOf(design.Board);
        _layers = site.Layers;
        _setback = frame.Setback;

        double left = Flange.Left - LaunchPlans.BarrelShown;
        double bottom = Math.Min(Flange.Bottom, LowerLeg.Bottom - ScrewEnd);
        _drawing = new LabelledDrawing(new Box(left, bottom, End, Flange.Top));
    }

    private double End => Math.Max(_copper.Depth, _body.LegLength) + FeedShown;

    private double Axis => Foil + _body.PinThickness / 2;

    /// <summary>The lower face of the bottom plane.</summary>
    private double Underside => -_layers.Thickness - Foil;

    private double BareEnd => _copper.Seams.Max(seam => seam.Right);

    private Box Flange => OnAxis(-_body.FlangeThickness, 0, _body.FlangeHeight);

    private Box Pin => OnAxis(0, _body.PinLength, _body.PinThickness);

    private Box UpperLeg => new(0, Foil, _body.LegLength, Foil + _body.LegHeight);

    private Box LowerLeg => new(0, Underside - _body.LegHeight, _body.LegLength, Underside);

    private Box Screw
    {
        get
        {
            Box hole = _copper.Holes.MaxBy(hole => hole.Drill)!.Box;
            return hole with { Bottom = LowerLeg.Bottom - ScrewEnd, Top = UpperLeg.Top + ScrewEnd };
        }
    }

    /// <summary>Of a board with designed launches.</summary>
    public static string Svg(CouplerDesign design)
    {
        var section = new LaunchSection(design);
        section.DrawWhatIsBehind();
        section.DrawBoard();
        section.DrawConnector();
        if (section._connector.IsClamped)
        {
            section.FinishClamped();
            return section._drawing.ToSvg(
                "A section of a clamped connector, whose plate lies on the bare ground plane"
            );
        }

        section.FinishSoldered();
        return section._drawing.ToSvg(
            "A section of a connector, with a fillet of solder from its flange to the ground plane"
        );
    }

    private Box OnAxis(double from, double to, double height) => new(from, Axis - height / 2, to, Axis + height / 2);

    private void DrawWhatIsBehind()
    {
        if (_connector.IsClamped)
            _drawing.Solid(Screw, BoardColours.ConnectorBehind);
        _drawing.Solid(UpperLeg, BoardColours.ConnectorBehind);
        _drawing.Solid(LowerLeg, _connector.IsClamped ? BoardColours.Connector : BoardColours.ConnectorBehind);
    }

    private void DrawBoard()
    {
        void Sheet(double from, double bottom, string colour) =>
            _drawing.Scene.Fill([new Box(from, bottom, End, bottom + Foil).Corners], colour);

        _drawing.Solid(new Box(0, -_layers.Thickness, End, 0), BoardColours.Laminate);
        Sheet(_setback, bottom: 0, BoardColours.Copper);
        double reliefEnd = _copper.Reliefs.Select(relief => relief.Right).DefaultIfEmpty(_setback).Max();
        foreach (var (index, level) in _layers.Planes.Index())
            Sheet(index == 0 ? reliefEnd : _setback, level - Foil, BoardColours.Copper);
        Sheet(BareEnd, Underside - Foil, BoardColours.Mask);
    }

    private void DrawConnector()
    {
        double left = Flange.Left - LaunchPlans.BarrelShown;
        _drawing.Solid(OnAxis(left, Flange.Left, LaunchPlans.BarrelWidth(_body)), BoardColours.Connector);
        _drawing.Solid(Flange, BoardColours.Connector);
        _drawing.Solid(OnAxis(left, 0, _body.Bore), BoardColours.Insulator);
        _drawing.Solid(OnAxis(left, 0, _body.Core), BoardColours.Pin);
        _drawing.Solid(Pin, BoardColours.Pin);
    }

    private void FinishSoldered()
    {
        // A fillet is about as high as it is long.
        double filletHeight = Math.Min(BareEnd, Underside - Flange.Bottom);
        Point onFlange = new(0, Underside - filletHeight);
        Point onPlane = new(BareEnd, Underside);
        Point inCorner = new(0, -_layers.Thickness);
        _drawing.Solid(
            [inCorner, onFlange, onPlane, new(_setback, Underside), inCorner with { X = _setback }],
            BoardColours.Seam
        );

        double onLanding = Math.Min(_setback, Pin.Right);
        Point[] alongPin =
        [
            new(onLanding, Foil),
            new(Pin.Right + _body.PinThickness / 2, Foil),
            new(Pin.Right, Axis),
            new(onLanding, Axis),
        ];
        _drawing.Scene.Fill([alongPin], BoardColours.Solder);

        _drawing.Label(Inside(Flange, new Point(0, 1)), "Flange, against the edge");
        _drawing.Label(Inside(UpperLeg, new Point(1, 1)), "Legs, behind the section");
        _drawing.Label(new Point(Pin.Right, (Foil + Axis) / 2), "Pin, soldered to its landing");
        LabelBoard();
        Point inFillet = (inCorner + onFlange + onPlane) / 3;
        _drawing.Label(inFillet, "The seam: solder joins\nflange and ground plane", BoardColours.Seam);
    }

    private void FinishClamped()
    {
        _drawing.Label(Inside(Flange, new Point(1, 1)), "Block, against the edge");
        _drawing.Label(Inside(Screw, new Point(1, 1)), "Screws, behind the section");
        _drawing.Label(Inside(Pin, new Point(1, 0)), "Pin, pressed on its landing");
        LabelBoard();
        _drawing.Label(Inside(LowerLeg, new Point(1, 0)), "Plate, flat on bare ground", BoardColours.Seam);
    }

    private void LabelBoard()
    {
        _drawing.Label(
            new Point(End - FeedShown / 2, -_layers.Thickness / 2),
            $"Board, with copper set\nback {_setback:0.##} mm from its edge"
        );
        _drawing.Label(new Point(End - FeedShown / 2, Underside), "Ground plane, and its mask");
    }

    /// <summary>A point well inside a box, towards one of its sides or corners.</summary>
    private static Point Inside(Box box, Point towards)
    {
        const double ShareOfSide = 0.42;
        return box.Centre + new Point(towards.X * box.Width, towards.Y * box.Height) * ShareOfSide;
    }
}
