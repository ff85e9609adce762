namespace RatRace.Specs;

/// <summary>Which parts of an order are not in its fab's list. None is, without a fab.</summary>
/// <param name="Laminate">With this number of layers. Its εr and thicknesses are then not judged.</param>
/// <param name="Thickness">The finished board's.</param>
/// <param name="Height">On a board of this finished thickness.</param>
internal readonly record struct UnlistedParts(
    bool Laminate,
    bool Er,
    bool Thickness,
    bool Height,
    bool Finish,
    bool Copper
)
{
    /// <summary>An εr within this share of the listed one is that one, rounded.</summary>
    private const double SameEr = 0.01;

    public bool Any => this != default;

    public static UnlistedParts Of(CheckedSpec spec)
    {
        Build build = spec.Build;
        if (build.Listing is not Listing listing)
            return default;

        var parts = new UnlistedParts
        {
            Finish = listing.OrderedAs(build.Finish) is null,
            Copper = listing.Offer.WeightOf(build.CopperMm) is null,
        };
        if (!listing.HasLaminate)
            return parts with { Laminate = true };

        bool hasEr = Math.Abs(build.Er / build.Laminate.Er - 1) <= SameEr;
        bool hasHeight = Build.AreSame(build.HeightMm, listing.StackUp.HeightMm);
        bool hasThickness = listing
            .Fab.StackUpsOf(build.Laminate, spec.Values.Layers)
            .Any(listed => Build.AreSame(spec.BoardThickness, listed.BoardThickness.Millimetres));
        return parts with
        {
            Er = !hasEr,
            Thickness = !hasThickness,
            Height = listing.Match != ListingMatch.StackUp || !hasHeight,
        };
    }
}
