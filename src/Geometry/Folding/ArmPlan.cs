namespace RatRace.Geometry;

/// <summary>An arm while its parts add their copper to it, in the order in which it is drawn.</summary>
internal sealed class ArmPlan
{
    private readonly List<Section> _sections = [];

    public Arm Arm => new(_sections);

    /// <summary>At its end on the mirror line.</summary>
    public CentreStub? CentreStub { get; set; }

    /// <summary>Whether it ends in one, on the mirror line.</summary>
    public bool HasCrossover { get; set; }

    public void Add(Section line) => _sections.Add(line);

    /// <summary>At the far end of the last line.</summary>
    public void Add(Stub stub) => _sections[^1] = _sections[^1] with { Stub = stub };
}
