using System.Text.RegularExpressions;

namespace RatRace.Export;

/// <summary>The parts of a Markdown page. Plain text goes in, and is escaped here.</summary>
internal static partial class Markdown
{
    public static string Page(string title, params IEnumerable<string> blocks) =>
        $"# {Text(title)}\n\n{string.Join("\n\n", blocks)}\n";

    public static string Section(string heading, params IEnumerable<string> blocks) =>
        $"## {Text(heading)}\n\n{string.Join("\n\n", blocks)}";

    public static string Text(string text) => Markup().Replace(text.ReplaceLineEndings(" "), @"\$0");

    public static string List(IEnumerable<string> items) => string.Join('\n', items.Select(item => $"- {Text(item)}"));

    /// <summary>Its columns are padded, so that it reads as plain text too.</summary>
    public static string Table(Table table)
    {
        string[][] rows = [.. table.Rows.Prepend(table.Heads).Select(row => row.Select(Text).ToArray())];
        int[] widths = [.. table.Heads.Select((_, column) => rows.Max(row => row[column].Length))];
        string Row(IEnumerable<string> cells) =>
            $"| {string.Join(" | ", cells.Zip(widths, (cell, width) => cell.PadRight(width)))} |";
        string rule = Row(widths.Select(width => new string('-', width)));
        return string.Join('\n', [Row(rows[0]), rule, .. rows.Skip(1).Select(Row)]);
    }

    /// <summary>An underscore within a word is no markup.</summary>
    [GeneratedRegex(@"[\\`*\[\]<>|&#~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])")]
    private static partial Regex Markup();
}
