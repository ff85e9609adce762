using System.Text.Json.Nodes;

namespace RatRace.Export;

/// <summary>A script that simulates the board in openEMS. Its ports face along x, so a turned board is modelled upright.</summary>
internal static class OpenEmsScript
{
    private static readonly string[] SharedParts =
    [
        "board",
        "board_lines",
        "board_ringing",
        "board_report",
        "board_command",
    ];

    private static readonly string[] SolidGroundParts =
    [
        "openems",
        "openems_scales",
        "openems_copper",
        "openems_grid",
        "openems_model",
        "openems_response",
        "openems_main",
    ];

    private static readonly string[] CutGroundParts =
    [
        "volume_bodies",
        "volume_axis",
        "volume_metal",
        "volume_ports",
        "cut",
        "cut_grid",
        "cut_copper",
        "cut_edges",
        "cut_vias",
        "cut_model",
        "cut_response",
        "cut_report",
        "cut_main",
    ];

    public static string Write(CouplerDesign design)
    {
        JsonObject data = CouplerJson.Of(design);
        if (design.Crossover is not null)
        {
            data["cut_ground"] = CutBoardJson.Of(design);
            return PythonScript.Join("cut", [.. SharedParts, .. CutGroundParts], data);
        }

        Board board = design.Board.Upright;
        data["ports"] = Json.Array(board.Ports, ReportJson.Of);
        data["outer_mm"] = Json.Points(board.Signal.Outers.Single());
        data["hole_mm"] = Json.Points(board.Signal.Holes.SingleOrDefault([]));
        return PythonScript.Join("openems", [.. SharedParts, .. SolidGroundParts], data);
    }
}
