namespace RatRace.Evaluation;

/// <summary>A port's end at one frequency, ready to be mounted in any way.</summary>
/// <param name="Line">From the mating plane to the flange.</param>
internal readonly record struct EndSample(Scattering Line, LaunchSample Launch)
{
    /// <summary>A board seen through its ends.</summary>
    /// <param name="mounted">For each port.</param>
    public Scattering Around(Scattering atEdge, MountingError[] mounted)
    {
        for (int port = 1; port <= mounted.Length; port++)
            atEdge = atEdge.Through(port, Line.Then(Launch.With(mounted[port - 1])));
        return atEdge;
    }
}

/// <summary>What lies between a board's edge and the bench at each port, and how that varies from one board to the next.</summary>
/// <param name="Launch">Null for bare tabs, which a routed edge only makes longer or shorter.</param>
internal sealed record PortEnds(CheckedSpec Spec, Launch? Launch, IReadOnlyList<Port> Ports)
{
    /// <summary>The standard deviation of a quantity that is spread evenly over its tolerance, as a share of that.</summary>
    private const double DeviationShare = 0.58;

    /// <summary>However much the mounting takes, tuning is left this share of each limit.</summary>
    private const double LeastLeft = 0.3;

    /// <summary>The usual mounting, each corner at all ports, and each with ports 3 and 4 the other way as far as they can be.</summary>
    public IEnumerable<MountingError[]> Extremes
    {
        get
        {
            MountingError[] Opposed(MountingError error) =>
                [
                    .. Ports.Select(port =>
                        port.Number <= 2
                            ? error
                            : new MountingError(
                                -error.AirGap,
                                port.Outward == Ports[0].Outward ? error.Edge : -error.Edge,
                                -error.Solder
                            )
                    ),
                ];
            MountingError[] Alike(MountingError error) => [.. Ports.Select(_ => error)];
            return [Alike(default), .. MountingError.Corners.Select(Alike), .. MountingError.Corners.Select(Opposed)];
        }
    }

    private bool OutputsShareAnEdge => Ports[1].Outward == Ports[3].Outward;

    public EndSample At(double frequency) => At(Spec, Launch, frequency);

    /// <summary>The standard deviation of the difference that routing and mounting make between the outputs' phases, in radians.</summary>
    public static double UsualSkew(CheckedSpec spec, Launch? launch, bool isTogether, double frequency)
    {
        LaunchSample end = At(spec, launch, frequency).Launch;
        double ofMounting = double.Hypot(end.ByAirGap.Lag, end.BySolder.Lag);
        return DeviationShare * Math.Sqrt(2) * double.Hypot(ofMounting, isTogether ? 0 : end.ByEdge.Lag);
    }

    /// <summary>Some limits, less what routing and mounting take of them.</summary>
    /// <param name="deviations">How many standard deviations of that to allow for.</param>
    public ErrorScale Leaving(ErrorScale limits, double frequency, double deviations)
    {
        LaunchSample end = At(frequency).Launch;
        LaunchChange[] changes = [end.ByAirGap, end.ByEdge, end.BySolder];

        // A reflection at an unknown phase adds only half of its power along the ring's own.
        double reflection = DeviationShare * Math.Sqrt(changes.Sum(change => Figures.Power(change.Reflection)) / 2);
        double skew = UsualSkew(Spec, Launch, OutputsShareAnEdge, frequency);
        return limits with
        {
            Reflection = Math.Max(limits.Reflection - deviations * reflection, LeastLeft * limits.Reflection),
            Phase = Math.Max(limits.Phase - deviations * skew, LeastLeft * limits.Phase),
        };
    }

    private static EndSample At(CheckedSpec spec, Launch? launch, double frequency)
    {
        if (launch is not null)
            return new EndSample(launch.Line(frequency), launch.SampleAt(frequency));
        double beta = new Microstrip(spec.Substrate, spec.FeedWidth).At(frequency).Beta;
        var longer = new LaunchChange(Reflection: 0, Lag: beta * spec.Values.EdgeTolerance.Millimetres);
        return new EndSample(Scattering.Thru, LaunchSample.Perfect with { ByEdge = longer });
    }
}
