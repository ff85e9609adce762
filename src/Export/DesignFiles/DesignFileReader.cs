using System.Globalization;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace RatRace.Export;

/// <summary>Reads a design file's keys, each with its line.</summary>
internal sealed class DesignFileReader
{
    public const int MostMegabytes = 1;

    private readonly string _path;
    private readonly string _text;

    private DesignFileReader(string path, string text)
    {
        _path = path;
        _text = text.ReplaceLineEndings("\n");
    }

    public static IReadOnlyList<Setting> Read(string path) =>
        Parse(TextFile.Read(path, "design file", MostMegabytes), path);

    /// <param name="name">What to call it in an error.</param>
    public static IReadOnlyList<Setting> Parse(string text, string name)
    {
        TextFile.CheckUnicode(text, name);

        // TOML takes a pasted no-break space only inside quotes, where it may be meant. So a valid file is left alone.
        var asWritten = new DesignFileReader(name, text);
        string plain = PastedText.AsFile(text);
        bool isTakenAsWritten = plain == text || !asWritten.Document().HasErrors;
        return isTakenAsWritten ? asWritten.Settings() : new DesignFileReader(name, plain).Settings();
    }

    private List<Setting> Settings()
    {
        DocumentSyntax document = Syntax();
        if (document.Tables.FirstOrDefault() is TableSyntaxBase table)
            throw TableFault(table.Name!, table.Items);

        List<Setting> settings = [];
        bool wasSaved = false;
        foreach (KeyValueSyntax pair in document.KeyValues)
        {
            KeySyntax key = pair.Key!;
            string value = ValueOf(pair);
            if (UserText.Key(NameOf(key)) == "format")
            {
                CheckFormat(key, value);
                wasSaved = true;
                continue;
            }

            SpecOption option = OptionOf(key);
            if (settings.Any(setting => setting.Option == option))
                throw Fault(key.Span, $"{option.Name} is given twice. Remove one.");
            string text = option.Name == "revision" ? DigitsOf(pair.Value) ?? value : value;
            settings.Add(new Setting(option, text, Place(key.Span)));
        }

        return wasSaved ? WithFoilIncluded(settings) : settings;
    }

    /// <summary>The first release gave rough foil no delay, so the er that it saved, fitted or not, already includes that.</summary>
    private static List<Setting> WithFoilIncluded(List<Setting> settings)
    {
        Setting? Find(string option) => settings.Find(setting => setting.Option.Name == option);
        if (Find("er-roughness") is not null || Find("er") is null || Find("roughness") is not Setting roughness)
            return settings;
        return [.. settings, roughness with { Option = SpecOptions.Find("er-roughness")! }];
    }

    private DocumentSyntax Document()
    {
        try
        {
            return SyntaxParser.Parse(_text + "\n", _path, validate: false);
        }
        catch (TomlException)
        {
            throw new InvalidInputException(
                InvalidInputKind.MalformedFile,
                $"{UserText.Quote(_path)} nests its brackets too deeply to be a design file, whose values are numbers and text."
            );
        }
    }

    private DocumentSyntax Syntax()
    {
        DocumentSyntax document = Document();
        var error = document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error);
        if (error is null)
            return document;

        string line = _text.Split('\n').ElementAtOrDefault(error.Span.Start.Line) ?? "";
        string cause = string.IsNullOrWhiteSpace(line)
            ? "A bracket or a quote before here is not closed."
            : $"{UserText.Quote(line.Trim())} is not valid TOML.";
        throw Fault(
            error.Span,
            $"{cause} Write one key on a line, with words and units in straight quotes, like f1 = \"0.9 GHz\"."
        );
    }

    private SpecOption OptionOf(KeySyntax key)
    {
        string name = NameOf(key);
        if (SpecOptions.Find(name) is SpecOption option)
            return option;

        string hint = UsualWords.DidYouMean(name, [.. SpecOptions.All.Select(known => known.Name)]);
        string remedy = hint.Length > 0 ? hint : " The manual's page of options lists them.";
        throw new InvalidInputException(
            InvalidInputKind.UnknownName,
            $"{Place(key.Span)}: {UserText.Quote(name)} is no option.{remedy}"
        );
    }

    private string ValueOf(KeyValueSyntax pair)
    {
        KeySyntax key = pair.Key!;
        if (pair.Value is InlineTableSyntax table)
            throw TableFault(key, table.Items.Select(item => item.KeyValue!));
        return TextOf(pair.Value)
            ?? throw Fault(key.Span, $"{UserText.Quote(NameOf(key))} must be a number, or text in quotes.");
    }

    private void CheckFormat(KeySyntax key, string format)
    {
        if (format == $"{DesignFileWriter.Format}")
            return;
        throw Fault(
            key.Span,
            $"format {UserText.Quote(format)} is not one that ratrace {Product.Version} reads. Install a newer version."
        );
    }

    private InvalidInputException TableFault(KeySyntax table, IEnumerable<KeyValueSyntax> pairs)
    {
        TableEntry[] entries = [.. pairs.Select(pair => new TableEntry(NameOf(pair.Key!), LiteralOf(pair.Value)))];
        return Fault(table.Span, TableAdvice.For(NameOf(table), entries));
    }

    private InvalidInputException Fault(SourceSpan span, string fault) =>
        new(InvalidInputKind.MalformedFile, $"{Place(span)}: {fault}");

    private string Place(SourceSpan span) => $"{UserText.Quote(_path)}, line {span.Start.Line + 1}";

    /// <summary>With all the parts of a dotted key.</summary>
    private static string NameOf(KeySyntax key)
    {
        var parts = key.DotKeys.Select(part => part.Key).Prepend(key.Key);
        return string.Join('.', parts.Select(part => part is BareKeySyntax bare ? bare.Key!.Text : TextOf(part)));
    }

    /// <returns>Null unless it is a number or text.</returns>
    private static string? TextOf(SyntaxNode? value) =>
        value switch
        {
            StringValueSyntax words => words.Value,
            IntegerValueSyntax whole => whole.Value.ToString(CultureInfo.InvariantCulture),
            FloatValueSyntax number => number.Value.ToString(CultureInfo.InvariantCulture),
            _ => null,
        };

    /// <summary>A number as it is written, since revision 1.10 is not revision 1.1.</summary>
    /// <returns>Null unless it is a number.</returns>
    private static string? DigitsOf(SyntaxNode? value) =>
        value switch
        {
            IntegerValueSyntax whole => whole.Token!.Text,
            FloatValueSyntax number => number.Token!.Text,
            _ => null,
        };

    private static string LiteralOf(ValueSyntax? value) =>
        value is StringValueSyntax words ? $"\"{words.Value}\"" : TextOf(value) ?? "…";
}
