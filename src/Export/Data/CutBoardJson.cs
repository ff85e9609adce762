using System.Text.Json.Nodes;

namespace RatRace.Export;

/// <summary>A board with a crossover for its openEMS script: the bodies that our 3-D solver is given, and its lines.</summary>
internal static class CutBoardJson
{
    private const int FeedRows = 17;

    public static JsonObject Of(CouplerDesign design)
    {
        CheckedSpec spec = design.Checked;
        Skeleton skeleton = design.Board.Skeleton;
        BoardVolume board = CutGroundSolver.BoardOf(spec, skeleton, design.Board.SkeletonOutline);
        var feed = new Microstrip(spec.Substrate, board.Ports[0].Width);

        double forCurrent = Math.Min((feed.WidthInAir - feed.Width) / 2, board.MostWidening);

        // Thick copper adds only air to an edge's capacitance, where a wider sheet adds half air and half laminate.
        double forCharge = forCurrent / ((board.Er + 1) / 2);
        double narrowestLine = skeleton.Traces.Min(trace => trace.Width);
        double narrowest = Math.Min(board.NarrowestGap - 2 * forCharge, narrowestLine + 2 * forCharge);

        // The script places its own ports.
        VolumeModel model = (board with { Widening = forCharge }).OnTongues(station: 0);

        JsonArray FeedRow(double frequency) => [Json.Number(frequency, 0), Json.Number(feed.At(frequency).Impedance)];
        JsonArray LineRow(Trace trace) => [Json.Number(trace.Width), Json.Number(trace.Length)];
        var sweep = FrequencyRange.FromHertz(spec.Grid[0], spec.Grid[^1]);
        return new JsonObject
        {
            ["bodies"] = VolumeJson.Of(model),
            ["further_for_current_mm"] = Json.Number(forCurrent - forCharge),
            ["standoff_mm"] = board.Standoff,
            ["narrowest_mm"] = Json.Number(narrowest),
            ["lines_mm"] = Json.Array(skeleton.Traces, LineRow),
            ["feed_ohm"] = Json.Array(sweep.Points(FeedRows), FeedRow),
            ["radiated_share"] = design.Crossover!.RadiatedShare,
        };
    }
}
