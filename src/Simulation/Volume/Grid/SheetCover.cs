namespace RatRace.Simulation;

/// <summary>
/// Puts a sheet's edges where they are drawn, though they fall between grid lines. The field at a thin edge is singular,
/// and a grid with cells of Δ across and Δz high sees it √(Δ² + Δz²)/4 beyond the last node on copper. So the copper is
/// first drawn in by that much, and what it then covers of a link is made to move the edge just as far.
/// </summary>
internal sealed class SheetCover
{
    /// <summary>A slanting edge is cut into pieces of this length, since it bends where the cells change size.</summary>
    private const double SlantPiece = 0.2;

    private const double MostCovered = 0.98;

    private readonly VolumeGrid _grid;
    private readonly int _level;
    private readonly double _cellHeight;

    /// <summary>The grid's lines in units of the edge's reach, in which the copper is drawn in by 1 all round.</summary>
    private readonly GridLines _warpedX;
    private readonly GridLines _warpedY;
    private readonly Point[][] _contours;

    public SheetCover(CopperSheet sheet, VolumeGrid grid)
    {
        _grid = grid;
        _level = grid.Z.Nearest(sheet.Z);
        double below = grid.Z.Cell(_level - 1);
        double above = grid.Z.Cell(_level);
        _cellHeight = below > 0 && above > 0 ? (below + above) / 2 : below + above;
        _warpedX = Warped(grid.X);
        _warpedY = Warped(grid.Y);

        Point Warp(Point point) => new(Warped(point.X, grid.X, _warpedX), Warped(point.Y, grid.Y, _warpedY));
        Region drawnIn = sheet.Copper.Bent(Warp, SlantPiece).Grown(-1);
        _contours = [.. drawnIn.Outers, .. drawnIn.Holes];
    }

    public void AddTo(MetalCover cover)
    {
        for (int y = 0; y < _warpedY.Count; y++)
            AddLine(cover, Direction.X, _grid.Index(0, y, _level), CopperAlong(Direction.X, _warpedY[y]));
        for (int x = 0; x < _warpedX.Count; x++)
            AddLine(cover, Direction.Y, _grid.Index(x, 0, _level), CopperAlong(Direction.Y, _warpedX[x]));
    }

    private static double Warped(double position, GridLines lines, GridLines warped)
    {
        int cell = Math.Clamp(lines.Before(position), 0, lines.Count - 2);
        return warped[cell] + (position - lines[cell]) * warped.Cell(cell) / lines.Cell(cell);
    }

    private GridLines Warped(GridLines lines)
    {
        double[] warped = new double[lines.Count];
        for (int cell = 0; cell < lines.Count - 1; cell++)
        {
            double reach = double.Hypot(lines.Cell(cell), _cellHeight) / 4;
            warped[cell + 1] = warped[cell] + lines.Cell(cell) / reach;
        }
        return new GridLines(warped);
    }

    /// <summary>The stretches of copper on a line, in warped units.</summary>
    private List<Extent> CopperAlong(Direction along, double at)
    {
        Point Turned(Point point) => along == Direction.X ? point : new Point(point.Y, point.X);

        List<double> crossings = [];
        foreach (Point[] contour in _contours)
        {
            for (int corner = 0; corner < contour.Length; corner++)
            {
                Point from = Turned(contour[corner]);
                Point to = Turned(contour[(corner + 1) % contour.Length]);
                if (from.Y > at != to.Y > at)
                    crossings.Add(double.Lerp(from.X, to.X, (at - from.Y) / (to.Y - from.Y)));
            }
        }
        crossings.Sort();
        return [.. crossings.Chunk(2).Select(ends => new Extent(ends[0], ends[1]))];
    }

    private void AddLine(MetalCover cover, Direction along, int start, List<Extent> copper)
    {
        GridLines warped = along == Direction.X ? _warpedX : _warpedY;
        for (int cell = 0; cell < warped.Count - 1; cell++)
        {
            var link = new Extent(warped[cell], warped[cell + 1]);
            double fromLow = ShareFrom(link.From, link, copper);
            double fromHigh = ShareFrom(link.To, link, copper);

            // A link that is all copper, or that spans a whole gap, has no lone edge to place.
            bool hasOneEdge = fromLow == 0 || fromHigh == 0;
            double Counted(double share) => hasOneEdge ? Equivalent(share, _grid[along].Cell(cell)) : share;
            cover.Cover(along, start + cell * _grid.Stride(along), Counted(fromLow), Counted(fromHigh));
        }
    }

    private static double ShareFrom(double end, Extent link, List<Extent> copper)
    {
        foreach (Extent stretch in copper)
        {
            if (stretch.Contains(end))
                return link.Overlap(stretch) / link.Length;
        }
        return 0;
    }

    /// <summary>
    /// The cover that moves an edge by a share of a cell. The link must outweigh all the outer node's other paths to
    /// the sheet, which on an endless grid are r + √(1 + r²) times its own, where r is Δ/Δz.
    /// </summary>
    private double Equivalent(double share, double cell)
    {
        double aspect = cell / _cellHeight;
        double moved = Math.Min(share, MostCovered);
        double gain = 1 + (aspect + double.Hypot(1, aspect)) * moved / (1 - moved);
        return 1 - 1 / gain;
    }
}
