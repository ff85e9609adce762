namespace RatRace.Export;

/// <summary>One layer of a board's stack-up.</summary>
/// <param name="Type">As a Gerber job file names it.</param>
/// <param name="Thickness">Null where it is the fab's to choose.</param>
/// <param name="IsUnderLines">Whether it is the dielectric that the design depends on.</param>
internal sealed record StackLayer(
    string Type,
    string Name,
    string Description,
    double? Thickness = null,
    bool IsUnderLines = false
);

/// <summary>A board's layers from the top down, as they are ordered, for the job file and the datasheet.</summary>
internal static class LayerStack
{
    /// <summary>Half an ounce, where the fab's list gives none. It does not change the design.</summary>
    private const double UsualInnerCopper = 0.0175;

    public static string FinishName(Finish finish) =>
        finish switch
        {
            Finish.Bare => "None",
            Finish.Silver => "Immersion silver",
            Finish.Hasl => "HASL lead-free",
            _ => finish.ToString().ToUpperInvariant(),
        };

    public static IReadOnlyList<StackLayer> Of(CouplerDesign design)
    {
        CheckedSpec spec = design.Checked;
        Launches launches = design.Board.Launches;
        Substrate substrate = spec.Substrate;
        bool isCovered = substrate.Mask == SolderMask.Covered;
        string where = substrate.ErFrequency is double hertz ? $" at {Frequency.FromHertz(hertz)}" : "";
        string dielectric =
            $"{spec.LaminateName}, εr {spec.Build.Er:0.###}{where}, tan δ {substrate.LossTangent:0.#####}";
        string foil = $"copper, {substrate.Roughness * 1000:0.#} µm RMS; finish: {FinishName(substrate.Finish)}";
        return
        [
            new("Legend", "Top legend", "clear of the lines"),
            new(
                "SolderMask",
                "Top mask",
                isCovered ? $"over the lines, εr {MaskCoat.Er}" : "open over the lines",
                isCovered ? MaskCoat.Thickness : null
            ),
            new("Copper", "Top", foil, substrate.Copper),
            new(
                "Dielectric",
                spec.Values.Layers == 2 ? "Core" : "Top dielectric",
                dielectric,
                spec.Build.HeightMm,
                IsUnderLines: true
            ),
            .. BelowDielectric(spec, design.Board),
            new("SolderMask", "Bottom mask", BottomMask(launches)),
        ];
    }

    private static string BottomMask(Launches launches)
    {
        if (launches.Seams.Count > 0)
            return "open under the connectors";
        return launches.GroundPads.Count > 0 ? "open at the ground pads" : "over the ground";
    }

    private static StackLayer[] BelowDielectric(CheckedSpec spec, Board board)
    {
        Substrate substrate = spec.Substrate;
        bool hasReliefs = board.Launches.Reliefs.Count > 0;
        string solid = hasReliefs ? "copper, unbroken but under the pins" : "copper, unbroken";
        string plane = board.Crossover is null ? solid : "copper, with a slot and two windows";
        var ground = new StackLayer("Copper", "Ground", plane, substrate.Copper);
        if (spec.Values.Layers == 2)
            return [ground];

        // The pins' field reaches through a relief into the core, which the launch was solved with.
        string coreMaterial = hasReliefs ? "as the top dielectric" : "any";
        double innerCopper = spec.Build.Listing?.Offer.InnerCopperMm ?? UsualInnerCopper;
        double core = spec.BoardThickness - 2 * (spec.Build.HeightMm + substrate.Copper + innerCopper);
        return
        [
            ground with
            {
                Thickness = innerCopper,
            },
            new("Dielectric", "Core", coreMaterial, Math.Round(Math.Max(core, 0), 3)),
            new("Copper", "Inner plane", "copper, grounded", innerCopper),
            new("Dielectric", "Bottom dielectric", "as the top one", spec.Build.HeightMm),
            new("Copper", "Bottom", "copper, grounded", substrate.Copper),
        ];
    }
}
