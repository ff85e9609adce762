namespace RatRace.Specs;

/// <summary>Writes the search's choices into a spec.</summary>
internal static class Pinning
{
    /// <summary>The spec that gives this board again.</summary>
    public static DesignSpec Pinned(this CheckedSpec request, Candidate candidate, Board board) =>
        request.PinRing(
            request.Values with
            {
                Clearance = Length.FromMillimetres(board.Frame.Clearance),
                Outputs = CheckedSpec.LayoutOf(board.Skeleton.Traces),
            },
            candidate
        );

    /// <summary>A spec that allows only one candidate.</summary>
    public static DesignSpec PinRing(this CheckedSpec request, DesignSpec spec, Candidate candidate)
    {
        if (candidate.ClosedForm is not ClosedForm paper)
            return spec with { Ring = RingNotation.Write(candidate.Ring) };

        static int? Pin(int order) => order == 0 ? null : order;
        bool isSingleBand = request.Bands.Count == 1;
        return spec with
        {
            Shifter = paper.Shifter,
            ZpOhms = paper.Zp,
            ArmOrder = Pin(paper.Orders.Arm),
            ArmSign = Pin(paper.Orders.ArmSign),
            SeriesOrder = Pin(paper.Orders.Series),
            StubOrder = Pin(paper.Orders.Stub),
            ShifterSign = Pin(paper.Orders.ShifterSign),
            Theta1Degrees = isSingleBand ? paper.Arms.Cross.Degrees : null,
            Theta2Degrees = isSingleBand ? paper.Arms.Through.Degrees : null,
        };
    }
}
