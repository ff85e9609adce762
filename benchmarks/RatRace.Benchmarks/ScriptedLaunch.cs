using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>A request's board and tuned launch, with their openEMS model in a folder that lasts as long as this does.</summary>
internal sealed class ScriptedLaunch : IDisposable
{
    /// <summary>Debian's own, which sees Debian's openEMS.</summary>
    private const string Python = "/usr/bin/python3";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("ratrace-benchmark-");

    public ScriptedLaunch(string request)
    {
        CouplerDesign design = Designer.Design(Requests.Parse(request));
        Board board = design.Board;
        Spec = design.Checked;
        Launch = design.Prediction.Launch ?? throw new ArgumentException("It has no connectors.", nameof(request));
        Site = LaunchBench.SiteOf(Spec, board.Ports[0].Width, board.Frame.Setback);
        Copper = LaunchBench.CopperOf(board);
        OutputFolder.Write(design, _folder.FullName);
    }

    public CheckedSpec Spec { get; }

    public Launch Launch { get; }

    public LaunchSite Site { get; }

    public Launches Copper { get; }

    /// <returns>What it printed.</returns>
    public static string RunPython(params string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(Python, arguments) { RedirectStandardOutput = true }
        )!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{arguments[0]} failed.\n{output}");
    }

    public string PathOf(string file) => Path.Combine(_folder.FullName, file);

    public void Dispose() => _folder.Delete(recursive: true);
}
