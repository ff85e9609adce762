namespace RatRace.Export;

/// <summary>A closed path in plan. It runs anticlockwise round material, and clockwise round a hole.</summary>
/// <param name="Centre">Of the circle on which its corners lie; null if straight lines join them.</param>
internal sealed record Contour(Point[] Corners, Point? Centre = null, bool IsHole = false)
{
    /// <summary>In two halves, since some importers mistake an edge that ends where it starts.</summary>
    public static Contour Round(Hole hole, bool isHole)
    {
        Point radius = Point.East * (hole.Drill / 2);
        return new Contour([hole.At + radius, hole.At - radius], hole.At, isHole);
    }
}

/// <summary>One connected piece of a layer.</summary>
/// <param name="Contours">Its outline, and then its holes.</param>
internal sealed record Profile(IReadOnlyList<Contour> Contours)
{
    /// <summary>One for each piece of a region.</summary>
    /// <param name="drills">Each lies wholly inside a piece, or outside them all.</param>
    public static Profile[] Of(Region region, IReadOnlyList<Hole> drills)
    {
        Profile Within(Point[] outline)
        {
            Region piece = region.Intersect(Region.Of([outline]));
            var openings = piece.Holes.Select(opening => new Contour(opening, IsHole: true));
            var drilled = drills.Where(drill => piece.Intersect(Region.Of(drill.Box)).Area > 0);
            return new Profile([
                new Contour(outline),
                .. openings,
                .. drilled.Select(drill => Contour.Round(drill, isHole: true)),
            ]);
        }

        return [.. region.Outers.Select(Within)];
    }
}

/// <summary>A named part of a 3-D model.</summary>
/// <param name="Material">For people to read.</param>
internal abstract record Body(string Name, string Material, string Colour);

/// <summary>Profiles that reach from one height to another.</summary>
internal sealed record Extrusion(
    string Name,
    string Material,
    string Colour,
    IReadOnlyList<Profile> Profiles,
    double Bottom,
    double Top
) : Body(Name, Material, Colour)
{
    /// <summary>As ideal copper is. It has faces, and no solids.</summary>
    public bool IsSheet => Top == Bottom;
}

/// <summary>An upright rectangle across a feed, in the plane of the board's edge.</summary>
internal sealed record PortFace(Port Port, double Width, double Bottom, double Top)
    : Body($"port_{Port.Number}", "none", BoardColours.HiddenEdge);
