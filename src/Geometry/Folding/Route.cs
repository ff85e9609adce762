namespace RatRace.Geometry;

/// <summary>The ring as far as it has been folded: one line, and the route before it.</summary>
internal sealed record Route(Route? Before, Point[] Points, int Bends)
{
    public Point End => Points[^1];

    public Point Heading => Points[^2].HeadingTo(End);

    public IEnumerable<Point[]> Lines => Before is null ? [Points] : Before.Lines.Append(Points);
}
