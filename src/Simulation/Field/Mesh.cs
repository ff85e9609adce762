namespace RatRace.Simulation;

/// <summary>Consecutive cells that make up a short length of line, to which its thickness and loss are applied together.</summary>
/// <param name="End">One past its last cell.</param>
/// <param name="Trace">The line whose constants apply.</param>
/// <param name="Length">Along the line, as area over width.</param>
/// <param name="Flow">For current along x and y, the reciprocal of the length that it travels.</param>
internal sealed record Slice(int Start, int End, int Trace, double Length, Point Flow = default);

/// <summary>The copper's cells, and the currents between them.</summary>
/// <param name="Pattern">The skeleton that decided the cuts.</param>
/// <param name="Slices">For each cell, the cross-section of line that it belongs to.</param>
/// <param name="Stretches">For each cell, a run of slices long enough to have a capacitance of its own.</param>
internal sealed record Mesh(Skeleton Pattern, Cell[] Cells, Slice[] Slices, Slice[] Stretches, Basis[] Bases)
{
    /// <summary>A gap that is only rounding.</summary>
    private const double Touching = 1e-7;

    /// <summary>Cells that share less of an edge than this meet only at a corner.</summary>
    private const double LeastSharedEdge = 100 * Touching;

    /// <summary>Whether it covers only the right half, of copper that is its own mirror image.</summary>
    public required bool IsHalf { get; init; }

    public int Ports => Bases.Max(basis => basis.Port);

    /// <summary>One current for every length of edge that two cells share, so that neighbours need not conform.</summary>
    /// <param name="sources">Where each port's source is.</param>
    public static Basis[] Connect(Cell[] cells, IReadOnlyList<Port> sources, bool isHalf)
    {
        List<Basis> bases = [];
        Box[] boxes = [.. cells.Select(cell => cell.Box)];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            Box box = boxes[cell];
            for (int other = 0; other < cell; other++)
            {
                if (box.GapTo(boxes[other]) < Touching && Between(cells, cell, other, LeastSharedEdge) is Basis basis)
                    bases.Add(basis);
            }

            if (isHalf && box.Left < Touching)
                bases.Add(Leaving(cells, cell, source: null));
            foreach (Port source in sources.Where(source => IsAtEnd(box, source)))
                bases.Add(Leaving(cells, cell, source));
        }
        return [.. bases];
    }

    /// <summary>
    /// The same currents on stretched cells. Where cuts slide past each other at a step, connecting afresh would swap
    /// one current for another, and the response would jump.
    /// </summary>
    public static Basis[] Reconnect(Cell[] cells, Basis[] bases, IReadOnlyList<Port> sources)
    {
        Basis Stretched(Basis basis)
        {
            if (basis.To == Basis.Outside)
                return Leaving(cells, basis.From, sources.FirstOrDefault(source => source.Number == basis.Port));
            return Between(cells, basis.From, basis.To, leastOverlap: double.NegativeInfinity)!.Value;
        }

        return [.. bases.Select(Stretched)];
    }

    private static bool IsAtEnd(Box cell, Port source) =>
        Math.Abs(cell.Extent(source.Outward) - source.At.Dot(source.Outward)) < Touching
        && Math.Abs((cell.Centre - source.At).Dot(source.Across)) < source.Width / 2;

    /// <summary>The current out of a cell at a port's source, or with none, across the mirror line.</summary>
    private static Basis Leaving(Cell[] cells, int cell, Port? source)
    {
        Point outward = source?.Outward ?? Point.West;
        Point centroid = cells[cell].Centroid;
        Point edgeMiddle = centroid + outward * (cells[cell].Box.Extent(outward) - centroid.Dot(outward));
        var share = Share.Of(cells[cell], edgeMiddle, outward.Left, outward: 1);
        return new Basis(cell, Basis.Outside, share, InTo: default, source?.Number ?? 0);
    }

    /// <summary>The current across the edge on which two cells face each other, if they overlap enough.</summary>
    private static Basis? Between(Cell[] cells, int from, int to, double leastOverlap)
    {
        Basis? best = null;
        double longest = leastOverlap;
        foreach (Edge a in cells[from].Edges)
        {
            foreach (Edge b in cells[to].Edges)
            {
                if (!AreFacing(a, b))
                    continue;
                double low = Math.Max(0, a.Along.Dot(b.To - a.From));
                double high = Math.Min(a.Length, a.Along.Dot(b.From - a.From));
                if (high - low <= longest)
                    continue;

                longest = high - low;
                Point middle = a.From + a.Along * ((low + high) / 2);
                var leaving = Share.Of(cells[from], middle, a.Along, outward: 1);
                var entering = Share.Of(cells[to], middle, a.Along, outward: -1);
                best = new Basis(from, to, leaving, entering);
            }
        }
        return best;
    }

    /// <summary>Whether they lie on one line and run opposite ways, as the edges of two neighbours do.</summary>
    private static bool AreFacing(in Edge a, in Edge b) =>
        a.Along.Dot(b.Along) <= 0
        && Math.Abs(a.Along.Cross(b.From - a.From)) <= Touching
        && Math.Abs(a.Along.Cross(b.To - a.From)) <= Touching;
}
