namespace RatRace.Synthesis;

/// <summary>The integers of the design equations: each angle is a multiple of 180°/(R + sign). 0 where one has no part.</summary>
internal readonly record struct Orders(int Arm, int ArmSign, int Series, int Stub, int ShifterSign);

/// <param name="Degrees">Electrical length at f1.</param>
internal readonly record struct LineValue(double Impedance, double Degrees);

/// <summary>A ring's through arms (1-2 and 3-4) and cross arms (4-1 and 2-3).</summary>
internal readonly record struct Arms(LineValue Through, LineValue Cross);

/// <summary>A solution of the design equations. The shifter is set into the middle of cross arm 2-3.</summary>
/// <param name="Series">The shifter's series lines, for a Zp of 1 Ω.</param>
/// <param name="Stub">Its stubs, for a Zp of 1 Ω; nothing for a plain line.</param>
internal sealed record ClosedForm(Shifter Shifter, Orders Orders, Arms Arms, LineValue Series, LineValue Stub)
{
    /// <summary>The shifter's impedance, to which all its lines are proportional.</summary>
    public double Zp { get; init; } = 1;

    public string ShifterName =>
        Shifter switch
        {
            Shifter.T => "T",
            Shifter.Pi => "Π",
            _ => "plain-line",
        };

    public IReadOnlyList<IdealLine> Lines =>
        [
            new("through", Arms.Through.Impedance, Arms.Through.Degrees, 2),
            new("cross", Arms.Cross.Impedance, Arms.Cross.Degrees, 2),
            .. ShifterLines,
        ];

    public IReadOnlyList<IdealLine> ShifterLines
    {
        get
        {
            IdealLine SeriesLines(int count) => new("series", Zp * Series.Impedance, Series.Degrees, count);
            var stub = new IdealLine("stub", Zp * Stub.Impedance, Stub.Degrees, 2);
            var centreStub = new IdealLine("centre-stub", stub.ImpedanceOhms / 2, Stub.Degrees, 1);
            return Shifter switch
            {
                Shifter.T => [SeriesLines(4), stub],
                Shifter.Pi => [SeriesLines(2), stub, centreStub],
                _ => [SeriesLines(1)],
            };
        }
    }

    public Ring ToRing()
    {
        var bottom = new LinePart(Chain.Bottom, Arms.Cross.Impedance, Arms.Cross.Degrees / 2);
        var through = new LinePart(Chain.Through, Arms.Through.Impedance, Arms.Through.Degrees);
        var series = new LinePart(Chain.Top, Zp * Series.Impedance, Series.Degrees);
        var stub = new StubPart(Chain.Top, Zp * Stub.Impedance, Stub.Degrees);
        RingPart[] halfShifter = Shifter switch
        {
            Shifter.T => [series, stub, series],
            Shifter.Pi => [stub, series, new CentreStubPart(Chain.Top, stub.Impedance / 2, stub.Degrees)],
            _ => [series with { Degrees = series.Degrees / 2 }],
        };
        return new Ring([bottom, through, bottom with { Chain = Chain.Top }, .. halfShifter]);
    }
}
