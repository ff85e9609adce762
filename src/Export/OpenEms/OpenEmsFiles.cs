namespace RatRace.Export;

/// <summary>The openEMS model: a Python package and its two scripts, which are the same for every board, and board.json.</summary>
internal static class OpenEmsFiles
{
    public const string BoardScript = "em/openems.py";
    public const string LaunchScript = "em/openems_launch.py";
    public const string Description = "em/board.json";

    public static IEnumerable<string> Paths(bool hasConnectors) => Code(hasConnectors).Append(Description);

    public static OutputFile[] Of(CouplerDesign design) =>
        [
            .. Code(hasConnectors: design.Launch is not null)
                .Select(path => OutputFile.Text(path, Product.Template(path))),
            OutputFile.Text(Description, Json.Write(BoardJson.Of(design))),
        ];

    private static IEnumerable<string> Code(bool hasConnectors) =>
        Product
            .TemplateNames.Where(path => path.StartsWith("em/", StringComparison.Ordinal))
            .Where(path => hasConnectors || path != LaunchScript);
}
