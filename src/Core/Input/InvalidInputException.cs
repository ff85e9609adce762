namespace RatRace;

/// <summary>What is wrong with an input. Later releases may add kinds.</summary>
public enum InvalidInputKind
{
    /// <summary>A value is missing, cannot be read, or is out of its range.</summary>
    Value,

    /// <summary>A name, such as a laminate's or an option's, is not one that ratrace knows.</summary>
    UnknownName,

    /// <summary>Values that are each valid do not go together.</summary>
    Conflict,

    /// <summary>A file is missing, too large or cannot be opened.</summary>
    UnreadableFile,

    /// <summary>A design file, catalogue or Touchstone file does not follow its format.</summary>
    MalformedFile,

    /// <summary>An output folder is incomplete, or its files are not all of one board.</summary>
    SavedFolder,

    /// <summary>A measurement does not suit the board, or does not cover its bands.</summary>
    Measurement,

    /// <summary>A place to write to has no usable name, or holds something that would be lost.</summary>
    Destination,
}

/// <summary>The input is wrong. The message names the cause and the remedy.</summary>
public sealed class InvalidInputException : Exception
{
    internal InvalidInputException(InvalidInputKind kind, string message, string? option = null)
        : base(message)
    {
        Kind = kind;
        Option = option;
    }

    /// <summary>What is wrong, for a program to test. The message's wording may change.</summary>
    public InvalidInputKind Kind { get; }

    /// <summary>The option at fault, by its key in a design file; null if the fault is in no one option.</summary>
    public string? Option { get; }

    /// <summary>The band, if the fault is that no ring covers so wide a one.</summary>
    internal FrequencyRange? TooWide { get; init; }

    /// <summary>What is wrong with a typed value, without the advice; null for any other error.</summary>
    internal string? Fault { get; private init; }

    /// <summary>Each thing that an ambiguous value may mean, written so that it is not.</summary>
    internal IReadOnlyList<string> Readings { get; private init; } = [];

    internal static InvalidInputException Mistyped(string fault, string example) =>
        new(InvalidInputKind.Value, $"{fault}. Write it like {example}.") { Fault = fault };

    internal static InvalidInputException Ambiguous(string fault, params IReadOnlyList<string> readings) =>
        new(InvalidInputKind.Value, $"{fault}. Write {string.Join(" or ", readings)}.")
        {
            Fault = fault,
            Readings = readings,
        };

    /// <summary>Reads an option's value, and names the option if that fails.</summary>
    internal static T Naming<T>(string option, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException(error.Kind, $"{option}: {error.Message}", option);
        }
    }
}
