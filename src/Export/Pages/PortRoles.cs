namespace RatRace.Export;

/// <summary>What each port is for, in the same words in every picture and table.</summary>
internal static class PortRoles
{
    public static string Layout(Board board) =>
        board.Frame.IsTogether
            ? "The outputs, ports 2 and 4, are on one edge, with port 1 between them. Their leads are matched in phase."
            : "The outputs, ports 2 and 4, are on opposite edges.";

    public static string Of(Port port) =>
        port.Number switch
        {
            1 => "Σ sum",
            3 => "Δ difference",
            _ => "output",
        };
}
