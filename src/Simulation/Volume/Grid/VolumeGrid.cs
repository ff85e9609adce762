namespace RatRace.Simulation;

/// <summary>
/// A graded grid, and the place of each node in the solver's arrays. A link runs from a node to the next along an axis,
/// and a face lies between two links of a node; both have that node's index.
/// </summary>
internal sealed class VolumeGrid
{
    /// <summary>A run takes about 130 bytes for each cell, so two side by side keep within 1 GB.</summary>
    public const int MostCells = 3_000_000;

    /// <summary>What a user can do about a model that is too large.</summary>
    public const string Remedy = "Take a stock thickness of laminate, set connector to none, or set tune to circuit.";

    /// <summary>Planes start on a cache line, and hold a whole number of the widest vectors.</summary>
    public const int PlaneMultiple = 16;

    /// <summary>Of the longest stable step, to allow for rounding.</summary>
    private const double StepShare = 0.99;

    /// <exception cref="NoBoardException">It has too many cells.</exception>
    public VolumeGrid(GridLines x, GridLines y, GridLines z)
    {
        long planeSize = ((long)y.Count * z.Count + PlaneMultiple - 1) / PlaneMultiple * PlaneMultiple;
        long cells = (x.Count + 2) * planeSize;
        if (cells > MostCells)
        {
            throw new NoBoardException(
                NoBoardKind.ModelLimit,
                $"The 3-D solver would need {cells / 1e6:0.0} million cells, over its limit of {MostCells / 1e6:0} million. {Remedy}"
            );
        }

        X = x;
        Y = y;
        Z = z;
        PlaneSize = (int)planeSize;
        TimeStep = TimeStepOf(x, y, z);
    }

    public GridLines X { get; }

    public GridLines Y { get; }

    public GridLines Z { get; }

    public int Cells => X.Count * Y.Count * Z.Count;

    /// <summary>The entries that one plane of constant x takes.</summary>
    public int PlaneSize { get; }

    /// <summary>The entries in an array, which has an empty plane before the first and after the last.</summary>
    public int Size => (X.Count + 2) * PlaneSize;

    /// <summary>As the distance that light goes in it.</summary>
    public double TimeStep { get; }

    public GridLines this[Direction direction] =>
        direction switch
        {
            Direction.X => X,
            Direction.Y => Y,
            _ => Z,
        };

    public static double TimeStepOf(GridLines x, GridLines y, GridLines z) =>
        StepShare / Math.Sqrt(Stiffness(x) + Stiffness(y) + Stiffness(z));

    /// <summary>From a node's index to that of the next along an axis.</summary>
    public int Stride(Direction direction) =>
        direction switch
        {
            Direction.X => PlaneSize,
            Direction.Y => Z.Count,
            _ => 1,
        };

    public int Index(int x, int y, int z) => (x + 1) * PlaneSize + y * Z.Count + z;

    /// <summary>The same grid with other lines along one axis.</summary>
    public VolumeGrid With(Direction axis, GridLines lines) =>
        new(axis == Direction.X ? lines : X, axis == Direction.Y ? lines : Y, axis == Direction.Z ? lines : Z);

    /// <summary>An array for each axis.</summary>
    public float[][] NewArrays() => [new float[Size], new float[Size], new float[Size]];

    /// <summary>A close bound on a quarter of the squared wavenumber that an axis can carry.</summary>
    /// <remarks>
    /// A pattern that changes sign at each line is stepped towards the fastest mode. By the Collatz–Wielandt formula, the most
    /// that any of its lines grows in a step bounds that mode from above.
    /// </remarks>
    private static double Stiffness(GridLines lines)
    {
        const int Steps = 12;
        double[] pattern = [.. Enumerable.Repeat(1.0, lines.Count)];
        double most = 0;
        for (int step = 0; step < Steps; step++)
        {
            var next = new double[lines.Count];
            for (int cell = 0; cell < lines.Count - 1; cell++)
            {
                double slope = (pattern[cell] + pattern[cell + 1]) / lines.Cell(cell);
                next[cell] += slope / lines.Around(cell) / 4;
                next[cell + 1] += slope / lines.Around(cell + 1) / 4;
            }

            most = next.Zip(pattern, (after, before) => after / before).Max();
            pattern = next;
        }

        return most;
    }
}
