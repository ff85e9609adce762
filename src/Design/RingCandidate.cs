namespace RatRace;

/// <summary>A ring that suits a spec, with estimates from ideal lines.</summary>
public sealed class RingCandidate
{
    private RingCandidate(Rating rating, DesignSpec spec)
    {
        Rating = rating;
        Spec = spec;
        Ring = new IdealRing(rating.Candidate);
    }

    /// <summary>Its circuit.</summary>
    public IdealRing Ring { get; }

    /// <summary>The spec with this ring pinned, ready to be designed.</summary>
    public DesignSpec Spec { get; }

    /// <summary>How far the worst error is under its limit, across the bands and the tolerances, in decibels.</summary>
    public double MarginDb => Rating.MarginDb;

    /// <summary>About what the folded ring will take.</summary>
    public double AreaSquareMillimetres => Rating.Area;

    /// <summary>For each band, as <see cref="Band.Bandwidth"/>.</summary>
    public IReadOnlyList<Frequency> Bandwidths => [.. Rating.Bandwidths.Select(Frequency.FromHertz)];

    internal Rating Rating { get; }

    internal static IReadOnlyList<RingCandidate> For(CheckedSpec spec, CancellationToken cancellation)
    {
        IReadOnlyList<Rating> ranking = new BoardChoice(spec, Reporter.Silent, cancellation).Rings();
        return [.. ranking.Select(rating => new RingCandidate(rating, spec.PinRing(spec.Given, rating.Candidate)))];
    }
}
