namespace RatRace;

/// <summary>Turns a sweep into files.</summary>
public static class SweepFolder
{
    /// <summary>
    /// Does what <see cref="Designer.Sweep"/> does, and writes each board to a subfolder as soon as it is ready. A table, a
    /// chart and a contact sheet sum them up. They replace an earlier sweep in the folder, and no other file is touched.
    /// </summary>
    /// <exception cref="InvalidInputException">The spec or a ratio is wrong, or a file that ratrace did not write is in the way.</exception>
    /// <exception cref="IOException">The files cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled. Each board's folder is left whole.</exception>
    public static IReadOnlyList<SweepResult> Write(
        DesignSpec spec,
        IReadOnlyList<double> ratios,
        string folder,
        IProgress<DesignProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => WriteAll(spec, ratios, folder, hasPanel: false, progress, cancellationToken);

    /// <summary>Does what <c>Write</c> does, and puts the boards and a coupon on one panel too, in the subfolder <c>panel</c>.</summary>
    /// <exception cref="InvalidInputException">As for <c>Write</c>, or the sweep is known beforehand to fit no panel.</exception>
    /// <exception cref="NoBoardException">The boards turn out to fit no panel. All else is written.</exception>
    /// <exception cref="IOException">The files cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled. Each board's folder is left whole.</exception>
    public static IReadOnlyList<SweepResult> WriteWithPanel(
        DesignSpec spec,
        IReadOnlyList<double> ratios,
        string folder,
        IProgress<DesignProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => WriteAll(spec, ratios, folder, hasPanel: true, progress, cancellationToken);

    private static List<SweepResult> WriteAll(
        DesignSpec spec,
        IReadOnlyList<double> ratios,
        string folder,
        bool hasPanel,
        IProgress<DesignProgress>? progress,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(spec);
        ArgumentNullException.ThrowIfNull(ratios);
        ArgumentNullException.ThrowIfNull(folder);
        return Operation.Run(Sweep, cancellationToken);

        List<SweepResult> Sweep()
        {
            var sweep = RatioSweep.Of(spec, ratios, progress);
            if (hasPanel)
                Panel.CheckAhead(sweep.First, ratios.Count);
            using var writer = SweepWriter.Open(folder, spec, ratios, hasPanel, cancellationToken);
            List<SweepResult> results = [];
            foreach (double[] page in ratios.Chunk(ContactSheet.MostBoards))
            {
                SweepResult[] sheet = sweep.Run(page, writer.Add, cancellationToken);
                writer.EndSheet(sheet);
                results.AddRange(sheet);
            }

            writer.Finish(results);
            return results;
        }
    }
}
