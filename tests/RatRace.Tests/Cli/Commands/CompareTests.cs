namespace RatRace.Tests;

/// <summary>The command's files, words and refusals, on a draft that is measured exactly as predicted.</summary>
public sealed class CompareTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly Bench _bench;

    public CompareTests()
    {
        CouplerDesign design = Designs.Of(Designs.Example("prototype"));
        OutputFolder.Write(design, _scratch["first"]);
        _bench = new Bench(design.Prediction.Nominal, Bench.WholeSweep(design.Checked, points: 121));
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void ASoundBoardKeepsTheLimitsAndIsNotCorrected()
    {
        Ran outcome = Compare(Save(_bench, 1, 2, 3, 4), "--out", _scratch["second"]).Succeeded();
        Assert.StartsWith("Keeps the limits", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("nothing is corrected", outcome.Output, StringComparison.Ordinal);
        Assert.Empty(outcome.Errors);

        // Plots that shared a clip path's name would cut each other off.
        string[] tags = File.ReadAllText(_scratch["second/compare.html"]).Split("<clipPath id=\"")[1..];
        Assert.NotEmpty(tags);
        Assert.Distinct(tags.Select(tag => tag[..tag.IndexOf('"')]));
    }

    [Fact]
    public void OnePairGivesWhatItCanAndSaysWhatIsMissing()
    {
        Ran outcome = Compare($"{Save(_bench, 1, 2)}:1,2", "--out", _scratch["second"]).Succeeded();
        Assert.Contains("n/a not measured", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("≤ at most", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("not measured", outcome.Errors, StringComparison.Ordinal);

        string written =
            File.ReadAllText(_scratch["second/compare.html"]) + File.ReadAllText(_scratch["second/compare.json"]);
        Assert.DoesNotContain("NaN", outcome.Output + written, StringComparison.Ordinal);
    }

    [Fact]
    public void UnusableMeasurementsAreRefused()
    {
        Bench lowBandOnly = _bench with { Frequencies = [.. _bench.Frequencies.Where(f => f < 1.5e9)] };
        Compare(Save(lowBandOnly, 1, 2, 3, 4)).Failed(2, "does not cover", "1.98 GHz");
        Compare(Save(_bench with { Board = _ => default, Noise = 0 }, 1, 2, 3, 4)).Failed(2, "holds no measurement");
        Compare(Save(_bench, 1, 2)).Failed(2, ".s2p:1,2");
        Compare(Save(_bench, 1, 2, 3, 4), "--out", _scratch["first"]).Failed(2, "holds a board");
        Programs.Ratrace("compare", _scratch.Folder, Save(_bench, 1, 2, 3, 4)).Failed(2, "no report.json");
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void AnotherBoardsMeasurementGivesNoSecondSpin()
    {
        Bench other = _bench with { Board = Designs.Of(Designs.Ratio(2.72)).Prediction.Nominal };
        Compare(Save(other, 1, 2, 3, 4), "--out", _scratch["second"]).Failed(3, "poor", "not field-tuned");
        Assert.False(File.Exists(_scratch["second/design.toml"]));
    }

    private Ran Compare(params string[] arguments) => Programs.Ratrace(["compare", _scratch["first"], .. arguments]);

    private string Save(Bench bench, params int[] ports) =>
        _scratch.Write($"{string.Concat(ports)}.s{ports.Length}p", bench.Touchstone(ports));
}
