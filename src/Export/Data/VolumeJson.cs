using System.Text.Json.Nodes;

namespace RatRace.Export;

/// <summary>The bodies of a 3-D model, for another solver. Its ports are left out, since that solver makes its own.</summary>
internal static class VolumeJson
{
    public static JsonObject Of(VolumeModel model) =>
        new()
        {
            ["dielectrics"] = Json.Array(model.Dielectrics, Of),
            ["sheets"] = Json.Array(model.Sheets, Of),
            ["metals"] = Json.Array(model.Metals, Of),
        };

    private static JsonObject Of(Dielectric dielectric) =>
        new() { ["box_mm"] = Bounds(dielectric.Block), ["er"] = dielectric.Er };

    private static JsonObject Of(CopperSheet sheet) =>
        new()
        {
            ["z_mm"] = Json.Number(sheet.Z),
            ["contours_mm"] = Json.Array(sheet.Copper.Outers.Concat(sheet.Copper.Holes), Json.Points),
        };

    private static JsonObject Of(Solid solid) =>
        solid switch
        {
            Block => new() { ["box_mm"] = Bounds(solid) },
            Rod rod => new() { ["box_mm"] = Bounds(solid), ["round_about"] = Json.Word(rod.Axis) },
            BoredBlock bored => new() { ["box_mm"] = Bounds(solid), ["bore"] = Of(bored.Bore) },
            _ => throw new ArgumentOutOfRangeException(nameof(solid), solid, "This shape has no JSON."),
        };

    /// <summary>Its two ends along x, y and z.</summary>
    private static JsonArray Bounds(Solid solid) =>
        Json.Array(Directions.All.Select(solid.Along), ends => new JsonArray(
            Json.Number(ends.From),
            Json.Number(ends.To)
        ));
}
