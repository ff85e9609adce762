namespace RatRace.Specs;

/// <summary>The options that shape the artwork.</summary>
internal static class BoardOptions
{
    public static Allowed EtchMillimetres => new(-0.1, 0.25);

    public static IReadOnlyList<SpecOption> All { get; } =
    [
        new SpecOption<string?>(
            "connector",
            "A part number from 'ratrace connectors', or none",
            new(CheckedSpec.ConnectorName, value => value),
            spec => spec.Connector,
            (spec, value) => spec with { Connector = value }
        )
        {
            WhenAuto = "one that fits",
        },
        new SpecOption<(Length Width, Length Height)?>(
            "max-size",
            "Largest board, such as 60x50mm; it is turned if it fits only that way",
            Kinds.Size.OrAuto(),
            spec => spec.MaxSize,
            (spec, value) => spec with { MaxSize = value }
        )
        {
            AutoWord = "none",
            Range = new(1, 1e4),
        },
        new SpecOption<Length?>(
            "clearance",
            "Gap between folded lines",
            Kinds.Distance.OrAuto(),
            spec => spec.Clearance,
            (spec, value) => spec with { Clearance = value }
        )
        {
            WhenAuto = "3 laminate heights, or less if that gives no good board",
            Range = new(0.01, 100),
        },
        new SpecOption<Length?>(
            "min-width",
            "The fab's narrowest copper",
            Kinds.Distance.OrAuto(),
            spec => spec.GivenMinWidth,
            (spec, value) => spec with { GivenMinWidth = value }
        )
        {
            WhenAuto = "the fab's, or 0.15 mm",
            Range = new(0.01, 20),
        },
        new SpecOption<Length?>(
            "min-gap",
            "The fab's narrowest gap",
            Kinds.Distance.OrAuto(),
            spec => spec.GivenMinGap,
            (spec, value) => spec with { GivenMinGap = value }
        )
        {
            WhenAuto = "the fab's, or 0.15 mm",
            Range = new(0.01, 20),
        },
        new SpecOption<Length?>(
            "min-edge",
            "Least distance from any copper to the board's edge",
            Kinds.Distance.OrAuto(),
            spec => spec.MinEdge,
            (spec, value) => spec with { MinEdge = value }
        )
        {
            WhenAuto = "the fab's, or 0.381 mm; 0 for bare feeds without a fab",
            Range = new(0, 1.5),
        },
        new SpecOption<Length>(
            "etch",
            "Undercut or milling loss at each edge, added to the fabrication copper",
            Kinds.Distance,
            spec => spec.Etch,
            (spec, value) => spec with { Etch = value }
        )
        {
            Range = EtchMillimetres,
        },
    ];
}
