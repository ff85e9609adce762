using System.Text.RegularExpressions;

namespace RatRace.Export;

/// <summary>
/// Version 1 has no keyword for mixed-mode parameters, so an analyser saves them as if they were single-ended, and says
/// otherwise only in the comments before the data.
/// </summary>
internal static partial class MixedMode
{
    public static FormatException Refusal() =>
        new(
            "it holds mixed-mode parameters, which ratrace does not read. Turn the analyser's balanced ports off, "
                + "and export single-ended S-parameters"
        );

    /// <param name="comment">What follows the '!'.</param>
    public static bool IsMarkedBy(ReadOnlySpan<char> comment)
    {
        // A remark may mention such a parameter too, but a heading is mostly their names.
        bool isHeading = 2 * ParameterName().Count(comment) > Word().Count(comment);
        return isHeading || BalancedPort().IsMatch(comment);
    }

    /// <summary>Such as "re:Sdd33", "ReSCD21" or "Sds21". The modes are differential, common and single-ended.</summary>
    [GeneratedRegex(@"s([dc][dcs]|s[dc])_?\d\d", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ParameterName();

    /// <summary>A port's assignment to one mode of a pair, such as "3 -> D2,4".</summary>
    [GeneratedRegex(@"\d\s*->\s*[dc]\s*\d+\s*,\s*\d", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BalancedPort();

    [GeneratedRegex(@"[^\s,;]+")]
    private static partial Regex Word();
}
