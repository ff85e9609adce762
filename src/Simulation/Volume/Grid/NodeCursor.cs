namespace RatRace.Simulation;

/// <summary>The cells on each side of a grid line; 0 beyond the grid.</summary>
/// <param name="Absorbs">Whether the line is an absorbing wall.</param>
internal readonly record struct LineCells(double Before, double After, bool Absorbs)
{
    public double Around => (Before + After) / 2;
}

/// <summary>Visits a grid's nodes in the order of its arrays, and sees each along one axis and the two that follow that one.</summary>
internal sealed class NodeCursor(VolumeGrid grid, Direction direction)
{
    private readonly LineCells[][] _cells = [.. Directions.All.Select(axis => CellsOf(grid[axis]))];

    /// <summary>The node's line along x, y and z.</summary>
    private readonly int[] _lines = [0, 0, -1];

    public int Axis { get; } = (int)direction;

    public int FirstAxis { get; } = (int)direction.Next();

    public int SecondAxis { get; } = (int)direction.Previous();

    public int FirstStride { get; } = grid.Stride(direction.Next());

    public int SecondStride { get; } = grid.Stride(direction.Previous());

    public int Index { get; private set; }

    public LineCells Along { get; private set; }

    public LineCells First { get; private set; }

    public LineCells Second { get; private set; }

    public bool MoveNext()
    {
        for (int axis = _lines.Length - 1; axis >= 0; axis--)
        {
            if (++_lines[axis] < _cells[axis].Length)
            {
                Index = grid.Index(_lines[0], _lines[1], _lines[2]);
                Along = _cells[Axis][_lines[Axis]];
                First = _cells[FirstAxis][_lines[FirstAxis]];
                Second = _cells[SecondAxis][_lines[SecondAxis]];
                return true;
            }
            _lines[axis] = 0;
        }
        return false;
    }

    private static LineCells[] CellsOf(GridLines lines) =>
        [
            .. Enumerable
                .Range(0, lines.Count)
                .Select(line => new LineCells(
                    lines.Cell(line - 1),
                    lines.Cell(line),
                    lines.WallAt(line) == Wall.Absorbing
                )),
        ];
}
