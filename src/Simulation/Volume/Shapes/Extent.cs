namespace RatRace.Simulation;

/// <summary>A stretch of one axis, with both its ends.</summary>
internal readonly record struct Extent(double From, double To)
{
    /// <summary>A surface this near a point touches it.</summary>
    public const double Touching = 1e-6;

    public double Length => To - From;

    public double Middle => (From + To) / 2;

    public static Extent Around(double middle, double length) => new(middle - length / 2, middle + length / 2);

    public static Extent Between(double one, double other) => new(Math.Min(one, other), Math.Max(one, other));

    public bool Contains(double position) => position >= From - Touching && position <= To + Touching;

    public double Overlap(Extent other) => Math.Max(0, Math.Min(To, other.To) - Math.Max(From, other.From));

    public double DistanceTo(double position) => Math.Max(0, Math.Max(From - position, position - To));
}
