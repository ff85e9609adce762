using System.Globalization;
using System.Text.RegularExpressions;

namespace RatRace.Core;

/// <summary>A number and the unit after it, written with either decimal mark and any usual digit grouping.</summary>
/// <param name="Unit">As it was typed; empty if there is none.</param>
internal sealed partial record WrittenNumber(double Value, string Unit)
{
    /// <param name="digitsOfPair">As <see cref="Dimension.DigitsOfPair"/>.</param>
    /// <returns>Null if the text is not a number followed by a unit or nothing.</returns>
    /// <exception cref="InvalidInputException">The number could be read in two ways.</exception>
    public static WrittenNumber? Split(string text, int? digitsOfPair = null)
    {
        Match parts = Parts().Match(Plain(text));
        if (!parts.Success)
            return null;

        string digits = parts.Groups["digits"].Value;
        CheckComma(text, digits, digitsOfPair);

        string number =
            parts.Groups["sign"].Value + Ungrouped(digits).Replace(',', '.') + parts.Groups["exponent"].Value;
        bool isNumber = double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber ? new WrittenNumber(value, parts.Groups["unit"].Value) : null;
    }

    /// <summary>With the spaces and minus signs of typeset text made those of a keyboard.</summary>
    public static string Plain(string text)
    {
        string spaced = string.Concat(PastedText.WithPlainSpaces(text).Select(c => char.IsWhiteSpace(c) ? ' ' : c));
        return spaced.Replace('−', '-').Replace('–', '-').Trim();
    }

    private static void CheckComma(string text, string digits, int? digitsOfPair)
    {
        if (digits.Split(',') is not [string before, string after])
            return;
        string Rewritten(string plainDigits) => Plain(text).Replace(digits, plainDigits, StringComparison.Ordinal);

        string subject = $"{UserText.Quote(text)} is ambiguous: its comma may";
        string asDecimal = Rewritten($"{before}.{after}");
        if (CommaBeforeThreeDigits().IsMatch(digits))
            throw InvalidInputException.Ambiguous(
                $"{subject} mark thousands or decimals",
                Rewritten(before + after),
                asDecimal
            );

        bool IsWhole(string part) => part.Length >= digitsOfPair && part[0] != '0' && part.All(char.IsAsciiDigit);
        if (IsWhole(before) && IsWhole(after))
        {
            throw InvalidInputException.Ambiguous(
                $"{subject} mark decimals, or part two values where only one is taken",
                asDecimal,
                Rewritten(before)
            );
        }
    }

    private static string Ungrouped(string digits)
    {
        // A lone point is always the decimal mark: 2.450 is not 2450.
        bool hasOnePoint = digits.Where(c => !char.IsAsciiDigit(c)).SequenceEqual(".");
        Match grouped = Grouped().Match(digits);
        if (hasOnePoint || !grouped.Success)
            return digits;
        return digits.Replace(grouped.Groups["mark"].Value, "", StringComparison.Ordinal);
    }

    [GeneratedRegex(
        @"^(?<sign>[+-]?)(?<digits>[0-9.,](?:[0-9.,' ]*[0-9.])?)(?<exponent>[eE][+-]?[0-9]+)? *(?<unit>[^0-9]*)$"
    )]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex CommaBeforeThreeDigits();

    // Threes of digits parted by one kind of mark, then perhaps decimals after another kind.
    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?<mark>[.,' ])[0-9]{3}(\k<mark>[0-9]{3})*((?!\k<mark>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
