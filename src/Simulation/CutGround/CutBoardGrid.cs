namespace RatRace.Simulation;

/// <summary>The grid for a <see cref="CutBoard"/>: fine at the fingers and along the lines' edges, and symmetric in x.</summary>
/// <param name="span">The frequencies at which it must be good.</param>
/// <param name="fineness">1 for the usual grid; at 2 its cells are half the size.</param>
internal sealed class CutBoardGrid(CutBoard board, FrequencyRange span, double fineness)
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

    private const int CellsBehindStation = 9;

    private readonly double _height = board.Sheet.Height;
    private readonly Run[] _runs = Run.AllOf(board.Skeleton.Traces);

    /// <summary>The x at which ports 1 and 2 are read.</summary>
    public double Station => board.Edge + CellsToStation * LaminateCell;

    /// <summary>Known even for a grid that is too large to build.</summary>
    public long Cells => (long)Along().Count * Across().Count * Upwards().Count;

    /// <inheritdoc cref="Cells"/>
    public double TimeStep => VolumeGrid.TimeStepOf(Along(), Across(), Upwards());

    private double AirCell => Physics.LightSpeed / span.High.Hertz / CellsInAWavelengthOfAir / fineness;

    private double Wavelength => Physics.LightSpeed / (span.High.Hertz * Math.Sqrt(board.Sheet.Er));

    private double Relaxed => Math.Clamp(Wavelength / _height / HeightsInAWavelength, 1, MostRelaxed);

    private double Growth => 1 + UsualGrowth * Relaxed / Math.Max(1, fineness);

    private double LaminateCell => Wavelength / CellsInAWavelength / fineness;

    private double EdgeCell =>
        Math.Min(_height * Math.Min(Relaxed / CellsInAHeight / fineness, LargestEdgeCell), LaminateCell);

    /// <summary>Upwards through the laminate, which takes at least two.</summary>
    private double LaminateLevel => Math.Min(EdgeCell, _height / 2 / Math.Max(1, fineness));

    private double ToWall => WavelengthsToAWall * Physics.LightSpeed / span.Middle.Hertz;

    /// <exception cref="NoBoardException">It has too many cells.</exception>
    public VolumeGrid Grid() => new(Along(), Across(), Upwards());

    private GridLines Along()
    {
        CrossoverCopper crossover = board.Crossover;
        var portLines = Enumerable.Range(0, CellsToStation + CellsBehindStation + 1);
        double[] onTongues = [.. portLines.Select(cell => board.Edge + cell * LaminateCell)];
        double atFingers = Math.Min(crossover.Shape.ViaOffset / CellsToAVia / fineness, LaminateCell);
        GradedAxis east = new GradedAxis(new Extent(0, onTongues[^1]), LaminateCell, Growth)
            .At([crossover.Shape.ViaOffset, .. onTongues])
            .Fine(new Extent(0, crossover.Shape.Root), atFingers);
        foreach (Run run in _runs)
        {
            if (run.IsVertical)
                AlongEdges(east, new Extent(run.Box.Left, run.Box.Right), IsBent(run));
            else if (board.Skeleton.Traces[run.Trace].Port is null)
                AtEnds(east, run.Box.Left, run.Box.Right);
        }

        // A pad's outer fingers hang from the strip between their roots and its far end.
        Trace crossing = board.Skeleton.Traces.First(trace => trace.Crossover is not null);
        var spine = new Extent(crossover.Shape.Root, crossing.Length);
        if (spine.Length < 2 * EdgeCell)
            AlongEdges(east, spine, isBent: false);
        AtEnds(east, crossover.InnerWindow.Right, crossover.OuterWindow.Right);

        double[] lines = east.Lines().Positions;
        return new GridLines([.. lines.Skip(1).Select(x => -x).Reverse(), .. lines]);
    }

    private GridLines Across()
    {
        CrossoverCopper crossover = board.Crossover;
        Box outline = board.Outline;
        var comb = new Extent(crossover.Comb.Bottom, crossover.Comb.Top);
        double pitch = (comb.Length + crossover.Shape.Gap) / crossover.Shape.Fingers;
        GradedAxis lines = new GradedAxis(new Extent(outline.Bottom - ToWall, outline.Top + ToWall), AirCell, Growth)
            .Fine(new Extent(outline.Bottom, outline.Top), LaminateCell)
            .Fine(comb, pitch / CellsInAFingerPitch / fineness)
            .At(crossover.Vias.Select(via => via.At.Y));
        foreach (Run run in _runs.Where(run => !run.IsVertical))
            AlongEdges(lines, new Extent(run.Box.Bottom, run.Box.Top), IsBent(run));
        foreach (Box window in new[] { crossover.InnerWindow, crossover.OuterWindow })
            AtEnds(lines, window.Bottom, window.Top);
        return lines.Lines();
    }

    private GridLines Upwards()
    {
        double forNarrowest = board.Skeleton.Traces.Min(trace => CellFor(trace.Width, isBent: trace.RunCount > 1));
        double atFingers = board.Crossover.Shape.ViaOffset / fineness;
        double underLines = Math.Min(LaminateLevel, Math.Min(atFingers, forNarrowest));
        GradedAxis Graded(Extent whole) =>
            new GradedAxis(whole, AirCell, 1 + GrowthUpwards / fineness)
                .Fine(new Extent(0, 0), underLines)
                .Fine(new Extent(-_height, 0), Math.Min(LaminateLevel, atFingers));
        double[] inLaminate = Graded(new Extent(-_height, 0)).Lines().Positions;

        // The cells on each side of the top copper share its edges' field. A taller one of air would make the lines fast.
        double firstInAir = -inLaminate[^2];
        double lowest = -_height - (board.Standoff ?? ToWall);
        return Graded(new Extent(lowest, ToWall))
            .At([.. inLaminate, firstInAir])
            .Lines(new WallPair(board.Standoff is null ? Wall.Absorbing : Wall.Electric, Wall.Absorbing));
    }

    /// <summary>A coarser grid must still hold each line.</summary>
    private double CellFor(double width, bool isBent) =>
        width / (isBent ? CellsInABentLine : CellsInALine) / Math.Max(1, fineness);

    private bool IsBent(Run run) => board.Skeleton.Traces[run.Trace].RunCount > 1;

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
