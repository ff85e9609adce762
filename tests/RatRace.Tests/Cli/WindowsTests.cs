using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace RatRace.Tests;

/// <summary>The win-x64 build under Wine, which has Windows's paths, consoles, and rules for open files and letter case.</summary>
[Trait("Speed", "Slow")]
public sealed partial class WindowsTests(Wine wine) : IClassFixture<Wine>, IDisposable
{
    private const string InUse = "is open in another program. Close it there, and try again.";

    /// <summary>Long enough that a rename is surely refused, and well within the tool's patience.</summary>
    private static readonly TimeSpan Scan = TimeSpan.FromMilliseconds(500);

    private static readonly string[] SmallRing =
    [
        .. "--f1 10GHz --substrate ro4350b --height 10mil --connector none --tune circuit".Split(' '),
    ];

    private readonly Scratch _scratch = new();

    private string Board => _scratch["Zoë's board"];

    public void Dispose() => _scratch.Dispose();

    [SkippableFact]
    public void ItReplacesADraftWithTheSameTopCopperAsOnLinuxThenChecksAndCompares()
    {
        string folder = Wine.PathOf(Board);
        string[] design = ["design", Wine.PathOf(Places.Example("single-band")), "--out", folder];
        wine.Ratrace([.. design, "--tune", "circuit"]).Succeeded();
        Ran designed = wine.Ratrace(design).Succeeded();
        Assert.Contains("Fit to order", designed.Output, StringComparison.Ordinal);
        Assert.Contains(" Ω", designed.Output, StringComparison.Ordinal);

        string onLinux = _scratch.Written(Designs.Example("single-band", Tuning.Field));
        const string TopCopper = "gerber/single-band.GTL";
        Assert.Equal(File.ReadAllBytes(Path.Combine(onLinux, TopCopper)), File.ReadAllBytes(InBoard(TopCopper)));
        Assert.Equal(NamesIn(onLinux), NamesIn(Board));

        string asBuilt = Wine.PathOf(_scratch["as-built.s4p"]);
        string[] substitute = ["--er", "3.65", "--er-frequency", "10GHz"];
        JsonNode check = wine.Ratrace(["check", folder, .. substitute, "--touchstone", asBuilt, "--json"]).Json;
        Assert.Equal(3.65, (double)check["substrate"]!["er"]!);

        string measured = Wine.PathOf(_scratch["as-built-assembled.s4p"]);
        JsonNode compared = wine.Ratrace(
            "compare",
            folder,
            measured,
            "--out",
            Wine.PathOf(_scratch["spin"]),
            "--json"
        ).Json;
        Assert.Equal(3.65, (double)compared["fit"]!["er"]!, 0.01);
        Assert.True(File.Exists(_scratch["spin/design.toml"]));
    }

    [SkippableFact]
    public void ANameMayChangeItsLetterCase()
    {
        Draft("Ring").Succeeded();
        Draft("ring").Succeeded();

        Draft("ring", _scratch["fresh"]).Succeeded();
        Assert.Equal(Scratch.Contents(_scratch["fresh"]), Scratch.Contents(Board));
    }

    [SkippableFact]
    public async Task AFileThatAScannerHoldsIsWaitedFor()
    {
        Draft("first").Succeeded();
        Task<Ran> second;
        using (wine.Hold(InBoard("first.png"), FileAccess.Read))
        {
            // A wait on the thread pool, which the other tests keep busy, could outlast the tool's patience.
            second = Task.Run(() => Draft("second"));
            while (!IsSwapping() && !second.IsCompleted)
                Thread.Sleep(Scan / 10);
            Thread.Sleep(Scan);
            Assert.True(File.Exists(InBoard("first.png")));
        }

        (await second).Succeeded();
        Assert.Equal([InBoard("second.png")], Directory.GetFiles(Board, "*.png"));
    }

    [SkippableFact]
    public void AnOutputFileThatStaysOpenIsNamedAndTheFolderIsLeftWhole()
    {
        Draft("first").Succeeded();
        string[] earlier = Scratch.Contents(Board);
        using IDisposable viewer = wine.Hold(InBoard("gerber/first.GTL"), FileAccess.Read);

        Draft("second").Failed(App.Failed, $@"Zoë's board\gerber\first.GTL' {InUse}", "untouched");
        Assert.Equal(earlier, Scratch.Contents(Board));
    }

    [SkippableFact]
    public void ATouchstoneFileThatStaysOpenIsNamedAndKept()
    {
        Draft("ring").Succeeded();
        string[] check = ["check", Wine.PathOf(Board), "--touchstone", Wine.PathOf(_scratch["as-built.s4p"])];
        wine.Ratrace(check).Succeeded();
        string[] earlier = Scratch.Contents(_scratch.Folder);
        using IDisposable viewer = wine.Hold(_scratch["as-built.s4p"], FileAccess.Read);

        wine.Ratrace([.. check, "--er", "3.5"]).Failed(App.Failed, $"as-built.s4p' {InUse}");
        Assert.Equal(earlier, Scratch.Contents(_scratch.Folder));
    }

    [SkippableFact]
    public void AnInputFileThatIsOpenForWritingIsNamed()
    {
        string file = _scratch.Write("ring.toml", "f1 = \"10 GHz\"");
        using IDisposable editor = wine.Hold(file, FileAccess.ReadWrite);

        wine.Ratrace("synth", Wine.PathOf(file)).Failed(App.WrongInput, $"ring.toml' {InUse}");
    }

    /// <summary>Wine's <c>chcp</c> reports only the code page of input. Its <c>find</c> prints through that of output.</summary>
    [SkippableFact]
    public void TheConsoleShowsUnicodeAndGetsItsCodePageBack()
    {
        const int CodePage = 850;
        Encoding western = CodePagesEncodingProvider.Instance.GetEncoding(CodePage)!;
        File.WriteAllText(_scratch["word.txt"], "café\r\n", western);
        string find = $"find \"caf\" \"{Wine.PathOf(_scratch["word.txt"])}\"";
        string line = $"\"{wine.Tool}\" line --frequency 2.4GHz --impedance 50 --substrate ro4350b";
        string[] batch = ["@echo off", $"chcp {CodePage}", find, line, find, $"\"{wine.Tool}\" desgin", find, ""];

        string shown = wine.OnConsole(_scratch.Write("run.bat", string.Join("\r\n", batch)));

        Assert.Contains('Ω', shown);
        Assert.Equal(["café", "café", "café"], Word().Matches(shown).Select(match => match.Value));
    }

    private static IEnumerable<string> NamesIn(string folder) =>
        Directory
            .GetFileSystemEntries(folder, "*", SearchOption.AllDirectories)
            .Select(entry => Path.GetRelativePath(folder, entry))
            .Order(StringComparer.Ordinal);

    private string InBoard(string path) => Path.Combine(Board, path);

    private Ran Draft(string name, string? folder = null) =>
        wine.Ratrace(["design", .. SmallRing, "--name", name, "--out", Wine.PathOf(folder ?? Board)]);

    private bool IsSwapping() =>
        Directory.GetDirectories(Board, ".ratrace-*").Any(staging => Directory.Exists(Path.Combine(staging, "old")));

    [GeneratedRegex("caf.")]
    private static partial Regex Word();
}
