namespace RatRace.Geometry;

/// <summary>
/// A mounting screw, with its close clearance hole of ISO 273 and its washer of ISO 7089. The washer is wider than a pan or
/// socket head, and than the corners of the usual hexagonal spacer.
/// </summary>
/// <param name="Washer">Its outer diameter.</param>
internal sealed record Screw(string Name, double Drill, double Washer)
{
    public static Screw M2 { get; } = new("M2", Drill: 2.2, Washer: 5);

    public static Screw M2Point5 { get; } = new("M2.5", Drill: 2.7, Washer: 6);

    public static Screw M3 { get; } = new("M3", Drill: 3.2, Washer: 7);
}
