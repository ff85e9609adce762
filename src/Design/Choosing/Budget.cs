namespace RatRace.Design;

/// <summary>How much work a request may take, as <see cref="Workload"/> counts it.</summary>
/// <param name="ForRings">For finding and folding rings.</param>
/// <param name="ForSearch">For the whole search.</param>
/// <param name="InAll">With the remedies. A board that is expected to be fit to order needs none, and may take their share.</param>
internal sealed record Budget(double ForRings, double ForSearch, double InAll)
{
    public static Budget For(Tuning tune) => tune == Tuning.Field ? new Budget(3, 9, 16) : new Budget(1.5, 1.5, 2.8);
}
