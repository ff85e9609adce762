using End = RatRace.Simulation.Grading.End;

namespace RatRace.Simulation;

/// <summary>Meshes a skeleton's pieces in strips that follow the traces, so the cells cover exactly the drawn copper.</summary>
/// <param name="pattern">
/// A skeleton of the same shape whose cuts are stretched to fit. Cells then neither come nor go as dimensions change,
/// which would make the response jump by as much as tuning is trying to remove.
/// </param>
internal sealed class Mesher(Skeleton skeleton, Skeleton pattern, Grading grading)
{
    private readonly List<Cell> _cells = [];
    private readonly List<Section> _slices = [], _stretches = [];
    private readonly List<(int, Point, double)> _ports = [];

    /// <summary>The number of cells, which is cheap to find for a board of any size.</summary>
    public static int CountCells(Skeleton skeleton, Grading grading) => new Mesher(skeleton, skeleton, grading).Cover()._cells.Count;

    public static Mesh Build(Skeleton skeleton, Grading grading, Skeleton? pattern = null)
    {
        bool alike = pattern?.Traces.Select(t => t.RunCount).SequenceEqual(skeleton.Traces.Select(t => t.RunCount)) == true;
        var mesher = new Mesher(skeleton, alike ? pattern! : skeleton, grading).Cover();
        Cell[] cells = [.. mesher._cells];
        static Section[] ByCell(List<Section> sections) => [.. sections.SelectMany(s => Enumerable.Repeat(s, s.End - s.Start))];
        return new(cells, ByCell(mesher._slices), ByCell(mesher._stretches), Mesh.Connect(cells, mesher._ports));
    }

    private Mesher Cover()
    {
        for (int trace = 0; trace < skeleton.Traces.Count; trace++)
            AddTrace(trace);
        foreach (var (joint, model) in skeleton.Joints.Zip(pattern.Joints).Where(pair => pair.First.IsTee))
            AddTee(joint, model);
        return this;
    }

    private void AddTrace(int index)
    {
        var trace = skeleton.Traces[index];
        Piece[] pieces = [.. skeleton.PiecesOf(index)], models = [.. pattern.PiecesOf(index)];
        int firstSlice = _slices.Count;
        var corner = (End.Corner, double.MaxValue);
        for (int i = 0; i < pieces.Length; i++)
        {
            if (pieces[i] is Bend bend)
                AddBend(index, bend, models[i].Width);
            else
                AddStraight(index, (Straight)pieces[i], (Straight)models[i], i == 0 ? EndAt(index, true) : corner, i == pieces.Length - 1 ? EndAt(index, false) : corner);
        }

        if (trace.Port > 0)
        {
            var lead = new Straight(trace.Points[^1], Point.East, grading.PortLead, trace.Width);
            AddStraight(index, lead, lead, (End.Plain, trace.Width), corner);
            _ports.Add((trace.Port, lead.To, trace.Width));
        }

        GatherStretches(firstSlice, Math.Max(2 * grading.Height, grading.Scale(trace.Width)));
    }

    private (End Kind, double Narrower) EndAt(int trace, bool atStart)
    {
        var joint = pattern.JointAt(trace, atStart);
        double width = pattern.Traces[trace].Width, narrowest = joint.Arms.Min(arm => arm.Width);
        return joint.Kind switch
        {
            JointKind.Open => (End.Open, width),
            JointKind.Port or JointKind.Mirror => (End.Plain, width),
            JointKind.Step => (End.Step, narrowest),
            _ => (End.Corner, width),
        };
    }

    private void AddStraight(int trace, Straight straight, Straight model, (End Kind, double Narrower) start, (End Kind, double Narrower) end)
    {
        double[] along = grading.Along(model.Length, model.Width, start.Kind, end.Kind);
        double reach = Math.Min(0.39 * grading.Scale(model.Width), model.Length / 2);
        for (int i = 0; i + 1 < along.Length; i++)
        {
            double narrower = along[i] < reach ? start.Narrower : model.Length - along[i + 1] < reach ? end.Narrower : model.Width;
            int first = _cells.Count;
            AddGrid(straight.From, straight.Heading, Scaled(along[i..(i + 2)], straight.Length / model.Length), Scaled(grading.Across(model.Width, narrower), straight.Width / model.Width));
            CloseSlice(first, trace, straight.Width, straight.Heading);
        }
    }

    /// <summary>The strips go round the corner as copies of its outer edge, scaled about the inner corner.</summary>
    private void AddBend(int trace, Bend bend, double modelWidth)
    {
        int first = _cells.Count;
        Point[] edge = bend.OuterEdge;
        double[] scales = [.. grading.Across(modelWidth).Select(cut => cut / modelWidth + 0.5)], shares = grading.Even(edge.Length == 2 ? 2 : 1);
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

    private void AddTee(Joint joint, Joint model)
    {
        int first = _cells.Count;
        var main = joint.Arms.Skip(1).MaxBy(arm => arm.Width);
        AddGrid(joint.At, main.Outward, Scaled(grading.Across(model.Side.Width), joint.Side.Width / model.Side.Width),
            Scaled(grading.Across(model.MainWidth, model.Arms.Skip(1).Min(arm => arm.Width)), main.Width / model.MainWidth));
        CloseSlice(first, main.Trace, main.Width, main.Outward);
        _stretches.Add(_slices[^1]);
    }

    private static double[] Scaled(double[] cuts, double scale) => [.. cuts.Select(cut => cut * scale)];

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
