using System.CommandLine;
using System.CommandLine.Help;
using System.Text.RegularExpressions;

namespace RatRace.Cli;

/// <summary>Brings a command line as people type it to the form that the parser wants.</summary>
internal static partial class Arguments
{
    private static readonly string[] PlusOrMinus = ["±", "+-", "+/-"];

    /// <summary>Words that join two numbers into one value, such as a range, when it is typed without quotes.</summary>
    private static readonly string[] Joiners = ["to", "-", "–", "..", ":", "x", "×", .. PlusOrMinus];

    /// <summary>Commands and flags match in any case, an unknown one gets a hint, and a value may run on over several words.</summary>
    public static string[] Tidy(string[] args, Command root)
    {
        args = [.. args.SelectMany(word => NoBreakBesideFlag().Split(word))];
        if (UserText.Key(args[0]) == "help" && !args[0].StartsWith('-'))
            args = [.. args.Skip(1).Take(1), "--help"];

        var words = new Queue<string>(args);
        Command command = args[0].StartsWith('-') ? root : FindCommand(words.Dequeue(), root);
        Option[] flags = [.. command.Options.Union(root.Options.OfType<HelpOption>())];
        List<string> tidied = command == root ? [] : [command.Name];
        while (words.TryDequeue(out string? word))
        {
            if (word == "--")
                return [.. tidied, word, .. words];
            if (!word.StartsWith('-') || word is "-h" or "-?")
                tidied.Add(word);
            else
                AddFlag(word, words, flags, tidied);
        }
        return [.. tidied];
    }

    private static void AddFlag(string word, Queue<string> rest, Option[] flags, List<string> tidied)
    {
        string[] parts = word.Split('=', 2);
        string? value = parts.ElementAtOrDefault(1);
        Option flag = FindFlag(parts[0], flags);
        if (flag is not Option<string>)
        {
            tidied.Add(value is null ? flag.Name : $"{flag.Name}={value}");
            return;
        }

        bool hasNext = rest.TryPeek(out string? next) && !next.StartsWith("--", StringComparison.Ordinal);
        if (value is null && !hasNext)
            throw new InvalidInputException(InvalidInputKind.Value, $"{flag.Name} needs a value: {flag.Description}.");
        value ??= rest.Dequeue();

        // The last of a repeated flag wins, so that a script can append its own.
        int earlier = tidied.IndexOf(flag.Name);
        if (earlier >= 0)
            tidied.RemoveRange(earlier, 2);
        tidied.AddRange(flag.Name, RunOn(value, rest));
    }

    /// <summary>A unit may follow its number as a word of its own, and so may the rest of a range.</summary>
    private static string RunOn(string value, Queue<string> rest)
    {
        while (rest.TryPeek(out string? next))
        {
            bool isUnit = char.IsNumber(value.LastOrDefault()) && Quantity.IsUnit(next);
            bool followsSign = PlusOrMinus.Contains(value) && StartsWithDigit(next);
            if (isUnit || followsSign)
                value += $" {rest.Dequeue()}";
            else if (Joiners.Contains(next) && StartsWithDigit(rest.ElementAtOrDefault(1)))
                value += $" {rest.Dequeue()} {rest.Dequeue()}";
            else
                break;
        }
        return value;
    }

    private static bool StartsWithDigit(string? word) => word is [>= '0' and <= '9', ..];

    private static Command FindCommand(string typed, Command root)
    {
        if (root.Subcommands.FirstOrDefault(command => IsSame(command.Name, typed)) is Command found)
            return found;

        string[] names = [.. root.Subcommands.Select(command => command.Name)];
        throw new InvalidInputException(
            InvalidInputKind.UnknownName,
            $"{UserText.Quote(typed)} is no command here.{UserText.DidYouMean(typed, names)} "
                + $"The commands are {string.Join(", ", names)}."
        );
    }

    private static Option FindFlag(string typed, Option[] flags)
    {
        bool IsTyped(Option flag) => flag.Aliases.Append(flag.Name).Any(name => IsSame(name, typed));

        if (flags.FirstOrDefault(IsTyped) is Option found)
            return found;

        string hint = UsualWords.DidYouMean(typed, [.. flags.Select(flag => flag.Name)]);
        string remedy = hint.Length > 0 ? hint : " --help lists them.";
        throw new InvalidInputException(
            InvalidInputKind.UnknownName,
            $"{UserText.Quote(typed)} is no flag here.{remedy}"
        );
    }

    private static bool IsSame(string name, string typed) => UserText.Key(name) == UserText.Key(typed);

    // A shell does not part words at the no-break spaces of a pasted command. Elsewhere, one may be in a value or a path.
    [GeneratedRegex(@"[\u00A0\u202F]+(?=--[A-Za-z])|(?<=(?:^|[\u00A0\u202F])--[A-Za-z0-9_-]+)[\u00A0\u202F]+")]
    private static partial Regex NoBreakBesideFlag();
}
