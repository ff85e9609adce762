namespace RatRace.Evaluation;

/// <summary>What a board asks of its field solver.</summary>
/// <param name="Units">Of work to tune it. A usual board takes about one.</param>
/// <param name="Refusal">Null unless it is over the solver's limit.</param>
internal sealed record Workload(double Units, NoBoardException? Refusal)
{
    /// <summary>Tuning a board of this many cells in the planar solver is one unit. The work goes about as their square.</summary>
    private const double CellsInAUnit = 1000;

    /// <summary>The same in the 3-D solver, in cells times the time steps of its pulse.</summary>
    private const double CellStepsInAUnit = 3e8;

    /// <summary>One solve of this size takes about a minute on two cores, and a design needs five or six.</summary>
    private const double MostCellSteps = 1.5e10;

    /// <summary>Two runs share the memory.</summary>
    private const int MostVolumeCells = VolumeGrid.MostCells / 2;

    public bool IsTooLarge => Refusal is not null;

    /// <param name="room">What the limit is multiplied by.</param>
    public static Workload Planar(int cells, double room)
    {
        string excess = $"{cells} mesh cells, over the field solver's limit of {FieldSolver.MostCells}";
        return new Workload(
            Math.Pow(cells / CellsInAUnit, 2),
            cells > room * FieldSolver.MostCells ? Over(excess) : null
        );
    }

    /// <inheritdoc cref="Planar"/>
    public static Workload InThreeD(long cells, double steps, double room)
    {
        bool isOver = cells > room * MostVolumeCells || cells * steps > room * MostCellSteps;
        string excess =
            $"{cells} cells and {steps:0} time steps for its pulse, over the 3-D solver's limits of {MostVolumeCells} "
            + $"cells and {MostCellSteps / 1e9:0} billion for their product. A thicker laminate would need fewer";
        return new Workload(cells * steps / CellStepsInAUnit, isOver ? Over(excess) : null);
    }

    private static NoBoardException Over(string excess) =>
        new(
            NoBoardKind.ModelLimit,
            $"This board needs {excess}. Set tune to circuit, and check the result with em/openems.py."
        );
}
