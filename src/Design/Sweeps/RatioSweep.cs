namespace RatRace.Design;

/// <summary>Designs one board for each of several ratios f2/f1.</summary>
internal sealed class RatioSweep
{
    private readonly DesignSpec _spec;
    private readonly int _total;
    private readonly IProgress<DesignProgress>? _progress;
    private readonly SharedPorts? _sharedPorts;
    private int _done;

    private RatioSweep(DesignSpec spec, CheckedSpec first, int total, IProgress<DesignProgress>? progress)
    {
        First = first;
        _sharedPorts = SharedPorts.For(first);
        _spec = spec;
        _total = total;
        _progress = progress;
    }

    /// <summary>The spec at the first ratio at which it is valid.</summary>
    public CheckedSpec First { get; }

    /// <exception cref="InvalidInputException">A ratio is wrong, or the spec is wrong at every ratio.</exception>
    public static RatioSweep Of(DesignSpec spec, IReadOnlyList<double> ratios, IProgress<DesignProgress>? progress)
    {
        if (ratios.Count == 0 || ratios.DistinctBy(SweepResult.FolderOf).Count() < ratios.Count)
            throw new InvalidInputException(
                InvalidInputKind.Value,
                "A sweep needs at least one ratio, and each only once."
            );
        foreach (double ratio in ratios)
            new Allowed(1, SweptSpec.LargestRatio).Check("ratio", ratio);

        var first = CheckedSpec.Of(SweptSpec.AtFirstValidRatio(spec, ratios));
        return new RatioSweep(spec, first, ratios.Count, progress);
    }

    /// <param name="ratios">All of the sweep's, or the next few.</param>
    /// <param name="deliver">Takes each ratio with its design, if it has one, from any thread. It may refuse the design.</param>
    public SweepResult[] Run(
        IReadOnlyList<double> ratios,
        Action<double, CouplerDesign?> deliver,
        CancellationToken cancellation
    )
    {
        // The field solver uses every core by itself, and two at once would double the memory.
        int atOnce = _spec.Tune == Tuning.Field ? 1 : Environment.ProcessorCount;
        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = atOnce };
        var results = new SweepResult[ratios.Count];
        Parallel.For(0, ratios.Count, options, index =>
        {
            results[index] = Run(ratios[index], deliver, cancellation);
            int done = Interlocked.Increment(ref _done);
            _progress?.Report(new DesignProgress($"Designing: {done} of {_total}", (double)done / _total));
        });
        return results;
    }

    private SweepResult Run(double ratio, Action<double, CouplerDesign?> deliver, CancellationToken cancellation)
    {
        DesignSpec varied = SweptSpec.At(_spec, ratio);
        Frequency f2 = varied.F2!.Value;

        // A sweep maps what can be had, so no remedies are tried.
        CouplerDesign Best(DesignSpec spec) =>
            Operation.Run(
                () => new BoardChoice(CheckedSpec.Of(spec), Reporter.Silent, cancellation).Best(),
                cancellation
            );
        try
        {
            CouplerDesign design = _sharedPorts?.Best(varied, Best) ?? Best(varied);
            deliver(ratio, design);
            return new SweepResult(ratio, f2) { Board = new BoardSummary(design) };
        }
        catch (Exception error) when (error is NoBoardException or InvalidInputException)
        {
            deliver(ratio, null);
            return new SweepResult(ratio, f2) { Error = error };
        }
    }
}
