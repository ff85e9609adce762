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
        RingArea = design.Board.Ring.Area;
        Model = design.Model;
        Verdict = design.Verdict;
        WorstAssembled = design.Prediction.Launch is Launch launch
            ? Bands.ToDictionary(band => band, band => design.Prediction.WorstAssembled(band.Range, launch))
            : [];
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

    internal Candidate Candidate { get; }

    internal Box Outline { get; }

    internal double RingArea { get; }

    internal string Model { get; }

    internal Verdict Verdict { get; }

    internal bool HasConnectors => WorstAssembled.Count > 0;

    /// <summary>Each band through the connectors, over the tolerances of their mounting. Empty without connectors.</summary>
    internal Dictionary<Band, WorstFigures> WorstAssembled { get; }

    internal Figures WorstAtEdge => Figures.WorstOf(Bands.Select(band => band.Worst.Figures));
}
