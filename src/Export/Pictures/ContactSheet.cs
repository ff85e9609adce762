namespace RatRace.Export;

/// <summary>A sweep's boards side by side at one scale, each captioned with its size.</summary>
internal static class ContactSheet
{
    /// <summary>A longer sweep takes several sheets, so that memory does not grow with it.</summary>
    public const int MostBoards = 48;

    /// <summary>Columns to a row, which makes a sheet about the shape of a screen.</summary>
    private const double Aspect = 1.33;

    private const int CellPixels = 400;

    // In the sheet's own units.
    private const double CellWidth = 100;
    private const double PictureSide = 90;
    private const double CellHeight = PictureSide + 17;
    private const double BottomMargin = 4;
    private const double TitleHeight = 3.8;
    private const double DetailHeight = 3.1;

    // A caption's last line stands this far up its cell, and the title and the picture this far above that.
    private const double DetailRise = 2;
    private const double TitleRise = 5;
    private const double PictureRise = 11;

    private const double Centred = 0.5;
    private const string Red = "#b3261e";

    /// <param name="boards">Each with its picture, if it has a board.</param>
    public static byte[] Render(IReadOnlyList<(SweepResult Result, Scene? Board)> boards)
    {
        int columns = Math.Min(boards.Count, (int)Math.Ceiling(Math.Sqrt(boards.Count * Aspect)));
        int rows = (boards.Count + columns - 1) / columns;
        var view = new Box(Left: 0, Bottom: -rows * CellHeight - BottomMargin, Right: columns * CellWidth, Top: 0);
        var sheet = new Scene(view);
        double scale = ScaleOf(boards.Select(board => board.Result));
        foreach (var (index, (variant, picture)) in boards.Index())
        {
            int column = index % columns;
            int row = index / columns;
            var foot = new Point((column + 0.5) * CellWidth, -(row + 1) * CellHeight + DetailRise);
            string ratio = $"ratio {variant.Ratio:0.####}";
            if (picture is not null && variant.Board is BoardSummary result)
                DrawBoard(sheet, foot, ratio, result, picture, scale);
            else
                sheet.Text($"{ratio}: no board", foot + Point.North * (PictureSide / 2), TitleHeight, Centred, Red);
        }
        return sheet.ToPng((int)(Math.Max(view.Width, view.Height) * CellPixels / CellWidth));
    }

    /// <summary>That at which the largest board fills its cell.</summary>
    private static double ScaleOf(IEnumerable<SweepResult> variants)
    {
        var outlines = variants.Select(variant => variant.Board?.Outline).OfType<Box>();
        return PictureSide
            / outlines.Select(board => Math.Max(board.Width, board.Height)).DefaultIfEmpty(PictureSide).Max();
    }

    /// <param name="foot">The middle of the caption's last baseline.</param>
    private static void DrawBoard(
        Scene sheet,
        Point foot,
        string ratio,
        BoardSummary result,
        Scene picture,
        double scale
    )
    {
        Box board = result.Outline;
        sheet.Place(picture, scale, foot + new Point(-board.Width * scale / 2, PictureRise));

        double worstDb = Math.Min(result.Verdict.ReturnLoss.Worst, result.Verdict.Isolation.Worst);
        string detail = $"{board.Width:0} × {board.Height:0} mm  ·  {worstDb:0} dB {ReferencePlanes.Judged(result)}";
        string title = $"{ratio}  ·  {result.Candidate.Title}";
        sheet.Text(title, foot + Point.North * TitleRise, Scene.Fitted(title, TitleHeight, PictureSide), Centred);
        sheet.Text(detail, foot, Scene.Fitted(detail, DetailHeight, PictureSide), Centred);
    }
}
