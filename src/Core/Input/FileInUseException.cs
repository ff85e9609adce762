namespace RatRace.Core;

/// <summary>Names the file, which Windows's own message for a refused rename does not.</summary>
/// <param name="path">Given whole, however long, since its end matters most.</param>
internal sealed class FileInUseException(string path, Exception cause)
    : IOException(
        $"'{UserText.Printable(Path.GetFullPath(path))}' is open in another program. Close it there, and try again.",
        cause
    );
