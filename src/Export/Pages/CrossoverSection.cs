using static RatRace.Export.Html;

namespace RatRace.Export;

/// <summary>What the datasheet says of a crossover. It is empty for a board on a solid ground.</summary>
internal static class CrossoverSection
{
    private const string Working =
        "One arm of the ring is cut into interleaved fingers. Each passes over a slot in the ground, and a via joins it to "
        + "the far side. That swaps the strip with the ground, which gives 180° at every frequency. The windows make the "
        + "slot look like an open circuit, so keep them clear.";

    public static string Of(CouplerDesign design)
    {
        if (design.Crossover is not BoardCrossover crossover)
            return "";

        Board board = design.Board;
        string underside = BoardPicture
            .Underside(board)
            .ToSvg("The underside, with the slot and the two windows in its ground");
        string turn = board.IsTurned ? ", turned a quarter clockwise" : "";
        return Section(
            "What is different: the ground is cut",
            List(crossover.Notes),
            Columns(
                Figure(BoardPicture.UndersideTitle, underside),
                Figure($"The crossover from above{turn}", CrossoverPlan.Svg(board))
            ),
            Columns(Paragraph(BoardPicture.UndersideKey) + Paragraph(Working), Table(Dimensions(board)))
        );
    }

    /// <summary>Of a board that has a crossover.</summary>
    public static double FingerWidth(Board board) => board.Upright.Crossover!.EastFingers[0].Height;

    private static Table Dimensions(Board board)
    {
        static string SizeOf(Box box) => $"{box.Width:0.00} × {box.Height:0.00} mm";

        CrossoverCopper copper = board.Crossover!;
        Crossover shape = copper.Shape;
        return new Table(
            ["The crossover, after etching", "Size"],
            [
                ["Fingers", $"{shape.Fingers} of {FingerWidth(board):0.00} mm"],
                ["Gap round each", $"{shape.Gap:0.00} mm"],
                ["Vias", $"{copper.Vias.Count} of {shape.Drill:0.00} mm"],
                ["Slot", SizeOf(copper.Slot)],
                ["Inner window", SizeOf(copper.InnerWindow)],
                ["Outer window", SizeOf(copper.OuterWindow)],
            ]
        );
    }
}
