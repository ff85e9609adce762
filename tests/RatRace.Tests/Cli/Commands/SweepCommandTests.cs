using System.Globalization;

namespace RatRace.Tests;

public sealed class SweepCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Speed", "Slow")]
    public void SweepKeepsEachBandsShareOfItsMiddle()
    {
        string[] words = "sweep --f1 950-1050MHz --ratio 2.0,2.5 --family stepped --tune circuit --json".Split(' ');
        Ran ran = Programs.Ratrace([.. words, "--out", _scratch.Folder]);
        var upper = ran.Json["variants"]![1]!["bands"]![1]!;
        Assert.Equal((2375e6, 2625e6), ((double)upper["low_hz"]!, (double)upper["high_hz"]!));
    }

    [Fact]
    public void TheReleasedColumnsStayAtTheEdgeAndTheTableIsThroughTheConnectors()
    {
        string[] words = [.. "sweep --f1 0.9GHz --ratio 2.2 --tune circuit --out".Split(' '), _scratch.Folder];

        string printed = Programs.Ratrace(words).Succeeded().Output;
        var band = Programs.Ratrace([.. words, "--json"]).Json["variants"]![0]!["bands"]![1]!;

        string[][] rows = [.. File.ReadLines(_scratch["summary.csv"]).Select(row => row.Split(','))];
        double Cell(string column) =>
            double.Parse(rows[1][Array.IndexOf(rows[0], column)], CultureInfo.InvariantCulture);
        double assembled = (double)band["through_connectors"]!["typical"]!["loss_db"]!;
        Assert.Equal((double)band["worst"]!["loss_db"]!, Cell("loss_db"), 1e-4);
        Assert.Equal(assembled, Cell("assembled_loss_db"), 1e-4);
        Assert.InRange((double)band["through_connectors"]!["worst"]!["loss_db"]!, assembled, 1);
        Assert.StartsWith("Through the connectors", printed, StringComparison.Ordinal);
        Assert.Contains($"{assembled:0.00} dB", printed, StringComparison.Ordinal);
    }

    [Fact]
    public void SweepCarriesOnPastAVariantThatFails()
    {
        Programs
            .Ratrace("sweep", "--f1", "0.9GHz", "--ratio", "1.0,2.2,3", "--tune", "circuit", "--out", _scratch.Folder)
            .Succeeded();
        string[] rows = File.ReadAllLines(_scratch["summary.csv"]);
        Assert.Equal(["failed", "ok", "ok"], rows.Skip(1).Select(row => row.Split(',')[2]));
        Assert.Contains("single-band", rows[1], StringComparison.Ordinal);
        Assert.Equal(
            ["ratio-2.20", "ratio-3.00"],
            Directory.GetDirectories(_scratch.Folder).Select(Path.GetFileName).Order()
        );
        Assert.NotEmpty(System.Xml.Linq.XDocument.Load(_scratch["impedances.svg"]).Descendants());
        Assert.InRange(new FileInfo(_scratch["contact-sheet.png"]).Length, 10_000, 1_000_000);
    }
}
