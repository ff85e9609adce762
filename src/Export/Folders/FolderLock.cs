using System.Diagnostics;

namespace RatRace.Export;

/// <summary>A file that one run at a time can hold open. The system lets go of it however that run ends.</summary>
internal static class FolderLock
{
    // EWOULDBLOCK on Linux and on macOS, and ERROR_SHARING_VIOLATION of winerror.h as an HRESULT.
    private static readonly int[] HeldElsewhere = [11, 35, unchecked((int)0x80070020)];

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    /// <exception cref="IOException">Another run holds it.</exception>
    public static FileStream Take(string file) =>
        new(
            file,
            new FileStreamOptions
            {
                Mode = FileMode.OpenOrCreate,
                Access = FileAccess.Write,
                Share = FileShare.None,
                Options = FileOptions.DeleteOnClose,
            }
        );

    /// <exception cref="InvalidInputException">Another run holds it all that time.</exception>
    public static FileStream WaitFor(string file, TimeSpan patience, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                return Take(file);
            }
            catch (IOException error) when (HeldElsewhere.Contains(error.HResult))
            {
                if (clock.Elapsed >= patience)
                    throw InUse(Path.GetDirectoryName(file)!);
            }
            catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows() && clock.Elapsed < HeldFiles.Patience)
            {
                // Windows denies access to a file while its last holder is deleting it.
            }

            cancellation.ThrowIfCancellationRequested();
            Thread.Sleep(Pause);
        }
    }

    private static InvalidInputException InUse(string folder) =>
        new(
            InvalidInputKind.Destination,
            $"Another run of ratrace is writing to {UserText.Quote(folder)}. Let it finish, or choose another output folder."
        );
}
