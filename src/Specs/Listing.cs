namespace RatRace.Specs;

/// <summary>How near a fab's list comes to a spec's stack-up.</summary>
internal enum ListingMatch
{
    /// <summary>The spec's thicknesses name this stack-up.</summary>
    StackUp,

    /// <summary>They name one that the fab used to make.</summary>
    FormerStackUp,

    /// <summary>The laminate and the layers are listed, but not in these thicknesses.</summary>
    Laminate,

    /// <summary>Not even those are. The listed board gives only the fab's finishes and copper.</summary>
    None,
}

/// <summary>The board in a fab's list that is nearest to a spec.</summary>
internal sealed record Listing(Fab Fab, Offer Offer, StackUp StackUp, ListingMatch Match)
{
    public bool HasLaminate => Match != ListingMatch.None;

    public bool HasStackUp => Match is ListingMatch.StackUp or ListingMatch.FormerStackUp;

    /// <summary>The first is the usual one.</summary>
    public IReadOnlyList<Finish> Finishes => Offer.FinishesOf(StackUp);

    public double UsualCopperMm => (HasLaminate ? Offer.UsualWeight : CopperWeight.Usual).ThicknessMm;

    /// <returns>Null if none is listed. Bare copper is ordered as OSP or silver, which the models take as bare.</returns>
    public Finish? OrderedAs(Finish finish)
    {
        Finish[] alike = finish == Finish.Bare ? [Finish.Bare, Finish.Osp, Finish.Silver] : [finish];
        return alike.Where(Finishes.Contains).Cast<Finish?>().FirstOrDefault();
    }
}
