namespace RatRace.Specs;

/// <summary>A spec that has been checked and had its defaults filled in, in the forms that the lower layers take.</summary>
internal sealed class CheckedSpec
{
    public const string NoConnector = "none";

    /// <summary>In laminate heights: the usual gap between lines, then the smaller ones tried when nothing folds.</summary>
    private static readonly double[] ClearanceSteps = [3, 2, 1.25];

    private CheckedSpec(DesignSpec given, DesignSpec values, Build build, Catalogue catalogue)
    {
        Given = given;
        Values = values;
        Build = build;
        Catalogue = catalogue;
        Substrate = FindSubstrate();
        Rules = FindRules();
        Screw = InvalidInputException.Naming("mounting-holes", () => Screws.Of(values.MountingHoles));
        Clearances = FindClearances();
        Electrical = ElectricalSpec.Of(Values, Substrate, Rules, Clearances[0], Laminate);
        Site = ConnectorSite.Of(Values, Electrical, BoardThickness);
        Connector = FindConnector();
        Resistor = PartChoice.Resistor(Values, catalogue);
        Capacitor = PartChoice.Capacitor(Values, catalogue, Electrical);
        Values = Values with
        {
            Connector = Connector?.Part ?? NoConnector,
            Resistor = Resistor?.Part,
            Capacitor = Capacitor?.Part,
            Catalogue = catalogue.OwnEntries(catalogue.FindLaminate(given.Substrate), build.Fab, Connector, Chips),
        };
        Fold = Values.Fold is null ? null : FindFold(Values.Fold);
        if (Values.Fold is string fold)
            FirstBoard = InvalidInputException.Naming("fold", () => FoldNotation.FirstBoardIn(fold, Fold!));
        Grounds = AllowedGrounds.Of(Values, Electrical, Fold);
        Layouts = AllowedLayouts.Of(Values, Electrical, Fold);
        ExactOutline = OutlineChoice.Of(this);
    }

    /// <summary>The options' values, with the bands in order and the laminate's defaults filled in.</summary>
    public DesignSpec Values { get; }

    /// <summary>As it came, which tells what the user chose from what was filled in.</summary>
    public DesignSpec Given { get; }

    public Build Build { get; }

    /// <summary>With all of the user's entries. <see cref="Values"/> keeps only those that this board needs.</summary>
    public Catalogue Catalogue { get; }

    public Laminate Laminate => Build.Laminate;

    /// <summary>The finished board's.</summary>
    public double BoardThickness => Values.BoardThickness?.Millimetres ?? Build.StackUp.BoardMm;

    /// <summary>Copper to retune, with its launches; null to fold afresh.</summary>
    public IReadOnlyList<Trace>? Fold { get; }

    /// <summary>The board that <see cref="Fold"/> was on; null if it does not say.</summary>
    public FirstBoard? FirstBoard { get; }

    /// <summary>Those to search: solid, cut, or both in that order.</summary>
    public IReadOnlyList<Ground> Grounds { get; }

    /// <summary>Those to search: opposite, together, or both in that order.</summary>
    public IReadOnlyList<Outputs> Layouts { get; }

    public Substrate Substrate { get; }

    public Connector? Connector { get; }

    /// <summary>Each of the load's two; null unless a port is terminated.</summary>
    public Resistor? Resistor { get; }

    /// <summary>Null unless a port is blocked.</summary>
    public Capacitor? Capacitor { get; }

    public IEnumerable<Chip> Chips => new Chip?[] { Resistor, Capacitor }.OfType<Chip>();

    /// <summary>The ports' ends, as far as they are known before any is tuned.</summary>
    public PortPlan Ports => field ??= PlanFor(FeedWidth, WidthFor(Electrical.Impedances.Outputs));

    /// <summary>Whether the user chose the connector, or chose to have none.</summary>
    public bool NamesConnector => ConnectorName(Given.Connector ?? "auto") is not null;

    public ConnectorSite Site { get; }

    public FabRules Rules { get; }

    /// <summary>Null without mounting holes.</summary>
    public Screw? Screw { get; }

    /// <summary>To try, in order.</summary>
    public IReadOnlyList<double> Clearances { get; }

    public RingSpec Electrical { get; }

    /// <summary>The frequencies of the sweep.</summary>
    public double[] Grid => field ??= SweepGrid.For(Bands);

    /// <summary>Those of the Touchstone files: the sweep's, and more if a span reaches beyond it.</summary>
    public double[] SpannedGrid =>
        field ??= Values.Span is FrequencyRange span ? SweepGrid.Spanning(Grid, span, Electrical.F1) : Grid;

    public IReadOnlyList<FrequencyRange> Bands => Electrical.Bands;

    /// <summary>The middle of each band.</summary>
    public IReadOnlyList<double> Frequencies => Electrical.Frequencies;

    public Limits Limits => Electrical.Limits;

    public Duty Duty => Electrical.Duty;

    public PortImpedances Impedances => Electrical.Impedances;

    /// <summary>Null without a board-size.</summary>
    public ExactOutline? ExactOutline { get; }

    public Size? MaxBoard =>
        ExactOutline?.Size
        ?? (Values.MaxSize is { } most ? new Size(most.Width.Millimetres, most.Height.Millimetres) : null);

    /// <summary>Such as "0.9 / 1.98 GHz" or "2400-2484 / 5150-5850 MHz".</summary>
    public string BandsText => BandText.Of(Bands);

    /// <summary>Such as "rev B"; null without a revision.</summary>
    public string? RevisionText => Values.Revision is null ? null : Revisions.Label(Values.Revision);

    public string LaminateName => Build.LaminateName;

    /// <summary>Whether the εr or the height that it is designed for is a measured one, and so not the one to order.</summary>
    public bool DiffersFromOrder => Substrate.Er != Build.Er || Substrate.Height != Build.HeightMm;

    /// <exception cref="InvalidInputException">A value is wrong, or two disagree.</exception>
    public static CheckedSpec Of(DesignSpec spec)
    {
        SpecChecks.CheckValues(spec);
        return Of(spec, Catalogue.With(spec.Catalogue));
    }

    /// <summary>For a spec whose values are each in range, and whose catalogue has been read.</summary>
    /// <exception cref="InvalidInputException">Two values disagree.</exception>
    public static CheckedSpec Of(DesignSpec spec, Catalogue catalogue)
    {
        spec = Build.WithFabsLaminate(spec, catalogue);
        var build = Build.For(spec, catalogue);
        DesignSpec values = SpecDefaults.Fill(spec, build);
        SpecChecks.CheckFilledIn(values, build);
        return new CheckedSpec(spec, values, build, catalogue);
    }

    /// <summary>Of the plain lines that lead to the inputs, and to the outputs if those have the same impedance.</summary>
    public double FeedWidth => field > 0 ? field : field = WidthFor(Electrical.Z0);

    /// <summary>Null without connectors.</summary>
    public LaunchPattern? LaunchPattern =>
        field ??= Connector is null
            ? null
            : new LaunchPattern(
                Connector,
                FrameFor(Ports, Clearances[0], Outputs.Opposite),
                Rules,
                hasInnerPlanes: Values.Layers > 2
            );

    /// <summary>That of the first layout, at the tightest clearance. Null if no line has the ports' impedance.</summary>
    public Frame? UsualFrame => Electrical.HasFeeds ? FrameFor(Ports, Clearances[^1], Layouts[0]) : null;

    /// <summary>Of a coupon's lines. It follows from the order and not from the bands, so every board of a panel knows it.</summary>
    public double CouponWidth
    {
        get
        {
            const double Frequency = 1e9;
            Substrate ordered = Substrate with { Er = Build.Er, Height = Build.HeightMm };
            return Math.Round(Microstrip.WithImpedance(ordered, Electrical.Z0, Frequency)?.Width ?? FeedWidth, 2);
        }
    }

    /// <param name="ports">Those that are to have one.</param>
    /// <param name="shape">Null leaves the feeds plain.</param>
    public Launches LaunchesAt(IReadOnlyList<Port> ports, LaunchShape? shape, Frame frame) =>
        shape is null ? PlainLaunches.Of(ports, frame, Rules) : LaunchPattern!.Draw(ports, shape);

    /// <summary>One shape of a part, at its place on the feed.</summary>
    public PartCopper CopperOf(PartPattern pattern, double[] shape) =>
        pattern.Draw(FrameFor(Ports, Clearances[0], Layouts[0]).EndOf(pattern), shape);

    public static Outputs LayoutOf(IEnumerable<Trace> traces) =>
        traces.All(trace => trace.HasImage) ? Outputs.Opposite : Outputs.Together;

    /// <summary>Of copper that is already drawn.</summary>
    public Frame FrameAround(IReadOnlyList<Trace> traces)
    {
        // Before version 1.2 a feed's very end could have another width.
        double inputWidth = traces.First(trace => trace.Role == TraceRole.Lead).Width;
        double outputWidth = Impedances.AreEqual ? inputWidth : Port.AllOf(traces)[1].Width;
        return FrameFor(PlanFor(inputWidth, outputWidth), Clearances[0], LayoutOf(traces)) with
        {
            HasShortedStub = traces.Any(trace => trace.Role == TraceRole.Short),
        };
    }

    /// <summary>What surrounds the copper of this spec's boards.</summary>
    public Frame FrameFor(PortPlan ports, double clearance, Outputs layout)
    {
        // Inner planes must be tied to the outer ones, and some fabs refuse a board without a hole.
        bool needsVias = Values.Layers > 2 || Build.Rules.NeedsHole;
        Connector? pads = Connector
            ?? (needsVias ? Connector.GroundPadsAlone(ports.WidestFeed, Substrate.Height) : null);
        return new Frame(pads, ports, Substrate.Height, clearance, Rules.FinishedGap)
        {
            Setback = Rules.MinEdge,
            Mask = Substrate.Mask,
            Screw = Screw,
            IsTogether = layout == Outputs.Together,
        };
    }

    /// <returns>A part number as it was typed, "none", or null for "auto".</returns>
    public static string? ConnectorName(string text) =>
        UserText.Key(text) switch
        {
            "auto" => null,
            NoConnector => NoConnector,
            _ => text,
        };

    private double WidthFor(double ohms) => Trace.Snap(Electrical.Strip(ohms)!.Width);

    private PortPlan PlanFor(double inputWidth, double outputWidth)
    {
        var plan = new PortPlan(Impedances, inputWidth, outputWidth)
        {
            HasConnectors = Connector is not null,
            LoadedPort = Duty.LoadedPort,
        };
        List<PartPattern> parts = [];
        if (Duty.LoadedPort is int loaded)
            parts.Add(new LoadPattern(Resistor!, loaded, inputWidth, Substrate.Height, Rules));
        foreach (var alike in PartChoice.BlockedPorts(Values, Duty).GroupBy(plan.WidthOf))
            parts.Add(new BlockPattern(Capacitor!, [.. alike], alike.Key, Substrate.Height, Rules));
        return plan with { Parts = parts };
    }

    private Substrate FindSubstrate() =>
        new(
            Values.Er!.Value,
            Values.Height!.Value.Millimetres,
            Values.Copper.Millimetres,
            Values.LossTangent!.Value,
            Values.Roughness!.Value.Millimetres
        )
        {
            ErFrequency = Values.ErFrequency?.Hertz,
            ErRoughness = Values.ErRoughness!.Value.Millimetres,
            Finish = Build.Finish,
            Mask = Values.Mask,
        };

    private FabRules FindRules() =>
        new(
            Values.MinWidth.Millimetres,
            Values.MinGap.Millimetres,
            Values.MinEdge!.Value.Millimetres,
            Math.Min(Build.Rules.MinDrillMm, Values.MinDrill?.Millimetres ?? double.PositiveInfinity),
            Build.Rules.AnnularRingMm,
            Build.Rules.HoleToHoleMm,
            Build.Rules.LegendHeightMm,
            Values.Etch.Millimetres
        )
        {
            ViaDrill = Values.MinDrill?.Millimetres ?? Build.Rules.OrdinaryDrillMm,
        };

    private Trace[] FindFold(string fold)
    {
        IReadOnlyList<Trace> traces = InvalidInputException.Naming("fold", () => FoldNotation.Parse(fold));
        return [.. traces.Select(trace => CrossoverSizing.Widened(trace, Rules))];
    }

    private Connector? FindConnector() =>
        ConnectorName(Values.Connector ?? "auto") switch
        {
            null => ConnectorChoice.For(Catalogue, Site),
            NoConnector => null,
            string part => Catalogue.FindConnector(part),
        };

    private double[] FindClearances()
    {
        if (Values.Clearance is Length given)
            return [given.Millimetres];

        // Tuning may squeeze a gap a little, and it must still be one that the fab can etch.
        double least = 1.3 * Rules.FinishedGap;
        return
        [
            .. ClearanceSteps.Select(heights => Math.Round(Math.Max(heights * Substrate.Height, least), 3)).Distinct(),
        ];
    }
}
