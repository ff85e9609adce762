namespace RatRace.Evaluation;

/// <summary>
/// What a board asks of its field solver. Work is in about the seconds that two fast cores take, but it is worked out
/// from the board's size and never timed, so that a search repeats on any machine.
/// </summary>
/// <param name="CoarseShape">To solve one shape on the coarse mesh.</param>
/// <param name="FineShape">The same on the fine one.</param>
/// <param name="Finish">For the sweep, and all else that only a chosen board needs.</param>
internal sealed record Workload(double CoarseShape, double FineShape, double Finish)
{
    /// <summary>For one shape of a half with this many cells. A whole board's matrix is as much work as two halves' of its size.</summary>
    private const double UsualCells = 1000;
    private const double WorkOfUsualShape = 0.3;

    /// <summary>Filling and correcting go as the square of the cells, and factorising as the cube.</summary>
    private const double CellsPower = 2.3;
    private const double ShapesInASweep = 1.8;

    /// <summary>Cells times time steps, on two cores together.</summary>
    private const double CellStepsInAUnit = 1.8e9;

    /// <summary>A run lasts about this many times its pulse.</summary>
    private const double PulsesInARun = 4;

    /// <summary>On the coarse grid: the outputs' runs, two for the registration and one or two over floors.</summary>
    private const double CoarseShapesToFinish = 5;

    /// <summary>Before the first shape can be tuned.</summary>
    public double Start { get; init; }

    /// <summary>Null unless it is over the solver's limit.</summary>
    public NoBoardException? Refusal { get; private init; }

    public static Workload Planar(int coarseCells, int fineCells, bool isHalf)
    {
        double Shape(int cells) => WorkOfUsualShape * Math.Pow(cells / UsualCells, CellsPower) * (isHalf ? 1 : 0.8);
        return new Workload(Shape(coarseCells), Shape(fineCells), ShapesInASweep * Shape(fineCells));
    }

    /// <param name="coarse">Cells times the time steps of the pulse, on the coarse grid.</param>
    /// <param name="runs">For each shape.</param>
    /// <param name="pulses">In a run, where that is known.</param>
    public static Workload InThreeD(double coarse, double fine, int runs, double? pulses = null)
    {
        double Shape(double cellSteps) => OfCellSteps(runs * (pulses ?? PulsesInARun) * cellSteps);
        return new Workload(Shape(coarse), Shape(fine), CoarseShapesToFinish * Shape(coarse));
    }

    public static double OfCellSteps(double cellSteps) => cellSteps / CellStepsInAUnit;

    public double ShapeAt(Fidelity fidelity) => fidelity == Fidelity.Fine ? FineShape : CoarseShape;

    /// <param name="excess">What it needs, and the limit on that.</param>
    public Workload Over(string excess) =>
        this with
        {
            Refusal = new NoBoardException(
                NoBoardKind.ModelLimit,
                $"This board needs {excess}. Set tune to circuit, and check the result with em/openems.py."
            ),
        };
}
