namespace RatRace;

/// <summary>A finished board's copper, solved on other materials, with other etching or over a metal floor.</summary>
public sealed class BoardCheck
{
    /// <summary>In the first line of its Touchstone file.</summary>
    internal const string Origin = "checked by the field solver";

    internal const string AssembledOrigin = $"with solved launches, {Origin}";

    private BoardCheck(Prediction prediction, IReadOnlyList<Band> bands)
    {
        Prediction = prediction;
        Bands = bands;
        Verdict = prediction.VerdictOn(bands);
        Cautions = [.. FabCautions.OfOrder(prediction.Spec)];
        Response = new FrequencyResponse(prediction, Origin);
        AssembledResponse = prediction.Launch is null
            ? null
            : new FrequencyResponse(prediction, AssembledOrigin, isAssembled: true);
    }

    /// <summary>The board's spec with the substitution made. Designing it gives a new board for those materials.</summary>
    public DesignSpec Spec => Prediction.Spec.Values;

    /// <summary>The figures in each band, by the field solver.</summary>
    public IReadOnlyList<Band> Bands { get; }

    /// <summary>Whether the board still keeps the limits across the whole of every band, through its connectors if it has any.</summary>
    public bool MeetsLimits => Verdict.MeetsLimits;

    /// <summary>How far the tightest figure's error is under its limit, in decibels; negative if it is over.</summary>
    public double MarginDb => Verdict.MarginDb;

    /// <summary>The S-parameters on those materials, at the board's edge.</summary>
    public FrequencyResponse Response { get; }

    /// <summary>The same at the connectors' mating planes. Null without connectors.</summary>
    public FrequencyResponse? AssembledResponse { get; }

    /// <summary>What of the substitute is not in its fab's list, where it was taken from one.</summary>
    public IReadOnlyList<Caution> Cautions { get; }

    internal Prediction Prediction { get; }

    internal Verdict Verdict { get; }

    internal static BoardCheck Of(CouplerDesign design, Substitution substitution, CancellationToken cancellation)
    {
        var designed = CheckedSpec.Of(design.Spec);
        IReadOnlyList<Setting> changes = substitution.Settings();

        // The board keeps its connectors, though another catalogue takes the place of the one that had them.
        DesignSpec WithConnector(DesignSpec changed) =>
            changed with
            {
                Catalogue = Catalogue.Keeping(changed.Catalogue, designed.Connector),
            };
        var spec = CheckedSpec.Of(WithConnector(Setting.Combine(changes, Unpinned(designed, changes), WithConnector)));
        double undercut = spec.Rules.Etch - designed.Rules.Etch;
        Launch? launch = LaunchBench.Solve(design, spec, undercut, cancellation);
        Prediction solved = FieldModel.Predict(
            spec,
            design.Board.Skeleton.Etched(undercut),
            design.Board.SkeletonOutline,
            launch,
            fineness: 1,
            cancellation
        );
        // The mesh is the design's own, and so is its error.
        var counted = Prediction.Of(spec, solved.Skeleton, solved.Nominal, launch, error: design.Prediction.Error);
        return new BoardCheck(counted, counted.InBands());
    }

    /// <summary>A saved spec has every default filled in. This empties those that the changes should fill in anew.</summary>
    private static DesignSpec Unpinned(CheckedSpec saved, IReadOnlyList<Setting> changes)
    {
        bool Changes(params string[] options) => changes.Any(change => options.Contains(change.Option.Name));

        // The copper is drawn already, so nothing that only shapes it may stand in the way.
        DesignSpec spec = saved.Values with
        {
            GivenMinWidth = null,
            GivenMinGap = null,
            MinEdge = null,
            Clearance = null,
            ErTolerance = null,
            HeightTolerance = null,
        };
        if (
            Changes("fab", "substrate", "layers", "board-thickness")
            && (Changes("fab", "substrate") || spec.Fab is not null)
        )
            spec = spec with
            {
                Er = null,
                ErFrequency = null,
                ErRoughness = null,
                LossTangent = null,
                Roughness = null,
            };
        if (Changes("fab", "layers", "board-thickness"))
            spec = spec with { Height = null };
        if (Changes("fab"))
            spec = spec with { Finish = null, BoardThickness = Length.FromMillimetres(saved.BoardThickness) };

        // A substitute is, as often as not, something that the fab does not list.
        bool isFromList = Changes("fab", "layers", "board-thickness");
        double usualCopper = saved.Build.Listing?.UsualCopperMm ?? CopperWeight.Usual.ThicknessMm;
        if (isFromList && saved.Substrate.Copper == usualCopper)
            spec = spec with { GivenCopper = null };
        if (!isFromList)
            spec = spec with { Fab = null, BoardThickness = Changes("height") ? null : spec.BoardThickness };
        return Changes("er") ? spec with { ErFrequency = null } : spec;
    }
}
