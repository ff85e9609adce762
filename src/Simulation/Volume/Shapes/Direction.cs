namespace RatRace.Simulation;

/// <summary>An axis of space. z points up from the board.</summary>
internal enum Direction
{
    X,
    Y,
    Z,
}

/// <summary>The axes in their right-handed order.</summary>
internal static class Directions
{
    public static IReadOnlyList<Direction> All { get; } = [Direction.X, Direction.Y, Direction.Z];

    public static Direction Next(this Direction direction) => (Direction)(((int)direction + 1) % 3);

    public static Direction Previous(this Direction direction) => (Direction)(((int)direction + 2) % 3);
}
