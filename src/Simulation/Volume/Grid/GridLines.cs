namespace RatRace.Simulation;

/// <summary>A grid's lines along one axis, ascending, and the walls at the first and the last.</summary>
internal sealed record GridLines(double[] Positions, WallPair Walls = default)
{
    public int Count => Positions.Length;

    public double this[int line] => Positions[line];

    /// <summary>The cell that follows a line; 0 beyond the grid.</summary>
    public double Cell(int line) => line >= 0 && line < Count - 1 ? Positions[line + 1] - Positions[line] : 0;

    /// <summary>From the middle of the cell before a line to the middle of the one after it.</summary>
    public double Around(int line) => (Cell(line - 1) + Cell(line)) / 2;

    /// <summary>The last line that is not beyond a position; −1 if there is none.</summary>
    public int Before(double position)
    {
        int found = Array.BinarySearch(Positions, position);
        return found >= 0 ? found : ~found - 1;
    }

    public int Nearest(double position)
    {
        int before = Math.Clamp(Before(position), 0, Count - 2);
        return position - Positions[before] <= Positions[before + 1] - position ? before : before + 1;
    }

    /// <summary>The lines that lie within a stretch.</summary>
    public IEnumerable<int> Within(Extent extent)
    {
        int first = Before(extent.From - Extent.Touching) + 1;
        int last = Before(extent.To + Extent.Touching);
        return Enumerable.Range(first, Math.Max(0, last - first + 1));
    }

    /// <summary>The cells that a stretch reaches into, each by the line that it follows.</summary>
    public IEnumerable<int> CellsOf(Extent extent)
    {
        int first = Math.Max(0, Before(extent.From));
        int last = Math.Min(Count - 2, Before(extent.To));
        return Enumerable.Range(first, Math.Max(0, last - first + 1));
    }

    /// <returns>Null for a line that is not a wall.</returns>
    public Wall? WallAt(int line)
    {
        if (line == 0)
            return Walls.Low;
        return line == Count - 1 ? Walls.High : null;
    }
}
