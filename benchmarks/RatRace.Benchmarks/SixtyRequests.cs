namespace RatRace.Benchmarks;

/// <summary>Seeded requests through the installed tool: their times, their drafts', and whether each remedy works as it is typed.</summary>
internal static class SixtyRequests
{
    private const int UsualSeed = 2027;
    private const int Count = 60;

    /// <param name="words">A folder for the boards; then a seed; then the numbers of the requests to run, if not all.</param>
    public static void Run(string[] words)
    {
        int seed = words.Length > 1 ? Quantity.WholeNumber(words[1]) : UsualSeed;
        var all = SeededRequests.From(seed).Take(Count).Index();
        var chosen = all.Where(item => words.Length < 3 || words.Skip(2).Contains($"{item.Index}"));
        Trial[] trials = [.. chosen.Select(item => Try(item.Item, Path.Combine(words[0], $"{item.Index:00}")))];

        double[] seconds = [.. trials.Select(trial => trial.Run.Seconds).OrderDescending()];
        Trial[] failing = Array.FindAll(trials, trial => !trial.Run.IsFit);
        bool[] remedies = [.. failing.SelectMany(trial => trial.RemediesWork)];
        Console.WriteLine(
            $"Median {seconds[seconds.Length / 2]:0.0} s. The longest: {string.Join(", ", seconds.Take(5).Select(time => $"{time:0.0}"))} s"
        );
        Console.WriteLine(
            $"Most memory {trials.Max(trial => trial.Run.Megabytes)} MB; longest silence {trials.Max(trial => trial.Run.LongestSilence):0.0} s; longest draft {trials.Max(trial => trial.Draft.Seconds):0.0} s"
        );
        Console.WriteLine(
            $"{failing.Length} fail, and {failing.Count(trial => trial.RemediesWork.Length > 0)} of those get a remedy. Of {remedies.Length} remedies, {remedies.Count(works => works)} work."
        );
    }

    private static Trial Try(string request, string folder)
    {
        ToolRun run = ToolRun.Of(ToolRuns.Tool, $"design {request}", folder);
        ToolRun draft = ToolRun.Of(ToolRuns.Tool, $"design {request} --tune circuit");
        Console.WriteLine(
            $"{Path.GetFileName(folder)} {run}, draft {draft.Seconds:0.0} s, {(run.IsFit ? "fit" : "FAILS")}: {request}"
        );

        var lastWords = new[] { run.Refusal, draft.Refusal }.OfType<string>().Distinct();
        foreach (string refusal in lastWords.Where(words => words.StartsWith("error", StringComparison.Ordinal)))
            Console.WriteLine($"   {refusal}");

        bool Works(string flags)
        {
            bool works = ToolRun.Of(ToolRuns.Tool, $"design {Requests.With(request, flags)}").IsFit;
            Console.WriteLine($"   {(works ? "works" : "DOES NOT WORK")}: {flags}");
            return works;
        }

        return new Trial(run, draft, [.. run.Remedies.Select(Works)]);
    }

    private sealed record Trial(ToolRun Run, ToolRun Draft, bool[] RemediesWork);
}
