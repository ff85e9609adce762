namespace RatRace.Export;

/// <summary>A panel from the top, as it will arrive.</summary>
internal static class PanelPicture
{
    private const int Pixels = 2000;

    /// <summary>The panel's longer side, in text heights.</summary>
    private const double PanelInEms = 70;

    private const string Routed = "#ffffff";

    public static byte[] Png(Panel panel)
    {
        Box outline = panel.Outline;
        double em = Math.Max(outline.Width, outline.Height) / PanelInEms;
        var scene = new Scene(outline.Grown(2 * em) with { Bottom = -4 * em });
        scene.Fill([outline.Corners], BoardColours.Mask);
        scene.Fill(panel.Slots, Routed);
        foreach (PlacedArtwork board in panel.Pieces.Select(piece => piece.Board))
            scene.Place(BoardFaces.Top(board), 1, board.Corner);
        foreach (Hole bite in panel.Tabs.SelectMany(tab => tab.Bites))
            scene.Dot(bite.At, bite.Drill, Routed);
        scene.Draw(panel.Labels, BoardColours.Legend);

        string caption =
            $"{outline.Width:0.0} × {outline.Height:0.0} mm  ·  {panel.Pieces.Count} designs  ·  {panel.Variants[0].Design.Checked.LaminateName}";
        scene.Text(
            caption,
            new Point(outline.Centre.X, -2.5 * em),
            Scene.Fitted(caption, em, outline.Width),
            align: 0.5
        );
        return scene.ToPng(Pixels);
    }
}
