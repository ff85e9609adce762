namespace RatRace.Simulation;

/// <summary>The grid for a board on tongues: fine at any fingers and along the lines' edges, and mirrored where the ring is.</summary>
/// <param name="skeleton">Of the board's copper.</param>
/// <param name="span">The frequencies at which it must be good.</param>
/// <param name="fineness">1 for the usual grid; at 2 its cells are half the size.</param>
internal sealed class BoardGrid(BoardVolume board, Skeleton skeleton, FrequencyRange span, double fineness)
{
    private const double CellsInAHeight = 2.5;
    private const double CellsInAFingerPitch = 4;
    private const double CellsToAVia = 2;

    /// <summary>A line that is narrower than its cells would be lost between them.</summary>
    private const double CellsInALine = 1.2;

    /// <summary>A line that bends must be held at its mitres too, where it is narrower and runs aslant.</summary>
    private const double CellsInABentLine = 2.4;

    private const double CellsInAWavelength = 24;
    private const double CellsInAWavelengthOfAir = 10;

    /// <summary>
    /// With more heights than this in a wavelength, the junctions matter less and the grid would be large, so its cells
    /// are relaxed, by up to the second factor. On a 20 mil board that halves the time, for about 0.003 more error in S.
    /// </summary>
    private const double HeightsInAWavelength = 60;

    private const double MostRelaxed = 1.6;

    /// <summary>In heights. Past this, the error in placing a sheet's edge grows much faster than the cells.</summary>
    private const double LargestEdgeCell = 0.8;

    /// <summary>By how much of itself a cell may exceed its neighbour.</summary>
    private const double UsualGrowth = 0.5;

    private const double GrowthUpwards = 0.8;

    /// <summary>A wall that is nearer the board than this, in wavelengths at the middle of the span, absorbs its near field.</summary>
    private const double WavelengthsToAWall = 0.35;

    /// <summary>From the board's edge to a port's station, and from there to the wall.</summary>
    private const int CellsToStation = 2;

    private const int UsualCellsBehindStation = 9;

    private readonly double _height = board.Layers.Height;
    private readonly Run[] _runs = Run.AllOf(skeleton.Traces);

    /// <summary>How far beyond the board's edge the ports are read.</summary>
    public double Station => CellsToStation * LaminateCell;

    /// <summary>Known even for a grid that is too large to build.</summary>
    public long Cells => (long)Along().Count * Across().Count * Upwards().Count;

    /// <inheritdoc cref="Cells"/>
    public double TimeStep => VolumeGrid.TimeStepOf(Along(), Across(), Upwards());

    /// <summary>A coarse grid has the same length there for the source's near field to die in.</summary>
    private int CellsBehindStation => (int)Math.Round(UsualCellsBehindStation * Math.Min(1, fineness));

    private double AirCell => Physics.LightSpeed / span.High.Hertz / CellsInAWavelengthOfAir / fineness;

    private double Wavelength => Physics.LightSpeed / (span.High.Hertz * Math.Sqrt(board.Er));

    private double Relaxed => Math.Clamp(Wavelength / _height / HeightsInAWavelength, 1, MostRelaxed);

    private double Growth => 1 + UsualGrowth * Relaxed / Math.Max(1, fineness);

    private double LaminateCell => Wavelength / CellsInAWavelength / fineness;

    private double EdgeCell =>
        Math.Min(_height * Math.Min(Relaxed / CellsInAHeight / fineness, LargestEdgeCell), LaminateCell);

    /// <summary>Upwards through the laminate, which takes at least two.</summary>
    private double LaminateLevel => Math.Min(EdgeCell, _height / 2 / Math.Max(1, fineness));

    private double ToOpenWall => WavelengthsToAWall * Physics.LightSpeed / span.Middle.Hertz;

    /// <summary>From an edge that has no port.</summary>
    private double ToWall => board.Housing is null ? ToOpenWall : 0;

    /// <exception cref="NoBoardException">It has too many cells.</exception>
    public GridPattern Pattern() =>
        new(new VolumeGrid(Along(), Across(), Upwards()), fineness, MarksAlong(), MarksAcross());

    /// <summary>The pattern of a board in its box, for the same board with the lid and the walls taken away.</summary>
    public GridPattern Opened(GridPattern closed) =>
        closed with
        {
            Grid = Housing.Opened(closed.Grid, ToOpenWall, AirCell),
        };

    /// <param name="pattern">Of another shape of this board, at this fineness.</param>
    /// <returns>Null if the shapes differ too much.</returns>
    public VolumeGrid? Stretched(GridPattern pattern) =>
        pattern.Over(MarksAlong(), MarksAcross(), LevelsLike(pattern.Grid.Z));

    private Landmarks MarksAlong()
    {
        double[] exact =
        [
            0,
            .. BoxWall(Point.East),
            .. OnTongues(Point.West),
            .. board.Holes.Select(hole => Math.Abs(hole.At.X)),
        ];
        double[] ofWindows = board.Crossover is CrossoverCopper crossover
            ? [crossover.Shape.Root, crossover.InnerWindow.Right, crossover.OuterWindow.Right]
            : [];
        var sides = _runs.Where(run => run.IsVertical).SelectMany(run => new[] { run.Box.Left, run.Box.Right });
        var ends = _runs
            .Where(run => !run.IsVertical && !skeleton.Traces[run.Trace].IsPlain)
            .SelectMany(run => new[] { run.Box.Left, run.Box.Right });
        return new Landmarks(exact, [.. sides.Concat(ends).Concat(ofWindows).Select(Math.Abs)]);
    }

    private Landmarks MarksAcross()
    {
        double[] exact =
        [
            .. OnTongues(Point.South).Concat(BoxWall(Point.South)).Select(distance => -distance),
            .. BoxWall(Point.North),
            .. board.Holes.Select(hole => hole.At.Y),
        ];
        Box[] windows = board.Crossover is CrossoverCopper crossover
            ? [crossover.InnerWindow, crossover.OuterWindow]
            : [];
        var boxes = _runs.Where(run => !run.IsVertical).Select(run => run.Box).Concat(windows);
        return new Landmarks(exact, [.. boxes.SelectMany(box => new[] { box.Bottom, box.Top })]);
    }

    /// <summary>The distance to a box's wall on one side; none without a box.</summary>
    private double[] BoxWall(Point side) => board.Housing is null ? [] : [board.Outline.Extent(side)];

    /// <summary>A box's wall bounds the grid, unless feeds pass through it.</summary>
    private WallPair WallsAt(Point low, Point high)
    {
        Wall At(Point side) => board.Housing is null || OnTongues(side).Length > 0 ? Wall.Absorbing : Wall.Electric;
        return new WallPair(At(low), At(high));
    }

    /// <summary>A grid that is not its own image would unbalance the ring, so only what lies beyond the ring may differ.</summary>
    private GridLines Along()
    {
        if (skeleton.IsMirrored)
        {
            double[] east = Side(Point.East, from: 0);
            return new GridLines([.. east.Skip(1).Select(x => -x).Reverse(), .. east]);
        }

        double ringSide = Box.Around(skeleton.Traces.Where(trace => trace.HasImage)).Right + EdgeCell;
        double[] ring = Outwards(new Extent(0, ringSide), [Point.East, Point.West]).Lines().Positions;
        double[] Half(Point side) => [.. ring, .. Side(side, ringSide).Skip(1)];
        return new GridLines(
            [.. Half(Point.West).Skip(1).Select(x => -x).Reverse(), .. Half(Point.East)],
            WallsAt(Point.West, Point.East)
        );
    }

    /// <summary>The distances from the mirror line of the lines on one side of it.</summary>
    private double[] Side(Point side, double from)
    {
        double[] onTongues = OnTongues(side);
        double wall = onTongues.LastOrDefault(board.Outline.Extent(side) + ToWall);
        return Outwards(new Extent(from, wall), [side]).At(onTongues).Lines().Positions;
    }

    /// <summary>An axis of distance from the mirror line.</summary>
    /// <param name="sides">Those whose routed leads it must hold.</param>
    private GradedAxis Outwards(Extent whole, Point[] sides)
    {
        double edge = sides.Max(side => OnTongues(side).LastOrDefault(board.Outline.Extent(side)));
        GradedAxis axis = new GradedAxis(whole, AirCell, Growth).Fine(new Extent(0, edge), LaminateCell);
        foreach (Run run in _runs)
        {
            Trace trace = skeleton.Traces[run.Trace];
            foreach (Point side in trace.HasImage ? [Point.East] : sides)
            {
                var across = new Extent(-run.Box.Extent(-side), run.Box.Extent(side));
                if (run.IsVertical)
                    AlongEdges(axis, across, IsBent(run));
                else if (!trace.IsPlain)
                    AtEnds(axis, across.From, across.To);
            }
        }
        if (board.Crossover is not CrossoverCopper crossover)
            return axis;

        double atFingers = Math.Min(crossover.Shape.ViaOffset / CellsToAVia / fineness, LaminateCell);
        axis.At(crossover.Shape.ViaOffset).Fine(new Extent(0, crossover.Shape.Root), atFingers);

        // A pad's outer fingers hang from the strip between their roots and its far end.
        Trace crossing = skeleton.Traces.First(trace => trace.Crossover is not null);
        var spine = new Extent(crossover.Shape.Root, crossing.Length);
        if (spine.Length < 2 * EdgeCell)
            AlongEdges(axis, spine, isBent: false);
        AtEnds(axis, crossover.InnerWindow.Right, crossover.OuterWindow.Right);
        return axis;
    }

    /// <summary>Even lines from an edge out to its wall, as distances in that direction; none if it has no port.</summary>
    private double[] OnTongues(Point side)
    {
        int count = board.Ports.Any(port => port.Outward == side) ? CellsToStation + CellsBehindStation + 1 : 0;
        return [.. Enumerable.Range(0, count).Select(cell => board.Outline.Extent(side) + cell * LaminateCell)];
    }

    private GridLines Across()
    {
        Box outline = board.Outline;
        double[] onTongues = [.. OnTongues(Point.South).Select(distance => -distance)];
        var whole = new Extent(onTongues.LastOrDefault(outline.Bottom - ToWall), outline.Top + ToWall);
        GradedAxis lines = new GradedAxis(whole, AirCell, Growth)
            .Fine(new Extent(onTongues.LastOrDefault(outline.Bottom), outline.Top), LaminateCell)
            .At(onTongues);
        foreach (Run run in _runs.Where(run => !run.IsVertical))
            AlongEdges(lines, new Extent(run.Box.Bottom, run.Box.Top), IsBent(run));
        if (board.Crossover is not CrossoverCopper crossover)
            return lines.Lines(WallsAt(Point.South, Point.North));

        var comb = new Extent(crossover.Comb.Bottom, crossover.Comb.Top);
        double pitch = (comb.Length + crossover.Shape.Gap) / crossover.Shape.Fingers;
        lines.Fine(comb, pitch / CellsInAFingerPitch / fineness).At(crossover.AllVias.Select(via => via.At.Y));
        foreach (Box window in new[] { crossover.InnerWindow, crossover.OuterWindow })
            AtEnds(lines, window.Bottom, window.Top);
        return lines.Lines(WallsAt(Point.South, Point.North));
    }

    /// <summary>The same in the laminate and above it, and this board's own beneath, where a floor may have moved.</summary>
    private GridLines LevelsLike(GridLines levels)
    {
        GridLines own = Upwards();
        bool hasSameFloor = Math.Abs(own[0] - levels[0]) < Extent.Touching;
        double underside = -_height - Extent.Touching;
        return hasSameFloor
            ? levels
            : own with
            {
                Positions = [.. own.Positions.Where(z => z < underside), .. levels.Positions.Where(z => z > underside)],
            };
    }

    private GridLines Upwards()
    {
        double forNarrowest = skeleton.Traces.Min(trace => CellFor(trace.Width, isBent: trace.RunCount > 1));
        double atFingers = board.Crossover?.Shape.ViaOffset / fineness ?? double.PositiveInfinity;
        double underLines = Math.Min(LaminateLevel, Math.Min(atFingers, forNarrowest));

        GradedAxis Graded(Extent whole) =>
            new GradedAxis(whole, AirCell, 1 + GrowthUpwards / fineness)
                .Fine(new Extent(0, 0), underLines)
                .Fine(new Extent(-_height, 0), Math.Min(LaminateLevel, atFingers));
        double[] inLaminate = Graded(new Extent(-_height, 0)).Lines().Positions;

        // The cells on each side of the top copper share its edges' field. A taller one of air would make the lines fast.
        double firstInAir = -inLaminate[^2];
        double lowest = board.Floor ?? -_height - ToOpenWall;
        return Graded(new Extent(lowest, board.Housing?.Lid ?? ToOpenWall))
            .At([.. inLaminate, firstInAir])
            .Lines(
                new WallPair(
                    board.Floor is null ? Wall.Absorbing : Wall.Electric,
                    board.Housing is null ? Wall.Absorbing : Wall.Electric
                )
            );
    }

    /// <summary>A coarser grid must still hold each line.</summary>
    private double CellFor(double width, bool isBent) =>
        width / (isBent ? CellsInABentLine : CellsInALine) / Math.Max(1, fineness);

    private bool IsBent(Run run) => skeleton.Traces[run.Trace].RunCount > 1;

    /// <param name="line">Across it.</param>
    private void AlongEdges(GradedAxis axis, Extent line, bool isBent)
    {
        double cell = Math.Min(EdgeCell, CellFor(line.Length, isBent));
        axis.Fine(Extent.Around(line.From, cell), cell).Fine(Extent.Around(line.To, cell), cell);

        // A narrow line is drawn in from both sides, which leaves only its middle to be found.
        if (line.Length < 2 * EdgeCell)
            axis.Through([Extent.Around(line.Middle, line.Length / 4)]);
    }

    /// <summary>A step's or a window's edge carries less of the field than a line's, and so is relaxed twice over.</summary>
    private void AtEnds(GradedAxis axis, params double[] edges)
    {
        foreach (double edge in edges)
            axis.Fine(new Extent(edge, edge), Relaxed * EdgeCell);
    }
}
