namespace RatRace.Export;

/// <summary>How to mount a connector so that it is what was solved.</summary>
internal static class MountingSteps
{
    /// <summary>Of a board with designed launches.</summary>
    public static IEnumerable<string> Of(CouplerDesign design)
    {
        double mostGap = AssemblyTolerance.Of(design.Checked).MostAirGap;
        bool isClamped = design.Checked.Connector is { IsClamped: true };
        string part = isClamped ? "block" : "flange";
        yield return "Take any burr or panel tab off the edge at each port, but no laminate.";
        yield return $"Push the {part} against the edge, with the pin on the middle of its landing. "
            + $"Leave no more than {mostGap:0.##} mm of air between them.";
        if (isClamped)
        {
            yield return "See that the plate lies flat on the bare ground underneath, with no mask, solder or dirt between them.";
            yield return "Tighten the two screws in turn while you hold the block to the edge. Nothing is soldered.";
            yield return "The pin is short, so see under a lens that it rests on the copper.";
            yield break;
        }

        yield return "Solder the legs to the grounds, above and below.";
        yield return "Solder the seam: on the underside, run one unbroken fillet between the flange and the bare strip of ground "
            + "plane, from leg to leg. It matters most under the pin, where the ground's current crosses. "
            + "Solder does not wet the dielectric there, so bridge it, with a piece of bare wire if need be.";
        yield return "Solder the pin along its length, to about half its height. Keep that solder off the flange.";
    }
}
