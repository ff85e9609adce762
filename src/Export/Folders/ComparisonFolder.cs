namespace RatRace;

/// <summary>What a comparison gives to keep: its page, its figures and the second board's design file.</summary>
public static class ComparisonFolder
{
    internal const string PageFile = "compare.html";
    internal const string SecondSpinFile = "design.toml";

    /// <summary>Whose files these are, in a folder's manifest.</summary>
    private const string Command = "compare";

    /// <summary>
    /// Writes the overlay plots, the figures and, unless the fit is poor, the second spin's design file. They replace
    /// those of an earlier comparison in the folder, and no other file is touched.
    /// </summary>
    /// <returns>The files written, relative to the folder.</returns>
    /// <exception cref="InvalidInputException">The folder holds a board, or a file in the way that ratrace did not write.</exception>
    /// <exception cref="IOException">The files cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled. What the folder held is left whole.</exception>
    public static IReadOnlyList<string> Write(
        Comparison comparison,
        string folder,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(comparison);
        ArgumentNullException.ThrowIfNull(folder);
        using var culture = new InvariantCulture();
        CheckAhead(folder);
        OutputFile[] files = [.. Files(comparison)];
        new SafeFolder(folder, Command).Replace(files, cancellationToken);
        return [.. files.Select(file => file.Path)];
    }

    internal static void CheckAhead(string folder)
    {
        if (!File.Exists(Path.Combine(folder, "report.json")))
            return;
        throw new InvalidInputException(
            InvalidInputKind.Destination,
            $"{UserText.Quote(folder)} holds a board, whose {SecondSpinFile} would be lost. Choose another output folder."
        );
    }

    internal static IEnumerable<OutputFile> Files(Comparison comparison)
    {
        yield return OutputFile.Text(PageFile, ComparisonPage.Write(comparison));
        yield return OutputFile.Text("compare.json", Json.Write(ComparisonJson.Of(comparison)));
        if (SecondSpinText(comparison) is string design)
            yield return OutputFile.Text(SecondSpinFile, design);
    }

    /// <returns>Null if the fit is too poor to correct a board by.</returns>
    internal static string? SecondSpinText(Comparison comparison)
    {
        if (comparison.SecondSpin is not DesignSpec spec)
            return null;
        return DesignFileWriter.Write(
            spec,
            "A second spin: the first board's ring and fold, with er, height and etch fitted to a measurement of it.",
            "It has the next revision, and keeps the first board's outline, ports and holes unless a warning says otherwise.",
            "Order it as the first was ordered, which board-thickness, ordered-er and ordered-height record."
        );
    }
}
