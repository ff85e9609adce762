namespace RatRace.Export;

/// <summary>
/// A bridge across the slot round a board, with a row of unplated holes to break along. Its sizes are those of JLCPCB's
/// guide to mouse bites. The holes stay outside the board, so that its outline and its ground plane are whole.
/// </summary>
internal sealed record BreakawayTab(Box Box, IReadOnlyList<Hole> Bites)
{
    private const int BiteCount = 5;
    private const double BiteDrill = 0.6;
    private const double BitePitch = 1;

    /// <summary>As much laminate at each end as between two holes.</summary>
    private const double Width = BiteCount * BitePitch + (BitePitch - BiteDrill);

    /// <summary>From an unplated hole to any copper.</summary>
    private const double CopperClearance = 0.3;

    /// <summary>An edge up to this long takes one tab. A longer one takes two, and no two are further apart than the next.</summary>
    private const double LongestForOne = 30;
    private const double LongestPitch = 50;

    /// <summary>Along each edge that has no port, clear of any screws in its corners.</summary>
    /// <param name="gap">The slot's width.</param>
    public static IEnumerable<BreakawayTab> Round(PlacedArtwork board, double gap)
    {
        Frame frame = board.Artwork.Frame;
        Box place = board.Place;
        foreach (Point side in Point.Headings.Except(board.Artwork.Ports.Select(port => port.Outward)))
        {
            double free = place.Span(side.Left) - 2 * frame.Corner;
            int count = free <= LongestForOne ? 1 : Math.Max(2, (int)Math.Ceiling(free / LongestPitch));
            Point middle = place.Centre + side * (place.Span(side) / 2);
            foreach (double along in Spread(count, free / count))
                yield return At(middle + side.Left * along, side, gap, frame.Setback);
        }
    }

    private static BreakawayTab At(Point onEdge, Point outward, double gap, double copperSetback)
    {
        Point row = onEdge + outward * (BiteDrill / 2 + Math.Max(0, CopperClearance - copperSetback));
        var bites = Spread(BiteCount, BitePitch)
            .Select(along => Hole.Near(row + outward.Left * along, BiteDrill, isVia: false));
        return new BreakawayTab(Box.OfRun(onEdge, onEdge + outward * gap, Width), [.. bites]);
    }

    /// <summary>Evenly about 0.</summary>
    private static IEnumerable<double> Spread(int count, double pitch) =>
        Enumerable.Range(0, count).Select(index => (index - (count - 1) / 2.0) * pitch);
}
