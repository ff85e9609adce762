namespace RatRace.Benchmarks;

/// <summary>Tuned launches in openEMS, on its script's own grid, beside our solver's figures.</summary>
internal static class OpenEmsView
{
    private const string FinenessFlag = "--fineness";

    private static readonly string[] Usual =
    [
        $"{Requests.WifiOnFr4} --layers 4 --connector 142-0701-851",
        "--f1 10-10.5GHz --substrate ro4350b --height 20mil --connector 292-04A-6",
        "--f1 24-24.25GHz --substrate ro4350b --height 10mil",
    ];

    /// <param name="words">The script's fineness, if it is given, and then a request's flags.</param>
    public static void Run(string[] words)
    {
        string[] scriptFlags = words is [FinenessFlag, _, ..] ? words[..2] : [];
        string[] flags = words[scriptFlags.Length..];
        string[] requests = flags.Length > 0 ? [string.Join(" ", flags)] : Usual;
        foreach (string request in requests)
            Show(request, scriptFlags);
    }

    private static void Show(string request, string[] scriptFlags)
    {
        Console.WriteLine(request);
        using var scripted = new ScriptedLaunch(request);
        string script = scripted.PathOf(OpenEmsFiles.LaunchScript);

        // openEMS's threads wait for each other at every step, so on so small a grid a second gains nothing.
        Console.Write(ScriptedLaunch.RunPython([script, "--threads", "1", .. scriptFlags]));

        string file = scripted.PathOf($"em/{scripted.Spec.Values.Name}-launch-openems.s2p");
        TouchstoneData theirs = TouchstoneReader.Read(file, scripted.Site.Z0);
        double Difference(double frequency, int point) =>
            (theirs.Entries[(2, 2)].Values[point] - scripted.Launch.SampleAt(frequency).Nominal[2, 2]).Magnitude;
        double highest = scripted.Spec.Electrical.Highest;
        double most = theirs.Frequencies.TakeWhile(frequency => frequency <= highest).Select(Difference).Max();
        Console.WriteLine($"Up to {highest / 1e9:0.##} GHz, the two S22 differ by {most:0.000} at most.\n");
    }
}
