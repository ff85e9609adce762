namespace RatRace.Synthesis;

/// <summary>Finds the rings that meet a spec, from the closed forms and by numerical search, and ranks them.</summary>
internal sealed class Synthesiser
{
    private const int ClosedFormsForPoints = 40;

    /// <summary>The paper's rings are narrow in band, so only the shortest can compete across a range.</summary>
    private const int ClosedFormsForRanges = 3;

    private readonly RingSpec _spec;
    private readonly ImpedanceWindow _window;
    private readonly RingRater _rater;
    private readonly CancellationToken _cancellation;

    public Synthesiser(RingSpec spec, CancellationToken cancellation)
    {
        _spec = spec;
        _cancellation = cancellation;
        _window = new ImpedanceWindow(spec);
        _rater = new RingRater(spec, _window);
    }

    /// <summary>Whether the spec leaves the numerical families open.</summary>
    public bool MaySearch =>
        _spec.Ring is null
        && !_spec.Pins.Any
        && _spec.Family != RingFamily.Paper
        && _window.LowestWithOneMode < _window.HighestWithRoom;

    private string? WhyNoFeeds =>
        _window.WhyUnbuildable("feed line", _spec.Z0)
        ?? _window.WhyUnbuildable("output line", _spec.Impedances.Outputs);

    /// <summary>Ranges get the best of every family. Single frequencies keep the paper's rings, unless they are close or none can be built.</summary>
    /// <returns>At least one, best first.</returns>
    /// <exception cref="NoBoardException">No ring can be built, or not even the feeds.</exception>
    public IReadOnlyList<Rating> Rank()
    {
        if (WhyNoFeeds is string fault)
            throw new NoBoardException(NoBoardKind.Impedance, $"No board can be built: {fault}");

        if (_spec.Ring is Ring pinned)
            return [Pinned(pinned)];

        if (_spec.CutsGround)
            return MaySearch ? new CrossoverSearch(_spec, _rater).Run() : throw NoUsableLine();

        if (_spec.Bands.Count > (_spec.Impedances.AreEqual ? PaperRings.MostBands : 1))
            return MaySearch ? Search() : throw NoneOfThePapers();

        var closedForms = new ClosedFormSearch(_spec, _window, _spec.HasRange ? _rater.AcrossBands : _rater.AtPoints);
        List<Rating> ratings = [];
        bool areClose = !_spec.HasRange && closedForms.BandsAreClose;
        bool mayBePapers = _spec.Family is null or RingFamily.Paper;
        if (mayBePapers && !(areClose && MaySearch))
        {
            int most = _spec.HasRange && MaySearch ? ClosedFormsForRanges : ClosedFormsForPoints;
            ratings.AddRange(closedForms.Rank(most, _cancellation));
        }
        if (MaySearch && (_spec.HasRange || ratings.Count == 0))
            ratings.AddRange(Search());
        return ratings.Count > 0 ? [.. ratings.OrderBy(rating => rating.Cost)] : throw closedForms.Refusal();
    }

    /// <summary>
    /// As <see cref="Rank"/>, but in place of a search from random starts, it tunes rings that suited a spec much like
    /// this one.
    /// </summary>
    public IReadOnlyList<Rating> RankNear(IReadOnlyList<Candidate> known)
    {
        bool isSearched =
            MaySearch && !_spec.CutsGround && known.Any(ring => _spec.HasRange || ring.ClosedForm is null);
        if (!isSearched || WhyNoFeeds is not null)
            return Rank();

        Rating Tuned(Candidate near)
        {
            RingUnknowns unknowns = _rater.UnknownsOf(near.Ring);
            Optimum best = new RingTuner(unknowns, _spec).Finish(new Optimum(unknowns.Within(near.Ring), Cost: 0));
            return _rater.AcrossBands(new Candidate(near.Family, unknowns.ToRing(best.Unknowns)));
        }

        return SideBySide.Map(known, Tuned, _cancellation);
    }

    /// <summary>The numerical families alone, best first.</summary>
    public IReadOnlyList<Rating> Search()
    {
        _cancellation.ThrowIfCancellationRequested();
        return RecentSearches.For(_spec, new NumericalSearch(_spec, _rater, _cancellation).Run);
    }

    private NoBoardException NoneOfThePapers()
    {
        if (_spec.Pins.Any || _spec.Family == RingFamily.Paper)
        {
            return new NoBoardException(
                NoBoardKind.NoSolution,
                "The paper's rings cover two bands at most, and one with a z-out. Set family, shifter, zp and the orders to auto."
            );
        }
        return NoUsableLine();
    }

    private static NoBoardException NoUsableLine() =>
        new(
            NoBoardKind.Impedance,
            "No line is both wide enough to be etched and narrow enough to carry one mode. A thinner laminate, "
                + "or a wider range from min-impedance to max-impedance, would help."
        );

    private Rating Pinned(Ring ring)
    {
        foreach (var (index, part) in ring.Parts.Index())
        {
            if (_spec.IsFolded || _window.Excess(part.Impedance) == 0)
                continue;
            string fault = _window.WhyOutside(ring.NameOf(index), part.Impedance);
            throw new NoBoardException(NoBoardKind.Impedance, $"The pinned ring cannot be built: {fault}");
        }
        return _rater.AcrossBands(new Candidate(RingFamily.NameOf(ring), ring));
    }
}
