namespace RatRace.Export;

/// <summary>
/// Reads Touchstone 1 and 2 in one pass. It counts numbers and not lines, since instruments wrap their rows freely.
/// </summary>
internal sealed class TouchstoneReader
{
    public const int MostMegabytes = 256;
    public const int MostPoints = 1_000_001;

    private const string Kind = "Touchstone file";
    private const int NumbersInNoiseRow = 5;

    /// <summary>Far beyond any S, Y or Z parameter, yet small enough to multiply without overflow.</summary>
    private const double LargestValue = 1e15;

    private readonly TouchstoneHeader _header;
    private readonly ImpedanceComments _comments = new();
    private readonly NetworkBuilder _points;
    private readonly bool _joinsTwoPorts;

    /// <summary>Of the point being read: its frequency, and then two for each value.</summary>
    private readonly List<double> _numbers = [];

    /// <summary>Null until the data begins.</summary>
    private (int Row, int Column)[]? _cells;

    private int _line;
    private int _pointStartLine;
    private bool _wrapsPoints;
    private bool _isInInformation;
    private bool _hasEnded;

    private TouchstoneReader(string name, bool joinsTwoPorts)
    {
        _header = new TouchstoneHeader(name);
        _points = new NetworkBuilder(name, _header, _comments);
        _joinsTwoPorts = joinsTwoPorts;
    }

    /// <inheritdoc cref="Parse"/>
    public static TouchstoneData Read(
        string path,
        double reference,
        bool joinsTwoPorts = false,
        CancellationToken cancellation = default
    ) => Parse(TextFile.Read(path, Kind, MostMegabytes), path, reference, joinsTwoPorts, cancellation);

    /// <summary>Reads a file that is held in memory.</summary>
    /// <inheritdoc cref="Parse"/>
    public static TouchstoneData Read(
        string name,
        byte[] bytes,
        double reference,
        bool joinsTwoPorts = false,
        CancellationToken cancellation = default
    )
    {
        TextFile.CheckSize(bytes.Length, name, Kind, MostMegabytes);
        return Parse(TextFile.Decode(bytes), name, reference, joinsTwoPorts, cancellation);
    }

    /// <param name="name">The file's, whose extension gives the number of ports in version 1.</param>
    /// <param name="reference">The impedance that the result is referred to.</param>
    /// <param name="joinsTwoPorts">Whether a one-port's trace is a transmission, which the file cannot say.</param>
    public static TouchstoneData Parse(
        string text,
        string name,
        double reference,
        bool joinsTwoPorts = false,
        CancellationToken cancellation = default
    )
    {
        var reader = new TouchstoneReader(name, joinsTwoPorts);
        try
        {
            reader.ReadLines(text, cancellation);
        }
        catch (FormatException fault)
        {
            if (OtherFormats.Identify(text, name) is not string format)
                throw new InvalidInputException(
                    InvalidInputKind.MalformedFile,
                    $"{UserText.Quote(name)}, line {reader._line}: {fault.Message}."
                );
            throw new InvalidInputException(
                InvalidInputKind.MalformedFile,
                $"{UserText.Quote(name)} is {format}, which ratrace does not read. "
                    + "Save the measurement as Touchstone (.s2p or .s4p)."
            );
        }

        try
        {
            return reader._points.Build(reference);
        }
        catch (FormatException fault)
        {
            throw new InvalidInputException(
                InvalidInputKind.MalformedFile,
                $"{UserText.Quote(name)}: {fault.Message}."
            );
        }
    }

    private void ReadLines(string text, CancellationToken cancellation)
    {
        // Only CR and LF end a line here. A form feed among a comment's stray bytes does not.
        using var lines = new StringReader(text.TrimEnd());
        while (lines.ReadLine() is string line)
        {
            cancellation.ThrowIfCancellationRequested();
            _line++;
            ReadLine(line);
            if (_hasEnded)
                break;
        }

        if (_numbers.Count > 0)
        {
            throw new FormatException(
                $"the file ends inside the point that starts on line {_pointStartLine}. "
                    + "It is cut short: copy or save it again"
            );
        }

        if (_points.Count == 0)
            throw new FormatException("the file ends without any data");
        if (_header.PromisedPoints is int promised && promised != _points.Count)
        {
            throw new FormatException(
                $"the file has {_points.Count} points where [Number of Frequencies] promises {promised}. "
                    + "It is cut short or damaged"
            );
        }
    }

    private void ReadLine(ReadOnlySpan<char> line)
    {
        int commentStart = line.IndexOf('!');
        ReadOnlySpan<char> content = (commentStart < 0 ? line : line[..commentStart]).Trim();
        if (!content.IsEmpty)
        {
            _comments.EndComment();
            ReadContent(content);
        }

        if (commentStart < 0)
            return;
        ReadOnlySpan<char> comment = line[(commentStart + 1)..].Trim();
        if (_cells is null && MixedMode.IsMarkedBy(comment))
            throw MixedMode.Refusal();
        _comments.Read(comment, _line);
    }

    private void ReadContent(ReadOnlySpan<char> content)
    {
        int keywordEnd = content[0] == '[' ? content.IndexOf(']') : -1;
        if (keywordEnd > 0)
            ReadKeyword(content[1..keywordEnd].ToString(), content[(keywordEnd + 1)..].Trim().ToString());
        else if (_isInInformation)
            return;
        else if (content[0] == '#')
            _header.ReadOptions(content[1..].ToString());
        else if (_header.AwaitsReferences)
            _header.ReadReferences(content.ToString());
        else
            ReadData(content);
    }

    private void ReadKeyword(string keyword, string argument)
    {
        string key = UserText.Key(keyword);
        if (key is "begininformation" or "endinformation" || _isInInformation)
            _isInInformation = key != "endinformation";
        else if (key is "end" or "noisedata")
            _hasEnded = true;
        else if (_cells is null)
            _header.ReadKeyword(keyword, argument);
        else
            throw new FormatException($"{UserText.Quote($"[{keyword}]")} comes in the middle of the data");
    }

    private void ReadData(ReadOnlySpan<char> content)
    {
        _cells ??= _header.Cells(TouchstoneNumbers.CountWords(content), _joinsTwoPorts);
        if (_numbers.Count == 0)
            _pointStartLine = _line;
        else
            _wrapsPoints = true;
        AddNumbers(content);

        double frequency = Quantity.Tidy(_numbers[0] * _header.HertzPerUnit);
        if (frequency < 0 || !double.IsFinite(frequency))
            throw new FormatException("a frequency is negative or too large. The file is damaged");
        if (IsNoiseRow(frequency))
        {
            _hasEnded = true;
            _numbers.Clear();
            return;
        }

        // Version 1 keeps each value's two numbers on one line, so an odd one out shows where the damage is.
        int wanted = 1 + 2 * _cells.Length;
        bool splitsValue = !_header.IsVersion2 && _numbers.Count % 2 == 0;
        if (_numbers.Count > wanted || splitsValue)
        {
            int savedPorts = _header.HoldsTraces ? 1 : _header.Ports;
            throw new FormatException(
                $"a number is missing or too many: the point that starts on line {_pointStartLine} should have "
                    + $"{wanted}. The file is cut short, damaged, or not a {savedPorts}-port"
            );
        }

        if (_numbers.Count == wanted)
            AddPoint(frequency, _cells);
    }

    private void AddNumbers(ReadOnlySpan<char> content)
    {
        foreach (Range range in content.SplitAny(TouchstoneNumbers.Spaces))
        {
            ReadOnlySpan<char> word = content[range];
            if (word.IsEmpty)
                continue;
            bool isLevel = _header.IsInDecibels && _numbers.Count % 2 == 1;
            bool isSilence = isLevel && TouchstoneNumbers.IsMinusInfinity(word);
            _numbers.Add(isSilence ? double.NegativeInfinity : TouchstoneNumbers.Parse(word));
        }
    }

    /// <summary>In a two-port, noise data follows unannounced: short rows, whose frequency drops back.</summary>
    private bool IsNoiseRow(double frequency) =>
        _header.Ports == 2
        && !_header.HoldsTraces
        && !_wrapsPoints
        && _numbers.Count == NumbersInNoiseRow
        && _points.Count > 0
        && frequency <= _points.LastFrequency;

    private void AddPoint(double frequency, (int Row, int Column)[] cells)
    {
        if (_points.Count == MostPoints)
            throw new FormatException($"the file is over the limit of {MostPoints:N0} points. Save fewer");

        int ports = _header.Ports;
        var matrix = new Complex[ports * ports];
        for (int i = 0; i < cells.Length; i++)
        {
            Complex value = _header.Value(_numbers[1 + 2 * i], _numbers[2 + 2 * i]);
            if (!(value.Magnitude < LargestValue))
                throw new FormatException("a value is too large to be a network parameter");

            var (row, column) = cells[i];
            matrix[row * ports + column] = value;
            if (_header.IsTriangle)
                matrix[column * ports + row] = value;
        }

        _numbers.Clear();
        _points.Add(frequency, matrix);
    }
}
