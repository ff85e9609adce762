namespace RatRace.Tests;

public class PortRunsTests
{
    /// <summary>The walls send this share of each wave back.</summary>
    private const double Echo = 0.05;

    [Theory]
    [InlineData(0.85)]
    [InlineData(1.2)]
    public void WithoutAMirrorTheInputsStillTellTheOutputsEntries(double scale)
    {
        Scattering truth = Board(scale, passed: 1);

        Scattering found = PortRuns.SolveFromInputs(RunsOn(truth), like: null, isMirrored: false);

        Assert.InRange(truth[2, 2].Magnitude, 0.05, 1);
        Assert.InRange(found.DistanceTo(truth), 0, 0.005);
    }

    [Fact]
    public void ALikeBoardGivesWhatLossHides()
    {
        Scattering truth = Board(scale: 1.2, passed: 0.8);
        PortWaves[][] runs = RunsOn(truth);

        Scattering alone = PortRuns.SolveFromInputs(runs, like: null, isMirrored: false);
        Scattering helped = PortRuns.SolveFromInputs(runs, Board(scale: 1.195, passed: 0.8), isMirrored: false);

        Assert.InRange(alone.DistanceTo(truth), 0.02, 1);
        Assert.InRange(helped.DistanceTo(truth), 0, 0.005);
    }

    /// <summary>The textbook ring off its frequency, with a lead of another length at each port.</summary>
    /// <param name="passed">By each input's lead.</param>
    private static Scattering Board(double scale, double passed)
    {
        Ring ring = Rings.Best(new DesignSpec { F1 = Frequency.FromGigahertz(1), Ring = Rings.ClassicNotation }).Ring;
        Scattering Lead(int port) =>
            Scattering.Line(Complex.FromPolarCoordinates(port % 2 == 1 ? passed : 1, -0.7 * port * port));
        return ring.Response(scale, 50).Through([.. Hybrid.Ports.ToArray().Select(Lead)]);
    }

    private static PortWaves[][] RunsOn(Scattering s)
    {
        PortWaves[] Driven(int input)
        {
            int[] ports = [.. Hybrid.Ports];
            Complex[] incident =
            [
                .. ports.Select(port => port == input ? 1 : Complex.FromPolarCoordinates(Echo, port)),
            ];
            Complex Leaving(int to) =>
                ports.Aggregate(Complex.Zero, (sum, from) => sum + s[to, from] * incident[from - 1]);
            return [.. ports.Select(port => new PortWaves(incident[port - 1], Leaving(port)))];
        }
        return [Driven(Hybrid.Sum), Driven(Hybrid.Difference)];
    }
}
