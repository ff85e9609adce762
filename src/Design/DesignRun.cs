namespace RatRace.Design;

/// <summary>One request, in two steps, so that a caller can show its board before any remedy is tried.</summary>
internal sealed class DesignRun(DesignSpec given, CancellationToken cancellation) : IDisposable
{
    private readonly Reporter _reporter = new();
    private BoardChoice? _choice;

    /// <summary>Of a run that has given its board.</summary>
    public Search Search => _choice!.Search;

    /// <summary>The best board, without remedies.</summary>
    /// <exception cref="InvalidInputException">The spec is wrong.</exception>
    /// <exception cref="NoBoardException">There is none. It has its remedies.</exception>
    public CouplerDesign Best(IProgress<DesignProgress>? progress = null) => Reporting(progress, () =>
        {
            _choice = new BoardChoice(Checked(), _reporter, cancellation);
            try
            {
                CouplerDesign best = _choice.Best();
                return best.FallsShort
                    ? SlowCrossover.NotedOn(best, Search)
                    : SmallerCrossover.NotedOn(best, _choice.Spec, cancellation);
            }
            catch (NoBoardException refusal)
            {
                throw new NoBoardException(refusal.Kind, refusal.Message) { Remedies = Remedies(failed: null) };
            }
        });

    /// <param name="best">As <see cref="Best"/> gave it.</param>
    /// <returns>The same board, with remedies if it falls short.</returns>
    public CouplerDesign Advised(CouplerDesign best, IProgress<DesignProgress>? progress = null) =>
        best.FallsShort ? Reporting(progress, () => best.WithRemedies(Remedies(best))) : best;

    public void Dispose() => _reporter.Dispose();

    private List<Remedy> Remedies(CouplerDesign? failed) =>
        new Adviser(_choice!, failed, Budget.For(given), _reporter, cancellation).Remedies();

    private CheckedSpec Checked()
    {
        try
        {
            return CheckedSpec.Of(given);
        }
        catch (InvalidInputException refusal) when (refusal.TooWide is FrequencyRange band)
        {
            throw WidestBand.Advised(refusal, band, given, _reporter, cancellation);
        }
    }

    private CouplerDesign Reporting(IProgress<DesignProgress>? progress, Func<CouplerDesign> work)
    {
        _reporter.SendTo(progress);
        try
        {
            return Operation.Run(work, cancellation);
        }
        finally
        {
            _reporter.SendTo(null);
        }
    }
}
