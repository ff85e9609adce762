using System.Text.RegularExpressions;

namespace RatRace.Export;

/// <summary>
/// A comment such as "PortZ Port1:50+j0 Port2:75+j0". An analyser that renormalises its ports lists there what the data
/// is referred to, since version 1's option line holds only one impedance.
/// </summary>
internal static partial class PortZComment
{
    private const string Opening = "PortZ";

    /// <param name="comment">What follows the '!'.</param>
    /// <returns>In the file's order, whatever the analyser's numbers for those ports; empty for any other comment.</returns>
    /// <exception cref="FormatException">An impedance cannot be read, or has no resistance.</exception>
    public static Complex[] Impedances(ReadOnlySpan<char> comment)
    {
        if (!comment.StartsWith(Opening, StringComparison.OrdinalIgnoreCase))
            return [];
        return [.. Port().Matches(comment.ToString()).Select(ImpedanceOf)];
    }

    private static Complex ImpedanceOf(Match port)
    {
        double resistance = TouchstoneNumbers.Parse(port.Groups["resistance"].ValueSpan);
        if (resistance <= 0)
            throw new FormatException(
                $"the {Opening} comment gives a port no resistance. Export it renormalised to 50 Ω"
            );

        Group written = port.Groups["reactance"];
        double reactance = written.Success ? TouchstoneNumbers.Parse(written.ValueSpan) : 0;
        return new Complex(resistance, port.Groups["sign"].Value == "-" ? -reactance : reactance);
    }

    [GeneratedRegex(
        @"Port *\d+ *: *(?<resistance>\S+?)( *(?<sign>[+-]) *j *(?<reactance>\S+))?(?=\s|$)(?! *[+-] *j)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Port();
}
