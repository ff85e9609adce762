using System.Text;

namespace RatRace.Export;

/// <summary>The list, kept in an output folder, of the files there that ratrace wrote, and which command wrote each.</summary>
internal sealed class Manifest
{
    public const string FileName = ".ratrace";
    private const string Head = "# The files here that ratrace wrote and may replace. Format 1.";

    private readonly Dictionary<string, string> _commandByPath;
    private readonly StringComparer _sameFile;

    private Manifest(Dictionary<string, string> commandByPath, StringComparer sameFile)
    {
        _commandByPath = commandByPath;
        _sameFile = sameFile;
    }

    public IReadOnlyCollection<string> Paths => _commandByPath.Keys;

    public static Manifest In(string folder) => Read(Path.Combine(folder, FileName), folder);

    /// <summary>A missing file lists nothing. An entry that would lead out of the folder is ignored.</summary>
    /// <param name="folder">The one whose files it lists.</param>
    public static Manifest Read(string file, string folder)
    {
        Dictionary<string, string> commandByPath = [];
        string[] lines = File.Exists(file) ? HeldFiles.Retry(() => File.ReadAllLines(file, Encoding.UTF8), file) : [];
        foreach (string line in lines.Where(line => !line.StartsWith('#')))
        {
            if (line.Split(' ', 2) is [string command, string path] && FolderPaths.StaysInside(folder, path))
                commandByPath.TryAdd(path, command);
        }

        // The disk is asked and not the system: Linux mounts Windows's disks, and a Mac's may heed case.
        string inCapitals = Path.Combine(Path.GetDirectoryName(file)!, FileName.ToUpperInvariant());
        bool ignoresCase = File.Exists(inCapitals);
        return new Manifest(commandByPath, ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
    }

    /// <summary>Where file systems ignore case, a design renamed from Wifi to wifi meets its own earlier files.</summary>
    public bool Lists(string path) => Paths.Contains(path, _sameFile);

    public string CommandOf(string path) => _commandByPath[path];

    public IEnumerable<string> PathsOf(string command) => Paths.Where(path => CommandOf(path) == command);

    /// <summary>The list once a command has written these files in place of its earlier ones.</summary>
    public Manifest After(string command, IEnumerable<string> paths)
    {
        var commandByPath = _commandByPath.Where(entry => entry.Value != command).ToDictionary();
        foreach (string path in paths)
            commandByPath[path] = command;
        return new Manifest(commandByPath, _sameFile);
    }

    public OutputFile ToFile()
    {
        var entries = _commandByPath.Select(entry => $"{entry.Value} {entry.Key}").Order(StringComparer.Ordinal);
        return OutputFile.Text(FileName, new TextLines().Add(Head).Add(entries).ToString());
    }
}
