using System.Security;

namespace RatRace.Export;

/// <summary>The parts of a self-contained page. Plain text goes in, and is escaped here.</summary>
internal static class Html
{
    public static string Text(string text) => SecurityElement.Escape(text);

    public static string Page(string title, string subtitle, params IEnumerable<string> body) =>
        new TextLines()
            .Add("<!DOCTYPE html>", "<html lang=\"en\">", "<head>", "<meta charset=\"utf-8\">")
            .Add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
            .Add(
                $"<title>{Text(title)}</title>",
                $"<style>\n{Product.Template("page.css")}</style>",
                "</head>",
                "<body>"
            )
            .Add($"<header><h1>{Text(title)}</h1>{Paragraph(subtitle)}</header>")
            .Add(body)
            .Add($"<footer>{Product.Name} {Product.Version}</footer>", "</body>", "</html>")
            .ToString();

    public static string Section(string heading, params IEnumerable<string> content) =>
        $"<section><h2>{Text(heading)}</h2>\n{string.Join("\n", content)}</section>";

    public static string Paragraph(string text) => $"<p>{Text(text)}</p>";

    public static string List(IEnumerable<string> items) => $"<ul>{Items(items)}</ul>";

    public static string Steps(IEnumerable<string> steps) => $"<ol>{Items(steps)}</ol>";

    public static string Banner(string text, bool isGood) =>
        $"<p class=\"verdict {(isGood ? "good" : "bad")}\">{Text(text)}</p>";

    public static string Warnings(IReadOnlyList<string> warnings) =>
        warnings.Count == 0 ? "" : $"<div class=\"warnings\">{List(warnings)}</div>";

    /// <summary>Two to a row.</summary>
    public static string Columns(params IEnumerable<string> cells) =>
        $"<div class=\"columns\">{string.Concat(cells.Select(cell => $"<div>{cell}</div>"))}</div>";

    public static string Plots(IEnumerable<Plot> plots) => Columns(plots.Select(plot => Figure(plot.Title, plot.Svg)));

    public static string Figure(string caption, string svg) =>
        $"<figure><figcaption>{Text(caption)}</figcaption>{svg}</figure>";

    public static string Table(Table table)
    {
        // A cell as short as a figure and its unit is never broken between them.
        const int LongestFigure = 14;
        const int LongestPhrase = 100;
        static string Cell(string text, string tag) =>
            text.Length switch
            {
                <= LongestFigure => $"<{tag}>{Text(text)}</{tag}>",
                <= LongestPhrase => $"<{tag} class=\"words\">{Text(text)}</{tag}>",
                _ => $"<{tag} class=\"words prose\">{Text(text)}</{tag}>",
            };
        static string Row(IEnumerable<string> cells, string tag) =>
            $"<tr>{string.Concat(cells.Select(cell => Cell(cell, tag)))}</tr>\n";

        string caption = table.Caption is null ? "" : $"<caption>{Text(table.Caption)}</caption>";
        string rows = string.Concat(table.Rows.Select(row => Row(row, "td")));
        return $"<table>{caption}{Row(table.Heads, "th")}{rows}</table>";
    }

    private static string Items(IEnumerable<string> items) =>
        string.Concat(items.Select(item => $"<li>{Text(item)}</li>"));
}
