namespace RatRace.Export;

/// <summary>
/// Replaces one command's files in a folder, all or none. A <see cref="Manifest"/> records which files are ratrace's
/// own, and no other is ever overwritten or removed. What a killed run left half done is first undone. Runs take turns.
/// </summary>
internal sealed class SafeFolder
{
    private const string Untouched = "Earlier output in that folder is untouched.";
    private const string LockFile = ".ratrace.lock";

    private readonly string _asTyped;
    private readonly string _root;
    private readonly string _command;

    /// <param name="command">Whose files these are. Its earlier files that are not written again are removed.</param>
    public SafeFolder(string folder, string command)
    {
        if (folder.Length == 0 || folder.Contains('\0'))
            throw new InvalidInputException(
                InvalidInputKind.Destination,
                "The output folder has no usable name. Give one, like out/coupler."
            );
        _asTyped = folder;
        _root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        _command = command;
    }

    /// <summary>Moves one file. Tests put a failing one in its place.</summary>
    public Action<string, string> Rename { get; init; } = File.Move;

    /// <summary>For another run's turn, which takes well under a second unless that run is suspended.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Refuses now what would be refused after the work: a file in the way, or a folder that cannot be written.</summary>
    public void CheckAhead(params string[] paths) => CheckAhead([.. paths.Select(OutputFile.Planned)]);

    /// <param name="files">With their bytes where those are known already.</param>
    public void CheckAhead(IReadOnlyList<OutputFile> files) =>
        Explained(() =>
        {
            string parent = NearestFolder();
            if (parent != _root)
            {
                // Starting one shows that the folder can be made.
                Recover(parent);
                Staging.Start(parent, Rename).Dispose();
                return;
            }

            using FileStream turn = TakeTurn(CancellationToken.None);
            RefuseUsersFiles(files, Manifest.In(_root));
        });

    public void Replace(IReadOnlyList<OutputFile> files, CancellationToken cancellation) =>
        Explained(() =>
        {
            string parent = NearestFolder();
            if (parent != _root && TryCreate(parent, files, cancellation))
                return;

            using FileStream turn = TakeTurn(cancellation);
            Swap(files, cancellation);
        });

    /// <summary>Removes the command's files, and the folder too if nothing else is in it.</summary>
    public void Clear() =>
        Explained(() =>
        {
            if (!Directory.Exists(_root))
                return;
            using (TakeTurn(CancellationToken.None))
            {
                if (!Manifest.In(_root).PathsOf(_command).Any())
                    return;

                Swap([], CancellationToken.None);
                string manifest = Path.Combine(_root, Manifest.FileName);
                if (Manifest.In(_root).Paths.Count == 0)
                    HeldFiles.Retry(() => File.Delete(manifest), manifest);
            }

            FolderPaths.RemoveIfEmpty(_root);
        });

    /// <summary>The text of a file that ratrace wrote here, or null if there is none.</summary>
    public string? ReadOwn(string path)
    {
        string file = Path.Combine(_root, path);
        bool isOwn = Manifest.In(_root).Lists(path) && File.Exists(file);
        return isOwn ? HeldFiles.Retry(() => File.ReadAllText(file), file) : null;
    }

    /// <summary>Until it is disposed, no other run changes the folder. The folder must exist.</summary>
    private FileStream TakeTurn(CancellationToken cancellation)
    {
        FileStream turn = FolderLock.WaitFor(Path.Combine(_root, LockFile), Patience, cancellation);
        try
        {
            Recover(_root);
            return turn;
        }
        catch
        {
            turn.Dispose();
            throw;
        }
    }

    /// <summary>Makes the folder in one rename, which needs no turn.</summary>
    /// <returns>False if another run has made it meanwhile.</returns>
    private bool TryCreate(string parent, IReadOnlyList<OutputFile> files, CancellationToken cancellation)
    {
        Recover(parent);
        using Staging staging = Staging.Start(parent, Rename);
        try
        {
            Manifest manifest = Manifest.In(staging.Folder).After(_command, files.Select(file => file.Path));
            staging.Write([.. files, manifest.ToFile()], cancellation);
            staging.Become(_root);
            return true;
        }
        catch (IOException) when (Directory.Exists(_root))
        {
            return false;
        }
        finally
        {
            staging.Discard();
        }
    }

    private void Swap(IReadOnlyList<OutputFile> files, CancellationToken cancellation)
    {
        Manifest before = Manifest.In(_root);
        RefuseUsersFiles(files, before);
        string[] paths = [.. files.Select(file => file.Path)];

        using Staging staging = Staging.Start(_root, Rename);
        try
        {
            staging.Write([.. files, before.After(_command, paths).ToFile()], cancellation);
            staging.Swap(before.PathsOf(_command), paths);
        }
        catch when (staging.IsMidSwap)
        {
            Undo(staging);
            staging.Discard();
            throw;
        }
        finally
        {
            if (!staging.IsMidSwap)
                staging.Discard();
        }
    }

    /// <summary>Clears away what killed runs left in a folder, and puts back the files that they had moved.</summary>
    private void Recover(string parent)
    {
        foreach (Staging abandoned in Staging.Abandoned(parent, Rename))
        {
            using (abandoned)
            {
                // A swap in a folder above is left for the next run that writes to that folder.
                if (parent == _root)
                    Undo(abandoned);
                if (parent == _root || !abandoned.IsMidSwap)
                    abandoned.Discard();
            }
        }
    }

    private void Undo(Staging staging)
    {
        try
        {
            staging.Undo();
        }
        catch (Exception error) when (FolderPaths.IsFileFault(error))
        {
            throw Failure(
                error,
                "Its files are incomplete, so do not use them. The rest of the earlier output is in "
                    + $"{UserText.Quote(Path.GetFileName(staging.Folder))} there, and the next run puts it back. "
                    + "First close any program that has these files open, or free some space."
            );
        }
    }

    private void RefuseUsersFiles(IEnumerable<OutputFile> files, Manifest manifest)
    {
        foreach (OutputFile file in files)
        {
            if (ObstacleTo(file, manifest) is string obstacle)
                throw InTheWay(obstacle);
        }
    }

    private string? ObstacleTo(OutputFile file, Manifest manifest)
    {
        string target = Path.Combine(_root, file.Path);
        string parent = Path.GetDirectoryName(target)!;
        if (File.Exists(parent) || FolderPaths.LeadsThroughLink(_root, file.Path))
            return parent;
        if (Directory.Exists(target))
            return target;

        bool isUsersFile = File.Exists(target) && !manifest.Lists(file.Path) && !HasSameBytes(target, file);
        return isUsersFile ? target : null;
    }

    /// <summary>Nothing is lost by replacing such a file, whoever put it there.</summary>
    private static bool HasSameBytes(string target, OutputFile file) =>
        file.Bytes.Length > 0
        && new FileInfo(target).Length == file.Bytes.Length
        && HeldFiles.Retry(() => File.ReadAllBytes(target), target).AsSpan().SequenceEqual(file.Bytes);

    /// <summary>The folder or the nearest above it that exists: on its file system, where a rename is instant.</summary>
    private string NearestFolder()
    {
        string nearest = _root;
        while (!Path.Exists(nearest) && Path.GetDirectoryName(nearest) is string parent)
            nearest = parent;

        if (Directory.Exists(nearest))
            return nearest;
        if (nearest == _root)
            throw InTheWay(nearest);
        throw new InvalidInputException(
            InvalidInputKind.Destination,
            $"{UserText.Quote(nearest)} is a file, so it cannot hold the output. Choose another output folder."
        );
    }

    private static InvalidInputException InTheWay(string obstacle) =>
        new(
            InvalidInputKind.Destination,
            $"{UserText.Quote(obstacle)} is in the way, and ratrace did not write it. Move it, or choose another output folder."
        );

    /// <summary>Words the system's errors. One that leaves the folder changed has been worded already.</summary>
    private void Explained(Action action)
    {
        try
        {
            action();
        }
        catch (IOException error) when (error is FileInUseException or FileTooLargeException)
        {
            throw Failure(error, Untouched);
        }
        catch (Exception error) when (FolderPaths.IsFileFault(error) && error is not WriteFailure)
        {
            throw Failure(error, $"{Untouched} Free some space, or choose a folder that you may write to.");
        }
    }

    private WriteFailure Failure(Exception cause, string outcome) =>
        new($"Cannot write to {UserText.Quote(_asTyped)}: {cause.Message.TrimEnd('.')}. {outcome}", cause);

    private sealed class WriteFailure(string message, Exception cause) : IOException(message, cause);
}
