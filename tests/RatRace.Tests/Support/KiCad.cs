using System.Collections.Concurrent;

namespace RatRace.Tests;

/// <summary>One major version of KiCad: that which <c>.ci/backports</c> unpacked, or else the installed one.</summary>
internal sealed class KiCad
{
    private const int UnpackedVersion = 9;

    /// <summary>The version that Python printed. Asking takes about as long as a test's own script.</summary>
    private static readonly ConcurrentDictionary<(int Version, string Modules), string> Found = [];

    private readonly string _programs;
    private readonly (string Name, string Value)[] _environment;

    private KiCad(string programs, (string Name, string Value)[] environment)
    {
        _programs = programs;
        _environment = environment;
    }

    /// <summary>Skips the test if that version is absent, or Python lacks another of the modules.</summary>
    public static KiCad Of(int version, string modules = "shapely")
    {
        string? folder = version == UnpackedVersion ? Environment.GetEnvironmentVariable("RATRACE_KICAD9") : null;
        KiCad kicad = folder is null ? new KiCad(programs: "", environment: []) : Unpacked(Path.Combine(folder, "usr"));

        string probe = $"import pcbnew, {modules}; print(pcbnew.GetMajorMinorVersion())";
        string found = Found.GetOrAdd((version, modules), _ => kicad.Python("-c", probe).Output.Trim());
        Skip.If(found != $"{version}.0", $"Python lacks KiCad {version} or one of {modules}");
        return kicad;
    }

    public Ran Python(params string[] arguments) => Programs.Run(Programs.Python, arguments, _environment);

    public Ran Command(params string[] arguments) =>
        Programs.Run(Path.Combine(_programs, "kicad-cli"), arguments, _environment);

    private static KiCad Unpacked(string usr)
    {
        string libraries = Directory.GetDirectories(Path.Combine(usr, "lib"), "*-linux-gnu").Single();
        (string, string)[] environment =
        [
            ("LD_LIBRARY_PATH", libraries),
            ("PYTHONPATH", Path.Combine(usr, "lib/python3/dist-packages")),
            ("KICAD_STOCK_DATA_HOME", Path.Combine(usr, "share/kicad")),
        ];
        return new KiCad(Path.Combine(usr, "bin"), environment);
    }
}
