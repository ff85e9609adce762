namespace RatRace.Simulation;

/// <summary>How closely a mesh follows the copper. Each cut is a distance from an edge or an end, as a share of a strip's scale.</summary>
/// <param name="EdgeCuts">Across a strip, inwards from each edge.</param>
/// <param name="NarrowerCuts">Across a strip at a step, outwards from the narrower strip's edge.</param>
internal sealed record MeshPattern(
    double CellsPerWavelength,
    double[] EdgeCuts,
    double[] NarrowerCuts,
    double[] OpenEndCuts,
    double[] StepCuts,
    double[] CornerCuts
)
{
    /// <summary>Five cells across a line. On the examples it is within 0.009 in S of a mesh with three times the unknowns.</summary>
    public static MeshPattern Standard { get; } =
        new(
            28,
            EdgeCuts: [0, 0.012, 0.11],
            NarrowerCuts: [0, -0.11, 0.22],
            OpenEndCuts: [0, 0.012, 0.11, 0.6],
            StepCuts: [0, 0.05, 0.4],
            CornerCuts: [0, 0.3]
        );

    /// <summary>Three cells across. It has half of the unknowns, and two to three times the error.</summary>
    public static MeshPattern Lean { get; } =
        new(
            20,
            EdgeCuts: [0, 0.07],
            NarrowerCuts: [0, -0.07],
            OpenEndCuts: [0, 0.07, 0.5],
            StepCuts: [0, 0.06],
            CornerCuts: [0, 0.3]
        );

    /// <summary>The same without short cells at corners, which are most of a long meander's. That doubles the error again.</summary>
    public static MeshPattern Sparse { get; } = Lean with { CellsPerWavelength = 16, CornerCuts = [0] };
}
