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

/// <summary>A board's layers from the top down, for the job file and the datasheet.</summary>
internal static class LayerStack
{
    /// <summary>Half an ounce, which is usual. It does not change the design.</summary>
    private const double InnerCopper = 0.0175;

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
            $"{spec.LaminateName}, εr {substrate.Er:0.###}{where}, tan δ {substrate.LossTangent:0.#####}";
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
                substrate.Height,
                IsUnderLines: true
            ),
            .. BelowDielectric(spec, hasReliefs: launches.Reliefs.Count > 0),
            new(
                "SolderMask",
                "Bottom mask",
                launches.Seams.Count > 0 ? "open under the connectors" : "open at the ground pads"
            ),
        ];
    }

    private static StackLayer[] BelowDielectric(CheckedSpec spec, bool hasReliefs)
    {
        Substrate substrate = spec.Substrate;
        string plane = hasReliefs ? "copper, unbroken but under the pins" : "copper, unbroken";
        var ground = new StackLayer("Copper", "Ground", plane, substrate.Copper);
        if (spec.Values.Layers == 2)
            return [ground];

        // The pins' field reaches through a relief into the core, which the launch was solved with.
        string coreMaterial = hasReliefs ? "as the top dielectric" : "any";
        double core = spec.BoardThickness - 2 * (substrate.Height + substrate.Copper + InnerCopper);
        return
        [
            ground with
            {
                Thickness = InnerCopper,
            },
            new("Dielectric", "Core", coreMaterial, Math.Round(Math.Max(core, 0), 3)),
            new("Copper", "Inner plane", "copper, grounded", InnerCopper),
            new("Dielectric", "Bottom dielectric", "as the top one", substrate.Height),
            new("Copper", "Bottom", "copper, grounded", substrate.Copper),
        ];
    }
}
