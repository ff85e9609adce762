using End = RatRace.Simulation.Grading.End;

namespace RatRace.Simulation;

/// <summary>Meshes a skeleton's pieces in strips that follow the traces, so the cells cover exactly the drawn copper.</summary>
/// <param name="pattern">
/// A skeleton of the same shape whose cuts are stretched to fit. Cells then neither come nor go as dimensions change,
/// which would make the response jump by as much as tuning is trying to remove.
/// </param>
internal sealed class Mesher(Skeleton skeleton, Skeleton pattern, Grading grading)
{
    // The most that a piece may differ from the pattern's, as the logarithm of their ratio, before cells are distorted.
    private const double MostWidening = 0.06;
    private const double MostStretching = 0.3;

    /// <summary>
    /// As a share of a strip's scale: cells that start this near a step take the narrower strip's cuts too. It is just
    /// short of the last cut that <see cref="Grading"/> makes for a step.
    /// </summary>
    private const double StepReach = 0.39;

    /// <summary>A neighbour at least this share of a strip's width makes no step worth following.</summary>
    private const double SameWidth = 0.99;

    /// <summary>A cell's side this near the mirror line is on it.</summary>
    private const double OnMirror = 1e-6;

    private readonly List<Cell> _cells = [];
    private readonly List<Slice> _slices = [];
    private readonly List<Slice> _stretches = [];
    private readonly List<Port> _sources = [];
    private readonly bool _isHalf = skeleton.IsMirrored && grading.UsesMirror;

    /// <summary>The number of cells, which is cheap to find for a board of any size.</summary>
    public static int CountCells(Skeleton skeleton, Grading grading) =>
        new Mesher(skeleton, skeleton, grading).Cover()._cells.Count;

    /// <param name="like">A mesh of nearly the same copper, to be stretched if its shape is the same.</param>
    public static Mesh Build(Skeleton skeleton, Grading grading, Mesh? like = null)
    {
        if (like is null || !IsNearly(like.Pattern, skeleton))
            return new Mesher(skeleton, skeleton, grading).Cover().Connected();

        Mesher mesher = new Mesher(skeleton, like.Pattern, grading).Cover();
        return mesher._cells.Count == like.Cells.Length ? mesher.ConnectedLike(like) : mesher.Connected();
    }

    /// <summary>Whether one skeleton's cuts can be stretched over another without distorting the cells much.</summary>
    private static bool IsNearly(Skeleton pattern, Skeleton skeleton) =>
        pattern.Traces.Count == skeleton.Traces.Count
        && pattern.Pieces.Zip(skeleton.Pieces).All(pair => IsNearly(pair.First, pair.Second));

    private static bool IsNearly(Piece before, Piece after)
    {
        static double Change(double from, double to) => Math.Abs(Math.Log(to / from));

        bool isAlike =
            before.Outline.Length == after.Outline.Length && Change(before.Width, after.Width) < MostWidening;
        if (isAlike && before is Straight straight)
            return Change(straight.Length, ((Straight)after).Length) < MostStretching;
        return isAlike;
    }

    /// <summary>Each slice once for every cell that it holds.</summary>
    private static Slice[] ByCell(IEnumerable<Slice> slices) =>
        [.. slices.SelectMany(slice => Enumerable.Repeat(slice, slice.End - slice.Start))];

    private Mesh Connected()
    {
        Cell[] cells = [.. _cells];
        return new Mesh(pattern, cells, ByCell(_slices), ByCell(_stretches), Mesh.Connect(cells, _sources, _isHalf))
        {
            IsHalf = _isHalf,
        };
    }

    /// <summary>With another mesh's currents and stretches, at this one's dimensions.</summary>
    private Mesh ConnectedLike(Mesh like)
    {
        Slice Resized(Slice stretch)
        {
            var inside = _slices.Where(slice => slice.Start >= stretch.Start && slice.End <= stretch.End);
            return stretch with { Length = inside.Sum(slice => slice.Length) };
        }

        Cell[] cells = [.. _cells];
        Slice[] stretches = ByCell(like.Stretches.Distinct().Select(Resized));
        return new Mesh(pattern, cells, ByCell(_slices), stretches, Mesh.Reconnect(cells, like.Bases, _sources))
        {
            IsHalf = _isHalf,
        };
    }

    private Mesher Cover()
    {
        var byImage = Enumerable.Range(0, skeleton.Traces.Count).ToLookup(trace => skeleton.Traces[trace].HasImage);
        foreach (int trace in byImage[true])
            AddTrace(trace);
        foreach (Joint joint in skeleton.Joints.Where(joint => joint.IsTee))
            AddTee(joint);
        if (!_isHalf)
            AddImages();
        foreach (int trace in byImage[false])
            AddTrace(trace);
        return this;
    }

    private void AddImages()
    {
        int count = _cells.Count;
        Slice Image(Slice slice) => slice with { Start = slice.Start + count, End = slice.End + count };
        Port ImageOf(Port source) => new(Mirror.ImageOf(source.Number), source.At.Mirrored, Point.West, source.Width);
        _cells.AddRange(_cells.ConvertAll(cell => cell.Mirrored()));
        _slices.AddRange(_slices.ConvertAll(Image));
        _stretches.AddRange(_stretches.ConvertAll(Image));
        _sources.AddRange(_sources.ConvertAll(ImageOf));
    }

    private void AddTrace(int index)
    {
        Trace trace = skeleton.Traces[index];
        Piece[] pieces = [.. skeleton.PiecesOf(index)];
        Piece[] models = [.. pattern.PiecesOf(index)];
        int firstSlice = _slices.Count;
        var corner = new StraightEnd(End.Corner, index);
        for (int i = 0; i < pieces.Length; i++)
        {
            if (pieces[i] is Bend bend)
            {
                AddBend(index, bend);
                continue;
            }
            StraightEnd start = i == 0 ? EndOf(index, atStart: true) : corner;
            StraightEnd end = i == pieces.Length - 1 ? EndOf(index, atStart: false) : corner;
            AddStraight(index, (Straight)pieces[i], (Straight)models[i], start, end);
        }

        if (trace.Port is int port && trace.HasImage == skeleton.IsMirrored)
        {
            Point outward = trace.Heading(trace.RunCount - 1);
            var lead = new Straight(trace.Points[^1], outward, grading.PortLead, trace.Width);
            AddStraight(index, lead, lead, new StraightEnd(End.Plain, index), corner);
            _sources.Add(new Port(port, lead.To, outward, trace.Width));
        }

        GatherStretches(firstSlice, least: Math.Max(2 * grading.Height, grading.Scale(trace.Width)));
    }

    private StraightEnd EndOf(int trace, bool atStart)
    {
        Joint joint = pattern.JointAt(trace, atStart);
        return joint.Kind switch
        {
            JointKind.Open => new StraightEnd(End.Open, trace),
            JointKind.Port or JointKind.Mirror => new StraightEnd(End.Plain, trace),
            JointKind.Step => new StraightEnd(End.Step, joint.Ends.MinBy(arm => arm.Width)!.Trace),
            _ => new StraightEnd(End.Corner, trace),
        };
    }

    /// <param name="model">The pattern's straight, whose cuts this one takes.</param>
    private void AddStraight(int trace, Straight straight, Straight model, StraightEnd start, StraightEnd end)
    {
        double[] cuts = grading.Along(model.Length, model.Width, start.Kind, end.Kind);
        double reach = Math.Min(StepReach * grading.Scale(model.Width), model.Length / 2);
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
        {
            int narrowest = trace;
            if (from < reach)
                narrowest = start.Narrowest;
            else if (model.Length - to < reach)
                narrowest = end.Narrowest;

            int firstCell = _cells.Count;
            double[] along = [from * straight.Length / model.Length, to * straight.Length / model.Length];
            AddGrid(trace, straight.From, straight.Heading, along, Across(trace, narrowest));
            CloseSlice(firstCell, trace, straight.Width, straight.Heading);
        }
    }

    /// <summary>The strips go round the corner as copies of its outer edge, scaled about the inner corner.</summary>
    private void AddBend(int trace, Bend bend)
    {
        int firstCell = _cells.Count;
        double[] scales = [.. Across(trace, trace).Select(cut => cut / bend.Width + 0.5)];
        List<Point> rays = RayEnds(bend);
        Point At(int ray, int strip) => bend.InnerCorner + (rays[ray] - bend.InnerCorner) * scales[strip];

        for (int ray = 0; ray + 1 < rays.Count; ray++)
        {
            for (int strip = 0; strip + 1 < scales.Length; strip++)
                _cells.Add(new Cell(At(ray, strip), At(ray + 1, strip), At(ray + 1, strip + 1), At(ray, strip + 1)));
        }

        // The net current runs half a width along each axis, through copper as long as its area makes it.
        double length = AreaFrom(firstCell) / bend.Width;
        double flow = 2 * length / (bend.Width * bend.Width);
        _slices.Add(new Slice(firstCell, _cells.Count, trace, length, new Point(flow, flow)));
    }

    /// <summary>Where the cuts that fan out from a bend's inner corner meet its outer edge.</summary>
    private List<Point> RayEnds(Bend bend)
    {
        Point[] outerEdge = bend.OuterEdge;
        if (outerEdge is [Point entry, Point exit])
        {
            // Moving a full mitre's face would leave slivers at its ends. A ridge has their area, and no more cells.
            Point ridge = (bend.In - bend.Out) * -skeleton.EtchOfMitre;
            Point At(double share) => entry + (exit - entry) * share + ridge * (1 - Math.Abs(2 * share - 1));
            return [.. grading.Even(cells: 2).Select(At)];
        }

        double[] shares = grading.Even(cells: 1);
        List<Point> ends = [];
        foreach (var (from, to) in outerEdge.Zip(outerEdge.Skip(1)))
            ends.AddRange(shares.SkipLast(1).Select(share => from + (to - from) * share));
        ends.Add(outerEdge[^1]);
        return ends;
    }

    private void AddTee(Joint joint)
    {
        int firstCell = _cells.Count;
        TraceEnd[] mainArms = [.. joint.Ends.Skip(1).OrderBy(arm => pattern.Traces[arm.Trace].Width)];
        TraceEnd narrower = mainArms[0];
        TraceEnd wider = mainArms[^1];
        double[] along = Across(joint.Side.Trace, joint.Side.Trace);
        double[] across = [.. Across(wider.Trace, narrower.Trace).Select(cut => cut * joint.MainWidth / wider.Width)];
        AddGrid(wider.Trace, joint.At, wider.Outward, along, across);
        CloseSlice(firstCell, wider.Trace, joint.MainWidth, wider.Outward);
        _stretches.Add(_slices[^1]);
    }

    /// <summary>The pattern's cuts across a trace, stretched so that those at a narrower neighbour's edges stay on them.</summary>
    private double[] Across(int trace, int narrowest)
    {
        double outer = skeleton.Traces[trace].Width / 2;
        double inner = skeleton.Traces[narrowest].Width / 2;
        double oldOuter = pattern.Traces[trace].Width / 2;
        double oldInner = pattern.Traces[narrowest].Width / 2;
        bool isStepped = inner < SameWidth * outer && oldInner < SameWidth * oldOuter;
        double Stretched(double cut)
        {
            if (!isStepped)
                return cut * outer / oldOuter;
            if (Math.Abs(cut) <= oldInner)
                return cut * inner / oldInner;
            double shareOfStep = (Math.Abs(cut) - oldInner) / (oldOuter - oldInner);
            return Math.CopySign(double.Lerp(inner, outer, shareOfStep), cut);
        }

        return [.. grading.Across(2 * oldOuter, 2 * oldInner).Select(Stretched)];
    }

    /// <summary>Adds rectangles, less whatever the trace's image will cover.</summary>
    private void AddGrid(int trace, Point origin, Point heading, double[] along, double[] across)
    {
        Point At(int i, int j) => origin + heading * along[i] + heading.Left * across[j];

        for (int i = 0; i + 1 < along.Length; i++)
        {
            for (int j = 0; j + 1 < across.Length; j++)
            {
                var box = Box.Between(At(i, j), At(i + 1, j + 1));
                bool hasImage = skeleton.Traces[trace].HasImage;
                if (hasImage && box.Right <= OnMirror)
                    continue;
                if (hasImage && box.Left < OnMirror)
                    box = box with { Left = 0 };
                Point[] corners = box.Corners;
                _cells.Add(new Cell(corners[0], corners[1], corners[2], corners[3]));
            }
        }
    }

    private double AreaFrom(int firstCell) => _cells.Skip(firstCell).Sum(cell => cell.Area);

    /// <summary>Makes a slice of the cells added last.</summary>
    private void CloseSlice(int firstCell, int trace, double width, Point heading)
    {
        double length = AreaFrom(firstCell) / width;
        Point flow = new Point(Math.Abs(heading.X), Math.Abs(heading.Y)) / length;
        _slices.Add(new Slice(firstCell, _cells.Count, trace, length, flow));
    }

    /// <summary>Groups the slices added last into stretches, each of at least some length if the trace is that long.</summary>
    private void GatherStretches(int firstSlice, double least)
    {
        double remaining = _slices.Skip(firstSlice).Sum(slice => slice.Length);
        double length = 0;
        int start = _slices[firstSlice].Start;
        foreach (Slice slice in _slices.Skip(firstSlice))
        {
            length += slice.Length;
            remaining -= slice.Length;
            bool isLast = slice.End == _cells.Count;
            if (isLast || (length >= least && remaining >= least))
            {
                _stretches.Add(new Slice(start, slice.End, slice.Trace, length));
                start = slice.End;
                length = 0;
            }
        }
    }

    /// <param name="Narrowest">The narrowest trace that meets there, which may be the straight's own.</param>
    private readonly record struct StraightEnd(End Kind, int Narrowest);
}
