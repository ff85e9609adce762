using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>A request's tuned launch, with its openEMS script in a folder that lasts as long as this does.</summary>
internal sealed class ScriptedLaunch : IDisposable
{
    /// <summary>Debian's own, which sees Debian's openEMS.</summary>
    private const string Python = "/usr/bin/python3";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("ratrace-benchmark-");

    private ScriptedLaunch(CheckedSpec spec, Launch launch)
    {
        Spec = spec;
        Launch = launch;
        Site = LaunchBench.SiteOf(spec, spec.FeedWidth, spec.Rules.MinEdge);
        Copper = spec.LaunchPattern!.Draw([BoardVolume.CouponPort(spec.FeedWidth)], launch.Shape!);
    }

    public CheckedSpec Spec { get; }

    public Launch Launch { get; }

    public LaunchSite Site { get; }

    public Launches Copper { get; }

    public string Script => PathOf("openems_launch.py");

    public static ScriptedLaunch Design(string request)
    {
        var spec = CheckedSpec.Of(Requests.Parse(request));
        Launch launch = LaunchTuner.Design(spec, default)
            ?? throw new ArgumentException("It has no connectors.", nameof(request));
        var scripted = new ScriptedLaunch(spec, launch);
        File.WriteAllText(scripted.Script, LaunchScript.Write(spec, scripted.Site, scripted.Copper, launch));
        return scripted;
    }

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
