namespace RatRace;

/// <summary>What a warning is about. Later releases may add kinds.</summary>
public enum CautionKind
{
    /// <summary>The board was not tuned in the field solver.</summary>
    Draft,

    /// <summary>The board misses a limit.</summary>
    MissesLimits,

    /// <summary>Too few boards would keep the limits within the tolerances.</summary>
    LowYield,

    /// <summary>The board loses much of the power.</summary>
    HeavyLoss,

    /// <summary>A line or a material is outside a model's range.</summary>
    ModelRange,

    /// <summary>A higher mode can propagate near the bands.</summary>
    HigherMode,

    /// <summary>The laminate that arrives may not be the one designed for, or is not in the fab's list.</summary>
    Laminate,

    /// <summary>The connector does not suit the board or the bands.</summary>
    Connector,

    /// <summary>The fab may not make something as it was asked for.</summary>
    Fabrication,

    /// <summary>Something had to be assumed in order to read a measurement's file.</summary>
    MeasuredFile,

    /// <summary>The measurement's ports look swapped.</summary>
    SwappedPorts,

    /// <summary>The analyser's calibration left a delay, which was taken out.</summary>
    Calibration,

    /// <summary>Too few ports or frequencies were measured for some figure or fitted value.</summary>
    IncompleteMeasurement,

    /// <summary>The fit leaves part of the measurement unexplained, or its values are not to be trusted.</summary>
    DoubtfulFit,

    /// <summary>A measured connector reflects as if its flange were not soldered to the ground plane.</summary>
    MissingSeam,

    /// <summary>Points of a measurement were set aside as spikes.</summary>
    Spike,

    /// <summary>A second spin's outline, ports or mounting holes are not the first board's.</summary>
    Moved,

    /// <summary>An earlier release saved the board, and its yield left out the routing of the outline.</summary>
    EarlierYield,

    /// <summary>A saved board's files were edited, so its figures may not be those of its copper.</summary>
    Unverified,
}

/// <summary>A warning: something to know or act on, which does not stop the work.</summary>
public sealed class Caution
{
    internal Caution(CautionKind kind, string message)
    {
        Kind = kind;
        Message = message;
    }

    /// <summary>What it is about, for a program to test.</summary>
    public CautionKind Kind { get; }

    /// <summary>The cause and the remedy, for a person. Its wording may change.</summary>
    public string Message { get; }

    /// <summary>Why it makes a board unfit to order whatever its figures, as part of a sentence; null if it does not.</summary>
    internal string? Obstacle { get; init; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
