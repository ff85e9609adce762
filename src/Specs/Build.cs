namespace RatRace.Specs;

/// <summary>What will be ordered: a laminate in a stack-up, from a fab if one was named.</summary>
/// <param name="Listing">Null without a fab.</param>
/// <param name="Laminate">With the fab's own figures, where it has them.</param>
/// <param name="StackUp">As it is ordered. The spec's height may differ a little, as a measured one does.</param>
/// <param name="Rules">For this finish and this weight of copper.</param>
internal sealed record Build(
    Listing? Listing,
    Laminate Laminate,
    StackUp StackUp,
    Finish Finish,
    double CopperMm,
    PublishedRules Rules
)
{
    /// <summary>Thicknesses within this share of each other are the same one, written another way.</summary>
    public const double SameThickness = 0.02;

    public Fab? Fab => Listing?.Fab;

    /// <summary>A fab's list goes stale, so it only fills in what the spec leaves open. It refuses nothing.</summary>
    /// <exception cref="InvalidInputException">The catalogue has no fab or no laminate of that name.</exception>
    public static Build For(DesignSpec spec, Catalogue catalogue)
    {
        Laminate laminate = catalogue.FindLaminate(spec.Substrate);
        return spec.Fab is null ? FromAnyFab(spec, laminate) : From(catalogue.FindFab(spec.Fab), spec, laminate);
    }

    public static bool AreSame(double thickness, double other) => Math.Abs(thickness / other - 1) <= SameThickness;

    private static Build FromAnyFab(DesignSpec spec, Laminate laminate)
    {
        double copper = spec.Copper.Millimetres;
        PublishedRules rules = new PublishedRules().For(CopperWeight.Assumed(copper));
        return new Build(null, laminate, OwnStackUp.For(spec, laminate), spec.Finish ?? Finish.Bare, copper, rules);
    }

    private static Build From(Fab fab, DesignSpec spec, Laminate laminate)
    {
        var (listing, stackUp) = StackUpChoice.For(spec, fab, laminate);
        Offer offer = listing.Offer;
        Finish finish = spec.Finish ?? listing.Finishes[0];
        double copper = spec.GivenCopper?.Millimetres ?? listing.UsualCopperMm;
        PublishedRules rules = offer.RulesWith(copper, fab.Rules.For(finish));
        Laminate fabsOwn = listing.HasLaminate ? offer.Applied(laminate) : laminate;
        return new Build(listing, fabsOwn, stackUp, finish, copper, rules);
    }
}
