namespace RatRace.Export;

/// <summary>The tables that describe a launch, and what it does to a board.</summary>
internal static class LaunchTables
{
    /// <summary>One band's worst figures at the board's edge, and as they will be read through its connectors.</summary>
    public static Table ThroughConnectors(Band band)
    {
        WorstFigures[] columns = [band.Worst, band.ThroughConnectors!, band.WorstMounted!.Value];
        return new Table(
            [BandText.Of(band.Range), "At the edge", "Typical", "At worst"],
            [.. Criterion.All.Select(criterion => DesignTables.RowOf(criterion, columns))]
        );
    }

    /// <param name="without">The board's, if no seam is soldered.</param>
    public static Table WithoutSeam(CouplerDesign design, Launch launch, Verdict without)
    {
        string[] Row(Standing with) =>
            [
                with.Criterion.Title,
                with.Format(with.Worst),
                with.Format(without[with.Criterion].Worst),
                with.Format(with.Limit),
            ];

        IReadOnlyList<FrequencyRange> bands = design.Checked.Bands;
        string[] alone =
        [
            "One launch's return loss",
            Criterion.ReturnLoss.Format(launch.ReturnLossDb(bands)),
            Criterion.ReturnLoss.Format(launch.ReturnLossWithoutSeamDb(bands)),
            "",
        ];
        string basis = launch.Model == LaunchModel.Field ? "" : ", as estimated";
        return new Table(
            ["Worst in any band", "With the seam", "Without", "Limit"],
            [alone, .. design.Verdict.All.Select(Row)]
        )
        {
            Caption = $"What is lost without the seam{basis}",
        };
    }

    public static Table Dimensions(Board board, Connector connector, LaunchShape shape)
    {
        static string[] Row(string name, double millimetres) => [name, $"{millimetres:0.00} mm"];

        Launches copper = LaunchBench.CopperOf(board);
        Box ground = copper.GroundPads.MaxBy(pad => pad.Top);
        List<string[]> rows =
        [
            Row("Board's edge to the copper", board.Frame.Setback),
            Row("Board's edge to the pin's tip", connector.PinLength),
            Row("Board's edge to the plain feed", copper.Depth),
            Row("Landing's width at its start", shape.EdgeWidth),
            Row("Landing's width past the pin's tip", shape.TipWidth),
            Row("Line's width beyond the pin", shape.RunWidth),
            Row("Feed's width", board.Frame.FeedWidth),
            Row("Between the top grounds", 2 * ground.Bottom),
            ["Each top ground", SizeOf(ground)],
            .. copper.Holes.GroupBy(hole => (hole.IsVia, hole.Drill)).Select(alike => HolesRow([.. alike])),
            .. copper.Reliefs.Select(relief => new[] { "Relief in layer 2", SizeOf(relief) }),
            .. copper.Seams.Select(seam => new[] { "Bare ground underneath", SizeOf(seam) }),
        ];
        return new Table(["Each launch, after etching", "Size"], rows);
    }

    private static string[] HolesRow(Hole[] alike) =>
        [alike[0].IsVia ? "Vias" : "Holes for screws", $"{alike.Length} of {alike[0].Drill:0.00} mm"];

    private static string SizeOf(Box box) => $"{box.Width:0.00} × {box.Height:0.00} mm";
}
