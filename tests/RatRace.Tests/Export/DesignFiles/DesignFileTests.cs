using System.Text;
using static RatRace.Tests.Programs;

namespace RatRace.Tests;

public sealed class DesignFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void DesignFilesAreReadHoweverTheyWereSaved()
    {
        const string Text =
            "# für 2 Bänder\r\nF1 = \"0,9 GHz\" # lower\r\n\"f2\" = '1980MHz'\r\nHeight = \"787 µm\"\r\n"
            + "LOSS_TANGENT = 9e-4\r\nShifter = \"T\"\r\nzp = \"45 Ohm\"";
        Encoding[] encodings =
        [
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.UTF32,
        ];
        Ran fromFlags = Ratrace("SYNTH --F1 900 mhz --f2=1.98GHz --shifter t --zp 45 --json".Split(' ')).Succeeded();
        foreach (Encoding encoding in encodings)
        {
            File.WriteAllText(_scratch["design.toml"], Text, encoding);
            Assert.Equal(fromFlags.Output, Ratrace("synth", _scratch["design.toml"], "--json").Succeeded().Output);
        }
    }

    [Theory]
    [InlineData("latin1", 2)]
    [InlineData("utf-16", 1)]
    public void AFileThatIsNotUnicodeIsToldHowToBeSaved(string encoding, int line)
    {
        Encoding saved = Encoding.GetEncoding(encoding);
        File.WriteAllBytes(_scratch["a.toml"], saved.GetBytes("f1 = '2 GHz'\nheight = '787 µm'\n"));
        File.WriteAllBytes(_scratch["a.json"], saved.GetBytes("{\n// 35 µm\n}"));

        Ratrace("synth", _scratch["a.toml"]).Failed(2, $"a.toml', line {line}", "in UTF-8");
        Ratrace("fabs", "--catalogue", _scratch["a.json"]).Failed(2, $"a.json', line {line}", "in UTF-8");
    }

    [Theory]
    [InlineData("f2 = 1.98GHz", "quotes")]
    [InlineData("f2 = 1.98e9", "no unit")]
    [InlineData("f2 = “1.98 GHz”", "straight quotes")]
    [InlineData("substrat = \"fr4\"", "'substrate'")]
    [InlineData("dk = 3.66", "Did you mean 'er'?")]
    [InlineData("substrate.name = \"fr4\"", "Did you mean 'substrate'?")]
    [InlineData("\"er\".min = 2", "'er.min' is no option")]
    [InlineData("F1 = \"1 GHz\"", "twice")]
    [InlineData("er = 0.5", "from 1 to 100")]
    [InlineData("er = nan", "plain number")]
    [InlineData("height-tolerance = \"90%\"", "height-tolerance is")]
    [InlineData("zp = [45]", "must be a number")]
    [InlineData("[board]", "tables")]
    [InlineData("format = 2", "newer")]
    public void ErrorsInAFileGiveItsLine(string line, string cause) => Synth(line).Failed(2, "line 3", cause);

    [Theory]
    [InlineData("[substrate]\nname = \"RO4350B\"", "substrate = \"RO4350B\"")]
    [InlineData("substrate = { name = \"RO4350B\", dk = 3.66 }", "substrate = \"RO4350B\"; er = 3.66")]
    [InlineData("[laminate]\ntype = 'fr4'\nthickness = '1mm'", "substrate = \"fr4\"; height = \"1mm\"")]
    [InlineData("[copper]\nthickness = \"35um\"", "copper = \"35um\"")]
    [InlineData("[tolerances]\ner = 0.05\nheight = \"10%\"", "er-tolerance = 0.05; height-tolerance = \"10%\"")]
    [InlineData("[design]\nname = \"wifi\"\nsplit = 3", "name = \"wifi\"; split = 3")]
    [InlineData("[limits]\nreturn_loss = 20", "return-loss = 20")]
    public void ATableIsAnsweredWithTheLinesThatMeanTheSame(string table, string lines) =>
        Synth(table).Failed(2, "line 3", $"one to a line: {lines}.");

    [Theory]
    [InlineData("[author]\nname = \"Ada\"")]
    [InlineData("[stackup]\nthickness = \"1.6mm\"")]
    [InlineData("[connector]\nheight = \"9mm\"")]
    public void AKeyThatWouldChangeItsMeaningIsNotMovedOut(string table)
    {
        Ran outcome = Synth(table);
        outcome.Failed(2, "No option is known");
        Assert.DoesNotContain(" = ", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void AFileThatIsNoDesignAtAllIsRefused()
    {
        Ratrace("synth", _scratch.Write("deep.toml", "f1 = " + new string('[', 100_000))).Failed(2, "too deeply");
        Ratrace("synth", _scratch.Write("large.toml", new string('#', 2 << 20))).Failed(2, "limit of 1 MB");
    }

    [Theory]
    [InlineData("name =\u00A0\"hybrid\"", "hybrid")]
    [InlineData("\u200Bname\u202F= \"hybrid\"\u00A0", "hybrid")]
    [InlineData("name = \"my\u00A0hybrid\"", "my\u00A0hybrid")]
    [InlineData("```toml\r\nname = \"hybrid\"\r\n```", "hybrid")]
    public void WhatWasPastedIsReadAsItLooks(string line, string name) =>
        Assert.Equal(name, DesignFile.Parse($"f1 = \"2 GHz\"\n{line}\n").Name);

    [Fact]
    public void AnOpenBracketAtTheEndIsNamed() => Synth("f2 = [").Failed(2, "is not closed");

    private Ran Synth(string thirdLine) =>
        Ratrace("synth", _scratch.Write("design.toml", $"f1 = \"0.9 GHz\"\n# a comment\n{thirdLine}\n"));
}
