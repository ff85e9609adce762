namespace RatRace.Geometry;

/// <summary>What a fold must respect.</summary>
/// <param name="Frame">Gives the feeds, and the board that a ring would need.</param>
/// <param name="BendAllowance">The length, in line widths, to add for each bend.</param>
/// <param name="Radian">The length of a radian of feed at the top of the bands, by which errors in length are judged.</param>
internal sealed record FoldRules(Frame Frame, double MinWidth, double BendAllowance, double Radian, Size? MaxBoard)
{
    /// <summary>A 50% mitre delays by about 0.46 of the width, where its centre line is a whole width long.</summary>
    public const double MitreShortfall = 0.54;

    /// <summary>A step keeps this share of its change in width from any bend, or the two would merge into a blot.</summary>
    public const double StepRoom = 0.5;

    /// <summary>The largest side of a board, about that of a fab's panel.</summary>
    public const double LargestBoard = 600;

    /// <summary>The user's limit, within a panel's.</summary>
    public Size Largest =>
        new(
            Math.Min(MaxBoard?.Width ?? LargestBoard, LargestBoard),
            Math.Min(MaxBoard?.Height ?? LargestBoard, LargestBoard)
        );

    /// <summary>Of the plain feed at the top of the bands, in decibels for each millimetre.</summary>
    public double FeedLossDb { get; init; }

    /// <summary>What a bend in it radiates there.</summary>
    public double BendLossDb { get; init; }

    public double Clearance => Frame.Clearance;

    public double Notch => Frame.Gaps.Notch;

    public double LossDb(double length, int bends) => FeedLossDb * length + BendLossDb * bends;
}
