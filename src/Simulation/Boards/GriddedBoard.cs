namespace RatRace.Simulation;

/// <summary>A board on tongues, on a grid that keeps all of its top copper in one piece.</summary>
/// <param name="Station">How far beyond the board's edge the ports are read.</param>
/// <param name="Pattern">That its grid was stretched from, or is.</param>
internal sealed record GriddedBoard(VolumeModel Model, VolumeSolver Solver, double Station, GridPattern Pattern)
{
    private const int MostTries = 7;
    private const double FinerEachTry = 1.12;

    public VolumeGrid Grid => Solver.Circuit.Grid;

    /// <summary>
    /// A neck, a finger or a feed that falls badly between grid lines would be cut, and the solve quite wrong. So the
    /// grid is made finer until none is.
    /// </summary>
    /// <param name="like">Of another shape of the board. It is stretched over this one if it can be.</param>
    /// <exception cref="NoBoardException">It needs too many cells, or no grid holds it.</exception>
    public static GriddedBoard Of(
        BoardVolume board,
        Skeleton skeleton,
        FrequencyRange span,
        double fineness,
        GridPattern? like = null
    )
    {
        GriddedBoard? On(VolumeGrid? grid, GridPattern pattern, double station)
        {
            if (grid is null)
                return null;
            VolumeModel model = board.OnTongues(station);
            model = model with { Metals = [.. model.Metals, .. Mitres.Stitches(skeleton, grid)] };
            try
            {
                var gridded = new GriddedBoard(model, VolumeSolver.For(model, grid), station, pattern);
                return gridded.Joins(board.Crossover?.AllVias ?? []) ? gridded : null;
            }
            catch (MissedConductorException)
            {
                return null;
            }
        }

        if (
            like is not null
            && new BoardGrid(board, skeleton, span, like.Fineness) is var same
            && On(same.Stretched(like), like, same.Station) is GriddedBoard stretched
        )
            return stretched;
        for (int attempt = 0; attempt < MostTries; attempt++)
        {
            var plan = new BoardGrid(board, skeleton, span, fineness * Math.Pow(FinerEachTry, attempt));
            GridPattern pattern = plan.Pattern();
            if (On(pattern.Grid, pattern, plan.Station) is GriddedBoard gridded)
                return gridded;
        }

        throw new NoBoardException(
            NoBoardKind.ModelLimit,
            "Some of this board's copper is too fine for the 3-D solver's grid. Raise min-width, or set tune to circuit."
        );
    }

    /// <summary>Whether shorted links of the top copper lead from port 1 to every other port, and to these vias.</summary>
    private bool Joins(IEnumerable<Hole> vias)
    {
        int top = Grid.Z.Nearest(0);
        int NodeAt(double x, double y) => Grid.Index(Grid.X.Nearest(x), Grid.Y.Nearest(y), top);
        int[] wanted =
        [
            .. Model.Ports.Select(port => NodeAt(port.Station.X, port.Station.Y)),
            .. vias.Select(via => NodeAt(via.At.X, via.At.Y)),
        ];

        // A link that leaves the grid has no capacitance either, so the walk stops short of the walls.
        bool IsInside(int node)
        {
            int x = node / Grid.PlaneSize - 1;
            int y = node % Grid.PlaneSize / Grid.Z.Count;
            return x > 0 && x < Grid.X.Count - 1 && y > 0 && y < Grid.Y.Count - 1;
        }
        HashSet<int> reached = [wanted[0]];
        var waiting = new Stack<int>(reached);
        while (waiting.TryPop(out int node))
        {
            foreach (Direction direction in new[] { Direction.X, Direction.Y })
            {
                foreach (int next in new[] { node - Grid.Stride(direction), node + Grid.Stride(direction) })
                {
                    bool isShorted = Solver.Circuit.Capacitance[(int)direction][Math.Min(node, next)] == 0;
                    if (isShorted && IsInside(next) && reached.Add(next))
                        waiting.Push(next);
                }
            }
        }
        return wanted.All(reached.Contains);
    }
}
