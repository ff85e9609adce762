namespace RatRace.Tests;

internal static class Typed
{
    /// <summary>A soldered part of a user's own, for a board too thick for any of ours.</summary>
    public const string OwnConnector = """
        { "connectors": [{
          "id": "EL-93", "maker": "Acme <b>", "interface": "SMA", "highest_ghz": 10, "slot_mm": 2.6,
          "pad_length_mm": 5, "ground_width_mm": 2.3, "ground_offset_mm": 4.4,
          "core_mm": 1.27, "bore_mm": 4.1, "line_length_mm": 7.6,
          "flange_width_mm": 9.5, "flange_height_mm": 7.9, "flange_thickness_mm": 1.65,
          "pin_width_mm": 0.8, "pin_thickness_mm": 0.7, "pin_length_mm": 3,
          "leg_inner_mm": 3.7, "leg_outer_mm": 4.7, "leg_length_mm": 4.5, "leg_height_mm": 1.1,
          "sources": [{ "source": "Calipers", "of": ["slot_mm", "pin_length_mm"] }]
        }] }
        """;

    /// <summary>The spec that some flags give. It is for 2.4 GHz unless they say otherwise.</summary>
    public static CheckedSpec Spec(string flags, string? catalogue = null)
    {
        string[] words = $"--f1 2.4GHz {flags}".Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var settings = words.Chunk(2).Select(pair => new Setting(SpecOptions.Find(pair[0])!, pair[1]));
        return CheckedSpec.Of(Setting.Combine([.. settings], new DesignSpec { Catalogue = catalogue }));
    }
}
