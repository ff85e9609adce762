namespace RatRace.Export;

/// <summary>The product's name and version, and the templates that are built into it.</summary>
internal static class Product
{
    public const string Name = "ratrace";

    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);

    public static IEnumerable<string> TemplateNames =>
        typeof(Product).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    public static string Template(string name)
    {
        using var reader = new StreamReader(typeof(Product).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
