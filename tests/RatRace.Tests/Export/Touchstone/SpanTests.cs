using System.Text.Json.Nodes;
using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Tests;

public sealed class SpanTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableFact]
    public void NgspiceRunsThePrototypeFromDcAndAgreesInBothBands()
    {
        string folder = ExportedWithSpan("data/release-1/tuned", "0-25GHz");
        CouplerDesign saved = OutputFolder.Open(Places.Shared("data/release-1/tuned"));
        double[] bands = [.. saved.Checked.Frequencies];

        Complex[][] volts = Ngspice.Voltages(_scratch, Path.Combine(folder, "prototype.s4p"), [0, .. bands]);

        // At DC the copper is one node, so 2 V behind 50 Ω drives three loads of 50 Ω.
        Assert.All(volts[0], at => Assert.Equal(0, (at - 0.5).Magnitude, 1e-5));
        foreach (var (band, at) in bands.Zip(volts[1..]))
        {
            Complex[] waves = [at[0] - 1, .. at[1..]];
            Assert.All([1, 2, 3, 4], port =>
                Assert.Equal(0, (waves[port - 1] - saved.Prediction.Nominal(band)[port, 1]).Magnitude, 1e-5)
            );
        }
    }

    [SkippableTheory]
    [InlineData("wifi", 0.5)]
    [InlineData("wifi-6e", 0)]
    public void EveryFileIsPassiveFromDcWithoutAStepAndOpensAgainUnchanged(string board, double passedAtDc)
    {
        string folder = ExportedWithSpan($"data/release-3/{board}", "DC-18GHz");

        CouplerDesign opened = OutputFolder.Open(folder);

        Assert.False(opened.IsUnverified);
        Assert.Equal(File.ReadAllText(Path.Combine(folder, $"{board}.s4p")), TouchstoneWriter.Write(opened.Response));
        foreach (string file in (string[])[$"{board}.s4p", $"{board}-assembled.s4p", $"kicad/{board}.s4p"])
        {
            string path = Path.Combine(folder, file);
            TouchstoneData data = TouchstoneReader.Read(path, reference: 50);
            Matrix<Complex> At(double frequency) =>
                Matrix<Complex>.Build.Dense(4, 4, (to, from) => data.Entries[(to + 1, from + 1)].At(frequency));
            Matrix<Complex>[] points = [.. data.Frequencies.Select(At)];

            Assert.Equal((0, 18e9), (data.Frequencies[0], data.Frequencies[^1]));
            Assert.All(points, point => Assert.InRange(point.L2Norm(), 0, 1 + 1e-9));
            Assert.Equal(passedAtDc, points[0][1, 0].Real, 1e-6);
            Assert.Equal(passedAtDc - 1, points[0][0, 0].Real, 1e-6);
            Assert.Contains(
                "! The field solver gave the points from ",
                File.ReadAllText(path),
                StringComparison.Ordinal
            );
        }

        // A kilohertz beyond each end of the solver's sweep, the circuit model has taken over.
        double[] grid = opened.Checked.Grid;
        double StepAt(double end, double beyond) =>
            (
                opened.Response.At(Frequency.FromHertz(end))[2, 1]
                - opened.Response.At(Frequency.FromHertz(end + beyond))[2, 1]
            ).Magnitude;
        Assert.InRange(Math.Max(StepAt(grid[0], -1e3), StepAt(grid[^1], 1e3)), 0, 1e-4);
    }

    [Fact]
    public void ASpanInsideTheSweepTakesNothingFromIt()
    {
        var spec = CheckedSpec.Of(Designs.Ratio(2.2) with { Span = FrequencyRange.Parse("0.8-1GHz") });

        Assert.Equal(spec.Grid, spec.SpannedGrid);
    }

    [Theory]
    [InlineData("25GHz", "one frequency", "0-25GHz")]
    [InlineData("0-100GHz", "100 times the first band", "90 GHz")]
    [InlineData("0-25", "no unit", "span")]
    public void ASpanThatCannotBeMeantIsRefused(string span, string cause, string remedy) =>
        Programs
            .Ratrace("design", "--f1", "0.9GHz", "--span", span, "--out", _scratch["never"])
            .Failed(2, cause, remedy);

    /// <summary>The circuit model of the part's own copper is the reference.</summary>
    [Theory]
    [InlineData("small")]
    [InlineData("unequal-split")]
    public void TheKiCadPartsFileHasItsPlanesAtItsPads(string example)
    {
        DesignSpec spec = example == "small" ? KiCadFilesTests.SmallRing : Designs.Example(example);
        CouplerDesign design = Designs.Of(spec with { Connector = "none", Outputs = Outputs.Opposite });
        var layout = KiCadLayout.Of(design);
        var part = new CircuitModel(layout.Skeleton, design.Checked.Substrate, spec.Z0Ohms);

        FrequencyResponse atPads = KiCadResponse.Of(design, layout);

        Sample top = atPads.Samples.Single(sample => sample.Frequency == design.Checked.Electrical.Highest);
        Assert.InRange(top.S.DistanceTo(part.At(top.Frequency)), 0, 0.01);
        Assert.InRange(design.Prediction.Nominal(top.Frequency).DistanceTo(part.At(top.Frequency)), 0.1, 2);
    }

    [Fact]
    public void WithConnectorsThePartLacksOnlyTheLineBetweenItsPadsAndTheEdge()
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("prototype"));
        var top = Frequency.FromHertz(design.Checked.Electrical.Highest);
        double beta = new Microstrip(design.Checked.Substrate, design.Checked.FeedWidth).At(top.Hertz).Beta;

        Complex advance =
            KiCadResponse.Of(design, KiCadLayout.Of(design)).At(top)[2, 1] / design.Response.At(top)[2, 1];

        Assert.Equal(2 * beta * 0.381, advance.Phase, 1e-3);
    }

    /// <summary>As a user gives a saved board a span: in its design file.</summary>
    private string ExportedWithSpan(string saved, string span)
    {
        Directory.CreateDirectory(_scratch["saved"]);
        foreach (string file in Directory.GetFiles(Places.Shared(saved)))
            File.WriteAllBytes(_scratch[$"saved/{Path.GetFileName(file)}"], File.ReadAllBytes(file));
        File.AppendAllText(_scratch["saved/design.toml"], $"span = \"{span}\"\n");

        JsonNode report = Programs.Ratrace("export", _scratch["saved"], "--out", _scratch["wide"], "--json").Json;

        Assert.StartsWith("0-", (string?)report["options"]!["span"], StringComparison.Ordinal);
        return _scratch["wide"];
    }
}
