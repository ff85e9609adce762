using System.Runtime.CompilerServices;

namespace RatRace.Simulation;

/// <summary>
/// Maxwell's equations on a grid as a circuit, by Weiland's finite integration (AEÜ 31, 1977): each link has a voltage
/// across a capacitance and a conductance, and each face a current through an inductance. Time is in millimetres of
/// light, and admittances are in units of that of free space. Each property has an array for each axis.
/// </summary>
internal sealed class CellCircuit
{
    /// <summary>For each axis, the share of each link that is outside metal.</summary>
    private readonly float[][] _free;
    private readonly float[] _permittivities;

    public CellCircuit(VolumeModel model, VolumeGrid grid)
    {
        Grid = grid;
        _free = MetalCover.Of(model, grid).FreeShares();
        _permittivities = CellFilling.Of(model, grid);
        Capacitance = grid.NewArrays();
        Conductance = grid.NewArrays();
        Reluctance = grid.NewArrays();

        // The faces leave in each link's place the capacitance that it needs to stay stable.
        foreach (Direction direction in Directions.All)
            ForEachNode(direction, SetFace);
        Parallel.ForEach(Directions.All, direction => ForEachNode(direction, SetLink));
        foreach (ResistiveFilm film in model.Films)
            Add(film);
    }

    public VolumeGrid Grid { get; }

    /// <summary>0 for a link that is shorted, or that leaves the grid.</summary>
    public float[][] Capacitance { get; }

    /// <summary>0 but in the absorbing walls and the resistors.</summary>
    public float[][] Conductance { get; }

    /// <summary>The inverse of the inductance, of the face that is normal to the axis.</summary>
    public float[][] Reluctance { get; }

    /// <summary>
    /// How much of a face is left, in one direction, beside a shorted side: the mean of the two sides that run that way.
    /// </summary>
    private static double Depth(double side, double opposite)
    {
        if (side > 0 && opposite > 0)
            return (side + opposite) / 2;
        return side + opposite > 0 ? side + opposite : 1;
    }

    private void ForEachNode(Direction direction, Action<NodeCursor> set)
    {
        var cursor = new NodeCursor(Grid, direction);
        while (cursor.MoveNext())
            set(cursor);
    }

    /// <summary>Each link stands for the strip of film from halfway to its neighbour on one side to halfway to the other.</summary>
    private void Add(ResistiveFilm film)
    {
        Direction sideways = film.Along == Direction.X ? Direction.Y : Direction.X;
        GridLines along = Grid[film.Along];
        GridLines across = Grid[sideways];
        Extent length = film.Block.Along(film.Along);
        Extent width = film.Block.Along(sideways);
        double ofASquare = Physics.FreeSpaceImpedance / film.Ohms * length.Length / width.Length;
        int level = Grid.Index(0, 0, Grid.Z.Nearest(film.Block.Z.To));
        foreach (int row in across.Within(width))
        {
            double strip = width.Overlap(
                new Extent(across[row] - across.Cell(row - 1) / 2, across[row] + across.Cell(row) / 2)
            );
            foreach (int cell in along.Within(length).SkipLast(1))
            {
                int link = level + row * Grid.Stride(sideways) + cell * Grid.Stride(film.Along);
                Conductance[(int)film.Along][link] += (float)(ofASquare * strip / along.Cell(cell));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetFace(NodeCursor node)
    {
        double area = node.First.After * node.Second.After;
        if (area == 0)
            return;

        ReadOnlySpan<Link> sides =
        [
            LinkAt(node.FirstAxis, node.Index),
            LinkAt(node.FirstAxis, node.Index + node.SecondStride),
            LinkAt(node.SecondAxis, node.Index),
            LinkAt(node.SecondAxis, node.Index + node.FirstStride),
        ];
        double freeShare = 1;
        if (sides[2].IsShorted || sides[3].IsShorted)
            freeShare *= Depth(sides[0].Free, sides[1].Free);
        if (sides[0].IsShorted || sides[1].IsShorted)
            freeShare *= Depth(sides[2].Free, sides[3].Free);

        double whole = node.Along.Around / area;
        Reluctance[node.Axis][node.Index] = (float)(whole / freeShare);
        if (freeShare < 1)
            Steady(sides, whole / freeShare - whole);
    }

    /// <summary>
    /// A face that metal has made small would ring too fast for the time step. By Cauchy's inequality, this much
    /// capacitance on its sides prevents that. The sides that metal has shortened mostly have it already, and the
    /// others lie along the metal, where there is hardly a field to feel it.
    /// </summary>
    private void Steady(ReadOnlySpan<Link> sides, double addedReluctance)
    {
        int freeSides = 0;
        foreach (Link side in sides)
            freeSides += side.IsShorted ? 0 : 1;

        double needed = Grid.TimeStep * Grid.TimeStep / 4 * addedReluctance * freeSides;
        foreach (Link side in sides)
            Capacitance[side.Axis][side.Index] += (float)needed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetLink(NodeCursor node)
    {
        ref float capacitance = ref Capacitance[node.Axis][node.Index];
        double length = node.Along.After;
        double free = _free[node.Axis][node.Index];
        if (length == 0 || free == 0)
        {
            capacitance = 0;
            return;
        }

        double filledArea = FilledArea(node);
        double whole = filledArea / length;
        double forStability = capacitance;
        capacitance = (float)double.MaxNative(whole / free, whole + forStability);
        if (!node.First.Absorbs && !node.Second.Absorbs)
            return;

        // An absorbing wall is a sheet with the wave impedance of what lies against it.
        double widthInWalls =
            (node.First.Absorbs ? node.Second.Around : 0) + (node.Second.Absorbs ? node.First.Around : 0);
        double index = Math.Sqrt(filledArea / (node.First.Around * node.Second.Around));
        Conductance[node.Axis][node.Index] = (float)(index * widthInWalls / (length * free));
    }

    /// <summary>The sum, over the four cells round a link, of a quarter of each one's section times its permittivity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FilledArea(NodeCursor node)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double Row(int cell) =>
            node.First.Before * _permittivities[Math.Max(0, cell - node.FirstStride)]
            + node.First.After * _permittivities[cell];

        double below = node.Second.Before * Row(node.Index - node.SecondStride);
        double above = node.Second.After * Row(node.Index);
        return (below + above) / 4;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Link LinkAt(int axis, int index) => new(axis, index, _free[axis][index]);

    private readonly record struct Link(int Axis, int Index, double Free)
    {
        public bool IsShorted => Free == 0;
    }
}
