namespace RatRace.Export;

/// <summary>
/// A hidden folder through which an output folder's files are replaced. The new files are written to its "new"; the
/// earlier ones are renamed into its "old"; then the new ones are renamed into place. The manifest goes last, so while
/// "new" holds one the change is unfinished, and this run or a later one can undo it from what it finds.
/// </summary>
internal sealed class Staging : IDisposable
{
    private const string Prefix = ".ratrace-";
    private const string LockSuffix = ".lock";

    /// <summary>Far longer than a run takes between making its lock and making its folder.</summary>
    private static readonly TimeSpan LongestStart = TimeSpan.FromMinutes(1);

    private readonly string _parent;
    private readonly string _new;
    private readonly string _old;
    private readonly Action<string, string> _rename;

    /// <summary>Tells other runs that this one is alive. The system lets go of it however the run ends.</summary>
    private readonly FileStream _lock;

    private Staging(string folder, Action<string, string> rename)
    {
        Folder = folder;
        _parent = Path.GetDirectoryName(folder)!;
        _new = Path.Combine(folder, "new");
        _old = Path.Combine(folder, "old");
        _rename = rename;
        _lock = FolderLock.Take(folder + LockSuffix);
    }

    public string Folder { get; }

    /// <summary>Whether it may hold the only copy of earlier files.</summary>
    public bool IsMidSwap => Directory.Exists(_old) && IsUnfinished;

    private string NewManifest => Path.Combine(_new, Manifest.FileName);

    private bool IsUnfinished => File.Exists(NewManifest);

    public static Staging Start(string parent, Action<string, string> rename) =>
        new(Path.Combine(parent, Prefix + Path.GetRandomFileName()), rename);

    /// <summary>Those that runs which are no longer alive have left in a folder.</summary>
    public static IEnumerable<Staging> Abandoned(string parent, Action<string, string> rename)
    {
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        var folders = new DirectoryInfo(parent).GetFileSystemInfos(Prefix + "*", options).Select(FolderOf);
        foreach (string folder in folders.OfType<string>().Distinct())
        {
            if (TakeOver(folder, rename) is Staging staging)
                yield return staging;
        }
    }

    /// <param name="files">With the manifest last.</param>
    public void Write(IEnumerable<OutputFile> files, CancellationToken cancellation)
    {
        foreach (OutputFile file in files)
        {
            cancellation.ThrowIfCancellationRequested();
            FolderPaths.Write(Path.Combine(_new, file.Path), file.Bytes);
        }
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Makes the new files a folder that does not exist yet, in one rename.</summary>
    public void Become(string folder)
    {
        string[] files = Directory.GetFiles(_new, "*", SearchOption.AllDirectories);
        HeldFiles.Retry(() => Directory.Move(_new, FolderPaths.WithParent(folder)), files);
    }

    /// <summary>Puts the new files in place of the earlier ones, in the folder that holds this one.</summary>
    /// <param name="going">The earlier files, without the manifest.</param>
    /// <param name="coming">The new files, likewise.</param>
    public void Swap(IEnumerable<string> going, IReadOnlyList<string> coming)
    {
        string[] both = [.. going.Union(coming)];
        Directory.CreateDirectory(_old);
        MoveAll([.. both, Manifest.FileName], _parent, _old);

        // Where case is ignored, an earlier Wifi.png would find the new wifi.png, and give it the earlier spelling.
        MoveAll([.. coming, Manifest.FileName], _new, _parent);
        FolderPaths.Prune(_parent, both);
    }

    /// <summary>Undoes an unfinished swap, from any point. It may itself be cut short and run again.</summary>
    public void Undo()
    {
        if (!IsUnfinished)
            return;

        string movedManifest = Path.Combine(_old, Manifest.FileName);
        Manifest before = File.Exists(movedManifest) ? Manifest.Read(movedManifest, _parent) : Manifest.In(_parent);
        Manifest after = Manifest.Read(NewManifest, _parent);
        bool IsWaiting(string path) => File.Exists(Path.Combine(_new, path));
        bool IsInSwap(string path) => IsWaiting(path) || File.Exists(Path.Combine(_old, path)) || !before.Lists(path);

        // Another command's files are in both manifests, and were never moved.
        var swapping = after.Paths.Where(IsInSwap).Select(after.CommandOf).Distinct();
        string[] placed = [.. swapping.SelectMany(after.PathsOf).Where(path => !IsWaiting(path))];
        MoveAll(placed, _parent, _new);

        string[] earlier = [.. before.Paths.Union(after.Paths), Manifest.FileName];
        MoveAll([.. earlier.Where(path => !Path.Exists(Path.Combine(_parent, path)))], _old, _parent);
        FolderPaths.Prune(_parent, after.Paths);
    }

    /// <summary>Deletes it with all that it holds. What cannot be deleted now is left to the next run.</summary>
    public void Discard()
    {
        try
        {
            // Without the manifest, a later run does not take a file that is gone from "new" for one that was placed.
            if (IsUnfinished)
                File.Delete(NewManifest);
            if (!Directory.Exists(Folder))
                return;
            if (OperatingSystem.IsWindows())
                MakeDeletable();
            Directory.Delete(Folder, recursive: true);
        }
        catch (Exception error) when (FolderPaths.IsFileFault(error))
        {
            // The output itself is whole, so this is no reason to fail.
        }
    }

    public void Dispose() => _lock.Dispose();

    /// <returns>The staging folder that an entry is or locks, or null if it is neither.</returns>
    private static string? FolderOf(FileSystemInfo entry)
    {
        if (entry is DirectoryInfo folder)
            return HoldsOnlyNewAndOld(folder) ? folder.FullName : null;

        bool isOldLock =
            entry.Name.EndsWith(LockSuffix, StringComparison.Ordinal)
            && DateTime.UtcNow - entry.LastWriteTimeUtc > LongestStart;
        string locked = entry.FullName[..^LockSuffix.Length];
        return isOldLock && !Path.Exists(locked) ? locked : null;
    }

    private static bool HoldsOnlyNewAndOld(DirectoryInfo folder)
    {
        try
        {
            return folder
                .GetFileSystemInfos()
                .All(item => item is DirectoryInfo { Name: "new" or "old", LinkTarget: null });
        }
        catch (Exception error) when (FolderPaths.IsFileFault(error))
        {
            // It is another user's, or its run has just finished.
            return false;
        }
    }

    /// <returns>Null if its run is still alive, or it is another user's.</returns>
    private static Staging? TakeOver(string folder, Action<string, string> rename)
    {
        try
        {
            return new Staging(folder, rename);
        }
        catch (Exception error) when (FolderPaths.IsFileFault(error))
        {
            return null;
        }
    }

    /// <summary>Windows renames a read-only file, but will not delete one.</summary>
    private void MakeDeletable()
    {
        foreach (FileInfo file in new DirectoryInfo(Folder).GetFiles("*", SearchOption.AllDirectories))
            file.IsReadOnly = false;
    }

    private void MoveAll(IEnumerable<string> paths, string from, string to)
    {
        foreach (string path in paths.Where(path => File.Exists(Path.Combine(from, path))))
        {
            string source = Path.Combine(from, path);
            string target = FolderPaths.WithParent(Path.Combine(to, path));
            HeldFiles.Retry(() => _rename(source, target), source);
        }
    }
}
