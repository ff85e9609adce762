namespace RatRace.Geometry;

/// <summary>A position or an offset, seen from the top with y upwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    /// <summary>Points this close are one point.</summary>
    private const double Coincident = 1e-6;

    public static Point East => new(1, 0);

    public static Point North => new(0, 1);

    public static Point West => new(-1, 0);

    public static Point South => new(0, -1);

    /// <summary>Anticlockwise from the x axis.</summary>
    public static Point[] Headings { get; } = [East, North, West, South];

    public double Length => Math.Sqrt(X * X + Y * Y);

    public Point Unit => this / Length;

    /// <summary>Turned a quarter anticlockwise.</summary>
    public Point Left => new(-Y, X);

    public bool IsOnMirror => Math.Abs(X) < Coincident;

    public Point Mirrored => new(-X, Y);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator -(Point a) => new(-a.X, -a.Y);

    public static Point operator *(Point a, double scale) => new(a.X * scale, a.Y * scale);

    public static Point operator /(Point a, double scale) => new(a.X / scale, a.Y / scale);

    public double Dot(Point other) => X * other.X + Y * other.Y;

    public double Cross(Point other) => X * other.Y - Y * other.X;

    public bool IsAt(Point other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y) < Coincident;

    /// <summary>The nearest of the four axis directions from here to there.</summary>
    public Point HeadingTo(Point to)
    {
        bool isHorizontal = Math.Abs(to.X - X) > Math.Abs(to.Y - Y);
        if (isHorizontal)
            return to.X > X ? East : West;
        return to.Y > Y ? North : South;
    }

    public override string ToString() => $"({X:0.00}, {Y:0.00}) mm";
}
