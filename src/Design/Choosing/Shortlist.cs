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
        Drafts(CheckedSpec.Of(spec with { Tune = Tuning.Circuit }), cancellation).Take(MostDrafts);

    private static IEnumerable<CouplerDesign> Drafts(CheckedSpec spec, CancellationToken cancellation)
    {
        var search = new Lazy<DraftSearch>(new GroundChoice(spec, cancellation).Drafted);
        List<FoldedRing> seen = [];
        CouplerDesign First()
        {
            seen.Add(search.Value.First().Ring);
            return BoardChoice.IfACoupler(seen[0].ToDraft(cancellation));
        }

        CouplerDesign best = new Adviser(spec, (_, _) => { }, cancellation).Advised(First);
        yield return best;

        for (int count = 1; count < MostLookedAt && search.Value.Next(rival: null) is JudgedBoard next; count++)
        {
            // A tighter fold, or one that misses, is no alternative to a board that keeps the limits.
            bool isTighter = next.Ring.Rules.Clearance < seen[0].Rules.Clearance;
            bool isAlternative = best.MeetsLimits
                ? next.Assessment.Verdict.MeetsLimits && !isTighter
                : spec.Electrical.HasRange;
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
