namespace RatRace.Geometry;

/// <summary>A rectangle along the axes.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public double Area => Width * Height;

    public Point Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    /// <summary>Anticlockwise from the lower left.</summary>
    public Point[] Corners => [new(Left, Bottom), new(Right, Bottom), new(Right, Top), new(Left, Top)];

    /// <summary>Of a box in the right half: with its image in the mirror line, x = 0.</summary>
    public Box Doubled => this with { Left = -Right };

    /// <summary>The generated one would print a property of this same type, and so never end.</summary>
    public override string ToString() => $"({Left}, {Bottom}) to ({Right}, {Top})";

    public static Box Between(Point a, Point b) =>
        new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X), Math.Max(a.Y, b.Y));

    public static Box Around(IEnumerable<Point> points) =>
        points.Select(point => Between(point, point)).Aggregate((a, b) => a.Union(b));

    public static Box Around(IEnumerable<Trace> traces) =>
        traces.Select(trace => trace.Bounds).Aggregate((a, b) => a.Union(b));

    /// <summary>With the outer window of any crossover, which the board must hold too.</summary>
    public static Box AroundWithWindow(IReadOnlyList<Trace> traces)
    {
        Box copper = Around(traces);
        return CrossoverCopper.Of(traces) is CrossoverCopper crossover ? copper.Union(crossover.OuterWindow) : copper;
    }

    /// <summary>Around a whole board's copper: the traces and their images.</summary>
    public static Box AroundWithImages(IReadOnlyList<Trace> traces) =>
        Around(traces.Where(trace => trace.HasImage)).Doubled.Union(Around(traces));

    /// <summary>The box that reaches as far as a function says in each axis direction.</summary>
    public static Box Reaching(Func<Point, double> extent) =>
        new(-extent(Point.West), -extent(Point.South), extent(Point.East), extent(Point.North));

    /// <summary>The copper of a straight run, which ends square at both points.</summary>
    public static Box OfRun(Point from, Point to, double width)
    {
        Point side = from.HeadingTo(to).Left * (width / 2);
        return Between(from + side, to - side);
    }

    public Box Union(in Box other) =>
        new(
            Math.Min(Left, other.Left),
            Math.Min(Bottom, other.Bottom),
            Math.Max(Right, other.Right),
            Math.Max(Top, other.Top)
        );

    /// <summary>The part of it that another box holds. The two must overlap.</summary>
    public Box Within(in Box other) =>
        new(
            Math.Max(Left, other.Left),
            Math.Max(Bottom, other.Bottom),
            Math.Min(Right, other.Right),
            Math.Min(Top, other.Top)
        );

    public bool Contains(Point point) => point.X >= Left && point.X <= Right && point.Y >= Bottom && point.Y <= Top;

    public Box Grown(double by) => new(Left - by, Bottom - by, Right + by, Top + by);

    public Box Moved(Point by) => new(Left + by.X, Bottom + by.Y, Right + by.X, Top + by.Y);

    /// <summary>How far the box reaches in an axis direction.</summary>
    public double Extent(Point heading) =>
        heading switch
        {
            { X: > 0 } => Right,
            { X: < 0 } => -Left,
            { Y: > 0 } => Top,
            _ => -Bottom,
        };

    /// <summary>Its width or its height, whichever lies along an axis direction.</summary>
    public double Span(Point heading) => Extent(heading) + Extent(-heading);

    /// <summary>The larger of the gaps in x and in y; negative where the boxes overlap.</summary>
    public double GapTo(in Box other)
    {
        double inX = Math.Max(other.Left - Right, Left - other.Right);
        double inY = Math.Max(other.Bottom - Top, Bottom - other.Top);
        return Math.Max(inX, inY);
    }
}
