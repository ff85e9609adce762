using System.Globalization;

namespace RatRace.Export;

/// <summary>Numbers as instruments write them. Faults are thrown as <see cref="FormatException"/>.</summary>
internal static class TouchstoneNumbers
{
    public const string Spaces = " \t\u00A0";

    public static double Parse(ReadOnlySpan<char> word)
    {
        if (TryParse(word, out double value))
            return value;
        string kind = double.IsFinite(value) ? "number" : "finite number";
        throw new FormatException($"{UserText.Quote(word.ToString())} is not a {kind}");
    }

    /// <returns>Whether the word is a finite number.</returns>
    public static bool TryParse(ReadOnlySpan<char> word, out double value)
    {
        // Some programs write the decimal comma of their locale, which cannot be mistaken where spaces part the numbers.
        if (word.Contains(','))
            word = word.TrimEnd(',').ToString().Replace(',', '.');
        return double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    /// <returns>Null if the text holds anything but numbers.</returns>
    public static List<double>? AllOf(ReadOnlySpan<char> text)
    {
        List<double> numbers = [];
        foreach (Range range in text.SplitAny(Spaces))
        {
            if (text[range].IsEmpty)
                continue;
            if (!TryParse(text[range], out double number))
                return null;
            numbers.Add(number);
        }
        return numbers;
    }

    public static int CountWords(ReadOnlySpan<char> text) =>
        text.ToString().Split(Spaces.ToCharArray(), StringSplitOptions.RemoveEmptyEntries).Length;

    /// <summary>The decibels of zero, as C, Python, MATLAB, .NET and older Windows programs print them.</summary>
    public static bool IsMinusInfinity(ReadOnlySpan<char> word) =>
        word.Equals("-inf", StringComparison.OrdinalIgnoreCase)
        || word.Equals("-infinity", StringComparison.OrdinalIgnoreCase)
        || word.StartsWith("-1.#INF", StringComparison.OrdinalIgnoreCase)
        || word is "-∞";
}
