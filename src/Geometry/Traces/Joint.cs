namespace RatRace.Geometry;

/// <summary>One end of a trace.</summary>
/// <param name="Trace">Its place in the skeleton's list.</param>
/// <param name="Outward">From the joint into the trace.</param>
internal sealed record TraceEnd(int Trace, bool AtStart, Point Outward, double Width);

internal enum JointKind
{
    Open,

    /// <summary>A via to the ground.</summary>
    Short,
    Port,

    /// <summary>The trace goes on into its mirror image.</summary>
    Mirror,
    Step,
    Tee,

    /// <summary>A tee on the mirror line: its second main arm is the image of the first.</summary>
    MirrorTee,
}

/// <summary>Where traces end or meet. A tee lists its side arm first.</summary>
internal sealed record Joint(JointKind Kind, Point At, IReadOnlyList<TraceEnd> Ends)
{
    public bool IsTee => Kind is JointKind.Tee or JointKind.MirrorTee;

    public TraceEnd Side => Ends[0];

    /// <summary>A tee's copper is as wide as its wider main arm.</summary>
    public double MainWidth => Math.Max(Ends[1].Width, Ends[^1].Width);

    /// <summary>The way that etching moves it: into the copper of an open end, or of a step's wider line.</summary>
    public Point Retreat =>
        Kind switch
        {
            JointKind.Open => Ends[0].Outward,
            JointKind.Step => Ends[Ends[0].Width >= Ends[1].Width ? 0 : 1].Outward,
            _ => default,
        };

    public static Joint Of(Point at, IReadOnlyList<TraceEnd> ends, bool isPort)
    {
        bool IsMainArm(TraceEnd end) => ends.Any(other => other.Outward == -end.Outward);

        if (ends.Count > 2)
            return new Joint(JointKind.Tee, at, [.. ends.OrderBy(IsMainArm)]);
        if (ends.Count == 2 && at.IsOnMirror)
            return new Joint(JointKind.MirrorTee, at, [.. ends.OrderBy(end => end.Outward.X)]);
        if (ends.Count == 2)
            return new Joint(JointKind.Step, at, ends);
        if (isPort)
            return new Joint(JointKind.Port, at, ends);

        bool crossesMirror = at.IsOnMirror && ends[0].Outward == Point.East;
        return new Joint(crossesMirror ? JointKind.Mirror : JointKind.Open, at, ends);
    }

    /// <summary>The arm whose half-width another arm's centre line must cross to leave the joint; null but at a tee.</summary>
    public TraceEnd? Across(int trace)
    {
        if (!IsTee)
            return null;
        if (trace != Side.Trace)
            return Side;
        return Ends[1].Width >= Ends[^1].Width ? Ends[1] : Ends[^1];
    }

    /// <summary>How much of a trace's centre line lies inside the joint's own copper.</summary>
    public double Setback(int trace) => Across(trace)?.Width / 2 ?? 0;
}
