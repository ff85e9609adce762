namespace RatRace.Export;

/// <summary>Knows the formats that analysers save besides Touchstone, so that a refusal can name them.</summary>
internal static class OtherFormats
{
    /// <summary>Enough to get past an instrument's opening comments.</summary>
    private const int OpeningLength = 8192;

    private const string ZipSignature = "PK\u0003\u0004";

    /// <returns>Such as "a CSV file"; null if it is none of them.</returns>
    public static string? Identify(string text, string name)
    {
        string[] lines = text[..Math.Min(text.Length, OpeningLength)]
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        bool HasLine(string opening) => lines.Any(line => line.StartsWith(opening, StringComparison.OrdinalIgnoreCase));

        if (text.StartsWith(ZipSignature, StringComparison.Ordinal))
            return "a zip archive";
        if (lines.Any(line => line[0] != '!' && line.Contains('\0')))
            return "binary, or UTF-16 without its byte-order mark";
        if (HasLine("CITIFILE"))
            return "a CITI file";
        if (HasLine("BEGIN ACDATA"))
            return "an MDIF file";

        bool hasSeparators = lines.Any(line => line[0] != '!' && line.AsSpan().ContainsAny(',', ';'));
        bool lacksOptions = !HasLine("#");
        bool isNamedCsv = name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        bool hasColumnHeads = lines.Any(line => char.IsLetter(line.TrimStart('"').FirstOrDefault()));
        return hasSeparators && (isNamedCsv || (lacksOptions && hasColumnHeads)) ? "a CSV file" : null;
    }
}
