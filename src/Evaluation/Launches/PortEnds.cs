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
    /// <summary>
    /// Of the root of the sum of the squares of all that the mounting can do. That is one standard deviation, and with the
    /// laminate at a corner of its own, more than that is rare.
    /// </summary>
    private const double UsualShare = 0.58;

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

    public EndSample At(double frequency)
    {
        if (Launch is not null)
            return new EndSample(Launch.Line(frequency), Launch.SampleAt(frequency));

        double beta = new Microstrip(Spec.Substrate, Ports[0].Width).At(frequency).Beta;
        var longer = new LaunchChange(Reflection: 0, Lag: beta * Spec.Values.EdgeTolerance.Millimetres);
        return new EndSample(Scattering.Thru, LaunchSample.Perfect with { ByEdge = longer });
    }

    /// <summary>The usual difference that routing and mounting make between the outputs' phases, in radians.</summary>
    public double UsualSkew(double frequency)
    {
        LaunchSample launch = At(frequency).Launch;
        double ofOne = double.Hypot(
            double.Hypot(launch.ByAirGap.Lag, launch.BySolder.Lag),
            OutputsShareAnEdge ? 0 : launch.ByEdge.Lag
        );
        return UsualShare * Math.Sqrt(2) * ofOne;
    }

    /// <summary>Some limits, less what routing and mounting usually take of them.</summary>
    public ErrorScale Leaving(ErrorScale limits, double frequency)
    {
        LaunchSample launch = At(frequency).Launch;
        LaunchChange[] changes = [launch.ByAirGap, launch.ByEdge, launch.BySolder];
        double reflection = UsualShare * Math.Sqrt(changes.Sum(change => Figures.Power(change.Reflection)));
        return limits with
        {
            Reflection = Math.Max(limits.Reflection - reflection, LeastLeft * limits.Reflection),
            Phase = Math.Max(limits.Phase - UsualSkew(frequency), LeastLeft * limits.Phase),
        };
    }
}
