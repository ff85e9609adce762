namespace RatRace.Benchmarks;

/// <summary>A judged board in one line.</summary>
internal static class BoardText
{
    public static string Of(JudgedBoard board)
    {
        Box outline = board.Ring.ToBoard().Outline;
        return $"{Figures(board)}, {board.Ring.Candidate.Title}, {outline.Width:0} x {outline.Height:0} mm";
    }

    private static string Figures(JudgedBoard board) =>
        $"merit {board.Score.Points:0.0}, margin {board.Assessment.Verdict.MarginDb:0.0} dB, "
        + $"yield {100 * board.Assessment.Tolerances.Yield:0}%, loss {board.Assessment.Verdict.Counted.LossDb:0.00} dB";
}
