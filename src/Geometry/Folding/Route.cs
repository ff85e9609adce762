namespace RatRace.Geometry;

/// <summary>The ring as far as it has been folded: one line, and the route before it.</summary>
/// <param name="Fuss">The bends so far, with more for shallow wiggles, which add bends and little length.</param>
internal sealed record Route(Route? Before, Point[] Points, double Fuss)
{
    public Point End => Points[^1];

    public Point Heading => Points[^2].HeadingTo(End);

    public IEnumerable<Point[]> Lines => Before is null ? [Points] : Before.Lines.Append(Points);
}
