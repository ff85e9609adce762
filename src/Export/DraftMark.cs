namespace RatRace.Export;

/// <summary>How the files of a draft or of an unverified board say so, wherever they may be seen without the datasheet.</summary>
internal static class DraftMark
{
    /// <summary>Plain ASCII, without the characters that Gerber reserves.</summary>
    private const string Notice = $"{BoardLegend.Draft}: not tuned in the field solver. Do not order this board.";

    private const string UnverifiedNotice =
        "UNVERIFIED: exported from files that were edited. Do not order this board.";

    public static bool IsOn(CouplerDesign design) => design.Field is null;

    /// <returns>Null for a board that is neither.</returns>
    public static string? NoticeOf(CouplerDesign design)
    {
        if (IsOn(design))
            return Notice;
        return design.IsUnverified ? UnverifiedNotice : null;
    }

    /// <summary>The text, after any notice.</summary>
    public static string Before(string text, CouplerDesign design) =>
        NoticeOf(design) is string notice ? $"{notice} {text}" : text;

    /// <summary>What is printed on the board.</summary>
    public static Lettering LegendOf(CouplerDesign design) =>
        IsOn(design) ? design.Board.DraftLegend : design.Board.Legend;
}
