namespace RatRace.Export;

/// <summary>
/// Releases before 1.2 did not save a board's pads and holes, so they are drawn again from its connector. Where the
/// catalogue has since been corrected, these are the figures that such a board was drawn with.
/// </summary>
internal static class SavedConnector
{
    private const double PinWidth = 0.76;
    private const double PinLength = 3.81;

    public static Connector? AsDrawn(Connector? connector) =>
        connector?.Part switch
        {
            "142-0711-871" => connector with { PadLength = 4.19 },
            "132289" or "73251-1150" or "SMA-J-P-H-ST-EM1" => connector with
            {
                Body = connector.Body with { PinWidth = PinWidth, PinLength = PinLength },
            },
            _ => connector,
        };
}
