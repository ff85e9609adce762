namespace RatRace.Simulation;

/// <summary>A piece of copper and the phasor of its mean surface current, in amperes a millimetre along each axis.</summary>
internal sealed record CurrentCell(Point[] Corners, Complex X, Complex Y)
{
    /// <summary>A cell of the right half and its image, from its current in each parity.</summary>
    public static CurrentCell[] WithImage(CurrentCell even, CurrentCell odd) =>
        [
            new(even.Corners, even.X + odd.X, even.Y + odd.Y),
            new([.. even.Corners.Select(corner => corner.Mirrored)], odd.X - even.X, even.Y - odd.Y),
        ];

    /// <param name="currents">In each basis.</param>
    public static CurrentCell[] Of(Mesh mesh, Basis[] bases, Complex[] currents, double scale)
    {
        CurrentCell[] cells = [.. mesh.Cells.Select(cell => new CurrentCell(cell.Corners, 0, 0))];
        void Add(int cell, Share share, Complex current)
        {
            Complex density = scale * current / mesh.Cells[cell].Area;
            cells[cell] = cells[cell] with
            {
                X = cells[cell].X + density * share.Moment.X,
                Y = cells[cell].Y + density * share.Moment.Y,
            };
        }

        foreach (var (index, basis) in bases.Index())
        {
            Add(basis.From, basis.InFrom, currents[index]);
            if (basis.To >= 0)
                Add(basis.To, basis.InTo, currents[index]);
        }

        return cells;
    }
}
