namespace RatRace.Geometry;

/// <summary>A line of one width whose centre runs along the axes and turns at each inner point.</summary>
/// <param name="Port">The number of the port at its last point, or 0.</param>
internal sealed record Trace(string Name, double Width, IReadOnlyList<Point> Points, int Port = 0)
{
    /// <summary>Points lie on this grid and widths on four times it, so every corner of the copper is a whole nanometre.</summary>
    private const double PerMillimetre = 1000;

    public int RunCount => Points.Count - 1;

    public double Length => Enumerable.Range(0, RunCount).Sum(RunLength);

    public Point Heading(int run) => Points[run].HeadingTo(Points[run + 1]);

    public double RunLength(int run) => (Points[run + 1] - Points[run]).Length;

    /// <summary>A run's copper with the corner squares at its bends.</summary>
    public Box RunBox(int run)
    {
        var corner = Heading(run) * (Width / 2);
        return Box.OfRun(run > 0 ? Points[run] - corner : Points[run], run < RunCount - 1 ? Points[run + 1] + corner : Points[run + 1], Width);
    }

    public static double Snap(double coordinate) => Math.Round(coordinate * PerMillimetre) / PerMillimetre + 0.0;

    public static double SnapWidth(double width, double least) => Math.Max(4 * Snap(width / 4), 4 * Math.Ceiling(least * PerMillimetre / 4 - 1e-9) / PerMillimetre);

    public Trace Snapped(double minWidth) => this with
    {
        Width = Snap(SnapWidth(Width, minWidth)),
        Points = [.. Points.Select(p => new Point(Snap(p.X), Snap(p.Y)))],
    };
}
