namespace RatRace.Export;

/// <summary>Lays boards out in rows from the top left, unturned, with a slot round each and a bar of the frame between them.</summary>
/// <param name="Places">Of each board, in the order given.</param>
internal sealed record PanelLayout(Box Outline, IReadOnlyList<Box> Places)
{
    /// <summary>In millimetres. It is the largest panel in JLCPCB's guide, and common services take it.</summary>
    public const double LargestSide = 475;

    /// <summary>The share of its area that a panel is worth, if it is e times as long as it is wide. A long one sags.</summary>
    private const double SlendernessCost = 0.2;

    private const double Hair = 1e-6;

    private double Cost => Outline.Area * (1 + SlendernessCost * Math.Pow(Math.Log(Outline.Width / Outline.Height), 2));

    /// <returns>Null if they fit no panel.</returns>
    public static PanelLayout? Of(IReadOnlyList<Size> boards, PanelRules rules)
    {
        double spacing = 2 * rules.GapMm + rules.RailMm;
        var rowLengths =
            from first in Enumerable.Range(0, boards.Count)
            from count in Enumerable.Range(1, boards.Count - first)
            select boards.Skip(first).Take(count).Sum(board => board.Width + spacing) - spacing;
        return rowLengths
            .Where(length => length + Hair >= boards.Max(board => board.Width))
            .Select(length => InRows(boards, length, rules))
            .Where(layout => Math.Max(layout.Outline.Width, layout.Outline.Height) <= LargestSide)
            .MinBy(layout => layout.Cost);
    }

    private static PanelLayout InRows(IReadOnlyList<Size> boards, double longestRow, PanelRules rules)
    {
        double border = rules.GapMm + rules.RailMm;
        double spacing = border + rules.GapMm;
        List<Box> places = [];
        Point topLeft = default;
        foreach (Size board in boards)
        {
            if (topLeft.X + board.Width > longestRow + Hair)
                topLeft = new Point(0, places.Min(place => place.Bottom) - spacing);
            places.Add(Box.Between(topLeft, topLeft + new Point(board.Width, -board.Height)));
            topLeft += Point.East * (board.Width + spacing);
        }

        Box frame = places.Aggregate((all, place) => all.Union(place)).Grown(border);
        var shift = new Point(-frame.Left, -frame.Bottom);

        // A drill file holds micrometres, so only a move by whole ones keeps each hole where it was in its pad.
        Box Placed(Box place)
        {
            var corner = new Point(Math.Round(place.Left + shift.X, 3), Math.Round(place.Bottom + shift.Y, 3));
            return Box.Between(corner, corner + new Point(place.Width, place.Height));
        }
        return new PanelLayout(frame.Moved(shift), [.. places.Select(Placed)]);
    }
}
