namespace RatRace.Geometry;

/// <summary>
/// A connector's land pattern beside an unchanged feed. Boards without connectors get it if they need vias, and so do
/// those saved before version 1.2, whose copper it must give to the nanometre.
/// </summary>
internal static class PlainLaunches
{
    private const double UsualViaDrill = 0.4;
    private const double ShortestLanding = 0.4;

    /// <summary>Where the vias lie along a ground pad, as shares of its length. A clamp's screw takes the middle.</summary>
    private static readonly double[] SolderedVias = [1 / 6.0, 1 / 2.0, 5 / 6.0];
    private static readonly double[] ClampedVias = [0.09, 0.85];

    public static Launches Of(IReadOnlyList<Port> ports, Frame frame, FabRules rules)
    {
        if (frame.Connector is not Connector connector)
            return Launches.None;

        List<Box> pinPads = [];
        List<Box> groundPads = [];
        List<Hole> holes = [];
        double padEnd = frame.Setback + connector.PadLength;
        double landingEnd = Math.Max(connector.LandingLength, frame.Setback + ShortestLanding);
        double pinPadEnd = frame.FeedWidth < connector.PinWidth ? Math.Min(padEnd, landingEnd) : padEnd;
        double viaDrill = Math.Max(UsualViaDrill, rules.MinDrill);
        foreach (Port port in ports)
        {
            pinPads.Add(port.Along(frame.Setback, pinPadEnd, port.Width + 2 * rules.Etch));
            foreach (double offset in new[] { -connector.GroundOffset, connector.GroundOffset })
            {
                Hole At(double depth, double drill, bool isVia) => Hole.Near(port.Inside(depth, offset), drill, isVia);
                groundPads.Add(port.Along(frame.Setback, padEnd, connector.GroundWidth).Moved(port.Across * offset));
                foreach (double share in connector.IsClamped ? ClampedVias : SolderedVias)
                    holes.Add(At(frame.Setback + share * connector.PadLength, viaDrill, isVia: true));
                if (connector.IsClamped)
                    holes.Add(At(Connector.ScrewSetback, Connector.ScrewDrill, isVia: false));
            }
        }

        // Where the copper keeps far from the edge, a clamp's outer via has no room before its screw.
        bool IsCrowded(Hole via) =>
            via.IsVia && holes.Any(screw => !screw.IsVia && via.Box.GapTo(screw.Box) < rules.HoleToHole);
        return new Launches(pinPads, groundPads, [.. holes.Where(hole => !IsCrowded(hole))]) { Depth = padEnd };
    }
}
