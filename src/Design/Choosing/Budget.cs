namespace RatRace.Design;

/// <summary>How much work a request may take, as <see cref="Workload"/> counts it.</summary>
/// <param name="ForRings">For finding and folding rings.</param>
/// <param name="ForSearch">For the whole search.</param>
/// <param name="InAll">With the remedies. A board that is expected to be fit to order needs none, and may take their share.</param>
/// <param name="ForARemedy">However much the search took, until one has been found.</param>
internal sealed record Budget(double ForRings, double ForSearch, double InAll, double ForARemedy)
{
    /// <summary>A box takes the 3-D solver for any board, and for longer, so it has more.</summary>
    public static Budget For(DesignSpec spec) =>
        spec switch
        {
            { Tune: Tuning.Field, Lid: null } => new Budget(3, 8.5, 15, 6),
            { Tune: Tuning.Field } => new Budget(3, 18, 36, 14),
            _ => new Budget(1.4, 1.4, 2.2, 1.05),
        };
}
