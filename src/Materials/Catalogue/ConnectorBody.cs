namespace RatRace.Materials;

/// <summary>The metal of an edge-launch connector, as the 3-D solver sees it. Its pin lies on the board's top copper.</summary>
internal sealed record ConnectorBody
{
    /// <summary>The diameter of its coaxial line's inner conductor, behind the flange.</summary>
    public double Core { get; init; }

    /// <summary>The diameter of that line's dielectric.</summary>
    public double Bore { get; init; }

    /// <summary>Of that line, from the flange's face to the mating plane.</summary>
    public double LineLength { get; init; }

    /// <summary>The flange stands against the board's edge, with the pin at its centre.</summary>
    public double FlangeWidth { get; init; }

    public double FlangeHeight { get; init; }

    public double FlangeThickness { get; init; }

    public double PinWidth { get; init; }

    /// <summary>A pin that is as thick as it is wide is round, and any other is a flat tab.</summary>
    public double PinThickness { get; init; }

    /// <summary>From the flange's face.</summary>
    public double PinLength { get; init; }

    /// <summary>From the pin's axis to the nearer side of a leg. A clamp has legs above, and one plate below.</summary>
    public double LegInner { get; init; }

    public double LegOuter { get; init; }

    /// <summary>From the flange's face.</summary>
    public double LegLength { get; init; }

    /// <summary>How far a leg stands off the board.</summary>
    public double LegHeight { get; init; }
}
