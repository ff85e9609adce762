namespace RatRace.Tests;

public sealed class SafeFolderTests : IDisposable
{
    private static readonly OutputFile[] LaterFiles = Files("second", "gerber/b.GTL", "deleted.txt", "report.json");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void ASecondRunReplacesItsOwnFilesAndNoOthers()
    {
        Write("first", "a.png", "gerber/a.GTL", "report.json");
        _scratch.Write("out/notes.txt", "mine");
        _scratch.Write("out/gerber/order.pdf", "mine");
        Write("second", "b.png", "gerber/b.GTL", "report.json");
        Assert.Equal(
            [".ratrace", "b.png", "gerber/b.GTL", "gerber/order.pdf", "notes.txt", "report.json"],
            Scratch.Contents(_scratch["out"]).Select(entry => entry.Split(' ')[0].Replace('\\', '/'))
        );
        Assert.Equal("second", File.ReadAllText(_scratch["out/report.json"]));
    }

    [Fact]
    public void AUsersFileOfTheSameNameStopsEverything()
    {
        Directory.CreateDirectory(_scratch["out"]);
        _scratch.Write("out/design.toml", "mine");
        AssertUntouchedBy<InvalidInputException>(() => Write("ours", "a.png", "design.toml"));
    }

    [SkippableFact]
    public void WhereCaseCountsAUsersFileThatDiffersOnlyInCaseStopsEverything()
    {
        Write("first", "Wifi.png");
        Skip.If(File.Exists(_scratch["out/wifi.png"]), "This disk ignores case");
        _scratch.Write("out/wifi.png", "mine");
        AssertUntouchedBy<InvalidInputException>(() => Write("second", "wifi.png"));
    }

    [Fact]
    public void CancellingLeavesTheEarlierOutput()
    {
        Write("first", "a.png");
        AssertUntouchedBy<OperationCanceledException>(() =>
            new SafeFolder(_scratch["out"], "design").Replace([OutputFile.Text("a.png", "second")], new(canceled: true))
        );
    }

    [Fact]
    public void AFailedWriteLeavesTheEarlierOutput()
    {
        Write("first", "a.png");
        AssertUntouchedBy<IOException>(() => Write("second", "a.png", new string('x', 300)));
    }

    [Fact]
    public void AFailureHalfWayThroughTheSwapIsUndone()
    {
        Write("first", "a.png", "old.png");

        // Only the second rename finds that its folder cannot be made.
        _scratch.Write("out/em", "mine");
        AssertUntouchedBy<IOException>(() => Write("second", "a.png", "em/deep/b.dxf"));
    }

    [Fact]
    public void AFailedFirstRunLeavesNoFolder() =>
        AssertUntouchedBy<IOException>(() => Write("first", "a.png", new string('x', 300)));

    [Fact]
    public void AManifestCannotReachOutsideItsFolder()
    {
        Write("first", "a.png");
        string outside = _scratch.Write("outside.txt", "mine");
        File.AppendAllLines(_scratch["out/.ratrace"], ["design ../outside.txt", $"design {outside}"]);
        Write("second", "a.png");
        Assert.Equal("mine", File.ReadAllText(outside));
    }

    [Fact]
    public void AfterAKillAtAnyRenameTheNextRunPutsTheEarlierOutputBack()
    {
        WriteEarlierOutput();
        string[] earlier = State(_scratch["out"]);

        List<string> killed = KilledAtEachRename(_scratch["out"], folder => folder.Replace(LaterFiles, default));

        Assert.Equal(8, killed.Count);
        foreach (string folder in killed)
        {
            // The recovery may be killed too.
            List<string> killedAgain = KilledAtEachRename(folder, again => again.CheckAhead("report.json"));
            killedAgain.ForEach(again => new SafeFolder(again, "design").CheckAhead("report.json"));
            Assert.All(killedAgain.Append(folder), recovered => Assert.Equal(earlier, State(recovered)));
        }
    }

    [Fact]
    public void AfterAKillAtAnyRenameTheNextRunWritesAsUsual()
    {
        WriteEarlierOutput();
        List<string> killed = KilledAtEachRename(_scratch["out"], folder => folder.Replace(LaterFiles, default));
        foreach (string folder in killed)
        {
            new SafeFolder(folder, "design").Replace(LaterFiles, default);
            Assert.Equal(State(_scratch["out"]), State(folder));
        }
    }

    [Fact]
    public void AFirstWriteToAUsersFolderIsUndoneAfterAKill()
    {
        Directory.CreateDirectory(_scratch["out"]);
        _scratch.Write("out/notes.txt", "mine");
        string[] earlier = State(_scratch["out"]);
        foreach (string folder in KilledAtEachRename(_scratch["out"], folder => folder.Replace(LaterFiles, default)))
        {
            new SafeFolder(folder, "design").CheckAhead("report.json");
            Assert.Equal(earlier, State(folder));
        }
    }

    [Fact]
    public void AFailedUndoIsOwnedUpToAndMendedByTheNextRun()
    {
        WriteEarlierOutput();
        string[] earlier = State(_scratch["out"]);
        int renames = 0;
        void FailFromTheThird(string from, string to)
        {
            if (++renames >= 3)
                throw new IOException("The file is in use.");
            File.Move(from, to);
        }

        var failing = new SafeFolder(_scratch["out"], "design") { Rename = FailFromTheThird };
        string message = Assert.ThrowsAny<IOException>(() => failing.Replace(LaterFiles, default)).Message;

        Assert.DoesNotContain("untouched", message, StringComparison.Ordinal);
        Assert.Matches(@"incomplete.*'\.ratrace-", message);
        new SafeFolder(_scratch["out"], "design").CheckAhead("report.json");
        Assert.Equal(earlier, State(_scratch["out"]));
    }

    [Fact]
    public void EachRenameThatAScannerDelaysIsTriedAgain()
    {
        Write("first", "a.png");
        HashSet<string> scanned = [];
        void RefuseEachFileOnce(string from, string to)
        {
            if (scanned.Add(from))
                throw SharingViolation();
            File.Move(from, to);
        }

        new SafeFolder(_scratch["out"], "design") { Rename = RefuseEachFileOnce }.Replace(LaterFiles, default);

        Assert.NotEmpty(scanned);
        Assert.Equal("second", File.ReadAllText(_scratch["out/report.json"]));
    }

    [Fact]
    public void AReadOnlyEarlierFileIsReplaced()
    {
        Write("first", "a.png");
        File.SetAttributes(_scratch["out/a.png"], FileAttributes.ReadOnly);
        Write("second", "a.png");
        Assert.Equal("second", File.ReadAllText(_scratch["out/a.png"]));
        Assert.Empty(Directory.GetDirectories(_scratch["out"]));
    }

    [Fact]
    public void OnlyAbandonedStagingFoldersAreCleared()
    {
        Directory.CreateDirectory(_scratch[".ratrace-killed/new"]);
        _scratch.Write(".ratrace-killed/new/a.png", "half written");
        File.SetLastWriteTimeUtc(_scratch.Write(".ratrace-early.lock", ""), DateTime.UnixEpoch);
        Directory.CreateDirectory(_scratch[".ratrace-notes"]);
        _scratch.Write(".ratrace-notes/a.txt", "mine");
        using Staging alive = Staging.Start(_scratch.Folder, File.Move);
        alive.Write(LaterFiles, default);

        Write("first", "a.png");

        string[] expected = [alive.Folder, alive.Folder + ".lock", _scratch[".ratrace-notes"], _scratch["out"]];
        Assert.Equal(expected.Order(), Directory.GetFileSystemEntries(_scratch.Folder).Order());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task RunsAtTheSameMomentLeaveOneRunsFiles(bool exists)
    {
        const int Runs = 4;
        if (exists)
            Write("first", "report.json");
        using var start = new Barrier(Runs);
        void Run(int run)
        {
            start.SignalAndWait();
            new SafeFolder(_scratch["out"], "design").CheckAhead("report.json");
            Write($"{run}", [.. Enumerable.Range(0, 20).Select(file => $"gerber/{file}"), $"{run}.png", "report.json"]);
        }

        await Task.WhenAll(
            Enumerable
                .Range(0, Runs)
                .Select(run =>
                    Task.Factory.StartNew(
                        () => Run(run),
                        default,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                )
        );

        string[] files = Directory.GetFiles(_scratch.Folder, "*", SearchOption.AllDirectories);
        Assert.Equal(23, files.Length);
        Assert.Single(
            files
                .Where(file => !file.EndsWith(".ratrace", StringComparison.Ordinal))
                .Select(File.ReadAllText)
                .Distinct()
        );
    }

    [Fact]
    public void ARunThatNeverGetsItsTurnIsRefused()
    {
        Write("first", "a.png");
        var impatient = new SafeFolder(_scratch["out"], "design") { Patience = TimeSpan.Zero };
        List<Exception> refusals = [];
        void WriteInTheMiddle(string from, string to)
        {
            refusals.Add(
                Assert.Throws<InvalidInputException>(() => impatient.Replace(Files("third", "a.png"), default))
            );
            File.Move(from, to);
        }

        new SafeFolder(_scratch["out"], "design") { Rename = WriteInTheMiddle }.Replace(
            Files("second", "a.png"),
            default
        );

        Assert.Contains("Another run", refusals[0].Message, StringComparison.Ordinal);
        Assert.Equal("second", File.ReadAllText(_scratch["out/a.png"]));
    }

    /// <summary>As .NET reports it on Windows.</summary>
    private static IOException SharingViolation() =>
        new("The process cannot access the file.", hresult: unchecked((int)0x80070020));

    /// <summary>Every file with its digest, and every folder.</summary>
    private static string[] State(string folder)
    {
        string[] folders = Directory.GetDirectories(folder, "*", SearchOption.AllDirectories);
        return [.. Scratch.Contents(folder), .. folders.Select(path => Path.GetRelativePath(folder, path)).Order()];
    }

    private void Write(string text, params string[] paths) =>
        new SafeFolder(_scratch["out"], "design").Replace(Files(text, paths), default);

    private static OutputFile[] Files(string text, params string[] paths) =>
        [.. paths.Select(path => OutputFile.Text(path, text))];

    /// <summary>Beside a design's files are another command's and the user's, and the user has deleted one.</summary>
    private void WriteEarlierOutput()
    {
        Write("first", "a.png", "em/a.dxf", "report.json", "deleted.txt");
        new SafeFolder(_scratch["out"], "compare").Replace(Files("fit", "compare.json"), default);
        _scratch.Write("out/notes.txt", "mine");
        File.Delete(_scratch["out/deleted.txt"]);
    }

    /// <summary>Runs some work, and gives copies of the folder as a kill before each rename would have left it.</summary>
    private List<string> KilledAtEachRename(string folder, Action<SafeFolder> work)
    {
        List<string> copies = [];
        void CopyThenRename(string from, string to)
        {
            string copy = _scratch[Path.GetRandomFileName()];
            foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            {
                string target = FolderPaths.WithParent(Path.Combine(copy, Path.GetRelativePath(folder, file)));
                bool isLock = file.EndsWith(".lock", StringComparison.Ordinal);
                File.WriteAllBytes(target, isLock ? [] : File.ReadAllBytes(file));
            }
            copies.Add(copy);
            File.Move(from, to);
        }

        work(new SafeFolder(folder, "design") { Rename = CopyThenRename });
        return copies;
    }

    private void AssertUntouchedBy<T>(Action write)
        where T : Exception
    {
        string[] before = State(_scratch.Folder);
        Assert.ThrowsAny<T>(write);
        Assert.Equal(before, State(_scratch.Folder));
    }
}
