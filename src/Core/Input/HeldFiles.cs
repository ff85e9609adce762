using System.Diagnostics;

namespace RatRace.Core;

/// <summary>
/// Windows may refuse to read, rename or delete a file that another program has open. A virus scanner or an indexer opens
/// each new file and soon lets go, so a refused step is tried again. A spreadsheet does not let go, so its file is named.
/// </summary>
internal static class HeldFiles
{
    // ERROR_ACCESS_DENIED and ERROR_SHARING_VIOLATION of winerror.h, as HRESULTs.
    private const int AccessDenied = unchecked((int)0x80070005);
    private const int SharingViolation = unchecked((int)0x80070020);

    /// <summary>Long for a scan of a few megabytes, and short for a person who has only to close a window.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <param name="files">Those that the step needs, at least one.</param>
    /// <exception cref="FileInUseException">One of them stays open.</exception>
    public static T Retry<T>(Func<T> step, params string[] files)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                return step();
            }
            catch (Exception error) when (MayBeHeld(error))
            {
                if (clock.Elapsed < Patience)
                    Thread.Sleep(Pause);
                else if (HeldAmong(files, error) is string held)
                    throw new FileInUseException(held, error);
                else
                    throw;
            }
        }
    }

    /// <inheritdoc cref="Retry{T}"/>
    public static void Retry(Action step, params string[] files)
    {
        bool Step()
        {
            step();
            return true;
        }

        Retry(Step, files);
    }

    /// <summary>Access is denied to a rename that would replace an open file, or move a folder that holds one.</summary>
    private static bool MayBeHeld(Exception error) =>
        error.HResult == SharingViolation || (error.HResult == AccessDenied && OperatingSystem.IsWindows());

    /// <returns>Null if access was denied for another reason, such as the file's permissions.</returns>
    private static string? HeldAmong(string[] files, Exception refusal) =>
        files.FirstOrDefault(IsHeld) ?? (refusal.HResult == SharingViolation ? files[0] : null);

    private static bool IsHeld(string file)
    {
        try
        {
            File.OpenHandle(file, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error.HResult == SharingViolation;
        }
    }
}
