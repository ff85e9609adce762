namespace RatRace.Simulation;

/// <summary>A position in space.</summary>
internal readonly record struct Point3(double X, double Y, double Z)
{
    public double this[Direction direction] =>
        direction switch
        {
            Direction.X => X,
            Direction.Y => Y,
            _ => Z,
        };

    public Point3 With(Direction direction, double position) =>
        direction switch
        {
            Direction.X => this with { X = position },
            Direction.Y => this with { Y = position },
            _ => this with { Z = position },
        };
}
