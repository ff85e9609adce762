using System.Collections.Concurrent;

namespace RatRace.Synthesis;

/// <summary>Searches the families of rings from random starts, and grows longer rings for more bands than two.</summary>
internal sealed class NumericalSearch(RingSpec spec, RingRater rater, CancellationToken cancellation)
{
    /// <summary>After the first round, only the families that lead get another.</summary>
    private const int LeadingFamilies = 4;

    /// <summary>A ring from the user's own seed is taken if it has under this share of the best usual one's cost.</summary>
    private const double ClearlyCheaper = 0.8;

    /// <summary>
    /// Every seed makes the usual starts. Many rings rate alike in ideal lines and differ in copper, so swapping them
    /// for their equals would only be another throw of the dice.
    /// </summary>
    /// <returns>Distinct rings, the best first.</returns>
    public List<Rating> Run()
    {
        List<Rating> found = From(RingSpec.UsualSeed);
        if (spec.Seed != RingSpec.UsualSeed)
        {
            double toBeat = ClearlyCheaper * found.Min(rating => rating.Cost);
            found.AddRange(From(spec.Seed).Where(rating => rating.Cost < toBeat));
        }

        List<Rating> distinct = [];
        foreach (Rating rating in found.OrderBy(rating => rating.Cost))
        {
            if (!distinct.Any(other => AreAlike(rating.Candidate.Ring, other.Candidate.Ring)))
                distinct.Add(rating);
        }
        return distinct;
    }

    /// <summary>Whether tuning would take both to the same board.</summary>
    private static bool AreAlike(Ring first, Ring second)
    {
        const double ImpedanceShare = 0.1;
        const double Degrees = 6;
        static bool IsNear(RingPart a, RingPart b) =>
            Math.Abs(a.Impedance / b.Impedance - 1) < ImpedanceShare && Math.Abs(a.Degrees - b.Degrees) < Degrees;
        return first.Shape == second.Shape && first.Parts.Zip(second.Parts, IsNear).All(isNear => isNear);
    }

    private List<Rating> From(int seed)
    {
        Progress Start(RingFamily family)
        {
            RingUnknowns unknowns = rater.UnknownsOf(family.Pattern);
            return new Progress(family, unknowns, new FamilySearch(unknowns, spec, seed), Ratings: []);
        }

        List<Progress> all = [.. spec.Families.Select(Start)];
        RunRound(all);
        RunRound([.. all.OrderBy(search => search.Ratings.Min(rating => rating.Cost)).Take(LeadingFamilies)]);

        List<Rating> found = [.. all.SelectMany(search => search.Ratings)];
        if (spec.Family is null && spec.Bands.Count > PaperRings.MostBands)
            found.AddRange(new RingGrowth(spec, rater, cancellation).From(found, seed));
        return found;
    }

    private void RunRound(List<Progress> searches)
    {
        var options = new ParallelOptions { CancellationToken = cancellation };
        Parallel.ForEach(Partitioner.Create(searches, loadBalance: true), options, progress =>
        {
            foreach (Optimum optimum in progress.Search.Round(cancellation))
            {
                Ring ring = progress.Unknowns.ToRing(optimum.Unknowns);
                progress.Ratings.Add(rater.AcrossBands(new Candidate(progress.Family.Name, ring)));
            }
        });
    }

    /// <summary>One family's search, and the rings that it has found so far.</summary>
    private sealed record Progress(RingFamily Family, RingUnknowns Unknowns, FamilySearch Search, List<Rating> Ratings);
}
