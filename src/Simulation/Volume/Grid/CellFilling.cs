namespace RatRace.Simulation;

/// <summary>The relative permittivity of each cell, averaged over what fills it. A cell has the index of its lowest node.</summary>
internal static class CellFilling
{
    public static float[] Of(VolumeModel model, VolumeGrid grid)
    {
        float[] permittivities = new float[grid.Size];
        Array.Fill(permittivities, 1);
        foreach (Dielectric dielectric in model.Dielectrics)
            Add(dielectric, grid, permittivities);
        return permittivities;
    }

    /// <summary>What displaces air adds to what is there already, so that two dielectrics may share a cell.</summary>
    private static void Add(Dielectric dielectric, VolumeGrid grid, float[] permittivities)
    {
        (int Cell, double Share)[] SharesAlong(Direction direction)
        {
            GridLines lines = grid[direction];
            Extent filled = dielectric.Block.Along(direction);
            double Share(int cell) => filled.Overlap(new Extent(lines[cell], lines[cell + 1])) / lines.Cell(cell);
            return [.. lines.CellsOf(filled).Select(cell => (cell, Share(cell)))];
        }

        var rows = SharesAlong(Direction.Y);
        var levels = SharesAlong(Direction.Z);
        foreach (var plane in SharesAlong(Direction.X))
        {
            foreach (var row in rows)
            {
                foreach (var level in levels)
                {
                    double share = plane.Share * row.Share * level.Share;
                    permittivities[grid.Index(plane.Cell, row.Cell, level.Cell)] += (float)(
                        share * (dielectric.Er - 1)
                    );
                }
            }
        }
    }
}
