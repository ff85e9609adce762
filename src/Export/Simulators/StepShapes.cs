using static RatRace.Export.StepText;

namespace RatRace.Export;

/// <summary>
/// Writes prisms and flat faces by their boundaries (ISO 10303-42). Seen from outside, a face's outline runs anticlockwise,
/// and two faces of a solid share each edge, in opposite senses.
/// </summary>
internal sealed class StepShapes(StepText step)
{
    private readonly string _up = step.Direction(default, 1);
    private readonly string _down = step.Direction(default, -1);
    private readonly string _east = step.Direction(Point.East, 0);

    /// <summary>The model's own frame of reference.</summary>
    public string Origin() => Level(default, 0, _up);

    public string Prism(string name, Profile profile, double bottom, double top)
    {
        Rim[] lower = [.. profile.Contours.Select(contour => RimOf(contour, bottom))];
        Rim[] upper = [.. profile.Contours.Select(contour => RimOf(contour, top))];
        string[] faces =
        [
            Cap(lower, bottom, facesUp: false),
            Cap(upper, top, facesUp: true),
            .. lower.Zip(upper).SelectMany(rims => Walls(rims.First, rims.Second)),
        ];
        string shell = step.Add($"CLOSED_SHELL('',{List(faces)})");
        return step.Add($"MANIFOLD_SOLID_BREP({Quoted(name)},{shell})");
    }

    public string Sheet(string name, Profile profile, double z) =>
        Surface(name, Cap([.. profile.Contours.Select(contour => RimOf(contour, z))], z, facesUp: true));

    /// <summary>It faces off the board.</summary>
    public string Upright(PortFace face)
    {
        Point aside = face.Port.Outward.Left * (face.Width / 2);
        Point from = face.Port.At - aside;
        Point to = face.Port.At + aside;
        Corner[] corners =
        [
            CornerAt(from, face.Bottom),
            CornerAt(to, face.Bottom),
            CornerAt(to, face.Top),
            CornerAt(from, face.Top),
        ];
        var sides = corners.Select(
            (corner, index) => Oriented(Line(corner, corners[(index + 1) % corners.Length]), true)
        );
        return Surface(face.Name, Face([Loop(sides)], PlaneAlong(corners[0], to), isOutwards: true));
    }

    private string Surface(string name, string face)
    {
        string shell = step.Add($"OPEN_SHELL('',({face}))");
        return step.Add($"SHELL_BASED_SURFACE_MODEL({Quoted(name)},({shell}))");
    }

    private Rim RimOf(Contour contour, double z)
    {
        Corner[] corners = [.. contour.Corners.Select(at => CornerAt(at, z))];
        string EdgeFrom(Corner corner, int index)
        {
            Corner next = corners[(index + 1) % corners.Length];
            if (contour.Centre is not Point centre)
                return Line(corner, next);
            string axis = Level(centre, z, contour.IsHole ? _down : _up);
            return Edge(corner, next, step.Add($"CIRCLE('',{axis},{Real((corner.At - centre).Length)})"));
        }
        return new Rim(contour, corners, [.. corners.Select(EdgeFrom)]);
    }

    private string Cap(Rim[] rims, double z, bool facesUp)
    {
        string LoopOf(Rim rim) =>
            Loop((facesUp ? rim.Edges : Enumerable.Reverse(rim.Edges)).Select(edge => Oriented(edge, facesUp)));
        string plane = step.Add($"PLANE('',{Level(default, z, facesUp ? _up : _down)})");
        return Face([.. rims.Select(LoopOf)], plane, isOutwards: true);
    }

    private IEnumerable<string> Walls(Rim lower, Rim upper)
    {
        string[] posts = [.. lower.Corners.Zip(upper.Corners, Line)];
        foreach (var (index, corner) in lower.Corners.Index())
        {
            int next = (index + 1) % posts.Length;
            string loop = Loop([
                Oriented(lower.Edges[index], true),
                Oriented(posts[next], true),
                Oriented(upper.Edges[index], false),
                Oriented(posts[index], false),
            ]);

            // A cylinder's own normal points away from its axis, which in a hole is into the material.
            yield return lower.Contour.Centre is Point centre
                ? Face([loop], Cylinder(centre, corner), isOutwards: !lower.Contour.IsHole)
                : Face([loop], PlaneAlong(corner, lower.Corners[next].At), isOutwards: true);
        }
    }

    private string Cylinder(Point centre, Corner on) =>
        step.Add($"CYLINDRICAL_SURFACE('',{Level(centre, on.Z, _up)},{Real((on.At - centre).Length)})");

    /// <summary>Upright, and facing to the right of the way from one point to another.</summary>
    private string PlaneAlong(Corner from, Point to)
    {
        Point along = (to - from.At).Unit;
        string frame = step.Placement(from.Point, step.Direction(-along.Left, 0), step.Direction(along, 0));
        return step.Add($"PLANE('',{frame})");
    }

    private string Level(Point origin, double z, string axis) => step.Placement(step.Point(origin, z), axis, _east);

    private Corner CornerAt(Point at, double z)
    {
        string point = step.Point(at, z);
        return new Corner(at, z, point, step.Add($"VERTEX_POINT('',{point})"));
    }

    private string Line(Corner from, Corner to)
    {
        double length = double.Hypot((to.At - from.At).Length, to.Z - from.Z);
        string direction = step.Direction((to.At - from.At) / length, (to.Z - from.Z) / length);
        string vector = step.Add($"VECTOR('',{direction},1.0)");
        return Edge(from, to, step.Add($"LINE('',{from.Point},{vector})"));
    }

    private string Edge(Corner from, Corner to, string curve) =>
        step.Add($"EDGE_CURVE('',{from.Vertex},{to.Vertex},{curve},.T.)");

    private string Oriented(string edge, bool isForwards) =>
        step.Add($"ORIENTED_EDGE('',*,*,{edge},{Flag(isForwards)})");

    private string Loop(IEnumerable<string> edges) => step.Add($"EDGE_LOOP('',{List(edges)})");

    /// <param name="loops">Its outline, and then its holes.</param>
    /// <param name="isOutwards">Whether the surface's own normal is the face's.</param>
    private string Face(string[] loops, string surface, bool isOutwards)
    {
        var bounds = loops.Select(
            (loop, index) => step.Add($"{(index == 0 ? "FACE_OUTER_BOUND" : "FACE_BOUND")}('',{loop},.T.)")
        );
        return step.Add($"ADVANCED_FACE('',{List(bounds)},{surface},{Flag(isOutwards)})");
    }

    private sealed record Corner(Point At, double Z, string Point, string Vertex);

    /// <summary>A contour at one height. Each edge starts at the corner of the same index.</summary>
    private sealed record Rim(Contour Contour, Corner[] Corners, string[] Edges);
}
