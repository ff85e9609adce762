namespace RatRace.Geometry;

/// <summary>What is tuned in a launch: the finished signal copper's width at three places, and the relief under it.</summary>
/// <param name="EdgeWidth">Where the copper starts.</param>
/// <param name="TipWidth">Just past the pin's tip.</param>
/// <param name="RunWidth">Between the top grounds, beyond the pin.</param>
/// <param name="ReliefWidth">Of the opening under the pin in the nearest inner plane; 0 for none.</param>
internal sealed record LaunchShape(double EdgeWidth, double TipWidth, double RunWidth, double ReliefWidth)
{
    /// <summary>Of <see cref="Widths"/>, this many come first and are the signal's, from the edge inwards.</summary>
    public const int SignalWidths = 3;

    /// <summary>For a tuner, which takes them as a vector.</summary>
    public double[] Widths => [EdgeWidth, TipWidth, RunWidth, ReliefWidth];

    public static LaunchShape Of(IReadOnlyList<double> widths) => new(widths[0], widths[1], widths[2], widths[3]);
}
