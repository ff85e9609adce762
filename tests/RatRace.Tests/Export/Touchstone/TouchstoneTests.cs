using System.Text;
using System.Text.Json.Nodes;
using CsCheck;

namespace RatRace.Tests;

public class TouchstoneTests
{
    private const string TwoPort =
        "! sweep at 23°C\n# MHz S RI R 50\n100 0.1 0 0.2 0 0.3 0 0.4 0\n200 0.5 0 0.6 0 0.7 0 0.8 0\n";
    private const string Version2 =
        "[Version] 2.0\n# GHz S MA\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] 1\n[Reference] 50\n 50\n[Network Data]\n1 0.1 0 0.3 0\n0.2 0 0.4 0\n[End]\n";

    private static TouchstoneData Sample(string name, double reference = 50) =>
        TouchstoneReader.Read(Places.Shared($"data/touchstone/{name}"), reference);

    private static string Refusal(string text, string name = "x.s2p") =>
        Assert.Throws<InvalidInputException>(() => TouchstoneReader.Parse(text, name, 50)).Message;

    [SkippableFact]
    public void SamplesAreReadAsTheyStand()
    {
        var agilent = Sample("Agilent_E5071B.s4p", 75);
        Assert.Equal(5e8, agilent.Frequencies[0]);
        Assert.Equal(-52.52684, Figures.Decibels(agilent.Entries[(2, 1)].Values[0].Magnitude), 1e-6);
        Assert.Equal([(1, 1), (2, 1)], Sample("NanoVNA_V2_raw_via_skrf.s2p").Entries.Keys.Order());
        Assert.Equal(
            -100.004,
            double.RadiansToDegrees(Sample("RS_ZVR_1.20_beta_f.s2p").Entries[(2, 2)].Values.Single().Phase),
            1e-6
        );
        Assert.Equal([5e9, 6e9], Sample("v2_4port_full.ts").Frequencies);
    }

    [SkippableTheory]
    [InlineData("v2_2port_21_12.ts", "H-parameters")]
    [InlineData("HFSS_2020R2.s4p", "not renormalised")]
    public void SamplesThatCannotServeAreRefusedByName(string name, string cause)
    {
        Places.Shared("data/touchstone");
        string message = Assert.Throws<InvalidInputException>(() => Sample(name)).Message;
        Assert.Contains(name, message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void RenormalisationAgreesWithScikitRf()
    {
        string sample = Places.Shared("data/touchstone/Agilent_E5071B.s4p");
        JsonNode theirs = Programs.RunPython("skrf", Places.InTests("Readers/renormalised.py"), sample).Json;
        TouchstoneData ours = Sample("Agilent_E5071B.s4p");
        for (int cell = 0; cell < 16; cell++)
        {
            var expected = new Complex((double)theirs[cell]![0]!, (double)theirs[cell]![1]!);
            Complex actual = ours.Entries[(cell / 4 + 1, cell % 4 + 1)].Values[^1];
            Assert.InRange((actual - expected).Magnitude, 0, 1e-9);
        }
    }

    [Theory]
    [InlineData("# Hz S RI R 75\n1 0 0\n", "x.s1p")]
    [InlineData("# Hz Z RI R 25\n1 3 0\n", "x.s1p")]
    [InlineData("[Version] 2.0\n# Hz Y RI\n[Number of Ports] 1\n[Network Data]\n1 0.013333333333 0\n", "x.ts")]
    [InlineData("[Version] 2.0\n# Hz S RI R 50\n[Number of Ports] 1\n[Reference] 75\n[Network Data]\n1 0 0\n", "x.ts")]
    [InlineData("!Data is not renormalized\n# Hz S MA\n1 0 0\n! Port Impedance75 0\n", "x.s1p")]
    [InlineData("# Hz S MA R\n1 0 0\n! Port Impedance 75 0\n", "x.s1p")]
    [InlineData("! Port impedance: 75\n# Hz R S MA\n1 0 0\n2 0 0\n", "x.s1p")]
    [InlineData("# Hz S MA R 50\n1 0 0\n! Port Impedance 75 0\n", "x.s1p")]
    [InlineData("! Renormalized to 75\n# Hz S MA R 75\n1 0 0\n! Port Impedance 30 0\n", "x.s1p")]
    [InlineData("# Hz S MA R 75\n1 0 0\n! Port impedance was checked at 23 C\n", "x.s1p")]
    public void ASeventyFiveOhmLoadReflectsAFifth(string text, string name) =>
        Assert.InRange((TouchstoneReader.Parse(text, name, 50).Entries[(1, 1)].Values[0] - 0.2).Magnitude, 0, 1e-9);

    [Theory]
    [InlineData("# Hz S RI R 75 50\n1 0 0 1 0 1 0 0 0\n")]
    [InlineData("# Hz S RI R 50\n! PortZ Port1:75+j0 Port2:50+j0\n1 0 0 1 0 1 0 0 0\n")]
    [InlineData("! Renormalization was used.\n!PortZ  Port3: 7.5E+1 + j0.0\tPort4:50\n# Hz S RI\n1 0 0 1 0 1 0 0 0\n")]
    [InlineData("# Hz S RI R\n1 0 0 1 0 1 0 0 0\n! Port Impedance 75 0\n! 50 0\n")]
    [InlineData("!Data is not renormalized\n# Hz S RI\n1 0 0 1 0 1 0 0 0\n! Port Impedance 75 0 0 0\n! 0 0 50 0\n")]
    public void EachPortMayHaveItsOwnReference(string text)
    {
        // This is a transformer from 75 Ω to 50 Ω, so on 50 Ω it is mismatched by a fifth.
        TouchstoneData network = TouchstoneReader.Parse(text, "x.s2p", 50);
        Assert.Equal(Math.Sqrt(1 - 0.2 * 0.2), network.Entries[(2, 1)].Values[0].Real, 1e-9);
    }

    [Fact]
    public void AComplexPortZIsUsedAndItsDoubtIsNamed()
    {
        TouchstoneData network = TouchstoneReader.Parse("# Hz S RI\n! PortZ Port1:50-j50\n1 0 0\n", "x.s1p", 50);

        var load = new Complex(50, -50);
        Assert.InRange((network.Entries[(1, 1)].Values[0] - (load - 50) / (load + 50)).Magnitude, 0, 1e-9);
        Assert.Contains("travelling waves", Assert.Single(network.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("freq[Hz]  re:Sdd33  im:Sdd33  re:Sdc34  im:Sdc34")]
    [InlineData("freq[Hz]  db:Sss11  ang:Sss11  db:Ssd12  ang:Ssd12  db:Ssc13  ang:Ssc13")]
    [InlineData("S4P File: Measurements: <SDD11,SDD12,SDC11,SDC12>,")]
    [InlineData("Port Assignments:\n! 1 -> 1\n! 2 -> D2,4")]
    public void MixedModeThatOnlyACommentMarksIsRefusedByName(string comment) =>
        Assert.Contains("mixed-mode", Refusal($"! {comment}\n{TwoPort}"), StringComparison.Ordinal);

    [Theory]
    [InlineData("freq[Hz]  re:S11  im:S11  re:S21  im:S21")]
    [InlineData("Work out Sds21 and Scs21 from this later")]
    [InlineData("Port Assignments:\n! 1 -> 3\n! 2 -> 4")]
    [InlineData("PortZ  Port1:50+j0  Port2:50+j0\n! Above PortZ is the setting when the data was saved")]
    [InlineData("Stray bytes: \u0081\u00FF\f\0 1 2 3 \u00C2\u0085 and \u00E2")]
    public void AnyOtherCommentDoesNoHarm(string comment)
    {
        TouchstoneData network = TouchstoneReader.Read(
            "x.s2p",
            Encoding.Latin1.GetBytes($"! {comment}\n{TwoPort}"),
            50
        );

        Assert.Equal([0.2, 0.6], network.Entries[(2, 1)].Values);
        Assert.Empty(network.Warnings);
    }

    [Fact]
    public void FiveColumnsInAOnePortAreAReflectionAndATransmission()
    {
        // The second segment starts lower, as a two-port's noise data would.
        TouchstoneData network = TouchstoneReader.Parse(
            "# Hz S RI\n2 .2 0 .6 0\n3 .3 0 .7 0\n1 .1 0 .5 0\n",
            "x.s1p",
            50
        );

        Assert.Equal([(1, 1), (2, 1)], network.Entries.Keys.Order());
        Assert.Equal([0.1, 0.2, 0.3], network.Entries[(1, 1)].Values);
        Assert.Equal([0.5, 0.6, 0.7], network.Entries[(2, 1)].Values);
        Assert.Contains("line 3", Refusal("# Hz S RI\n1 .1 0 .5 0\n2 .2 0\n", "x.s1p"), StringComparison.Ordinal);
    }

    [Fact]
    public void ALoneTransmissionIsNotRenormalisedAsAReflection()
    {
        // A quarter wave of 75 Ω between ports of 50 Ω passes 2/(1.5 + 1/1.5).
        MeasuredNetwork file = TouchstoneFile.Parse([.. "# Hz S RI R 75\n1 0 -1\n"u8], "x.s1p", 50, ports: [3, 4]);

        Assert.Equal(-12.0 / 13, file.Data.Entries[(2, 1)].Values[0].Imaginary, 1e-9);
        Assert.Single(file.Data.Entries);
    }

    [Fact]
    public void PointsAreSortedAndARepeatThatDisagreesIsReported()
    {
        TouchstoneData overlapping = TouchstoneReader.Parse(
            "# Hz S RI\n3 .3 0\n1 .1 0\n2 .2 0\n3 .31 0\n",
            "x.s1p",
            50
        );
        Assert.Equal([1, 2, 3], overlapping.Frequencies);
        Assert.Equal([0.1, 0.2, 0.3], overlapping.Entries[(1, 1)].Values);
        Assert.Empty(overlapping.Warnings);

        TouchstoneData twoSweeps = TouchstoneReader.Parse("# Hz S RI\n1 .1 0\n2 .2 0\n1 .5 0\n2 .6 0\n", "x.s1p", 50);
        Assert.Contains("disagree", Assert.Single(twoSweeps.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("RI", "0 0")]
    [InlineData("RI", "1 0")]
    [InlineData("DB", "-200 0")]
    [InlineData("DB", "-100 45")]
    [InlineData("DB", "-inf 0")]
    [InlineData("DB", "-Infinity 0")]
    public void FillerIsNotMeasured(string format, string filler)
    {
        string rows = string.Concat(Enumerable.Range(1, 3).Select(i => $"{i} {filler} -0.{i} 0 {filler} {filler}\n"));
        TouchstoneData network = TouchstoneReader.Parse($"# Hz S {format} R 75\n{rows}", "x.s2p", 50);
        Assert.Equal([(2, 1)], network.Entries.Keys);
        Assert.Contains("approximate", Assert.Single(network.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("CITIFILE A.01.00\nNAME DATA\n", "x.s2p", "a CITI file")]
    [InlineData("!CSV A.01.01\nBEGIN CH1_DATA\nFreq(Hz),S11(DB)\n1e9,-30\n", "x.txt", "a CSV file")]
    [InlineData("# Version 1.00\nfreq[Hz];re:S11;im:S11\n1e9;0.1;0.2\n", "x.CSV", "a CSV file")]
    [InlineData("PK\u0003\u0004\0\0a,b\n", "x.zip", "a zip archive")]
    [InlineData("#\0 \0H\0z\0\n\01\0", "x.s1p", "UTF-16 without")]
    [InlineData("# Hz S RI\n! PortZ Port1:50+j0 Port2:75+j0\n1 0 0\n", "x.s1p", "2 impedances for 1 ports")]
    [InlineData("# Hz S RI\n! PortZ Port1:0+j50\n1 0 0\n", "x.s1p", "no resistance")]
    [InlineData("# Hz S RI R\n1 0 0\n", "x.s1p", "R has no value")]
    [InlineData("# Hz S RI R 50 50 50\n1 0 0 0 0 0 0 0 0\n", "x.s2p", "3 reference impedances for 2 ports")]
    public void ARefusalNamesItsCause(string text, string name, string cause) =>
        Assert.Contains(cause, Refusal(text, name), StringComparison.Ordinal);

    [Fact]
    public void TheFormsThatInstrumentsWriteReadAlike()
    {
        string[] forms =
        [
            TwoPort,
            Version2,
            TwoPort.Replace("\n", "\r\n"),
            TwoPort.Replace("\n", "\r"),
            TwoPort.Replace(' ', '\t').ToUpperInvariant(),
            TwoPort.Replace('.', ','),
            TwoPort + "50 1.5 0.5 30 0.2\n",
            TwoPort.Replace("# MHz S RI R 50", "  # ri r 50 mhz ! any order\n# GHz"),
            TwoPort.Replace("0.2 0", "2.0e-001 0") + "\u001A",
        ];
        Encoding[] encodings =
        [
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.Latin1,
        ];
        (int To, int From)[] inFileOrder = [(1, 1), (2, 1), (1, 2), (2, 2)];
        foreach (string form in forms)
        {
            foreach (Encoding encoding in encodings)
            {
                byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(form)];
                TouchstoneData network = TouchstoneReader.Read("X.S2P", bytes, 50);
                Assert.Equal([0.1, 0.2, 0.3, 0.4], inFileOrder.Select(entry => network.Entries[entry].Values[0].Real));
            }
        }
    }

    [Fact]
    public void DamageGetsItsLineNumber()
    {
        Assert.Contains("line 4", Refusal(TwoPort[..^7]), StringComparison.Ordinal);
        Assert.Contains("line 4", Refusal(TwoPort[..^5]), StringComparison.Ordinal);
        Assert.Contains("line 3", Refusal(TwoPort.Replace("0.3", "0.3x")), StringComparison.Ordinal);
        Assert.Contains("line 3", Refusal(TwoPort.Replace("0.3", "NaN")), StringComparison.Ordinal);
        Assert.Contains("line 3", Refusal(TwoPort.Replace("0.3 0 ", "")), StringComparison.Ordinal);
        Assert.Contains("line 4", Refusal(TwoPort.Replace("200", "-20")), StringComparison.Ordinal);
        Assert.Contains(
            "promises 2",
            Refusal(Version2.Replace("Frequencies] 1", "Frequencies] 2")),
            StringComparison.Ordinal
        );
        Assert.Contains("number of ports", Refusal(TwoPort, "x.txt"), StringComparison.Ordinal);
    }

    [Fact]
    public void ALongSweepIsReadAndAnOversizedFileIsRefused()
    {
        using var scratch = new Scratch();
        File.WriteAllLines(
            scratch["long.s2p"],
            Enumerable.Range(0, 100_001).Select(i => $"{i} 0.1 0 0.{i} 0 0.{i} 0 0.4 0").Prepend("# MHz S RI")
        );
        Assert.Equal(1e11, TouchstoneReader.Read(scratch["long.s2p"], 50).Frequencies[100_000]);
        using (var huge = File.Create(scratch["huge.s4p"]))
            huge.SetLength((TouchstoneReader.MostMegabytes + 1L) << 20);
        Assert.Contains(
            "limit",
            Assert.Throws<InvalidInputException>(() => TouchstoneReader.Read(scratch["huge.s4p"], 50)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void FuzzedFilesGiveFiniteValuesOrAClearError()
    {
        var scraps = Gen.OneOfConst(
            "",
            " ",
            "\n",
            "!",
            "#",
            "[",
            "]",
            "-",
            "e999",
            "1e300",
            "R 0",
            "R 75",
            " Z ",
            " DB ",
            "9",
            "[Reference] 1",
            "[Matrix Format] Lower",
            "! Port Impedance 1 0",
            "!not renormalized\n",
            "\0"
        );
        var edits = Gen.Select(Gen.Double[0, 1], Gen.Int[0, 6], scraps, (where, cut, scrap) =>
            new Edit(where, cut, scrap)
        );
        var damaged = Gen.Select(Gen.OneOfConst(TwoPort, Version2), edits.Array[1, 3], (text, some) =>
            some.Aggregate(text, (edited, edit) => edit.Apply(edited))
        );
        int read = 0;
        Seeded.Check(damaged, 5000, text =>
        {
            Exception? error = Record.Exception(() =>
            {
                TouchstoneData network = TouchstoneReader.Parse(text, "x.s2p", 50);
                Assert.True(network.Entries.Values.SelectMany(series => series.Values).All(Complex.IsFinite));
                read++;
            });
            Assert.True(error is null or InvalidInputException, $"{text}\n{error}");
        });
        Assert.InRange(read, 100, 4900);
    }

    /// <summary>Puts a scrap in the place of some characters.</summary>
    /// <param name="Where">As a share of the text's length.</param>
    private sealed record Edit(double Where, int Cut, string Scrap)
    {
        public string Apply(string text)
        {
            int start = (int)(Where * text.Length);
            return text[..start] + Scrap + text[Math.Min(text.Length, start + Cut)..];
        }
    }
}
