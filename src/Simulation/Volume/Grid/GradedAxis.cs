namespace RatRace.Simulation;

/// <summary>Lays grid lines along an axis: close where they are asked for, and ever further apart away from there.</summary>
/// <param name="largestCell">Anywhere.</param>
/// <param name="growth">About the most that a cell may be over its neighbour.</param>
internal sealed class GradedAxis(Extent whole, double largestCell, double growth)
{
    /// <summary>A line serves a thin part if it is within this share of the part's width from its middle.</summary>
    private const double NearMiddle = 0.3;

    /// <summary>A stretch may take cells this much larger than those asked for, to save one.</summary>
    private const double Leeway = 0.2;

    private readonly List<Zone> _zones = [];
    private readonly List<double> _fixed = [whole.From, whole.To];
    private readonly List<Extent> _thinParts = [];

    /// <summary>Asks for cells no larger than a size over a stretch.</summary>
    public GradedAxis Fine(Extent over, double cell)
    {
        _zones.Add(new Zone(over, cell));
        return this;
    }

    /// <summary>Puts lines at these very places.</summary>
    public GradedAxis At(params IEnumerable<double> positions)
    {
        _fixed.AddRange(positions.Where(whole.Contains));
        return this;
    }

    /// <summary>Puts a line through each of some thin parts, which would otherwise be lost between two.</summary>
    public GradedAxis Through(IEnumerable<Extent> parts)
    {
        _thinParts.AddRange(parts.Where(part => whole.Contains(part.Middle)));
        return this;
    }

    public GridLines Lines(WallPair walls = default)
    {
        List<double> anchors = [.. _fixed.DistinctBy(position => Math.Round(position / Extent.Touching))];
        foreach (Extent part in _thinParts.OrderBy(part => part.Length))
        {
            if (anchors.All(anchor => Math.Abs(anchor - part.Middle) > NearMiddle * part.Length))
                anchors.Add(part.Middle);
        }
        anchors.Sort();

        List<double> lines = [anchors[0]];
        foreach (var (from, to) in anchors.Zip(anchors.Skip(1)))
            lines.AddRange(Divided(new Extent(from, to)));
        return new GridLines([.. lines], walls);
    }

    private double CellAt(double position)
    {
        double cell = largestCell;
        foreach (Zone zone in _zones)
            cell = Math.Min(cell, zone.Cell + Math.Log(growth) * zone.Over.DistanceTo(position));
        return cell;
    }

    /// <summary>The lines after a stretch's start, each as many wanted cells from the last.</summary>
    private List<double> Divided(Extent stretch)
    {
        const double StepsInACell = 8;
        List<double> marks = [stretch.From];
        while (marks[^1] < stretch.To)
            marks.Add(marks[^1] + CellAt(marks[^1]) / StepsInACell);

        double lastShare = (stretch.To - marks[^2]) / (marks[^1] - marks[^2]);
        double steps = marks.Count - 2 + lastShare;
        int cells = Math.Max(1, (int)Math.Ceiling(steps / StepsInACell - Leeway));
        double PositionOf(int line)
        {
            double step = steps * line / cells;
            return double.Lerp(marks[(int)step], marks[(int)step + 1], step % 1);
        }
        return [.. Enumerable.Range(1, cells - 1).Select(PositionOf), stretch.To];
    }

    private sealed record Zone(Extent Over, double Cell);
}
