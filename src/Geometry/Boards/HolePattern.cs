namespace RatRace.Geometry;

/// <summary>
/// A board's mounting holes. They are plated, with a bare pad under the washer on both faces, so that the screws join every
/// ground plane to the box.
/// </summary>
/// <param name="Pad">Its diameter.</param>
internal sealed record HolePattern(IReadOnlyList<Point> Centres, double Drill, double Pad)
{
    /// <summary>A pad's polygon is then within 5 µm of its circle.</summary>
    private const int Sides = 64;

    /// <summary>The holes are a whole number of tenths of a millimetre apart, for whoever drills the box.</summary>
    private const double PitchSteps = 10;

    /// <summary>Keeps a pitch that is on a step from being rounded to the one below.</summary>
    private const double Hair = 1e-6;

    public static HolePattern None { get; } = new([], 0, 0);

    public IEnumerable<Hole> Holes => Centres.Select(centre => new Hole(centre, Drill, IsVia: false));

    /// <summary>Between the holes, along x and y; null if there are none.</summary>
    public Size? Pitch => Centres.Count > 0 && Box.Around(Centres) is var box ? new Size(box.Width, box.Height) : null;

    /// <summary>One in each corner, in the room that the frame's margins leave there.</summary>
    public static HolePattern InCorners(Box outline, Frame frame)
    {
        if (frame.Screw is not Screw screw)
            return None;

        double HalfPitch(double side) => Math.Floor((side - 2 * frame.HoleInset) * PitchSteps + Hair) / PitchSteps / 2;
        var toCorner = new Point(HalfPitch(outline.Width), HalfPitch(outline.Height));
        Point centre = OnDrillGrid(outline.Centre);
        var corners = Box.Between(centre - toCorner, centre + toCorner).Corners.Select(OnDrillGrid);
        return new HolePattern([.. corners], screw.Drill, screw.Washer);
    }

    /// <summary>The pads, each with a margin round it.</summary>
    public Region Pads(double margin = 0) => Region.Of(Centres.Select(centre => Circle(centre, Pad / 2 + margin)));

    public HolePattern Moved(Func<Point, Point> move) =>
        this with
        {
            Centres = [.. Centres.Select(move).Select(OnDrillGrid)],
        };

    private static Point OnDrillGrid(Point at) => Hole.Near(at, drill: 0, isVia: false).At;

    private static Point[] Circle(Point centre, double radius)
    {
        Point Corner(int index)
        {
            var (sine, cosine) = double.SinCosPi(2.0 * index / Sides);
            return centre + new Point(cosine, sine) * radius;
        }

        return [.. Enumerable.Range(0, Sides).Select(Corner)];
    }
}
