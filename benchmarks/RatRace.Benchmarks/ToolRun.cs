using System.Diagnostics;
using System.Text.Json.Nodes;

namespace RatRace.Benchmarks;

/// <summary>One run of an installed tool, as a user runs it: a new process, start-up and files included.</summary>
/// <param name="Stages">The seconds spent in each stage that it reported.</param>
/// <param name="Refusal">What it said, if it made no board.</param>
internal sealed record ToolRun(
    double Seconds,
    long Megabytes,
    IReadOnlyDictionary<string, double> Stages,
    string? Refusal
)
{
    /// <summary>The first word of each stage's progress line, in order.</summary>
    public static readonly string[] StageNames =
    [
        "Starting",
        "Choosing",
        "Folding",
        "Tuning",
        "Sweeping",
        "Finding",
        "Solving",
        "Trying",
    ];

    private const int BadInput = 2;
    private const int NoBoard = 3;
    private const string BeforeFlags = "Try: ";

    public bool IsFit { get; private init; }

    /// <summary>The flags of each.</summary>
    public IReadOnlyList<string> Remedies { get; private init; } = [];

    /// <summary>In seconds, between two lines of progress.</summary>
    public double LongestSilence { get; private init; }

    /// <param name="command">Its words, parted by spaces.</param>
    /// <param name="keptIn">The output folder, if it is to be kept.</param>
    public static ToolRun Of(string tool, string command, string? keptIn = null)
    {
        DirectoryInfo folder = keptIn is null ? Directory.CreateTempSubdirectory("ratrace-benchmark-") : new(keptIn);
        var start = new ProcessStartInfo(tool, [.. command.Split(' '), "--out", folder.FullName])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<List<Line>> reading = Task.Run(() => ReadLines(process.StandardError, clock));
        long peak = 0;
        while (!process.WaitForExit(milliseconds: 50))
            peak = Math.Max(peak, PeakBytes(process));
        double seconds = clock.Elapsed.TotalSeconds;
        string report = Path.Combine(folder.FullName, "report.json");
        bool isFit =
            process.ExitCode == 0
            && File.Exists(report)
            && JsonNode.Parse(File.ReadAllText(report))!["ready_to_order"]!.GetValue<bool>();
        if (keptIn is null)
            folder.Delete(recursive: true);

        List<Line> lines = reading.Result;
        if (process.ExitCode is not (0 or BadInput or NoBoard))
            throw new InvalidOperationException(string.Join("\n", lines.Select(line => line.Text)));
        var said = lines.Select(line => line.Text).Concat(output.Result.Split('\n'));
        double[] times = [0, .. lines.Select(line => line.Seconds), seconds];
        return new ToolRun(seconds, peak >> 20, StagesOf(lines, seconds), process.ExitCode == 0 ? null : lines[^1].Text)
        {
            IsFit = isFit,
            Remedies =
            [
                .. said.Select(text => text.Split(BeforeFlags))
                    .Where(parts => parts.Length > 1)
                    .Select(parts => parts[1].Trim()),
            ],
            LongestSilence = times.Zip(times.Skip(1), (from, to) => to - from).Max(),
        };
    }

    public static ToolRun Median(IEnumerable<ToolRun> runs)
    {
        List<ToolRun> inOrder = [.. runs.OrderBy(run => run.Seconds)];
        return inOrder[inOrder.Count / 2];
    }

    public override string ToString() => $"{Seconds, 6:0.00} s {Megabytes, 5} MB";

    private static List<Line> ReadLines(StreamReader errors, Stopwatch clock)
    {
        List<Line> lines = [];
        while (errors.ReadLine() is string text)
            lines.Add(new Line(text, clock.Elapsed.TotalSeconds));
        return lines;
    }

    private static Dictionary<string, double> StagesOf(List<Line> lines, double end)
    {
        Dictionary<string, double> stages = StageNames.ToDictionary(name => name, _ => 0.0);
        var current = new Line(StageNames[0], Seconds: 0);
        foreach (
            Line line in lines
                .Select(line => line with { Text = line.Text.Split(' ', ':')[0] })
                .Where(line => stages.ContainsKey(line.Text))
        )
        {
            stages[current.Text] += line.Seconds - current.Seconds;
            current = line;
        }

        stages[current.Text] += end - current.Seconds;
        return stages;
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended between the wait and the look.
            return 0;
        }
    }

    private sealed record Line(string Text, double Seconds);
}
