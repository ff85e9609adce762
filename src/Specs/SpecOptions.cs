namespace RatRace.Specs;

/// <summary>Options that belong together.</summary>
internal sealed record OptionGroup(string Title, IReadOnlyList<SpecOption> Options);

/// <summary>
/// The one table of options. The flags, their help, the design file's reader and writer and the checks of range all
/// work from it.
/// </summary>
internal static class SpecOptions
{
    public static Allowed EtchMillimetres => BoardOptions.EtchMillimetres;

    /// <summary>Those that describe what a line is made of.</summary>
    public static IReadOnlyList<SpecOption> OfLaminate => LaminateOptions.All;

    public static IReadOnlyList<OptionGroup> Groups { get; } =
    [
        new("Bands and limits", BandOptions.All),
        new("Laminate", OfLaminate),
        new("Board", BoardOptions.All),
        new("Power, heat and box", ServiceOptions.All),
        new("Tolerances", ToleranceOptions.All),
        new("Search", SearchOptions.All),
        new("The paper's rings", PaperRingOptions.All),
    ];

    public static IReadOnlyList<SpecOption> All { get; } = [.. Groups.SelectMany(group => group.Options)];

    /// <summary>Those that hold a value of their own, and so are written to a design file.</summary>
    public static IReadOnlyList<SpecOption> Stored { get; } = [.. All.Where(option => option.StandsFor is null)];

    private static ILookup<string, SpecOption> ByKey { get; } =
        All.SelectMany(option => new[] { option.Name, option.Alias }.OfType<string>(), (option, name) => (option, name))
            .ToLookup(named => UserText.Key(named.name), named => named.option);

    /// <summary>Letter case and punctuation do not count.</summary>
    public static SpecOption? Find(string name) => ByKey[UserText.Key(name)].FirstOrDefault();
}
