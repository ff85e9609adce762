using System.Text.RegularExpressions;

namespace RatRace.Tests;

/// <summary>Whatever an error tells the user to type must work for that option.</summary>
public sealed partial class ExampleTests
{
    /// <summary>Between them, these reach each way in which each kind of value is refused.</summary>
    private static readonly string[] Mistakes =
    [
        "?",
        "7 parsecs",
        "7",
        "2.5",
        "0.5",
        "1e999",
        "?%",
        "5%",
        "1:?",
        "1:0",
        "λ/?",
        "60x?",
        "2-?",
        "2-3",
        "3-2GHz",
        "bottom L?/45",
        "bottom",
    ];

    public static TheoryData<string> Options => [.. SpecOptions.All.Select(option => option.Name)];

    [Theory]
    [MemberData(nameof(Options))]
    public void EachExampleInAnErrorIsValidForItsOption(string option)
    {
        string[] examples = [.. Mistakes.SelectMany(mistake => ExamplesFor(option, mistake)).Distinct()];

        Assert.All(examples, example => Combine(option, example));
        bool isNumeric =
            SpecOptions.Find(option)!.Range is not null && !option.EndsWith("-sign", StringComparison.Ordinal);
        Assert.True(examples.Length > 0 || !isNumeric, "No error gave an example.");
    }

    [Theory]
    [InlineData("z0", "50,25", "Write 50.25 or 50.")]
    [InlineData("z0", "50,100 Ω", "Write 50.100 Ω.")]
    [InlineData("return-loss", "15,20", "Write 15.20 or 15.")]
    [InlineData("f1", "900,1800MHz", "Write 900.1800MHz or 900MHz.")]
    [InlineData("f1", "1,200 MHz", "Write 1200 MHz.")]
    [InlineData("height", "1,575mm", "Write 1.575mm.")]
    [InlineData("max-size", "1,200x50mm", "Write it like 60x50mm.")]
    public void AnAmbiguousCommaIsAnsweredWithTheReadingsThatTheOptionTakes(string option, string text, string advice)
    {
        string message = Assert.Throws<InvalidInputException>(() => Combine(option, text)).Message;

        Assert.Contains("is ambiguous", message, StringComparison.Ordinal);
        Assert.EndsWith(advice, message, StringComparison.Ordinal);
    }

    private static string[] ExamplesFor(string option, string mistake)
    {
        if (Record.Exception(() => Combine(option, mistake)) is not Exception error)
            return [];

        Match advice = Advice().Match(Assert.IsType<InvalidInputException>(error).Message);
        string examples = advice.Groups["examples"].Value;
        return advice.Success
            ? [.. examples.Split([" or ", ", "], StringSplitOptions.None).Select(text => text.Trim('\''))]
            : [];
    }

    private static DesignSpec Combine(string option, string text)
    {
        // The orders of the paper's rings are for two bands, and the angles for one.
        bool needsTwoBands = option.EndsWith("-order", StringComparison.Ordinal);
        var start = new DesignSpec
        {
            F1 = Frequency.FromGigahertz(0.9),
            F2 = needsTwoBands ? Frequency.FromGigahertz(1.98) : null,
        };
        (string Name, string Text)[] needed = option.StartsWith("port-", StringComparison.Ordinal)
            ? [("board-size", "80x80mm"), ("port-pitch", "25mm")]
            : [];
        var settings = needed.Append((Name: option, Text: text));
        return Setting.Combine(
            [.. settings.Select(given => new Setting(SpecOptions.Find(given.Name)!, given.Text))],
            start
        );
    }

    [GeneratedRegex(@"\blike (?<examples>.+)\.$")]
    private static partial Regex Advice();
}
