using System.Text.Json.Nodes;
using static RatRace.Export.SavedJson;

namespace RatRace.Export;

/// <summary>A board's mounting holes in report.json.</summary>
internal static class SavedMounting
{
    private const int Holes = 4;

    /// <returns>Null if there are none.</returns>
    public static JsonObject? Write(HolePattern mounting, Screw? screw) =>
        screw is null
            ? null
            : new JsonObject
            {
                ["screw"] = screw.Name,
                ["drill_mm"] = mounting.Drill,
                ["pad_mm"] = mounting.Pad,
                ["centres_mm"] = Json.Points(mounting.Centres),
            };

    /// <param name="board">The upright board's size.</param>
    /// <returns>Null unless it has four whole holes on the board if there is a screw, and none otherwise.</returns>
    public static HolePattern? Read(JsonNode? saved, Screw? screw, Size board)
    {
        if (screw is null)
            return saved is null ? HolePattern.None : null;

        // A damaged number is NaN, which fails each test.
        Point[] centres = [.. Items(saved, "centres_mm").Select(ReadPoint)];
        var mounting = new HolePattern(centres, Number(saved, "drill_mm"), Number(saved, "pad_mm"));
        Box room = new Box(0, 0, board.Width, board.Height).Grown(-mounting.Pad / 2);
        bool hasPads = mounting.Drill > 0 && mounting.Pad > mounting.Drill;
        return hasPads && centres.Length == Holes && centres.All(room.Contains) ? mounting : null;
    }
}
