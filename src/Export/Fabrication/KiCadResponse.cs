namespace RatRace.Export;

/// <summary>The response of the KiCad part: the board's with any parts, less the line that lies beyond the pads' ends.</summary>
internal static class KiCadResponse
{
    public static FrequencyResponse Of(CouplerDesign design, KiCadLayout layout)
    {
        CheckedSpec spec = design.Checked;

        // Every feed loses the same line and the same bends, so one stands for all.
        CircuitLine FeedOf(Skeleton copper)
        {
            int feed = copper.Traces.Index().Last(trace => trace.Item.Port == Hybrid.Sum).Index;
            return new CircuitLine(
                copper,
                feed,
                new Microstrip(spec.Substrate, copper.Traces[feed].Width),
                bias: default
            );
        }
        CircuitLine whole = FeedOf(design.Board.Skeleton);
        CircuitLine kept = FeedOf(layout.Skeleton).Lengthened(-layout.PadSetback);

        Complex Removed(double frequency)
        {
            LineMode mode = whole.ModeAt(frequency);
            Complex Passed(CircuitLine feed) => feed.Matrix(mode).ToScattering(mode.Impedance)[2, 1];
            return Passed(whole) / Passed(kept);
        }
        return design.Response.Without(
            Removed,
            design.Prediction.Fittings.WithoutConnectors,
            "the outer ends of the KiCad part's pads"
        );
    }
}
