namespace RatRace.Geometry;

/// <summary>What a trace is for. Saved folds hold these names.</summary>
internal enum TraceRole
{
    /// <summary>A line of the loop.</summary>
    Line,

    /// <summary>The second part of such a line, which <see cref="Trims"/> has cut in two.</summary>
    Trim,

    /// <summary>An open stub, or the trunk of a forked one.</summary>
    Stub,

    /// <summary>One of the two mirrored branches of a forked stub.</summary>
    Branch,

    /// <summary>A line of a feed that has an impedance of its own.</summary>
    Matching,

    /// <summary>The rest of a feed, at the port impedance.</summary>
    Lead,

    /// <summary>The end of a feed, where the connector needs another width.</summary>
    Launch,

    /// <summary>The narrow middle of the arm that faces a crossover.</summary>
    Neck,

    /// <summary>A stub from that neck, which ends in a via.</summary>
    Short,
}
