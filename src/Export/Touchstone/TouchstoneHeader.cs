using System.Globalization;

namespace RatRace.Export;

/// <summary>
/// What a Touchstone file's option line and keywords say about its data. Faults are thrown as
/// <see cref="FormatException"/>.
/// </summary>
internal sealed class TouchstoneHeader
{
    private const int MostPorts = 4;
    private const int ColumnsOfTwoTraces = 5;
    private const double DefaultOhms = 50;

    /// <summary>From the option line: one for all the ports, one for each, or none after a bare R.</summary>
    private List<double> _resistances = [DefaultOhms];

    /// <summary>From the [Reference] keyword, whose values may run on over several lines; null without it.</summary>
    private List<double>? _references;

    private string _numberFormat = "ma";
    private string _matrixFormat = "full";
    private bool _isTwoPortByRows;
    private bool _hasOptions;

    public TouchstoneHeader(string fileName)
    {
        string extension = Path.GetExtension(fileName).ToLowerInvariant();
        if (extension is ['.', 's' or 'y' or 'z', .. string digits, 'p'] && TryCount(digits, out int ports))
            Ports = ports;
    }

    /// <summary>0 while it is unknown.</summary>
    public int Ports { get; private set; }

    /// <summary>Whether the file is saved as a one-port, but holds part of a two-port.</summary>
    public bool HoldsTraces { get; private set; }

    public bool IsVersion2 { get; private set; }

    public double HertzPerUnit { get; private set; } = 1e9;

    public NetworkParameter Parameter { get; private set; }

    public int? PromisedPoints { get; private set; }

    public bool IsInDecibels => _numberFormat == "db";

    /// <summary>A triangle of the matrix stands for both halves.</summary>
    public bool IsTriangle => _matrixFormat != "full";

    public bool AwaitsReferences => !HoldsTraces && _references?.Count < Ports;

    /// <summary>Version 1 gives Y and Z over the reference; version 2 gives them in siemens and ohms.</summary>
    public double OhmsPerUnit => IsVersion2 ? 1 : _resistances.FirstOrDefault(DefaultOhms);

    /// <summary>Each port's reference; null after a bare R, which leaves them to the comments.</summary>
    public Complex[]? References()
    {
        List<double> given = _references ?? _resistances;
        if (given.Count == 0)
            return null;
        return [.. Enumerable.Range(0, Ports).Select(port => given.Count == 1 ? given[0] : given[port])];
    }

    /// <summary>For each pair of numbers in a point, its row and column. The header must be complete by now.</summary>
    /// <param name="columns">How many numbers the first line of data has.</param>
    /// <param name="joinsTwoPorts">Whether the user says that the file was measured between two ports.</param>
    public (int Row, int Column)[] Cells(int columns, bool joinsTwoPorts)
    {
        CheckComplete();

        // Analysers that measure one way save traces as a one-port: S11 and then S21, as PicoVNA does, or S21 alone.
        bool hasTwoTraces = columns == ColumnsOfTwoTraces && !IsVersion2;
        HoldsTraces = Ports == 1 && Parameter == NetworkParameter.Scattering && (hasTwoTraces || joinsTwoPorts);
        if (HoldsTraces)
        {
            Ports = 2;
            return hasTwoTraces ? [(0, 0), (1, 0)] : [(1, 0)];
        }

        bool isByColumns = Ports == 2 && !_isTwoPortByRows;
        return
        [
            .. from outer in Enumerable.Range(0, Ports)
            from inner in Enumerable.Range(0, Ports)
            where IsWritten(outer, inner)
            select isByColumns ? (inner, outer) : (outer, inner),
        ];
    }

    public Complex Value(double first, double second)
    {
        if (_numberFormat == "ri")
            return new Complex(first, second);
        double magnitude = IsInDecibels ? Figures.Magnitude(first) : first;
        return Complex.FromPolarCoordinates(magnitude, double.DegreesToRadians(second));
    }

    /// <summary>Only the first option line counts.</summary>
    public void ReadOptions(string line)
    {
        if (_hasOptions)
            return;
        _hasOptions = true;

        var words = new Queue<string>(Words(line.ToLowerInvariant()));
        while (words.TryDequeue(out string? word))
            ReadOption(word, words);
    }

    public void ReadKeyword(string keyword, string argument)
    {
        switch (UserText.Key(keyword))
        {
            case "version":
                if (!argument.StartsWith('2'))
                    throw new FormatException($"Touchstone version {UserText.Quote(argument)} is not 1 or 2");
                IsVersion2 = true;
                break;
            case "numberofports":
                Ports = Count(argument);
                break;
            case "numberoffrequencies":
                PromisedPoints = Count(argument);
                break;
            case "twoportdataorder":
                if (argument is not ("12_21" or "21_12"))
                    throw new FormatException("the data order must be 12_21 or 21_12");
                _isTwoPortByRows = argument == "12_21";
                break;
            case "matrixformat":
                _matrixFormat = UserText.Key(argument);
                if (_matrixFormat is not ("full" or "lower" or "upper"))
                    throw new FormatException("the matrix format must be Full, Lower or Upper");
                break;
            case "reference":
                _references = [];
                ReadReferences(argument);
                break;
            case "mixedmodeorder":
                throw MixedMode.Refusal();
            case "networkdata" or "numberofnoisefrequencies":
                break;
            default:
                throw new FormatException(
                    $"{UserText.Quote($"[{keyword}]")} is no Touchstone keyword that ratrace knows"
                );
        }
    }

    public void ReadReferences(string line) => _references!.AddRange(Words(line).Select(Resistance));

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static double Resistance(string word)
    {
        double ohms = TouchstoneNumbers.Parse(word);
        return ohms > 0 ? ohms : throw new FormatException("a reference impedance must be positive");
    }

    private static int Count(string word) =>
        TryCount(word, out int count) ? count : throw new FormatException($"{UserText.Quote(word)} is not a count");

    private static bool TryCount(string word, out int count) =>
        int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out count) && count > 0;

    private void ReadOption(string word, Queue<string> rest)
    {
        switch (word)
        {
            case "hz" or "khz" or "mhz" or "ghz":
                HertzPerUnit = Quantity.Hertz("1" + word);
                break;
            case "ma" or "db" or "ri":
                _numberFormat = word;
                break;
            case "s":
                Parameter = NetworkParameter.Scattering;
                break;
            case "y":
                Parameter = NetworkParameter.Admittance;
                break;
            case "z":
                Parameter = NetworkParameter.Impedance;
                break;
            case "h" or "g":
                throw new FormatException(
                    $"it holds {word.ToUpperInvariant()}-parameters, which ratrace does not read. Export S-parameters"
                );
            case ['r', .. string attached]:
                _resistances = attached.Length > 0 ? [Resistance(attached)] : [];
                while (rest.TryPeek(out string? next) && TouchstoneNumbers.TryParse(next, out _))
                    _resistances.Add(Resistance(rest.Dequeue()));
                break;
            default:
                throw new FormatException(
                    $"{UserText.Quote(word)} has no place in an option line, which reads like '# GHz S MA R 50'"
                );
        }
    }

    private void CheckComplete()
    {
        if (!_hasOptions)
        {
            throw new FormatException(
                "data comes before any option line such as '# GHz S MA R 50', so its unit and format are unknown"
            );
        }

        if (Ports == 0)
            throw new FormatException("the number of ports is unknown. Name the file .s2p or .s4p");
        if (Ports > MostPorts)
            throw new FormatException($"it has {Ports} ports, and ratrace reads 1 to {MostPorts}");

        int references = (_references ?? _resistances).Count;
        if (references > 1 && references != Ports)
            throw new FormatException($"it gives {references} reference impedances for {Ports} ports");

        bool isScaled = Parameter != NetworkParameter.Scattering && !IsVersion2;
        if (isScaled && _resistances.Distinct().Count() != 1)
            throw new FormatException("its Y or Z parameters have no single reference. Export S-parameters");
    }

    private bool IsWritten(int row, int column) =>
        _matrixFormat switch
        {
            "lower" => column <= row,
            "upper" => column >= row,
            _ => true,
        };
}
