namespace RatRace.Export;

/// <summary>What a coupon shows of the laminate, for the terminal and the pages alike.</summary>
internal static class CouponTable
{
    public static Table Of(CouponFit coupon)
    {
        Substrate designed = coupon.Designed;
        string where = designed.ErFrequency is double hertz ? $" at {Frequency.FromHertz(hertz)}" : "";
        IEnumerable<string[]> InBand(Frequency band) =>
            [
                [$"εeff at {band}", "", $"{coupon.EffectivePermittivityAt(band):0.000}"],
                [$"Loss at {band}", "", $"{coupon.LossDbPerCentimetreAt(band):0.0000} dB/cm"],
            ];
        return new Table(
            [$"Coupon, {coupon.ExtraLength.Millimetres:0.##} mm of line", "Designed for", "Measured"],
            [
                [$"εr{where}, if the height is as designed", $"{designed.Er:0.000}", $"{coupon.Er:0.000}"],
                ["tan δ", $"{designed.LossTangent:0.0000}", $"{coupon.LossTangent:0.0000}"],
                .. coupon.Frequencies.Select(Frequency.FromHertz).SelectMany(InBand),
            ]
        );
    }

    /// <summary>None for a comparison that had no coupon.</summary>
    public static Table[] Of(Comparison comparison) => comparison.Coupon is CouponFit coupon ? [Of(coupon)] : [];
}
