using System.Diagnostics;

namespace RatRace.Tests;

/// <summary>A Wine of its own, for the programs that <c>.ci/windows</c> built. It starts when it is first used.</summary>
public sealed class Wine : IDisposable
{
    /// <summary>The server outlasts the gaps between tests, and still ends by itself if they are killed.</summary>
    private const int IdleSeconds = 120;

    private readonly Scratch _prefix = new();
    private readonly Lazy<string> _builds;

    public Wine() => _builds = new Lazy<string>(Start);

    internal string Tool => PathOf(Path.Combine(_builds.Value, "tool", "ratrace.exe"));

    private (string Name, string Value)[] Settings =>
        [
            ("WINEPREFIX", _prefix.Folder),
            ("WINEDEBUG", "-all"),
            // It would add to the menus of the user's own desktop.
            ("WINEDLLOVERRIDES", "winemenubuilder.exe=d"),
            // Wine reads arguments and the disk's names in this encoding.
            ("LC_ALL", "C.UTF-8"),
        ];

    /// <summary>Wine's drive Z is the root of the disk.</summary>
    internal static string PathOf(string path) => "Z:" + path.Replace('/', '\\');

    internal Ran Ratrace(params string[] arguments) => Programs.Run("wine", [Tool, .. arguments], Settings);

    /// <summary>What a console shows of a batch file. Wine gives it one only on a terminal.</summary>
    internal string OnConsole(string batchFile)
    {
        string[] command =
        [
            Places.InTests("Readers/terminal.py"),
            "output,errors",
            "wine",
            "cmd",
            "/c",
            PathOf(batchFile),
        ];
        return (string)Programs.Run(Programs.Python, command, Settings).Json["output"]!;
    }

    /// <summary>Has another Windows program open a file, until the result is disposed.</summary>
    /// <param name="access">A scanner or a viewer reads. A spreadsheet writes too, which stops others from reading.</param>
    internal IDisposable Hold(string file, FileAccess access)
    {
        string holder = Path.Combine(_builds.Value, "holder", "HoldFile.exe");
        var start = new ProcessStartInfo("wine", [holder, PathOf(file), access.ToString()])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        foreach (var (name, value) in Settings)
            start.Environment[name] = value;

        Process process = Process.Start(start)!;
        Assert.Equal("held", process.StandardOutput.ReadLine());
        return new Holder(process);
    }

    public void Dispose()
    {
        if (_builds.IsValueCreated)
            Programs.Run("sh", ["-c", "wineserver --kill; wineserver --wait"], Settings);
        _prefix.Dispose();
    }

    /// <returns>The folder of the builds.</returns>
    private string Start()
    {
        string? builds = Environment.GetEnvironmentVariable("RATRACE_WINDOWS");
        Skip.If(builds is null, "RATRACE_WINDOWS names no folder that .ci/windows has filled");
        Programs.Run("wine", ["--version"], Settings);

        // Wine's services inherit the output and keep it open, so it is a file and no pipe. Without the overrides, Wine
        // offers to download its own .NET Framework and browser.
        string boot = "WINEDLLOVERRIDES=\"$WINEDLLOVERRIDES;mscoree,mshtml=\" wine wineboot --init";
        string script = $"exec >\"$WINEPREFIX/boot.log\" 2>&1; wineserver --persistent={IdleSeconds} && {boot}";
        Ran booted = Programs.Run("sh", ["-c", script], Settings);
        Assert.True(booted.Status == 0, File.ReadAllText(_prefix["boot.log"]));
        return builds;
    }

    private sealed class Holder(Process process) : IDisposable
    {
        public void Dispose()
        {
            process.StandardInput.Close();
            process.WaitForExit();
            process.Dispose();
        }
    }
}
