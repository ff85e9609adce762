namespace RatRace.Measurements;

/// <summary>What a measurement holds of its board's solved launches.</summary>
internal enum LaunchState
{
    /// <summary>The launches, mounted as they should be.</summary>
    Solved,

    /// <summary>The launches, with no seam between flange and ground plane.</summary>
    WithoutSeam,

    /// <summary>Nothing, as after de-embedding.</summary>
    Removed,
}

/// <summary>
/// The launch that a fit takes to be at each port. Its delay is left out, so that the fixture's is the whole delay from
/// the calibration plane to the board's edge under every hypothesis.
/// </summary>
internal sealed class LaunchHypothesis
{
    /// <summary>No connector's phase turns by half a cycle in one of this many steps from DC to the top band.</summary>
    private const int UnwrappingSteps = 32;

    private readonly Func<double, Scattering> _response;

    private LaunchHypothesis(LaunchState? state, Func<double, Scattering> response, double delay)
    {
        State = state;
        _response = response;
        Delay = delay;
    }

    /// <summary>For a board without a solved launch. The fixture alone describes its connectors.</summary>
    public static LaunchHypothesis None { get; } = new(state: null, _ => Scattering.Thru, delay: 0);

    public static LaunchHypothesis Removed { get; } = new(LaunchState.Removed, _ => Scattering.Thru, delay: 0);

    /// <summary>Null for <see cref="None"/>.</summary>
    public LaunchState? State { get; }

    public bool HasLaunch => State is LaunchState.Solved or LaunchState.WithoutSeam;

    /// <summary>That which is left out, in seconds: from the mating plane to the board's edge, at the top band.</summary>
    public double Delay { get; }

    public static LaunchHypothesis Solved(Launch launch, double topFrequency, MountingError error = default) =>
        Of(LaunchState.Solved, frequency => launch.At(frequency, error), topFrequency);

    public static LaunchHypothesis WithoutSeam(Launch launch, double topFrequency) =>
        Of(LaunchState.WithoutSeam, launch.WithoutSeamAt, topFrequency);

    /// <summary>With its port 2 towards the board.</summary>
    public Scattering At(double frequency)
    {
        var rewind = Scattering.Line(Fixture.Advance(frequency, Delay));
        return rewind.Then(_response(frequency));
    }

    private static LaunchHypothesis Of(LaunchState state, Func<double, Scattering> response, double topFrequency)
    {
        double lag = 0;
        Complex before = 1;
        for (int step = 1; step <= UnwrappingSteps; step++)
        {
            Complex passed = response(topFrequency * step / UnwrappingSteps)[2, 1];
            lag += (before / passed).Phase;
            before = passed;
        }
        return new LaunchHypothesis(state, response, delay: lag / (2 * Math.PI * topFrequency));
    }
}
