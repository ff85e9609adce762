namespace RatRace.Specs;

/// <summary>Another laminate for a spec.</summary>
/// <param name="Name">With its thickness, as part of a sentence.</param>
/// <param name="Options">That take it, by their names in a design file.</param>
/// <param name="Spec">With those set, and no ring pinned.</param>
internal sealed record OtherLaminate(string Name, IReadOnlyDictionary<string, string> Options, CheckedSpec Spec);

/// <summary>A laminate in one thickness of dielectric.</summary>
/// <param name="Listed">Null unless it is one of a fab's stack-ups.</param>
internal sealed record SheetOnSale(Laminate Laminate, double Height, FabStackUp? Listed);

/// <summary>The laminates that could take the place of a spec's: those of its fab, or else those of the catalogue.</summary>
internal static class OtherLaminates
{
    /// <summary>As a ratio. A fab has few to choose from, but the catalogue has enough that keep the thickness.</summary>
    private const double MostOtherHeight = 1.25;

    /// <summary>What was given for one laminate does not suit another.</summary>
    private static readonly string[] OfOldLaminate =
    [
        "er",
        "ordered-er",
        "er-frequency",
        "er-roughness",
        "er-tolerance",
        "loss-tangent",
        "roughness",
        "height",
        "ordered-height",
        "height-tolerance",
        "board-thickness",
        "clearance",
        "connector",
    ];

    /// <summary>Each laminate in each thickness of dielectric. A fab's are those with the spec's number of layers.</summary>
    public static IEnumerable<SheetOnSale> OnSale(CheckedSpec spec) =>
        spec.Build.Fab is null
            ? Stocked(spec)
            : Listed(spec).Where(sheet => sheet.Listed!.Layers == spec.Values.Layers);

    /// <summary>By their makers.</summary>
    public static IEnumerable<SheetOnSale> Stocked(CheckedSpec spec) =>
        from laminate in spec.Catalogue.Laminates
        from sheet in laminate.Sheets
        select new SheetOnSale(laminate, sheet.HeightMm, Listed: null);

    /// <summary>By the spec's fab, if it has one.</summary>
    public static IEnumerable<SheetOnSale> Listed(CheckedSpec spec) =>
        from stackUp in spec.Build.Fab?.StackUps ?? []
        select new SheetOnSale(spec.Catalogue.FindLaminate(stackUp.Substrate), stackUp.Height.Millimetres, stackUp);

    /// <summary>Each in the thickness nearest the spec's.</summary>
    /// <param name="start">The form of the spec that the options are to change: as given, or filled in.</param>
    public static IEnumerable<OtherLaminate> For(CheckedSpec spec, DesignSpec start)
    {
        foreach (
            var sheets in OnSale(spec)
                .Where(sheet => sheet.Laminate.Id != spec.Laminate.Id)
                .GroupBy(sheet => sheet.Laminate.Id)
        )
        {
            double Difference(SheetOnSale sheet) => Math.Abs(Math.Log(sheet.Height / spec.Substrate.Height));
            SheetOnSale nearest = sheets.MinBy(Difference)!;
            bool isNearEnough = nearest.Listed is not null || Difference(nearest) <= Math.Log(MostOtherHeight);
            if (isNearEnough && Taking(nearest, spec, start) is OtherLaminate other)
                yield return other;
        }
    }

    /// <summary>A sheet that the spec's fab does not list is taken without a fab.</summary>
    /// <param name="start">The form of the spec that the options are to change: as given, or filled in.</param>
    /// <returns>Null if the rest of the spec rules it out.</returns>
    public static OtherLaminate? Taking(SheetOnSale sheet, CheckedSpec spec, DesignSpec start)
    {
        bool IsGiven(string name) => SpecOptions.Find(name)!.ValueIn(start) is not (null or CheckedSpec.NoConnector);

        Dictionary<string, string> options = new() { ["substrate"] = sheet.Laminate.Id };
        foreach (string name in OfOldLaminate.Where(IsGiven))
            options[name] = "auto";
        if (sheet.Listed is FabStackUp listed)
        {
            options["board-thickness"] = $"{Quantity.Format(listed.BoardThickness.Millimetres)}mm";
            if (start.Finish is Finish finish && !listed.Finishes.Contains(finish))
                options["finish"] = "auto";
        }
        else
        {
            options["height"] = $"{Quantity.Format(sheet.Height)}mm";
            if (start.Fab is not null)
                options["fab"] = "none";
        }

        int layers = sheet.Listed?.Layers ?? (start.Fab is null ? start.Layers : 2);
        if (layers != start.Layers)
            options["layers"] = $"{layers}";
        return Checked(start, options, spec.Catalogue) is CheckedSpec changed
            ? new OtherLaminate($"{sheet.Laminate.Name} of {sheet.Height:0.###} mm", options, changed)
            : null;
    }

    private static CheckedSpec? Checked(DesignSpec start, Dictionary<string, string> options, Catalogue catalogue)
    {
        try
        {
            DesignSpec changed = options.Aggregate(start.WithoutPins(), (spec, option) =>
                SpecOptions.Find(option.Key)!.Apply(spec, option.Value)
            );
            return CheckedSpec.Of(changed, catalogue);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}
