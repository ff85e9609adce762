namespace RatRace.Tests;

/// <summary>What was written for an earlier release still works. .ci/library runs each release's C# sample.</summary>
public sealed class ReleaseTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Releases => ["1.0", "1.1"];

    public void Dispose() => _scratch.Dispose();

    /// <summary>Each line is a command and then all of its flags.</summary>
    [Theory]
    [MemberData(nameof(Releases))]
    public void EachCommandStillHasItsFlags(string release)
    {
        foreach (string line in Saved(release, "flags.txt"))
        {
            string[] words = line.Split(' ');
            string command = words[0];

            // An unknown flag is refused even beside --help, which keeps the command from running.
            Programs.Ratrace(command, "--unheard-of=true", "--help").Failed(App.WrongInput, "is no flag");
            Assert.All(words[1..], flag => Programs.Ratrace(command, $"{flag}=true", "--help").Succeeded());
        }
    }

    /// <summary>A cancelled command reads and checks its flags and its design file, and stops where the work begins.</summary>
    [Theory]
    [MemberData(nameof(Releases))]
    public void EachDocumentedCommandLineIsStillAccepted(string release) =>
        Assert.All(Saved(release, "commands.txt"), line =>
        {
            string[] arguments = [.. line.Split(' ').Select(Located)];
            using var errors = new StringWriter();

            int status = App.Run(
                arguments,
                new Terminal(TextWriter.Null, errors),
                new CancellationToken(canceled: true)
            );

            if (status != App.Done)
                Assert.Contains("Interrupted", errors.ToString(), StringComparison.Ordinal);
        });

    private static string[] Saved(string release, string file)
    {
        string[] lines = File.ReadAllLines(Places.InTests($"Saved/release-{release}/{file}"));
        Assert.NotEmpty(lines);
        return lines;
    }

    /// <summary>The manuals' paths, moved to where the test has a design file and may write.</summary>
    private string Located(string word)
    {
        if (word.EndsWith(".toml", StringComparison.Ordinal))
            return Places.InTests("Saved/format-1-examples/wifi.toml");
        return word.StartsWith("out/", StringComparison.Ordinal) ? _scratch[word] : word;
    }
}
