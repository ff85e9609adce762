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
    )
    {
        ArgumentNullException.ThrowIfNull(spec);
        ArgumentNullException.ThrowIfNull(ratios);
        ArgumentNullException.ThrowIfNull(folder);
        return Operation.Run(Sweep, cancellationToken);

        List<SweepResult> Sweep()
        {
            var sweep = RatioSweep.Of(spec, ratios, progress);
            using var writer = SweepWriter.Open(folder, spec, ratios, cancellationToken);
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
