namespace RatRace.Geometry;

/// <summary>Where a feed meets the board's edge.</summary>
/// <param name="At">The centre of the feed's end.</param>
/// <param name="Outward">Off the board.</param>
internal sealed record Port(int Number, Point At, Point Outward, double Width)
{
    public string Label => LabelOf(Number);

    public static string LabelOf(int number) =>
        number switch
        {
            Hybrid.Sum => "1 Σ",
            Hybrid.Difference => "3 Δ",
            _ => $"{number}",
        };

    public int OutwardDegrees => 90 * Array.IndexOf([Point.East, Point.North, Point.West, Point.South], Outward);

    /// <summary>Of a port that faces east or west: a point at some depth inside the edge, and some way north of the feed.</summary>
    public Point Inside(double depth, double north) => At + Point.North * north - Outward * depth;

    /// <summary>A rectangle on the feed, from one depth inside the edge to another.</summary>
    public Box Along(double from, double to, double width) => Box.OfRun(At - Outward * from, At - Outward * to, width);
}
