namespace RatRace.Core;

/// <summary>The one place where a user's file becomes text.</summary>
internal static class TextFile
{
    private const long Megabyte = 1 << 20;
    private const int BlockBytes = 1 << 16;

    /// <summary>What a byte that is not UTF-8 is read as.</summary>
    private const char Unreadable = '\uFFFD';

    /// <summary>Instruments that run DOS end a file with this.</summary>
    private const char EndOfFileMark = '\u001A';

    /// <param name="kind">What the file should be, for messages.</param>
    public static string Read(string path, string kind, int mostMegabytes)
    {
        string name = UserText.Quote(path);
        if (Directory.Exists(path))
            throw new InvalidInputException(
                InvalidInputKind.UnreadableFile,
                $"{name} is a folder, not a {kind}. Name the file itself."
            );
        if (!File.Exists(path))
            throw new InvalidInputException(
                InvalidInputKind.UnreadableFile,
                $"The {kind} {name} does not exist. Check its path."
            );
        try
        {
            using FileStream file = HeldFiles.Retry(() => File.OpenRead(path), path);
            long knownLength = file.CanSeek ? file.Length : 0;
            CheckSize(knownLength, path, kind, mostMegabytes);

            // A pipe or a device has no length to check beforehand.
            using var bytes = new MemoryStream((int)knownLength);
            byte[] block = new byte[BlockBytes];
            for (int count = file.Read(block); count > 0; count = file.Read(block))
            {
                CheckSize(bytes.Length + count, path, kind, mostMegabytes);
                bytes.Write(block, 0, count);
            }
            bytes.Position = 0;
            return Decode(bytes);
        }
        catch (FileInUseException error)
        {
            throw new InvalidInputException(InvalidInputKind.UnreadableFile, error.Message);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(InvalidInputKind.UnreadableFile, $"{name} cannot be read: {error.Message}");
        }
    }

    /// <exception cref="InvalidInputException">A file of this many bytes is too large.</exception>
    public static void CheckSize(long bytes, string name, string kind, int mostMegabytes)
    {
        if (bytes <= mostMegabytes * Megabyte)
            return;
        throw new InvalidInputException(
            InvalidInputKind.UnreadableFile,
            $"{UserText.Quote(name)} is over the limit of {mostMegabytes} MB for a {kind}. "
                + "Check that it is the right file, or save fewer points."
        );
    }

    public static string Decode(byte[] bytes) => Decode(new MemoryStream(bytes));

    /// <summary>For a file in which any character may count. UTF-16 without its byte-order mark reads as half zeros.</summary>
    /// <exception cref="InvalidInputException">The text was decoded from another encoding than it was saved in.</exception>
    public static void CheckUnicode(string text, string name)
    {
        int stray = text.AsSpan().IndexOfAny(Unreadable, '\0');
        if (stray < 0)
            return;
        int line = 1 + text.AsSpan(0, stray).Count('\n');
        throw new InvalidInputException(
            InvalidInputKind.MalformedFile,
            $"{UserText.Quote(name)}, line {line}: a character there is not UTF-8. Save the file as plain text in UTF-8."
        );
    }

    /// <summary>As UTF-8, unless a byte-order mark says UTF-16 or UTF-32.</summary>
    private static string Decode(Stream bytes)
    {
        using var reader = new StreamReader(bytes);
        return reader.ReadToEnd().TrimEnd(EndOfFileMark, '\0');
    }
}
