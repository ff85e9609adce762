namespace RatRace.Specs;

/// <summary>Chooses the connector for a board whose spec names none, and refuses one that cannot be mounted.</summary>
internal static class ConnectorChoice
{
    /// <summary>The best by the list in docs/fabs.md. Of equals it is the first, and so the user's own before ours.</summary>
    /// <returns>Null if none both has the ports' impedance and takes the board.</returns>
    public static Connector? For(Catalogue catalogue, ConnectorSite site) =>
        catalogue
            .Parts.Where(part => site.IsMatchedBy(part) && site.FitsNominally(part))
            .OrderByDescending(part => Math.Min(part.HighestHertz, site.HighestHertz))
            .ThenByDescending(site.Fits)
            .ThenByDescending(site.IsReachedBy)
            .ThenByDescending(part => part.TakesSmaCable)
            .ThenBy(site.Overload)
            .ThenBy(part => part.IsClamped)
            .ThenBy(part => part.IsClamped ? ClampRank(part, site) : SolderedRank(part, site))
            .FirstOrDefault();

    /// <summary>For the start of a design. A saved board must open whatever its connector does.</summary>
    /// <exception cref="InvalidInputException">The slot does not take the board, or the pin may end short of the feed.</exception>
    public static void CheckMounts(CheckedSpec spec)
    {
        OutlineChoice.CheckRoomForPorts(spec);
        if (Misfit(spec) is string misfit)
            throw new InvalidInputException(InvalidInputKind.Conflict, misfit, "connector");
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

    /// <returns>Null unless the board has a connector whose slot does not take it.</returns>
    public static string? Misfit(CheckedSpec spec)
    {
        ConnectorSite site = spec.Site;
        if (spec.Connector is not Connector connector || site.FitsNominally(connector))
            return null;

        string instead = For(spec.Catalogue, site)?.Part ?? "bare tabs, since no listed part fits";
        return $"The connector {connector.Part} does not fit a finished board of {site.Thickness:0.###} mm: its slot is "
            + $"{connector.Slot:0.##} mm. Set connector to auto, which gives {instead}.";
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

        yield return For(spec.Catalogue, spec.Site) is Connector best && spec.Site.Suits(best)
            ? $"set connector to auto, which gives {best.Part}"
            : "take a board that suits a part with a longer pin";
    }
}
