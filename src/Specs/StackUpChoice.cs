namespace RatRace.Specs;

/// <summary>Finds a spec's stack-up in a fab's list. One that is not there is taken as given, beside the nearest that is.</summary>
internal static class StackUpChoice
{
    /// <summary>A height this near a stack-up's still names it: it may have been measured, or be the finished thickness.</summary>
    private const double NearHeight = 0.15;

    /// <summary>Fabs hold a dielectric to about this share.</summary>
    private const double UsualTolerance = 0.1;

    public static (Listing Listing, StackUp StackUp) For(DesignSpec spec, Fab fab, Laminate laminate)
    {
        bool IsOfKind(Listing listing) =>
            laminate.IsCalled(listing.Offer.Substrate) && listing.Offer.Layers == spec.Layers;
        List<Listing> listed = Listings(fab, fab.Offers, ListingMatch.StackUp);
        List<Listing> ofKind = listed.FindAll(IsOfKind);
        if (ofKind.Count == 0)
            return (Likest(listed, spec, laminate) with { Match = ListingMatch.None }, OwnStackUp.For(spec, laminate));

        List<Listing> former = Listings(fab, fab.FormerOffers, ListingMatch.FormerStackUp).FindAll(IsOfKind);
        Listing? named = Named(ofKind, spec, UsualTolerance) ?? Former(former, spec) ?? Named(ofKind, spec, NearHeight);
        return named is null ? BesideNearest(ofKind, spec, laminate) : (named, named.StackUp);
    }

    /// <summary>The height that a spec's measured one was most likely ordered as. If none is near, it is that one itself.</summary>
    public static Length? NearestOnSale(DesignSpec spec, Fab? fab, Laminate laminate)
    {
        if (spec.Height?.Millimetres is not double measured)
            return null;

        double[] listed =
        [
            .. from offer in fab?.OffersEver ?? []
            where laminate.IsCalled(offer.Substrate) && offer.Layers == spec.Layers
            from stackUp in offer.StackUps
            where HasBoard(stackUp, spec)
            select stackUp.HeightMm,
        ];
        double[] stocked =
            spec.Layers > 2 && laminate.PrepregMm is double prepreg
                ? [prepreg]
                : [.. laminate.Sheets.Select(sheet => sheet.HeightMm)];
        double Distance(double height) => Math.Abs(measured / height - 1);
        double nearest = (listed.Length > 0 ? listed : stocked).MinBy(Distance);
        return Distance(nearest) <= NearHeight ? Length.FromMillimetres(nearest) : spec.Height;
    }

    private static bool HasBoard(StackUp stackUp, DesignSpec spec) =>
        spec.BoardThickness is not Length board || Build.AreSame(board.Millimetres, stackUp.BoardMm);

    private static List<Listing> Listings(Fab fab, IEnumerable<Offer> offers, ListingMatch match) =>
        [.. from offer in offers from stackUp in offer.StackUps select new Listing(fab, offer, stackUp, match)];

    /// <summary>Only its very height names a former stack-up.</summary>
    private static Listing? Former(List<Listing> former, DesignSpec spec) =>
        spec.Height is null ? null : Named(former, spec, Build.SameThickness);

    /// <returns>Null if none has the spec's board-thickness, and its height within that share.</returns>
    private static Listing? Named(List<Listing> listings, DesignSpec spec, double mostDistance)
    {
        double Distance(StackUp stackUp)
        {
            if (spec.Height?.Millimetres is not double given)
                return 0;
            bool isFinishedThickness = spec.Layers == 2 && Build.AreSame(given, stackUp.BoardMm);
            return isFinishedThickness ? Build.SameThickness : Math.Abs(given / stackUp.HeightMm - 1);
        }

        return listings
            .Where(listing => HasBoard(listing.StackUp, spec) && Distance(listing.StackUp) <= mostDistance)
            .MinBy(listing => Distance(listing.StackUp));
    }

    /// <summary>εr differs from one prepreg to another, so the nearest is the nearest in height.</summary>
    private static (Listing, StackUp) BesideNearest(List<Listing> ofKind, DesignSpec spec, Laminate laminate)
    {
        StackUp own = OwnStackUp.For(spec, laminate, usualOuter: ofKind[0].StackUp.HeightMm);
        Listing nearest = ofKind.MinBy(listing => Math.Abs(Math.Log(listing.StackUp.HeightMm / own.HeightMm)))!;
        return (nearest with { Match = ListingMatch.Laminate }, own);
    }

    private static Listing Likest(List<Listing> listed, DesignSpec spec, Laminate laminate) =>
        listed
            .OrderByDescending(listing => laminate.IsCalled(listing.Offer.Substrate))
            .ThenByDescending(listing => listing.Offer.Layers == spec.Layers)
            .First();
}
