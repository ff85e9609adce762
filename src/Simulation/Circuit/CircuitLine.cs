namespace RatRace.Simulation;

/// <summary>By how much a line's delay and impedance are scaled, as logarithms, to make the circuit model mimic another.</summary>
internal readonly record struct Bias(double Delay, double Impedance)
{
    /// <summary>Of the crossover that the line ends in, if it does.</summary>
    public CrossoverBias Crossover { get; init; }

    /// <summary>
    /// The biases of the same copper on a laminate of another height. They stand for coupling and for the fields of
    /// junctions, and grow about in proportion to it: on five boards, powers of 0.7 to 1.4 came nearest the field solver.
    /// </summary>
    /// <param name="ratio">The new height over the old.</param>
    public static Bias[]? OnHeight(IReadOnlyList<Bias>? biases, double ratio) =>
        biases?.Select(bias => bias with { Delay = bias.Delay * ratio, Impedance = bias.Impedance * ratio }).ToArray();
}

/// <summary>One trace as the circuit model sees it, with all that does not depend on frequency.</summary>
internal sealed record CircuitLine
{
    private readonly double _mitreShare;

    /// <summary>0 until a step needs it.</summary>
    private double _openEndPicofarads;

    public CircuitLine(Skeleton skeleton, int index, Microstrip strip, Bias bias)
    {
        Substrate substrate = strip.Substrate;
        Trace trace = skeleton.Traces[index];
        Runs = [.. Enumerable.Range(0, trace.RunCount).Select(trace.RunLength)];
        Bias = bias;
        _mitreShare = skeleton.MitreCut(trace.Width) / trace.Width;
        Strip = strip;
        Bend = Discontinuities.Bend(substrate, trace.Width, _mitreShare * trace.Width);
        Crossover = trace.Crossover is null ? null : new CrossoverModel(skeleton.Crossover!, substrate);
        Via =
            trace.Role == TraceRole.Short
                ? Discontinuities.Via(substrate.Height, skeleton.Crossover!.Shape.Drill)
                : default;
    }

    /// <summary>Null unless it ends in one.</summary>
    public CrossoverModel? Crossover { get; }

    /// <summary>That a shorted stub ends in.</summary>
    public Parasitics Via { get; }

    public Bias Bias { get; init; }

    public Microstrip Strip { get; private init; }

    private Parasitics Bend { get; init; }

    /// <summary>Along the centre line, between the centres of its bends and joints.</summary>
    private double[] Runs { get; init; }

    /// <summary>Longer by an amount, which its longest run takes.</summary>
    public CircuitLine Lengthened(double by)
    {
        double[] runs = [.. Runs];
        runs[Array.IndexOf(runs, runs.Max())] += by;
        return this with { Runs = runs };
    }

    public CircuitLine Widened(double by) =>
        this with
        {
            Strip = new Microstrip(Strip.Substrate, Strip.Width + by),
            _openEndPicofarads = 0,
            Bend = Discontinuities.Bend(Strip.Substrate, Strip.Width + by, _mitreShare * (Strip.Width + by)),
        };

    public Parasitics StepTo(CircuitLine other)
    {
        if (Strip.Width <= other.Strip.Width)
            return Strip.Width == other.Strip.Width ? default : other.StepTo(this);
        if (_openEndPicofarads == 0)
            _openEndPicofarads = Discontinuities.OpenEndPicofarads(Strip);
        return Discontinuities.Step(Strip, other.Strip.Width, _openEndPicofarads);
    }

    public LineMode ModeAt(double frequency) => Biased(Strip.At(frequency));

    /// <param name="mode">Its strip's.</param>
    public LineMode Biased(in LineMode mode)
    {
        if (Bias == default)
            return mode;
        return mode with
        {
            EpsEff = mode.EpsEff * Math.Exp(2 * Bias.Delay),
            Impedance = mode.Impedance * Math.Exp(Bias.Impedance),
        };
    }

    /// <summary>From its first point to its last. A bend's model stands in for the square of copper at its corner.</summary>
    public ChainMatrix Matrix(in LineMode mode)
    {
        Complex gamma = mode.Gamma;
        if (Runs.Length == 1)
            return ChainMatrix.Line(mode.Impedance, gamma * Runs[0]);

        // A meander's rows and links take turns, and most are as long as the last but one.
        const double SameLength = 1e-11;
        Span<ChainMatrix> lastTwo = stackalloc ChainMatrix[2];
        ChainMatrix bend = BendAt(mode.Frequency);
        ChainMatrix matrix = ChainMatrix.Line(mode.Impedance, gamma * Straight(0));
        for (int run = 1; run < Runs.Length; run++)
        {
            if (run <= 2 || Math.Abs(Straight(run) - Straight(run - 2)) > SameLength)
                lastTwo[run % 2] = bend * ChainMatrix.Line(mode.Impedance, gamma * Straight(run));
            matrix *= lastTwo[run % 2];
        }
        return matrix;
    }

    /// <summary>From its first point to the start of each run's straight.</summary>
    public ChainMatrix[] ToStraights(in LineMode mode)
    {
        ChainMatrix bend = BendAt(mode.Frequency);
        var matrices = new ChainMatrix[Runs.Length];
        matrices[0] = ChainMatrix.Identity;
        for (int run = 1; run < Runs.Length; run++)
            matrices[run] = matrices[run - 1] * ChainMatrix.Line(mode.Impedance, mode.Gamma * Straight(run - 1)) * bend;
        return matrices;
    }

    /// <summary>A run's length without the squares at its bends.</summary>
    public double Straight(int run)
    {
        int bends = (run > 0 ? 1 : 0) + (run < Runs.Length - 1 ? 1 : 0);
        return Runs[run] - bends * Strip.Width / 2;
    }

    private ChainMatrix BendAt(double frequency)
    {
        ChainMatrix arm = ChainMatrix.Series(Bend.Impedance(frequency));
        return arm * ChainMatrix.Shunt(Bend.Admittance(frequency)) * arm;
    }
}
