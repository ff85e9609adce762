namespace RatRace;

/// <summary>A board's main figures, without its copper and its response.</summary>
public sealed class BoardSummary
{
    internal BoardSummary(CouplerDesign design)
    {
        Spec = design.Spec;
        Bands = design.Bands;
        Yield = design.Yield;
        ClaimsYield = design.ClaimsYield;
        ReadyToOrder = design.ReadyToOrder;
        Candidate = design.Candidate;
        Outline = design.Board.Outline;
        Ports = design.Ports;
        RingArea = design.Board.Ring.Area;
        Model = design.Model;
        Verdict = design.Verdict;
        // Until they are worked out, these hold on to the whole response.
        foreach (Band band in Bands)
            _ = band.WorstMounted?.Value;
    }

    /// <inheritdoc cref="CouplerDesign.Spec"/>
    public DesignSpec Spec { get; }

    /// <inheritdoc cref="CouplerDesign.Bands"/>
    public IReadOnlyList<Band> Bands { get; }

    /// <inheritdoc cref="CouplerDesign.MeetsLimits"/>
    public bool MeetsLimits => Verdict.MeetsLimits;

    /// <inheritdoc cref="CouplerDesign.MarginDb"/>
    public double MarginDb => Verdict.MarginDb;

    /// <inheritdoc cref="CouplerDesign.Yield"/>
    public double Yield { get; }

    /// <inheritdoc cref="CouplerDesign.ClaimsYield"/>
    public bool ClaimsYield { get; }

    /// <inheritdoc cref="CouplerDesign.ReadyToOrder"/>
    public bool ReadyToOrder { get; }

    /// <inheritdoc cref="CouplerDesign.BoardWidth"/>
    public Length BoardWidth => Length.FromMillimetres(Outline.Width);

    /// <inheritdoc cref="CouplerDesign.BoardHeight"/>
    public Length BoardHeight => Length.FromMillimetres(Outline.Height);

    /// <inheritdoc cref="CouplerDesign.Ports"/>
    public IReadOnlyList<BoardPort> Ports { get; }

    internal Candidate Candidate { get; }

    internal Box Outline { get; }

    internal double RingArea { get; }

    internal string Model { get; }

    internal Verdict Verdict { get; }

    internal bool HasConnectors => Bands[0].ThroughConnectors is not null;

    internal Figures WorstAtEdge => Figures.WorstOf(Bands.Select(band => band.Worst.Figures));
}
