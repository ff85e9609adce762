namespace RatRace.Measurements;

/// <summary>A minimum that was reached for one cabling and one hypothesis about the launches.</summary>
/// <param name="TruePorts">For each port as labelled, the port that it really was.</param>
internal sealed record Attempt(int[] TruePorts, FitProblem Problem, double[] Unknowns)
{
    public double RmsError { get; } = Problem.RmsError(Unknowns);

    public bool IsGood => Fit.QualityOf(RmsError) == FitQuality.Good;

    /// <summary>Its χ², which may be set against another's only if their samples are weighed alike.</summary>
    public double Cost => Problem.Residuals(Unknowns)!.Sum(residual => residual * residual);
}
