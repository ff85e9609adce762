namespace RatRace.Measurements;

/// <summary>The ways in which a figure may rest on less than a whole measurement.</summary>
[Flags]
internal enum Marks
{
    None = 0,

    /// <summary>It was read between points that are far apart.</summary>
    Interpolated = 1,

    /// <summary>A port that was not measured is taken to be like its mirror image.</summary>
    Mirrored = 2,

    /// <summary>What was not measured could only raise it.</summary>
    AtLeast = 4,

    /// <summary>What was not measured could only lower it.</summary>
    AtMost = 8,

    /// <summary>It rests on connector delays that the data leaves loose.</summary>
    LooseDelays = 16,

    /// <summary>It is a centre, and the launches' reflections have moved it.</summary>
    MovedByLaunches = 32,
}

/// <summary>A figure as far as a measurement tells it: a value, a bound, or nothing.</summary>
/// <param name="Value">NaN if nothing is known.</param>
internal readonly record struct MeasuredFigure(double Value, Marks Marks)
{
    public static MeasuredFigure NotMeasured => new(double.NaN, Marks.None);

    public bool IsMissing => !double.IsFinite(Value);

    public bool IsBound => Marks.HasFlag(Marks.AtLeast) || Marks.HasFlag(Marks.AtMost);

    /// <summary>Whether the value is the figure itself.</summary>
    public bool IsKnown => !IsMissing && !IsBound;

    public double? IfKnown => IsKnown ? Value : null;

    /// <summary>The highest of several, which is only a bound if any of them is missing.</summary>
    public static MeasuredFigure Highest(params IReadOnlyList<MeasuredFigure> parts) =>
        Extreme(parts, Math.Max, Marks.AtLeast);

    /// <summary>The lowest of several, which is only a bound if any of them is missing.</summary>
    public static MeasuredFigure Lowest(params IReadOnlyList<MeasuredFigure> parts) =>
        Extreme(parts, Math.Min, Marks.AtMost);

    /// <summary>The lower of two that the board's symmetry should make equal. Either will do alone.</summary>
    public static MeasuredFigure LowerOfMirrored(MeasuredFigure first, MeasuredFigure second) =>
        Extreme([first, second], Math.Min, Marks.Mirrored);

    private static MeasuredFigure Extreme(
        IReadOnlyList<MeasuredFigure> parts,
        Func<double, double, double> choose,
        Marks ifIncomplete
    )
    {
        MeasuredFigure[] present = [.. parts.Where(part => !part.IsMissing)];
        if (present.Length == 0)
            return NotMeasured;

        Marks marks = present.Length < parts.Count ? ifIncomplete : Marks.None;
        foreach (MeasuredFigure part in present)
            marks |= part.Marks;
        return new MeasuredFigure(present.Select(part => part.Value).Aggregate(choose), marks);
    }
}
