using System.Text.Json.Nodes;
using static RatRace.Export.SavedJson;

namespace RatRace.Export;

/// <summary>A crossover in report.json: its dimensions in the layout, and its place and its figures at the top.</summary>
internal static class SavedCrossover
{
    private const string LeastStandoff = "least_standoff_mm";
    private const string RadiatedShare = "radiated_share";

    /// <summary>A box that only touched the fingers' roots might, once rounded, miss them.</summary>
    private const double OverRounding = 0.01;

    /// <returns>Null on a solid ground.</returns>
    public static JsonObject? Summary(CouplerDesign design)
    {
        if (design.Board.Crossover is not CrossoverCopper copper)
            return null;

        // The box holds the gaps round the fingers as they are drawn, whichever way the etch allowance moves them.
        Underside? underside = design.Field?.Underside;
        JsonObject json = ReportJson.Of(copper.Comb.Grown(Math.Abs(design.Board.Rules.Etch) + OverRounding));
        json["fingers"] = copper.Shape.Fingers;
        json["windows"] = new JsonArray(ReportJson.Of(copper.InnerWindow), ReportJson.Of(copper.OuterWindow));
        json[RadiatedShare] = underside is null ? null : Json.Number(underside.RadiatedShare, 4);
        json[LeastStandoff] = underside?.LeastStandoff;
        json["notes"] = Json.Array(design.Crossover!.Notes, note => note);
        return json;
    }

    /// <returns>Null if it is damaged.</returns>
    public static Underside? ReadUnderside(JsonObject report)
    {
        JsonNode? summary = report["crossover"];
        double radiated = Number(summary, RadiatedShare);
        double? standoff = Find(summary, LeastStandoff) is null ? null : Number(summary, LeastStandoff);
        return radiated is >= 0 and <= 1 && standoff is null or > 0 ? new Underside(radiated, standoff) : null;
    }

    public static JsonObject Write(Crossover crossover) =>
        new()
        {
            ["fingers"] = crossover.Fingers,
            ["gap_mm"] = crossover.Gap,
            ["slot_mm"] = crossover.Slot,
            ["drill_mm"] = crossover.Drill,
            ["land_mm"] = crossover.Land,
            ["ground_kept_mm"] = crossover.GroundKept,
            ["window_width_mm"] = crossover.OuterWindow.Width,
            ["window_height_mm"] = crossover.OuterWindow.Height,
        };

    /// <returns>One that cannot be drawn, if it is damaged.</returns>
    public static Crossover Read(JsonNode saved) =>
        new(
            (int)Number(saved, "fingers"),
            Number(saved, "gap_mm"),
            Number(saved, "slot_mm"),
            Number(saved, "drill_mm"),
            Number(saved, "land_mm"),
            Number(saved, "ground_kept_mm"),
            new Size(Number(saved, "window_width_mm"), Number(saved, "window_height_mm"))
        );
}
