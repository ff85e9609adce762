namespace RatRace.Evaluation;

/// <summary>How the field solver's figures were obtained. Its error is in any one S-parameter.</summary>
internal sealed record FieldRecord(int Unknowns, int TuningSolves, int SweepSolves, double InterpolationError)
{
    /// <summary>Null on a solid ground.</summary>
    public Underside? Underside { get; init; }
}
