namespace RatRace.Simulation;

/// <summary>The part of a unit current that lies in one cell.</summary>
/// <param name="Moment">The current integrated over the cell.</param>
/// <param name="Slope">The same for its rise across the cell, along x and y.</param>
/// <param name="Charge">Its divergence integrated over the cell.</param>
internal readonly record struct Share(Point Moment, Point Slope, double Charge)
{
    /// <param name="outward">1 if the current leaves through the edge, −1 if it enters.</param>
    public static Share Of(Cell cell, Point edgeMiddle, Point along, double outward)
    {
        var slope = !cell.IsRectangle ? new Point(1, 1) * (Math.Min(cell.SizeU, cell.SizeV) / Math.Sqrt(2))
            : Math.Abs(along.Y) > 0.5 ? new(cell.Box.Width, 0) : new(0, cell.Box.Height);
        return new((edgeMiddle - cell.Centroid) * outward, slope * outward, outward);
    }
}

/// <summary>A unit current that crosses one edge, out of a cell and into another.</summary>
/// <param name="To">−1 on the mirror line or at a port, where the current leaves the mesh.</param>
internal readonly record struct Basis(int From, int To, Share InFrom, Share InTo, int Port = 0)
{
    public int LastCell => Math.Max(From, To);

    public bool CrossesMirror => To < 0 && Port == 0;
}

/// <summary>Consecutive cells that make up a short length of line, to which its thickness and loss are applied together.</summary>
/// <param name="Trace">The line whose constants apply.</param>
/// <param name="Length">Along the line, as area over width.</param>
/// <param name="Flow">For current along x and y, the reciprocal of the length that it travels.</param>
internal sealed record Section(int Start, int End, int Trace, double Length, Point Flow = default);

/// <summary>The right half's cells, and the currents between them.</summary>
/// <param name="Slices">For each cell, the cross-section of line that it belongs to.</param>
/// <param name="Stretches">For each cell, a run of slices long enough to have a capacitance of its own.</param>
internal sealed record Mesh(Cell[] Cells, Section[] Slices, Section[] Stretches, Basis[] Bases)
{
    private const double Touching = 1e-7;

    public int Ports => Bases.Max(basis => basis.Port);

    /// <summary>One current for every length of edge that two cells share, so that neighbours need not conform.</summary>
    /// <param name="ports">Where each port's feed ends, facing east.</param>
    public static Basis[] Connect(Cell[] cells, IReadOnlyList<(int Number, Point At, double Width)> ports)
    {
        List<Basis> bases = [];
        Box[] boxes = [.. cells.Select(cell => cell.Box)];
        for (int i = 0; i < cells.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (boxes[i].GapTo(boxes[j]) < Touching && SharedMiddle(cells[i], cells[j]) is var (middle, along))
                    bases.Add(new(i, j, Share.Of(cells[i], middle, along, 1), Share.Of(cells[j], middle, along, -1)));
            }

            foreach (var edge in cells[i].Edges.Where(edge => Math.Abs(edge.From.X - edge.To.X) < Touching))
            {
                var middle = (edge.From + edge.To) / 2;
                int port = ports.FirstOrDefault(p => Math.Abs(middle.X - p.At.X) < Touching && Math.Abs(middle.Y - p.At.Y) < p.Width / 2).Number;
                if (port > 0 || Math.Abs(middle.X) < Touching)
                    bases.Add(new(i, -1, Share.Of(cells[i], middle, edge.Along, 1), default, port));
            }
        }

        return [.. bases];
    }

    private static (Point Middle, Point Along)? SharedMiddle(Cell first, Cell second)
    {
        foreach (var a in first.Edges)
        {
            foreach (var b in second.Edges)
            {
                if (Math.Abs(a.Along.Cross(b.From - a.From)) > Touching || Math.Abs(a.Along.Cross(b.To - a.From)) > Touching)
                    continue;
                double low = Math.Max(0, a.Along.Dot(b.To - a.From)), high = Math.Min(a.Length, a.Along.Dot(b.From - a.From));
                if (high - low > 100 * Touching)
                    return (a.From + a.Along * ((low + high) / 2), a.Along);
            }
        }

        return null;
    }
}
