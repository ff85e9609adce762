namespace RatRace.Measurements;

/// <summary>
/// Where each unknown of the fit stands in its vector. All of them are 0 for the board as designed, seen perfectly.
/// </summary>
internal static class Unknown
{
    /// <summary>The logarithm of the permittivity over the design's.</summary>
    public const int Er = 0;

    /// <summary>The logarithm of the height over the design's.</summary>
    public const int Height = 1;

    /// <summary>Beyond the design's allowance, in millimetres.</summary>
    public const int Undercut = 2;

    /// <summary>Added to the design's.</summary>
    public const int LossTangent = 3;

    /// <summary>Through two connectors, in nepers at the top frequency.</summary>
    public const int ConnectorLoss = 4;

    /// <summary>The delay of a thru that the calibration took for none, as a phase at the top frequency.</summary>
    public const int Thru = 5;

    // Launches are built alike, so all four share the finer terms of their series: two of reflection, and one of phase.
    public const int LaunchCubic = 6;
    public const int LaunchQuartic = 7;
    public const int LaunchDispersion = 8;

    /// <summary>
    /// An imaginary reflection at every port that is level with frequency, as an error of calibration can be. A real
    /// one has no unknown, since it is the same as a change in every line's impedance.
    /// </summary>
    public const int LevelReactance = 9;

    public const int Count = FirstAnalyserDelay + Ports - 1;

    private const int Ports = 4;
    private const int FirstDelay = LevelReactance + 1;
    private const int FirstLaunchReactance = FirstDelay + Ports;
    private const int FirstLaunchOffset = FirstLaunchReactance + Ports;
    private const int FirstAnalyserDelay = FirstLaunchOffset + Ports;

    public static int[] All => [.. Enumerable.Range(0, Count)];

    /// <summary>Those that a second spin corrects.</summary>
    public static int[] OfBoard => [Er, Height, Undercut];

    /// <summary>The delays of the analyser's ports after its first.</summary>
    public static int[] OfAnalyser => [.. Enumerable.Range(FirstAnalyserDelay, Count - FirstAnalyserDelay)];

    /// <summary>What one of those ports has beyond the first's, as a phase at the top frequency.</summary>
    public static int AnalyserDelay(int port) => FirstAnalyserDelay + port - AnalyserPath.FirstPort - 1;

    /// <summary>A connector's delay, as a phase at the top frequency.</summary>
    public static int Delay(int port) => FirstDelay + port - 1;

    /// <summary>The imaginary part of a launch's reflection at the top frequency.</summary>
    public static int LaunchReactance(int port) => FirstLaunchReactance + port - 1;

    /// <summary>The real part, which it has if its reactance lies some way from the board's edge.</summary>
    public static int LaunchOffset(int port) => FirstLaunchOffset + port - 1;

    /// <summary>
    /// How far each unknown may be from 0 before anything is measured, as a standard deviation. These are wider than
    /// any maker's tolerance, so that they settle only what a scant measurement leaves open.
    /// </summary>
    public static double[] Spreads(double topFrequency)
    {
        double radiansPerSecond = 2 * Math.PI * topFrequency;
        double[] spreads = new double[Count];
        spreads[Er] = 0.05;
        spreads[Height] = 0.1;
        spreads[Undercut] = 0.05;
        spreads[LossTangent] = 0.005;
        spreads[ConnectorLoss] = 0.05;
        spreads[Thru] = 200e-12 * radiansPerSecond;
        spreads[LaunchCubic] = 0.03;
        spreads[LaunchQuartic] = 0.01;
        spreads[LaunchDispersion] = 0.005;
        spreads[LevelReactance] = 0.02;
        for (int port = 1; port <= Ports; port++)
        {
            spreads[Delay(port)] = 3e-9 * radiansPerSecond;
            spreads[LaunchReactance(port)] = 0.1;
            spreads[LaunchOffset(port)] = 0.05;
        }
        foreach (int index in OfAnalyser)
            spreads[index] = spreads[Thru];
        return spreads;
    }
}
