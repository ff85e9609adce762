namespace RatRace.Simulation;

/// <summary>What the solve of one shape of a board leaves for another shape's.</summary>
/// <param name="Pattern">Null if it was on another grid.</param>
internal sealed record Precedent(GridPattern? Pattern)
{
    /// <summary>For each width of feed; null if they have not been solved.</summary>
    public IReadOnlyDictionary<double, LineCalibration>? Feeds { get; init; }

    /// <summary>For each port that was driven, what every port saw.</summary>
    public IReadOnlyDictionary<int, PortRecord[]> Runs { get; init; } = new Dictionary<int, PortRecord[]>();

    public Precedent OnAnotherGrid => new(Pattern: null) { Runs = Runs };
}
