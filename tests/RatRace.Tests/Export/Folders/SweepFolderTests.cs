namespace RatRace.Tests;

public sealed class SweepFolderTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private static CouplerDesign Board => Designs.Of(Designs.Example("prototype"));

    private string[] Folders =>
        [.. Directory.GetDirectories(_scratch.Folder).Select(path => Path.GetFileName(path)).Order()];

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Speed", "Slow")]
    public void ASecondSweepLeavesNoBoardOfTheFirst()
    {
        Sweep("--ratio 2.2,2.4,3 --shifter t --er-tolerance 1%").Succeeded();
        _scratch.Write("ratio-2.40/measured.s4p", "mine");
        OutputFolder.Write(Board, _scratch["ratio-9.00"]);
        string[] designedByHand = Scratch.Contents(_scratch["ratio-9.00"]);

        // A plain line is a shifter at 3, but not at 2.2.
        Sweep("--ratio 2.2,3 --shifter line").Succeeded();

        string[] rows = File.ReadAllLines(_scratch[SweepWriter.Summary]);
        Assert.Equal(["failed", "ok"], rows.Skip(1).Select(row => row.Split(',')[2]));
        Assert.Equal(["ratio-2.40", "ratio-3.00", "ratio-9.00"], Folders);
        Assert.Equal([_scratch["ratio-2.40/measured.s4p"]], Directory.GetFileSystemEntries(_scratch["ratio-2.40"]));
        Assert.Equal(designedByHand, Scratch.Contents(_scratch["ratio-9.00"]));
    }

    [Fact]
    public void AnInterruptedSweepLeavesNoSummaryAndIsClearedByTheNext()
    {
        FinishWithoutABoard(ratio: 5);
        using (SweepWriter interrupted = Start(2, 3))
            interrupted.Add(2, Board);
        Assert.False(File.Exists(_scratch[SweepWriter.Summary]));
        Assert.Equal(["ratio-2.00"], Folders);

        FinishWithoutABoard(ratio: 4);

        Assert.Empty(Folders);
        Assert.False(File.Exists(_scratch[SweepWriter.Unfinished]));
    }

    [Fact]
    public void ASweepIsRefusedWhileAnotherWritesItsFolder()
    {
        using SweepWriter running = Start(2, 3);
        running.Add(2, Board);

        var error = Assert.Throws<InvalidInputException>(() => FinishWithoutABoard(ratio: 4));

        Assert.Contains("Another run", error.Message, StringComparison.Ordinal);
        Assert.Equal(["ratio-2.00"], Folders);
    }

    [Fact]
    public void AClashInAnyBoardsFolderIsFoundBeforeTheWork()
    {
        File.WriteAllText(FolderPaths.WithParent(_scratch["ratio-3.00/design.toml"]), "mine");
        Sweep("--ratio 2.2,3").Failed(2, "in the way");
        Assert.Equal(["ratio-3.00"], Folders);
    }

    private Ran Sweep(string flags) =>
        Programs.Ratrace([.. $"sweep --f1 0.9GHz --tune circuit {flags} --out".Split(' '), _scratch.Folder]);

    private SweepWriter Start(params double[] ratios) =>
        SweepWriter.Open(_scratch.Folder, Board.Spec, ratios, hasPanel: false, default);

    private void FinishWithoutABoard(double ratio)
    {
        var failed = new SweepResult(ratio, Frequency.FromHertz(1))
        {
            Error = new NoBoardException(NoBoardKind.Layout, "None."),
        };
        using SweepWriter folder = Start(ratio);
        folder.Add(ratio, null);
        folder.EndSheet([failed]);
        folder.Finish([failed]);
    }
}
