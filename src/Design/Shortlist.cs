namespace RatRace.Design;

/// <summary>The leading candidates as circuit-tuned drafts, for a person to choose among.</summary>
internal static class Shortlist
{
    private const int MostDrafts = 4;

    /// <summary>No more than this many are looked at, to find those that differ.</summary>
    private const int MostLookedAt = 8;

    /// <summary>Two boards of one kind whose sides agree within this share are one choice, and not two.</summary>
    private const double SameSize = 0.02;

    /// <summary>Each is made when it is asked for. The first is the board that <c>tune circuit</c> gives.</summary>
    /// <exception cref="NoBoardException">No candidate gives a board.</exception>
    public static IEnumerable<CouplerDesign> Of(DesignSpec spec, CancellationToken cancellation) =>
        Drafts(spec with { Tune = Tuning.Circuit }, cancellation).Take(MostDrafts);

    private static IEnumerable<CouplerDesign> Drafts(DesignSpec spec, CancellationToken cancellation)
    {
        using var run = new DesignRun(spec, cancellation);
        CouplerDesign best = run.Advised(run.Best());
        yield return best;

        Contender last = run.Search.Leader!;
        List<FoldedRing> seen = [last.Board!.Ring];
        for (int count = 1; count < MostLookedAt; count++)
        {
            run.Search.Withdraw(last);
            if (run.Search.Run() is not { Board: JudgedBoard next } found)
                yield break;
            last = found;

            // A tighter fold, or one that misses, is no alternative to a board that keeps the limits.
            bool isTighter = next.Ring.Rules.Clearance < seen[0].Rules.Clearance;
            bool isAlternative = best.MeetsLimits
                ? next.Assessment.Verdict.MeetsLimits && !isTighter
                : best.Checked.Electrical.HasRange;
            if (!isAlternative || seen.Any(other => AreAlike(next.Ring, other)))
                continue;
            seen.Add(next.Ring);
            yield return next.Ring.ToDraft(cancellation);
        }
    }

    private static bool AreAlike(FoldedRing first, FoldedRing second)
    {
        Box one = Box.Around(first.Traces);
        Box other = Box.Around(second.Traces);
        return first.Candidate.Title == second.Candidate.Title
            && Math.Abs(one.Width / other.Width - 1) < SameSize
            && Math.Abs(one.Height / other.Height - 1) < SameSize;
    }
}
