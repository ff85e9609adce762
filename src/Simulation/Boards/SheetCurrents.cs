namespace RatRace.Simulation;

/// <summary>
/// Turns the currents in a sheet's links into the surface current on its copper. Each link's is spread over the copper
/// beside it, so that the current across a line adds up to what its links carry, wherever its edges fall on the grid.
/// </summary>
/// <param name="level">The sheet's line of the grid.</param>
/// <param name="scale">What each current is multiplied by.</param>
internal sealed class SheetCurrents(CellCircuit circuit, int level, SheetProbe probe, Complex scale)
{
    private readonly VolumeGrid _grid = circuit.Grid;

    /// <summary>The grid's cells, cut to the copper.</summary>
    public IEnumerable<CurrentCell> On(Region copper)
    {
        Patch[] patches = [.. PatchesOf(copper)];
        Complex[] alongX = Densities(patches, Direction.X);
        Complex[] alongY = Densities(patches, Direction.Y);
        int[] carrying =
        [
            .. Enumerable.Range(0, patches.Length).Where(index => alongX[index] != 0 || alongY[index] != 0),
        ];
        foreach (var (index, patch) in patches.Index())
        {
            // A sliver at a corner or on a slanting edge has no link of its own, and would show as a dark speck.
            bool isSliver = alongX[index] == 0 && alongY[index] == 0;
            int source = isSliver ? carrying.MinBy(other => patch.CellsTo(patches[other])) : index;
            foreach (Point[] piece in patch.Copper.Outers)
                yield return new CurrentCell(piece, alongX[source], alongY[source]);
        }
    }

    private IEnumerable<Patch> PatchesOf(Region copper)
    {
        Box bounds = copper.Bounds;
        foreach (int x in _grid.X.CellsOf(new Extent(bounds.Left, bounds.Right)))
        {
            Region column = copper.Intersect(Region.Of(bounds with { Left = _grid.X[x], Right = _grid.X[x + 1] }));
            foreach (int y in _grid.Y.CellsOf(new Extent(bounds.Bottom, bounds.Top)))
            {
                var cell = new Box(_grid.X[x], _grid.Y[y], _grid.X[x + 1], _grid.Y[y + 1]);
                Region inCell = column.Intersect(Region.Of(cell));
                if (inCell.Area > 0)
                    yield return new Patch(x, y, inCell);
            }
        }
    }

    private Complex[] Densities(Patch[] patches, Direction direction)
    {
        Link[][] carriers = [.. patches.Select(patch => CarriersOf(patch, direction))];
        Dictionary<Link, double> widths = [];
        foreach (var (patch, links) in patches.Zip(carriers))
        {
            double length = direction == Direction.X ? _grid.X.Cell(patch.X) : _grid.Y.Cell(patch.Y);
            double width = patch.Copper.Area / length;
            foreach (Link link in links)
                widths[link] = widths.GetValueOrDefault(link) + width / links.Length;
        }

        Complex DensityOf(Link link) => scale * probe.Current(direction, link.X, link.Y) / widths[link];
        Complex Mean(Link[] links) =>
            links.Aggregate(Complex.Zero, (sum, link) => sum + DensityOf(link) / links.Length);
        return [.. carriers.Select(Mean)];
    }

    /// <summary>
    /// The shorted links that bound a patch. Copper reaches a little beyond its last one, so failing those, the next on
    /// either side. There are none where the current would leave the copper.
    /// </summary>
    private Link[] CarriersOf(Patch patch, Direction direction)
    {
        Link Beside(int lines) =>
            direction == Direction.X ? new Link(patch.X, patch.Y + lines) : new Link(patch.X + lines, patch.Y);
        bool IsShorted(Link link) => circuit.Capacitance[(int)direction][_grid.Index(link.X, link.Y, level)] == 0;
        Link[] ShortedOf(params Link[] links) => [.. links.Where(IsShorted)];

        Link[] bounding = ShortedOf(Beside(0), Beside(1));
        return bounding.Length > 0 ? bounding : ShortedOf(Beside(-1), Beside(2));
    }

    /// <summary>The copper in one cell of the grid.</summary>
    private sealed record Patch(int X, int Y, Region Copper)
    {
        public int CellsTo(Patch other) => Math.Abs(other.X - X) + Math.Abs(other.Y - Y);
    }

    /// <summary>By the node that it leaves.</summary>
    private readonly record struct Link(int X, int Y);
}
