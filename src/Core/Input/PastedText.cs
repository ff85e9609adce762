using System.Globalization;
using System.Text.RegularExpressions;

namespace RatRace.Core;

/// <summary>Takes out of a text what came with it from a web page, a PDF or a message.</summary>
internal static partial class PastedText
{
    /// <summary>A no-break or a thin space becomes a plain one, and a character of no width goes.</summary>
    public static string WithPlainSpaces(string text)
    {
        static char Plain(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.SpaceSeparator ? ' ' : c;

        return string.Concat(text.Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format).Select(Plain));
    }

    /// <summary>A whole file, with plain spaces and without Markdown's fences. Each line keeps its number.</summary>
    public static string AsFile(string text) => Fence().Replace(WithPlainSpaces(text), "");

    [GeneratedRegex(@"^ *```[A-Za-z]* *(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex Fence();
}
