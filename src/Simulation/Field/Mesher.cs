using End = RatRace.Simulation.Grading.End;

namespace RatRace.Simulation;

/// <summary>Meshes a skeleton's pieces in strips that follow the traces, so the cells cover exactly the drawn copper.</summary>
internal sealed class Mesher(Skeleton skeleton, Grading grading)
{
    private readonly List<Cell> _cells = [];
    private readonly List<Section> _slices = [], _stretches = [];
    private readonly List<(int, Point, double)> _ports = [];

    /// <summary>The number of cells, which is cheap to find for a board of any size.</summary>
    public static int CountCells(Skeleton skeleton, Grading grading) => new Mesher(skeleton, grading).Cover()._cells.Count;

    public static Mesh Build(Skeleton skeleton, Grading grading)
    {
        var mesher = new Mesher(skeleton, grading).Cover();
        Cell[] cells = [.. mesher._cells];
        static Section[] ByCell(List<Section> sections) => [.. sections.SelectMany(s => Enumerable.Repeat(s, s.End - s.Start))];
        return new(cells, ByCell(mesher._slices), ByCell(mesher._stretches), Mesh.Connect(cells, mesher._ports));
    }

    private Mesher Cover()
    {
        for (int trace = 0; trace < skeleton.Traces.Count; trace++)
            AddTrace(trace);
        foreach (var joint in skeleton.Joints.Where(j => j.IsTee))
            AddTee(joint);
        return this;
    }

    private void AddTrace(int index)
    {
        var trace = skeleton.Traces[index];
        Piece[] pieces = [.. skeleton.PiecesOf(index)];
        int firstSlice = _slices.Count;
        for (int i = 0; i < pieces.Length; i++)
        {
            if (pieces[i] is Bend bend)
                AddBend(index, bend);
            else
                AddStraight(index, (Straight)pieces[i], i == 0 ? EndAt(index, true) : (End.Corner, trace.Width), i == pieces.Length - 1 ? EndAt(index, false) : (End.Corner, trace.Width));
        }

        if (trace.Port > 0)
        {
            var lead = new Straight(trace.Points[^1], Point.East, grading.PortLead, trace.Width);
            AddStraight(index, lead, (End.Plain, trace.Width), (End.Corner, trace.Width));
            _ports.Add((trace.Port, lead.To, trace.Width));
        }

        GatherStretches(firstSlice, Math.Max(2 * grading.Height, grading.Scale(trace.Width)));
    }

    private (End Kind, double Narrower) EndAt(int trace, bool atStart)
    {
        var joint = skeleton.JointAt(trace, atStart);
        double width = skeleton.Traces[trace].Width, narrowest = joint.Arms.Min(arm => arm.Width);
        return joint.Kind switch
        {
            JointKind.Open => (End.Open, width),
            JointKind.Port or JointKind.Mirror => (End.Plain, width),
            JointKind.Step when narrowest < width => (End.Shoulder, narrowest),
            _ => (End.Corner, width),
        };
    }

    private void AddStraight(int trace, Straight straight, (End Kind, double Narrower) start, (End Kind, double Narrower) end)
    {
        double[] along = grading.Along(straight.Length, straight.Width, start.Kind, end.Kind);
        double reach = Math.Min(0.39 * grading.Scale(straight.Width), straight.Length / 2);
        for (int i = 0; i + 1 < along.Length; i++)
        {
            double narrower = along[i] < reach ? start.Narrower : straight.Length - along[i + 1] < reach ? end.Narrower : straight.Width;
            int first = _cells.Count;
            AddGrid(straight.From, straight.Heading, along[i..(i + 2)], grading.Across(straight.Width, narrower));
            CloseSlice(first, trace, straight.Width, straight.Heading);
        }
    }

    /// <summary>The strips go round the corner as copies of its outer edge, scaled about the inner corner.</summary>
    private void AddBend(int trace, Bend bend)
    {
        int first = _cells.Count;
        Point[] edge = bend.OuterEdge;
        double[] scales = [.. grading.Across(bend.Width).Select(cut => cut / bend.Width + 0.5)], shares = grading.Even(edge.Length == 2 ? 2 : 1);
        Point[] rays = [.. edge.Zip(edge.Skip(1)).SelectMany(side => shares.SkipLast(1).Select(s => side.First + (side.Second - side.First) * s)).Append(edge[^1])];
        Point At(int ray, int ring) => bend.InnerCorner + (rays[ray] - bend.InnerCorner) * scales[ring];
        for (int ray = 0; ray + 1 < rays.Length; ray++)
        {
            for (int ring = 0; ring + 1 < scales.Length; ring++)
                _cells.Add(new(At(ray, ring), At(ray + 1, ring), At(ray + 1, ring + 1), At(ray, ring + 1)));
        }

        // The net current runs half a width along each axis, through copper as long as its area makes it.
        double length = _cells.Skip(first).Sum(cell => cell.Area) / bend.Width, flow = 2 * length / (bend.Width * bend.Width);
        _slices.Add(new(first, _cells.Count, trace, length, new(flow, flow)));
    }

    private void AddTee(Joint joint)
    {
        int first = _cells.Count;
        var main = joint.Arms.Skip(1).MaxBy(arm => arm.Width);
        AddGrid(joint.At, main.Outward, grading.Across(joint.Side.Width), grading.Across(main.Width, joint.Arms.Skip(1).Min(arm => arm.Width)));
        CloseSlice(first, main.Trace, main.Width, main.Outward);
        _stretches.Add(_slices[^1]);
    }

    /// <summary>Adds rectangles, less whatever lies left of the mirror line.</summary>
    private void AddGrid(Point origin, Point heading, double[] along, double[] across)
    {
        for (int i = 0; i + 1 < along.Length; i++)
        {
            for (int j = 0; j + 1 < across.Length; j++)
            {
                var box = Box.Between(origin + heading * along[i] + heading.Left * across[j], origin + heading * along[i + 1] + heading.Left * across[j + 1]);
                if (box.Right > 1e-6 && (box with { Left = box.Left < 1e-6 ? 0 : box.Left }).Corners is [var a, var b, var c, var d])
                    _cells.Add(new(a, b, c, d));
            }
        }
    }

    private void CloseSlice(int first, int trace, double width, Point heading)
    {
        double length = _cells.Skip(first).Sum(cell => cell.Area) / width;
        _slices.Add(new(first, _cells.Count, trace, length, new Point(Math.Abs(heading.X), Math.Abs(heading.Y)) / length));
    }

    private void GatherStretches(int firstSlice, double least)
    {
        double left = _slices.Skip(firstSlice).Sum(slice => slice.Length), length = 0;
        int start = _slices[firstSlice].Start;
        foreach (var slice in _slices.Skip(firstSlice))
        {
            (length, left) = (length + slice.Length, left - slice.Length);
            if ((length >= least && left >= least) || slice.End == _cells.Count)
            {
                _stretches.Add(new(start, slice.End, slice.Trace, length));
                (start, length) = (slice.End, 0);
            }
        }
    }
}
