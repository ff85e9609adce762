using System.Text.RegularExpressions;

namespace RatRace.Tests;

internal static class Gerbers
{
    /// <summary>A file's lines without its comments, which name the release, or its via pads, which lie within its copper.</summary>
    public static IEnumerable<string> Drawing(string gerber)
    {
        foreach (Match viaPad in Regex.Matches(gerber, @"ViaPad\*\n%AD(D\d+).*\n"))
        {
            gerber = gerber.Replace(viaPad.Value, "\n", StringComparison.Ordinal);
            gerber = Regex.Replace(gerber, $@"{viaPad.Groups[1]}\*\n(X.*D03\*\n)+", "");
        }
        return gerber.Split('\n').Where(line => !line.StartsWith("G04", StringComparison.Ordinal));
    }
}
