namespace RatRace.Simulation;

/// <summary>The permittivity and the conductivity of each cell, averaged over what fills it.</summary>
internal sealed class CellFilling
{
    public CellFilling(VolumeModel model, VolumeGrid grid)
    {
        Permittivity = new float[grid.Size];
        Conductivity = new float[grid.Size];
        Array.Fill(Permittivity, 1);
        foreach (Dielectric dielectric in model.Dielectrics)
            Add(dielectric, Physics.Wavenumber(model.LossFrequency), grid);
    }

    /// <summary>Relative. A cell has the index of its lowest node.</summary>
    public float[] Permittivity { get; }

    /// <summary>For each millimetre, times the impedance of free space.</summary>
    public float[] Conductivity { get; }

    private void Add(Dielectric dielectric, double wavenumber, VolumeGrid grid)
    {
        (int Cell, double Share)[] SharesAlong(Direction direction)
        {
            GridLines lines = grid[direction];
            Extent filled = dielectric.Block.Along(direction);
            double Share(int cell) => filled.Overlap(new Extent(lines[cell], lines[cell + 1])) / lines.Cell(cell);
            return [.. lines.CellsOf(filled).Select(cell => (cell, Share(cell)))];
        }

        double conductivity = wavenumber * dielectric.Er * dielectric.LossTangent;
        var rows = SharesAlong(Direction.Y);
        var levels = SharesAlong(Direction.Z);
        foreach (var plane in SharesAlong(Direction.X))
        {
            foreach (var row in rows)
            {
                foreach (var level in levels)
                {
                    int cell = grid.Index(plane.Cell, row.Cell, level.Cell);
                    double share = plane.Share * row.Share * level.Share;

                    // What displaces air adds to what is there already, so that two dielectrics may share a cell.
                    Permittivity[cell] += (float)(share * (dielectric.Er - 1));
                    Conductivity[cell] += (float)(share * conductivity);
                }
            }
        }
    }
}
