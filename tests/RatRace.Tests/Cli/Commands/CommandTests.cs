using static RatRace.Tests.Programs;

namespace RatRace.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("--f2 900MHz", 2, "equal")]
    [InlineData("--f1 -1GHz", 2, "positive")]
    [InlineData("--f1 fast", 2, "not a frequency")]
    [InlineData("--f2 1,980MHz", 2, "ambiguous")]
    [InlineData("--height 0.787", 2, "no unit")]
    [InlineData("--f1 960-880MHz", 2, "reversed")]
    [InlineData("--f1 880-960", 2, "no unit")]
    [InlineData("--f1 800-2000MHz", 2, "overlap")]
    [InlineData("--f1 0.1-1GHz", 2, "too wide")]
    [InlineData("--ring bottom", 2, "Write a ring like")]
    [InlineData("--family steped", 2, "'stepped'")]
    [InlineData("--hieght 1mm", 2, "'--height'")]
    [InlineData("--substrate ro4530b", 2, "'ro4350b'")]
    [InlineData("--connector 142-0710-801", 2, "'142-0701-801'")]
    [InlineData("--tune feild", 2, "'field'")]
    [InlineData("--theta1 45", 2, "single-band")]
    [InlineData("--zp", 2, "needs a value")]
    [InlineData("--name ../up", 2, "name")]
    [InlineData("--name Müller_50%_&_<b>", 2, "file name cannot")]
    [InlineData("--name \u001B[31m", 2, @"\u001B")]
    [InlineData("--substrate ro3010 --height 5mil", 3, "min-width")]
    [InlineData("--z0 3", 3, "wide")]
    [InlineData("--shifter line", 3, "3, 5 and 7")]
    [InlineData("--max-size 30x30mm", 3, "max-size")]
    [InlineData("--f1 10MHz --f2 12MHz --height 125mil", 3, "600 mm")]
    public void WhatCannotBeBuiltIsExplainedAndNothingIsWritten(string flags, int status, string cause)
    {
        string[] words = $"design --f1 0.9GHz --f2 1.98GHz --tune circuit {flags}".Split(' ');
        Ran outcome = Ratrace([words[0], "--out", _scratch["a/b"], .. words[1..]]);
        outcome.Failed(status, cause);
        Assert.Empty(outcome.Output);
        Assert.Empty(Directory.GetFileSystemEntries(_scratch.Folder));
    }

    [Theory]
    [InlineData("design")]
    [InlineData("synth")]
    [InlineData("line")]
    [InlineData("substrates")]
    [InlineData("sweep")]
    [InlineData("compare")]
    [InlineData("check")]
    [InlineData("export")]
    [InlineData("fabs")]
    [InlineData("connectors")]
    [InlineData("ui")]
    public void EveryCommandHasHelpWithExamples(string command) =>
        Assert.Matches($@"Examples:\s+ratrace {command}", Ratrace(command, "--help").Succeeded().Output);

    [SkippableTheory]
    [InlineData("design --f1 2.4GHz --outputs opposite --tune none --out \"$1/out\"")]
    [InlineData("fabs --json > \"$1/out\"")]
    public void ALimitOnAFilesSizeIsNamed(string command)
    {
        string tool = Path.Combine(AppContext.BaseDirectory, "ratrace");

        // The runtime maps its own code through a file, unless it is told not to.
        Ran outcome = Run(
            "bash",
            ["-c", $"ulimit -f 20; \"$0\" {command}", tool, _scratch.Folder],
            ("DOTNET_EnableWriteXorExecute", "0")
        );

        outcome.Failed(1, "limit on a file's size", "ulimit -f");
        Assert.Empty(Directory.GetDirectories(_scratch.Folder));
    }

    [Fact]
    public void OutputIsPlainWhenPiped()
    {
        Assert.Equal("1.3.0", Ratrace("--version").Output.Trim());
        string table = Ratrace("substrates").Succeeded().Output;
        Assert.Contains("RO4350B", table, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001B', table);
        Ratrace("desing").Failed(2, "'design'");
    }
}
