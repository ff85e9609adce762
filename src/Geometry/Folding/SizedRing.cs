namespace RatRace.Geometry;

/// <summary>An open stub, in millimetres.</summary>
internal sealed record Stub(string Name, double Width, double Length, TraceRole Role = TraceRole.Stub)
{
    public Trace Along(IReadOnlyList<Point> points) => new(Name, Width, points) { Role = Role };
}

/// <summary>A line of an arm, in millimetres along its centre.</summary>
/// <param name="Stub">At its far end.</param>
internal sealed record Section(string Name, double Width, double Length, Stub? Stub = null)
{
    public Trace Along(IReadOnlyList<Point> points) => new(Name, Width, points) { IdealLength = Length };

    public Stub AsStub() => new(Name, Width, Length);
}

/// <summary>A stub on the mirror line.</summary>
/// <param name="Branch">
/// The same stub as one of two mirrored branches of twice the impedance; null if those cannot be built.
/// </param>
internal sealed record CentreStub(Stub Whole, Stub? Branch)
{
    /// <summary>The lengths at which the two branches would ring against each other within a band.</summary>
    public IReadOnlyList<LengthRange> Resonant { get; init; } = [];

    public bool Resonates(double branchLength) =>
        Resonant.Any(range => branchLength > range.Shortest && branchLength < range.Longest);
}

/// <summary>In millimetres.</summary>
internal sealed record LengthRange(double Shortest, double Longest);

/// <summary>
/// A ring in millimetres, in the order in which it is drawn: up from the mirror line round the right
/// half and back to it, and outwards along each feed.
/// </summary>
internal sealed record SizedRing(Arm Bottom, Arm Through, Arm Top, Arm Feed1, Arm Feed2)
{
    /// <summary>Outwards, in the leads of ports 2 and 4 alone.</summary>
    public Arm Output { get; init; } = new([]);

    public CentreStub? BottomStub { get; init; }

    public CentreStub? TopStub { get; init; }

    /// <summary>How much more it loses from port 1 than from port 3, in decibels. Infinite if only one of them is an input.</summary>
    public double SumsExcessDb { get; init; }

    /// <summary>Whether the top arm ends in one.</summary>
    public bool HasCrossover { get; init; }

    /// <summary>The three arms that make the loop.</summary>
    public IEnumerable<Arm> Loop => [Bottom, Through, Top];

    /// <summary>The area that the right half of the loop and its stubs take, with their clearance.</summary>
    public double HalfArea(double clearance)
    {
        double Area(Stub? stub) => stub is null ? 0 : stub.Length * (stub.Width + clearance);

        double loop = Loop.SelectMany(arm => arm.Sections)
            .Sum(section => section.Length * (section.Width + clearance) + Area(section.Stub));
        return loop + (Area(BottomStub?.Whole) + Area(TopStub?.Whole)) / 2;
    }
}
