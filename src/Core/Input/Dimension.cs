namespace RatRace.Core;

/// <summary>A unit, with each way to spell it. Letter case does not count.</summary>
/// <param name="Scale">One of it, in the unit that ratrace works in.</param>
/// <param name="Spellings">The one for messages comes first. An empty one lets the number stand alone.</param>
internal sealed record UnitOfMeasure(double Scale, params string[] Spellings)
{
    /// <summary>Only ounces and inches do. Elsewhere a slash parts two values, as in 18/35 µm.</summary>
    public bool TakesFractions { get; init; }

    public bool IsSpelled(string word) => Spellings.Any(spelling => Folded(spelling) == Folded(word));

    // The micro sign and the ohm sign each have a Greek twin that looks the same.
    private static string Folded(string word) =>
        word.Replace('\u00B5', '\u03BC').Replace('\u2126', '\u03A9').ToLowerInvariant();
}

/// <summary>A kind of quantity, such as a length, and the units in which it may be written.</summary>
/// <param name="Noun">With its article, for messages.</param>
internal sealed record Dimension(string Noun, string Example, params UnitOfMeasure[] Units)
{
    private const int LongestText = 100;

    /// <summary>
    /// With this many digits on each side, a comma may part two values, as in 50,25 Ω. It is null where nobody gives two.
    /// </summary>
    public int? DigitsOfPair { get; init; }

    /// <exception cref="InvalidInputException">The text is no such quantity, or could mean two things.</exception>
    public double Read(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        WrittenNumber? number = text.Length > LongestText ? null : Split(text);
        if (number is null)
            throw Refusal(text, $"is not {Noun}");

        if (UnitSpelled(number.Unit) is UnitOfMeasure unit)
        {
            double value = number.Value * unit.Scale;
            return double.IsFinite(value) ? Quantity.Tidy(value) : throw Refusal(text, "is too large");
        }
        if (number.Unit.Length > 0)
            throw Refusal(text, $"is not {Noun}: {UnitRule()}");

        // Zero is the same in every unit.
        return number.Value == 0 ? 0 : throw Refusal(text, $"has no unit, and {Noun} needs one");
    }

    public UnitOfMeasure? UnitSpelled(string word) => Units.FirstOrDefault(unit => unit.IsSpelled(word));

    private WrittenNumber? Split(string text)
    {
        if (WrittenFraction.Split(text) is not WrittenNumber fraction)
            return WrittenNumber.Split(text, DigitsOfPair);
        return UnitSpelled(fraction.Unit) is { TakesFractions: true } ? fraction : null;
    }

    private string UnitRule()
    {
        string names = string.Join(", ", Units.Select(unit => unit.Spellings[0]).Where(name => name.Length > 0));
        return names.Length > 0 ? $"its unit is none of {names}" : "it takes no unit";
    }

    private InvalidInputException Refusal(string text, string fault) =>
        InvalidInputException.Mistyped($"{UserText.Quote(text)} {fault}", Example);
}
