namespace RatRace.Simulation;

/// <summary>
/// How much of each link lies in metal. A surface between two nodes shortens their link, so the response changes
/// smoothly as a shape moves over a fixed grid (Dey and Mittra, IEEE Microwave and Guided Wave Letters 7(9), 1997).
/// </summary>
internal sealed class MetalCover(VolumeGrid grid)
{
    /// <summary>A link is left no shorter than this share, which moves a surface by no more than that of a cell.</summary>
    private const float Shortest = 0.01f;

    private const float Closed = 1e-4f;

    private readonly float[][] _fromLow = grid.NewArrays();
    private readonly float[][] _fromHigh = grid.NewArrays();

    public static MetalCover Of(VolumeModel model, VolumeGrid grid)
    {
        var cover = new MetalCover(grid);
        foreach (Solid metal in model.Metals.Concat(ElectricWalls(grid)))
            cover.Add(metal);
        foreach (CopperSheet sheet in model.Sheets)
            new SheetCover(sheet, grid).AddTo(cover);
        return cover;
    }

    /// <summary>For each axis, the share of each link that is outside metal: 0 for one that is shorted. It ends the covering.</summary>
    public float[][] FreeShares()
    {
        foreach (var (shares, fromHigh) in _fromLow.Zip(_fromHigh))
        {
            for (int link = 0; link < shares.Length; link++)
            {
                float free = 1 - shares[link] - fromHigh[link];
                shares[link] = free < Closed ? 0 : float.MaxNative(free, Shortest);
            }
        }
        return _fromLow;
    }

    /// <summary>Covers shares of a link from its two ends.</summary>
    public void Cover(Direction direction, int link, double fromLow, double fromHigh)
    {
        ref float low = ref _fromLow[(int)direction][link];
        ref float high = ref _fromHigh[(int)direction][link];
        low = Math.Max(low, (float)fromLow);
        high = Math.Max(high, (float)fromHigh);
    }

    private static IEnumerable<Solid> ElectricWalls(VolumeGrid grid)
    {
        foreach (Direction normal in Directions.All)
        {
            GridLines lines = grid[normal];
            foreach (int line in new[] { 0, lines.Count - 1 }.Where(line => lines.WallAt(line) == Wall.Electric))
            {
                Extent Along(Direction direction) =>
                    direction == normal
                        ? new Extent(lines[line], lines[line])
                        : new Extent(grid[direction][0], grid[direction].Positions[^1]);
                yield return new Block(Along(Direction.X), Along(Direction.Y), Along(Direction.Z));
            }
        }
    }

    private void Add(Solid metal)
    {
        foreach (Direction along in Directions.All)
        {
            Direction first = along.Next();
            Direction second = along.Previous();
            foreach (int u in grid[first].Within(metal.Along(first)))
            {
                foreach (int v in grid[second].Within(metal.Along(second)))
                {
                    Point3 through = default(Point3).With(first, grid[first][u]).With(second, grid[second][v]);
                    int start = grid.Index(0, 0, 0) + u * grid.Stride(first) + v * grid.Stride(second);
                    foreach (Extent crossing in metal.Crossings(along, through))
                        Add(along, start, crossing);
                }
            }
        }
    }

    /// <summary>Metal that reaches neither end of a link is lost, so a grid must have a node in each thin part.</summary>
    /// <param name="start">The index of the line's first node.</param>
    private void Add(Direction along, int start, Extent metal)
    {
        GridLines lines = grid[along];
        foreach (int cell in lines.CellsOf(metal))
        {
            var link = new Extent(lines[cell], lines[cell + 1]);
            double share = link.Overlap(metal) / link.Length;
            double fromLow = metal.Contains(link.From) ? share : 0;
            double fromHigh = metal.Contains(link.To) ? share : 0;
            Cover(along, start + cell * grid.Stride(along), fromLow, fromHigh);
        }
    }
}
