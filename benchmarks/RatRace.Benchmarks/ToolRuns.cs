namespace RatRace.Benchmarks;

/// <summary>Times the installed tool.</summary>
internal static class ToolRuns
{
    private const string Draft = " --tune circuit";

    public static string Tool { get; } = InstalledTool();

    public static void Longest()
    {
        foreach (string request in Requests.Longest)
        {
            ToolRun run = ToolRun.Median(Enumerable.Range(0, 3).Select(_ => ToolRun.Of(Tool, $"design {request}")));
            Console.WriteLine($"{run}, {(run.IsFit ? "fit" : $"{run.Remedies.Count} remedies")}: {request}");
        }
    }

    public static void Twenty()
    {
        List<ToolRun> runs = [];
        foreach (string request in Requests.Ordinary)
        {
            runs.Add(ToolRun.Of(Tool, $"design {request}"));
            Console.WriteLine($"{runs[^1]}  {request} {runs[^1].Refusal}");
        }

        long[] megabytes = [.. runs.Select(run => run.Megabytes).Order()];
        Console.WriteLine(
            $"Median {ToolRun.Median(runs).Seconds:0.0} s and {megabytes[runs.Count / 2]} MB; worst {runs.Max(run => run.Seconds):0.0} s and {megabytes[^1]} MB"
        );
        double total = runs.Sum(run => run.Seconds);
        string Share(string stage) => $"{stage} {runs.Sum(run => run.Stages[stage]) / total:P0}";
        Console.WriteLine(
            $"Time from each stage's start to the next: {string.Join(", ", ToolRun.StageNames.Select(Share))}"
        );
    }

    /// <param name="words">A folder for the boards, and then any flags for them all.</param>
    public static void Examples(string[] words)
    {
        foreach (string file in Directory.GetFiles("examples").Order())
        {
            string folder = Path.Combine(words[0], Path.GetFileNameWithoutExtension(file));
            ToolRun run = ToolRun.Of(Tool, string.Join(' ', ["design", file, .. words[1..]]), folder);
            Console.WriteLine($"{run}  {file}: {BoardText.Of(OutputFolder.Open(folder))}");
        }
    }

    /// <param name="words">The path of an earlier version's tool; then the examples to time, if not all.</param>
    public static void Against(string[] words)
    {
        var named = words[1..].Select(name => $"examples/{name}.toml");
        foreach (string file in words.Length > 1 ? named : Directory.GetFiles("examples").Order())
            Compare(words[0], $"design {file}", runs: 3);
    }

    /// <param name="words">A folder to keep the boards in, if they are wanted.</param>
    public static void Crossovers(string[] words)
    {
        foreach (var (index, request) in Requests.Crossovers.Index())
        {
            string? kept = words.Length > 0 ? Path.Combine(words[0], $"{index + 1}") : null;
            ToolRun solved = ToolRun.Of(Tool, $"design {request}", kept);
            ToolRun draft = ToolRun.Median(
                Enumerable.Range(0, 3).Select(_ => ToolRun.Of(Tool, $"design {request}{Draft}"))
            );
            Console.WriteLine($"{solved}; a draft {draft}  {request}");
        }
    }

    public static void Sweep() => Console.WriteLine(ToolRun.Of(Tool, $"sweep --f1 0.9GHz --ratio 1.2:5.0:0.1{Draft}"));

    /// <summary>By its whole path: a bare name would start the build beside the benchmarks, which is not precompiled.</summary>
    private static string InstalledTool()
    {
        string[] names = ["ratrace", "ratrace.exe", "ratrace.cmd"];
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var places = folders.SelectMany(folder => names.Select(name => Path.Combine(folder, name)));
        return places.FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException("ratrace is not on the PATH. Install it as the README says.");
    }

    /// <summary>The two take turns, so that a busy spell slows both.</summary>
    private static void Compare(string earlierTool, string command, int runs)
    {
        List<ToolRun> earlier = [];
        List<ToolRun> current = [];
        for (int run = 0; run < runs; run++)
        {
            earlier.Add(ToolRun.Of(earlierTool, command));
            current.Add(ToolRun.Of(Tool, command));
        }

        ToolRun before = ToolRun.Median(earlier);
        ToolRun now = ToolRun.Median(current);
        Console.WriteLine($"{now} against {before}, {before.Seconds / now.Seconds:0.00} times as fast: {command}");
    }
}
