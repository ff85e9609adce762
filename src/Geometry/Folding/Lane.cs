namespace RatRace.Geometry;

/// <summary>
/// The space between two walls in which lines are stacked. In its own coordinates rows run along x, and the ring advances
/// along y. On the board, the ring either climbs in rows, or moves in towards the mirror line in columns.
/// </summary>
/// <remarks><code>
///   rows   ├────┐        columns   ├─┐ ┌─┐
///          ¦┌───┘                  ¦ │ │ ├── 2
///          ¦└───┬── 2              ¦ └─┘ │
///          ├────┴── 1              ├─────┴── 1
/// </code></remarks>
/// <param name="Floor">The inner wall, which copper may touch.</param>
/// <param name="Wall">The outer wall, on which centre lines may lie.</param>
/// <param name="KeepOut">Half the width of what lies on the mirror line, with its clearance.</param>
internal readonly record struct Lane(bool Columns, double Floor, double Wall, double KeepOut)
{
    public Point FromBoard(Point point) => Columns ? -point.Left : point;

    public Point ToBoard(Point point) => Columns ? point.Left : point;
}
