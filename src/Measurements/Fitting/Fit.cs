namespace RatRace.Measurements;

/// <summary>A fitted value.</summary>
/// <param name="Uncertainty">One standard deviation, allowing for whatever else could explain the same data.</param>
/// <param name="IsHeld">Whether the data could not tell it from its nominal value, at which it therefore stays.</param>
/// <param name="IsSettled">Whether the data pins it closely enough to be of use.</param>
internal sealed record Estimate(double Value, double Uncertainty, bool IsHeld, bool IsSettled);

/// <summary>The laminate, the etching and the fixture that explain a measurement.</summary>
internal sealed record Fit
{
    public required Estimate Er { get; init; }

    public required Estimate Height { get; init; }

    /// <summary>The undercut at each edge of the copper as it was sent to the fab.</summary>
    public required Estimate Etch { get; init; }

    /// <summary>From each port's calibration plane to the board's edge, in seconds.</summary>
    public required IReadOnlyList<Estimate> Delays { get; init; }

    /// <summary>
    /// Of the difference between the delays of ports 2 and 4, on which both phase figures rest. In seconds.
    /// </summary>
    public required double SkewUncertainty { get; init; }

    /// <summary>The magnitude of each launch's whole reflection, at the top band.</summary>
    public required IReadOnlyList<Estimate> Reflections { get; init; }

    /// <summary>The delay of a thru adapter that the calibration took for none, in seconds.</summary>
    public required Estimate Thru { get; init; }

    /// <summary>By the analyser's port, its delay beyond the first's, in seconds. Only for those that the cabling shows.</summary>
    public required IReadOnlyDictionary<int, Estimate> AnalyserDelays { get; init; }

    /// <summary>For each port as labelled, the port that it really was.</summary>
    public required int[] TruePorts { get; init; }

    /// <summary>The RMS difference in S that remains.</summary>
    public required double Residual { get; init; }

    /// <summary>The part of that which is new at each point.</summary>
    public required double Noise { get; init; }

    public required Fixture Fixture { get; init; }

    public required LaunchHypothesis Launch { get; init; }

    /// <summary>The fitted board's response through <see cref="Launch"/>, without the fixture.</summary>
    public required Func<double, Scattering> Board { get; init; }

    /// <summary>That the laminate was taken from; null if there was none.</summary>
    public CouponFit? Coupon { get; init; }

    /// <summary>How far the board's measurement drew the laminate from that coupon's, as <see cref="CouponFit.DelayMisfit"/>.</summary>
    public double CouponMisfit { get; init; }

    public FitQuality Quality => QualityOf(Residual);

    /// <summary>Whether the board is significantly unlike its design.</summary>
    public bool FindsChange => !(Er.IsHeld && Height.IsHeld && Etch.IsHeld);

    /// <summary>
    /// A good fit's errors are under −34 dB. A poor one's are over −22 dB, as large as a coupler's own figures.
    /// </summary>
    public static FitQuality QualityOf(double residual) =>
        residual switch
        {
            < 0.02 => FitQuality.Good,
            < 0.08 => FitQuality.Fair,
            _ => FitQuality.Poor,
        };
}
