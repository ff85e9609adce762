namespace RatRace.Export;

/// <summary>What each port is for, in the same words in every picture and table.</summary>
internal static class PortRoles
{
    public static string Of(Port port) =>
        port.Number switch
        {
            1 => "Σ sum",
            3 => "Δ difference",
            _ => "output",
        };
}
