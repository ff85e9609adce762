namespace RatRace.Design;

/// <summary>A frequency at which tuning looks, on a board that is off nominal by some amounts.</summary>
internal sealed record Probe(double Frequency, Tolerance Corner = default);

/// <summary>What tuning aims for: where it looks, and the errors that it makes of what it sees.</summary>
internal interface IGoal
{
    IReadOnlyList<Probe> Probes { get; }

    /// <summary>The frequencies at which the field solver must correct the circuit model, for each band.</summary>
    IReadOnlyList<double[]> Samples { get; }

    int ErrorCount { get; }

    /// <summary>As <see cref="IMinimaxProblem.WorstCaseCount"/>.</summary>
    int WorstCaseCount { get; }

    /// <summary>Of those, the first so many are of boards as they are made. Any others allow for a solver's error.</summary>
    int MadeCount { get; }

    /// <summary>Of the norm that stands for the worst error.</summary>
    int Power { get; }

    /// <summary>How much larger its costs run than those of a range under the usual limits, for the same change in the board.</summary>
    double Stiffness { get; }

    /// <summary>How many times the usual cost its area has.</summary>
    double AreaWeight { get; }

    /// <summary>Whether a board is so good that only a large gain is worth more work.</summary>
    bool IsMetBy(TunedRing outcome);

    /// <summary>Whether it keeps the limits wherever this looks, if only just.</summary>
    bool IsKeptBy(TunedRing outcome);

    /// <summary>What to aim for, given what tuning for this goal came to; null to keep to this one.</summary>
    IGoal? After(TunedRing outcome);

    /// <param name="responses">At the probes, and at the board's edge.</param>
    void Write(IReadOnlyList<Scattering> responses, Complex[] errors);

    /// <summary>The largest error over its limit, on the nominal laminate. Under 1 meets the goal.</summary>
    double WorstError(Func<double, Scattering> response);
}
