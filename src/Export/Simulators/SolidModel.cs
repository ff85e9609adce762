namespace RatRace.Export;

/// <summary>
/// A board as bodies for a 3-D solver, with the top of its laminate at z = 0. As in NAME.s4p, the feeds are plain and reach
/// the edge. So do the planes, since a port needs its ground. No two bodies overlap.
/// </summary>
internal sealed class SolidModel
{
    /// <summary>In laminate heights: how far a port reaches beside its feed and above it, where a microstrip's field has died away.</summary>
    private const double PortReach = 5;

    /// <summary>Of the way to the next port on its edge, so that two faces never touch.</summary>
    private const double ShareOfPitch = 0.45;

    private const string Copper = "copper";

    private readonly Board _board;
    private readonly Substrate _substrate;
    private readonly Hole[] _vias;
    private readonly Hole[] _screwHoles;

    public SolidModel(CouplerDesign design)
    {
        _board = design.Board;
        _substrate = design.Checked.Substrate;

        // A launch narrows its feed to pass between its grounds. The plain feed may touch them, or be loaded by them.
        var signal = Region.Of(_board.SignalHalves);
        var topGrounds = Region.Of(_board.Launches.GroundPads);
        LeavesOutLaunches = signal.Grown(_substrate.Height / 2).Intersect(topGrounds).Area > 0;
        var launchVias = LeavesOutLaunches ? [] : _board.Launches.Holes.Where(hole => hole.IsVia);
        _vias = [.. _board.Crossover?.AllVias ?? [], .. launchVias];
        _screwHoles = [.. _board.Holes.Where(hole => !hole.IsVia)];

        List<Extrusion> stack = Stack(design);
        Profile[] barrels = [.. _vias.Select(via => new Profile([Contour.Round(via, isHole: false)]))];
        Extrusion[] extrusions =
        [
            OnTop("signal", Profile.Of(signal, drills: [])),
            OnTop("top_grounds", LeavesOutLaunches ? [] : Profile.Of(topGrounds, _screwHoles)),
            .. stack,
            new("vias", Copper, BoardColours.Copper, barrels, Bottom: stack[^1].Top, Top: 0),
        ];
        Extrusions = [.. extrusions.Where(extrusion => extrusion.Profiles.Count > 0)];
        Ports = [.. _board.Ports.Select(FaceAt)];
    }

    public IReadOnlyList<Extrusion> Extrusions { get; }

    public IReadOnlyList<PortFace> Ports { get; }

    /// <summary>Whether the board has top grounds and vias beside its feeds that the model lacks.</summary>
    public bool LeavesOutLaunches { get; }

    /// <summary>The plane under the lines, out to the board's edge.</summary>
    public static Region GroundOf(Board board)
    {
        var plane = Region.Of(board.Outline);
        return board.Crossover is null ? plane : plane.Except(board.Crossover.Openings);
    }

    private Extrusion OnTop(string name, Profile[] profiles) =>
        new(name, Copper, BoardColours.Copper, profiles, Bottom: 0, Top: _substrate.Copper);

    /// <summary>From the laminate under the lines down to the bottom copper, on which the vias stand.</summary>
    private List<Extrusion> Stack(CouplerDesign design)
    {
        string[] names = ["laminate", "ground", "core", "inner_plane", "bottom_laminate", "bottom_copper"];
        StackLayer[] layers =
        [
            .. LayerStack
                .Of(design)
                .SkipWhile(layer => !layer.IsUnderLines)
                .Where(layer => layer.Type is "Dielectric" or "Copper"),
        ];

        List<Extrusion> stack = [];
        foreach (var (layer, name) in layers.Zip(names))
        {
            // A second spin is solved on the height that was measured, and ordered with another.
            double thickness = layer.IsUnderLines ? _substrate.Height : layer.Thickness!.Value;
            double top = stack.LastOrDefault()?.Bottom ?? 0;
            Region plan = name == "ground" ? GroundOf(_board) : Region.Of(_board.Outline);
            Profile[] profiles = Profile.Of(plan, layer == layers[^1] ? _screwHoles : [.. _screwHoles, .. _vias]);
            stack.Add(
                layer.Type == "Copper"
                    ? new Extrusion(name, Copper, BoardColours.Copper, profiles, top - thickness, top)
                    : new Extrusion(name, "dielectric", BoardColours.Laminate, profiles, top - thickness, top)
            );
        }
        return stack;
    }

    private PortFace FaceAt(Port port)
    {
        double reach = PortReach * _substrate.Height;
        double place = port.At.Dot(port.Across);
        double toCorner = Math.Min(place, _board.Outline.Extent(port.Across) - place);
        var toNeighbours = _board
            .Ports.Where(other => other != port && other.Outward == port.Outward)
            .Select(other => ShareOfPitch * (other.At - port.At).Length);
        double halfWidth = toNeighbours.Append(toCorner).Append(port.Width / 2 + reach).Min();
        return new PortFace(port, 2 * halfWidth, Bottom: -_substrate.Height, Top: reach);
    }
}
