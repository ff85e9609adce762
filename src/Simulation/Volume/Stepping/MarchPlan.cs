namespace RatRace.Simulation;

/// <summary>How a run of the 3-D solver is driven, and when it ends.</summary>
internal sealed record MarchPlan(Pulse Pulse)
{
    /// <summary>It ends once the ports' signals have stayed under this share of their peak for <see cref="QuietPulses"/>.</summary>
    public double Quiet { get; init; } = 1e-3;

    public double QuietPulses { get; init; } = 0.25;

    /// <summary>It goes on for at least this long after the pulse, in millimetres of light. A wave in a long line is seen by no port.</summary>
    public double Transit { get; init; }

    /// <summary>It ends after this many lengths of the pulse, though something still rings.</summary>
    public double MostPulses { get; init; } = 6;

    /// <summary>The same pulse, in a run that goes on for just so long after it, and whose end is not faded.</summary>
    /// <param name="time">In millimetres of light.</param>
    public MarchPlan RingingFor(double time) => this with { Transit = time, MostPulses = 1, QuietPulses = 0 };

    /// <summary>
    /// What each port saw in a run of much the same model. The run then ends once it differs from that by less than
    /// <see cref="Quiet"/>, and takes the rest from it.
    /// </summary>
    public IReadOnlyList<PortRecord>? Like { get; init; }

    /// <summary>The result is the same for any number.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The widest vectors that may be used. The result is the same for any.</summary>
    public int VectorBits { get; init; } = 512;

    /// <summary>Read along with the ports.</summary>
    public SheetProbe? Sheet { get; init; }

    /// <summary>Takes the share of the run that seems to be done, from any thread.</summary>
    public Action<double>? Progress { get; init; }
}
