namespace RatRace.Specs;

/// <summary>Chooses the connector for a board whose spec names none, and refuses one whose pin would miss its copper.</summary>
internal static class ConnectorChoice
{
    /// <summary>The best by the list in docs/fabs.md. Of equals it is the first, and so the user's own before ours.</summary>
    public static Connector For(Catalogue catalogue, ConnectorSite site) =>
        catalogue
            .Parts.OrderByDescending(part => Math.Min(part.HighestHertz, site.HighestHertz))
            .ThenByDescending(site.Fits)
            .ThenByDescending(site.FitsNominally)
            .ThenByDescending(site.IsReachedBy)
            .ThenByDescending(part => part.TakesSmaCable)
            .ThenBy(site.Overload)
            .ThenBy(part => part.IsClamped)
            .ThenBy(part => part.IsClamped ? ClampRank(part, site) : SolderedRank(part, site))
            .First();

    /// <summary>For the start of a design. A saved board must open whatever its pin does.</summary>
    /// <exception cref="InvalidInputException">The pin may end short of the feed.</exception>
    public static void CheckPinLands(CheckedSpec spec)
    {
        if (spec.Connector is not Connector connector || spec.Site.IsReachedBy(connector))
            return;

        throw new InvalidInputException(
            InvalidInputKind.Conflict,
            $"The pin of {connector.Part} is {connector.PinLength:0.###} mm long, and may miss its copper. That starts at a "
                + $"min-edge of {spec.Rules.MinEdge:0.###} mm, from an edge routed to ±{spec.Values.EdgeTolerance.Millimetres:0.###} mm. "
                + $"To mend it, {string.Join(", or ", Remedies(spec, connector))}.",
            "min-edge"
        );
    }

    /// <summary>The snuggest slot, and then the pin that overhangs the feed least.</summary>
    private static (double, double) SolderedRank(Connector part, ConnectorSite site) =>
        (Math.Abs(part.Slot - site.Thickness), Math.Max(part.PinWidth - site.FeedWidth, 0));

    /// <summary>A pin that is no wider than the feed, and then the largest, which is the sturdiest.</summary>
    private static (double, double) ClampRank(Connector part, ConnectorSite site) =>
        (part.PinWidth <= site.FeedWidth ? 0 : 1, -part.PinWidth);

    private static IEnumerable<string> Remedies(CheckedSpec spec, Connector connector)
    {
        static double RoundedDown(double millimetres) => Math.Floor(100 * millimetres) / 100;

        double reach = ConnectorSite.ReachOf(connector);
        double mostEdge = RoundedDown(reach - spec.Values.EdgeTolerance.Millimetres);
        double leastEdge = spec.Build.Fab is null ? 0 : spec.Build.Rules.MinEdgeMm;
        if (mostEdge >= leastEdge)
            yield return $"lower min-edge to {mostEdge} mm";

        double mostTolerance = RoundedDown(reach - spec.Rules.MinEdge);
        if (mostTolerance > 0)
            yield return $"lower edge-tolerance to {mostTolerance} mm if the fab can hold that";

        Connector best = For(spec.Catalogue, spec.Site);
        yield return spec.Site.Suits(best)
            ? $"set connector to auto, which gives {best.Part}"
            : "take a board that suits a part with a longer pin";
    }
}
