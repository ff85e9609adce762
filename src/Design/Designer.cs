namespace RatRace;

/// <summary>Turns a spec into candidates and boards. It writes nothing.</summary>
public static class Designer
{
    /// <summary>Chooses, folds, tunes and checks a board. If it falls short, remedies are tried, and named where they work.</summary>
    /// <exception cref="InvalidInputException">The spec is wrong.</exception>
    /// <exception cref="NoBoardException">The spec is valid, but no board meets it.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static CouplerDesign Design(
        DesignSpec spec,
        IProgress<DesignProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        CouplerDesign design = DesignInSteps(spec, progress, cancellationToken).Last();
        progress?.Report(new DesignProgress("Done", 1));
        return design;
    }

    /// <summary>As <see cref="Design"/>, for a caller that shows or saves the board before any remedy is tried.</summary>
    /// <returns>The board; and then, if it falls short, the same board with its remedies. Each is made when it is asked for.</returns>
    /// <inheritdoc cref="Design" path="/exception"/>
    public static IEnumerable<CouplerDesign> DesignInSteps(
        DesignSpec spec,
        IProgress<DesignProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(spec);
        using var run = new DesignRun(spec, cancellationToken);
        CouplerDesign best = run.Best(progress);
        yield return best;
        if (best.FallsShort)
            yield return run.Advised(best, progress);
    }

    /// <summary>Lists the rings of ideal lines that suit a spec, before any is folded.</summary>
    /// <returns>At least one, the best first.</returns>
    /// <inheritdoc cref="Design" path="/exception"/>
    public static IReadOnlyList<RingCandidate> Candidates(
        DesignSpec spec,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(spec);
        return Operation.Run(() => RingCandidate.For(CheckedSpec.Of(spec), cancellationToken), cancellationToken);
    }

    /// <summary>Folds the leading candidates and tunes them in the circuit model, for a person to choose among.</summary>
    /// <returns>A few boards, each made when it is asked for. The first is the one that <see cref="Tuning.Circuit"/> gives.</returns>
    /// <inheritdoc cref="Design" path="/exception"/>
    public static IEnumerable<CouplerDesign> Drafts(DesignSpec spec, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(spec);
        using IEnumerator<CouplerDesign> drafts = Operation.Run(
            () => Shortlist.Of(spec, cancellationToken).GetEnumerator(),
            cancellationToken
        );
        while (Operation.Run(drafts.MoveNext, cancellationToken))
            yield return drafts.Current;
    }

    /// <summary>Designs a board for each of several ratios f2/f1. A ratio that gives none does not stop the others.</summary>
    /// <param name="spec">Its second band keeps its width as a share of its middle. Without one, it takes the first's.</param>
    /// <returns>One for each ratio, in their order.</returns>
    /// <exception cref="InvalidInputException">A ratio is wrong, or the spec is wrong at every ratio.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static IReadOnlyList<SweepResult> Sweep(
        DesignSpec spec,
        IReadOnlyList<double> ratios,
        IProgress<DesignProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(spec);
        ArgumentNullException.ThrowIfNull(ratios);
        return Operation.Run(
            () => RatioSweep.Of(spec, ratios, progress).Run(ratios, (_, _) => { }, cancellationToken),
            cancellationToken
        );
    }
}
