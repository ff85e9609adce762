namespace RatRace.Materials;

/// <summary>A fab's limits. The defaults are for a board of 1 oz copper that any common service must accept.</summary>
/// <param name="HaslWidthMm">The narrowest line and gap with levelled solder, if that is more.</param>
/// <param name="NeedsHole">Whether it refuses a board without one.</param>
/// <param name="SameNetGapMm">Its electrical test finds no bridge within one net, so it may ask for a wider gap there.</param>
/// <param name="OrdinaryDrillMm">Holes under this cost more.</param>
internal sealed record PublishedRules(
    double MinWidthMm = 0.15,
    double MinGapMm = 0.15,
    double MinEdgeMm = 0.381,
    double MinDrillMm = 0.3,
    double AnnularRingMm = 0.15,
    double HoleToHoleMm = 0.5,
    double LegendHeightMm = 1,
    double? HaslWidthMm = null,
    bool NeedsHole = false,
    double SameNetGapMm = 0,
    double OrdinaryDrillMm = 0.3
)
{
    /// <summary>The whole coupler is one net.</summary>
    public double UsualGapMm => Math.Max(MinGapMm, SameNetGapMm);

    public PublishedRules For(Finish finish) =>
        finish == Finish.Hasl && HaslWidthMm is double coarser
            ? this with
            {
                MinWidthMm = coarser,
                MinGapMm = coarser,
            }
            : this;

    /// <summary>Thick copper is etched for longer, so a weight can only raise a rule.</summary>
    public PublishedRules For(CopperWeight weight) =>
        this with
        {
            MinWidthMm = Math.Max(MinWidthMm, weight.MinWidthMm),
            MinGapMm = Math.Max(MinGapMm, weight.MinGapMm),
            AnnularRingMm = Math.Max(AnnularRingMm, weight.AnnularRingMm),
        };
}
