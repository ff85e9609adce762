namespace RatRace.Design;

/// <summary>The change for a board whose launches cannot be matched, as on thick stack-ups far above 6 GHz.</summary>
internal static class BareTabs
{
    /// <summary>A launch that alone takes this share of the reflection allowed leaves too little for any ring.</summary>
    private const double MostShare = 0.7;

    /// <param name="failed">Null if no board could be built.</param>
    public static IEnumerable<Change> For(CheckedSpec spec, CouplerDesign? failed)
    {
        if (failed?.Prediction.JudgedLaunch is not Launch launch)
            yield break;

        double reflection = spec.Bands.Max(band => launch.At(band.High.Hertz).Reflection);
        if (reflection <= MostShare * Figures.Magnitude(-spec.Limits.ReturnLossDb))
            yield break;

        const string Words = "Leave the connectors off, for feeds that go on in your own layout";
        var bare = Change.Setting(RemedyKind.Connector, Words, "connector", CheckedSpec.NoConnector);
        yield return bare;

        // A stack-up that is too thick for a launch is often too lossy there as well.
        foreach (Change eased in EasierLimits.Steps([Criterion.Loss], spec.Limits).Where((_, step) => step % 2 == 1))
            yield return eased.After(bare) with
            {
                Kind = RemedyKind.Connector,
            };
    }
}
