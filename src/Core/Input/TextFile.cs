using System.Text;
using System.Text.Unicode;

namespace RatRace.Core;

/// <summary>The one place where a user's file becomes text, whatever saved it.</summary>
internal static class TextFile
{
    private const long Megabyte = 1 << 20;
    private const int BlockBytes = 1 << 16;
    private const int WesternCodePage = 1252;
    private const char ByteOrderMark = '\uFEFF';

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
            return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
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

    public static string Decode(ReadOnlySpan<byte> bytes) =>
        EncodingOf(bytes).GetString(bytes).TrimStart(ByteOrderMark).TrimEnd(EndOfFileMark, '\0');

    /// <summary>
    /// By its byte-order mark; else UTF-16 by its zero bytes; else UTF-8 if valid; else Windows-1252.
    /// </summary>
    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when bytes.StartsWith(Encoding.UTF8.Preamble) || Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!,
        };
}
