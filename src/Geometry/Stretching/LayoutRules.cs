namespace RatRace.Geometry;

/// <summary>What keeps a <see cref="Layout"/> buildable and tidy while it is stretched, as penalties.</summary>
internal sealed class LayoutRules
{
    /// <summary>The cost of breaking a rule by the whole of its gap. A tuner's gains are near 1, so it bends one by under 1%.</summary>
    private const double WallWeight = 2e3;

    /// <summary>The cost of two edges that were in line being a clearance out of line.</summary>
    private const double AlignmentWeight = 0.05;

    /// <summary>The cost of a line that is already fine or broad becoming more so by all of its width.</summary>
    private const double ModerationWeight = 0.3;

    /// <summary>As a share of the line's width.</summary>
    private const double SlightStep = 0.25;

    /// <summary>In the fab's narrowest widths.</summary>
    private const double ComfortableWidth = 2;

    /// <summary>Room kept under the size limit for the outline's rounding, and for what a wall gives.</summary>
    private const double SizeRoom = 0.3;

    /// <summary>Room kept over the connectors' pitch and the narrowest width, as a share, for what a wall gives.</summary>
    private const double RuleRoom = 1.004;

    private readonly Layout _layout;
    private readonly Frame _frame;
    private readonly Spacing _spacing;
    private readonly List<Penalty> _constant = [];

    /// <summary>A long meander has thousands of these, and nearly all stay the same from one step to the next.</summary>
    private readonly Dictionary<(int First, int Second), (Point Way, Penalty Wall)> _betweenRuns = [];

    /// <param name="widest">No line may grow wider than this.</param>
    public LayoutRules(Layout layout, double widest)
    {
        _layout = layout;
        _frame = layout.Rules.Frame;
        _spacing = new Spacing(layout.Traces, _frame.Gaps);

        var skeleton = new Skeleton(layout.Traces);
        foreach (var (index, run) in _spacing.Runs.Index())
        {
            if (_spacing.IsImage(run))
            {
                Wall(layout.Board.Extent(Point.West), layout.Extent(run, Point.West) + _frame.SideMargin);
                continue;
            }
            KeepRoomForJoints(run, skeleton);
            if (_spacing.FacesItsImage(run))
                Wall(-_layout.Extent(run, Point.West), _spacing.GapToImage(index) / 2);
            KeepInsideBoxes(run);
        }
        foreach (var (index, trace) in layout.Traces.Index().Where(item => !item.Item.IsPlain))
        {
            Wall(layout.Width(index), RuleRoom * layout.Rules.MinWidth, layout.Rules.MinWidth);
            Wall(Math.Max(widest, trace.Width), layout.Width(index), widest);
            KeepModerate(index);
            KeepAligned(index);
        }
        foreach (Joint step in skeleton.Joints.Where(joint => joint.Kind == JointKind.Step))
            KeepSlight(step);
        KeepPortsAndEdges();
        KeepClearOfScrews(skeleton);
        if (_frame.Hold is { KeepsPorts: false, Board: FirstBoard first })
            KeepPortsNear(first);
        foreach (Bound bound in CrossoverRules.For(layout))
            Wall(bound.Quantity, bound.Least, bound.Scale);
    }

    /// <param name="reach">How far any gap could close in one step.</param>
    public List<Penalty> Near(double[] unknowns, double reach)
    {
        List<Penalty> penalties = [.. _constant];
        Run[] runs = Run.AllOf(Spacing.WithImages(_layout.Draw(unknowns)!));
        foreach (Neighbours pair in _spacing.Within(runs, _spacing.WidestGap + reach))
        {
            // Each keeps to the side of the other on which it now lies.
            Run first = runs[pair.First];
            Run second = runs[pair.Second];
            Point way = Point.Headings.MinBy(way => first.Box.Extent(way) + second.Box.Extent(-way));
            if (!_betweenRuns.TryGetValue((pair.First, pair.Second), out var known) || known.Way != way)
            {
                Linear gap = -(_layout.Extent(first, way) + _layout.Extent(second, -way));
                var wall = Penalty.AtLeast(gap, pair.LeastGap, WallWeight / (pair.LeastGap * pair.LeastGap));
                known = _betweenRuns[(pair.First, pair.Second)] = (way, wall);
            }

            penalties.Add(known.Wall);
        }
        return penalties;
    }

    /// <summary>Between a run's bends and junctions there must be some straight line left.</summary>
    private void KeepRoomForJoints(Run run, Skeleton skeleton)
    {
        Trace trace = _layout.Traces[run.Trace];
        IEnumerable<Linear> Setbacks(bool atStart)
        {
            bool isBend = atStart ? run.Index > 0 : run.Index < trace.RunCount - 1;
            Joint joint = skeleton.JointAt(run.Trace, atStart);
            if (isBend)
                return [_layout.Width(run.Trace) / 2];
            if (_layout.Ports.Any(port => port.At.IsAt(joint.At)))
                return [_frame.EndLength];
            if (joint.Kind == JointKind.Mirror && trace.Crossover is Crossover crossover)
                return [crossover.Root];
            if (joint.Kind == JointKind.Step && !joint.Ends.Any(end => _layout.Traces[end.Trace].IsLumped))
                return [StepOf(joint) * FoldRules.StepRoom, StepOf(joint) * -FoldRules.StepRoom];
            if (!joint.IsTee)
                return [0];
            var across = joint.Side.Trace == run.Trace ? joint.Ends.Skip(1) : [joint.Side];
            return across.Select(end => _layout.Width(end.Trace) / 2);
        }

        Linear length = _layout.RunLength(run.Trace, run.Index);
        foreach (Linear before in Setbacks(atStart: true))
        {
            foreach (Linear after in Setbacks(atStart: false))
                Wall(length - before - after, _frame.Gaps.Notch, _frame.Gaps.Notch);
        }
    }

    private Linear StepOf(Joint joint) => _layout.Width(joint.Ends[0].Trace) - _layout.Width(joint.Ends[1].Trace);

    private void KeepInsideBoxes(Run run)
    {
        Trace trace = _layout.Traces[run.Trace];
        Linear right = _layout.Extent(run, Point.East);
        Linear top = _layout.Extent(run, Point.North);
        Linear bottom = -_layout.Extent(run, Point.South);
        if (trace.HasImage && !trace.IsPlain)
        {
            Wall(_layout.Ring.Right, right);
            Wall(_layout.Ring.Top, top);
            Wall(bottom, _layout.Ring.Bottom);
        }
        // The image answers for the west of a trace that has one.
        foreach (Point side in Point.Headings.Where(side => side != Point.West || !trace.HasImage))
        {
            bool hasPorts = _layout.Ports.Any(port => port.Outward == side);
            bool leadsThere = trace.HasImage
                ? trace.IsFeed && !run.IsVertical && !_frame.IsTogether
                : trace.Heading(run.Index) == side && IsInLineWithItsPort(run, trace);
            if (!hasPorts || !leadsThere)
                Wall(
                    _layout.Board.Extent(side),
                    _layout.Extent(run, side) + (hasPorts ? _frame.SideMargin : _frame.MarginAt(side))
                );
        }
    }

    private bool IsInLineWithItsPort(Run run, Trace routed)
    {
        Port port = _layout.Ports[routed.RoutedTo!.Value - 1];
        return Math.Abs((run.To - port.At).Dot(port.Across)) < _frame.Gaps.Notch;
    }

    private void KeepPortsAndEdges()
    {
        MovingBox board = _layout.Board;
        Linear Place(Port port) => _layout.PortAt(port.Number).Along(port.Across);
        Port[] ports = [.. _layout.Ports.Where(port => _frame.IsTogether || port.Outward == Point.East)];
        foreach (var (first, second) in Port.Neighbours(ports))
            Wall(Place(second) - Place(first), RuleRoom * _frame.PortPitch, _frame.Gaps.Notch);
        foreach (Port port in ports)
        {
            Wall(board.Extent(-port.Across), _frame.PortMargin - Place(port));
            Wall(board.Extent(port.Across), Place(port) + _frame.PortMargin);
        }
        if (_frame.IsTogether)
        {
            KeepMidway(Place(ports[0]) * 2 - Place(ports[1]) - Place(ports[3]));
            Wall(_layout.PortAt(Hybrid.Difference).Along(Point.North) - board.Bottom, _frame.PastCorner);
        }

        Wall(board.Width, _frame.NarrowestBoard);

        Size most = _layout.Rules.Largest;
        Wall(most.Width - SizeRoom, board.Width, SizeRoom);
        Wall(most.Height - SizeRoom, board.Height, SizeRoom);
    }

    /// <summary>A port 1 that was routed to the middle of the outputs stays there.</summary>
    private void KeepMidway(Linear offCentre)
    {
        if (Math.Abs(offCentre.Constant) < _frame.Gaps.Notch)
            _constant.Add(Penalty.Spring(offCentre, WallWeight / (_frame.Clearance * _frame.Clearance)));
    }

    /// <summary>Ports that may slide do so no further than helps.</summary>
    private void KeepPortsNear(FirstBoard first)
    {
        double weight = AlignmentWeight / (_frame.Clearance * _frame.Clearance);
        foreach (Port port in first.Ports.Where(port => _frame.IsTogether || port.Outward == Point.East))
            _constant.Add(
                Penalty.Spring(_layout.PortAt(port.Number).Along(port.Across) - port.At.Dot(port.Across), weight)
            );
    }

    /// <summary>The side margin sees to all other copper.</summary>
    private void KeepClearOfScrews(Skeleton skeleton)
    {
        MovingBox board = _layout.Board;
        foreach (Run run in _frame.RunsBetweenScrews(_layout.Traces))
        {
            Wall(board.Top, _layout.Extent(run, Point.North) + _frame.PastScrew);
            Wall(-_layout.Extent(run, Point.South) - _frame.PastScrew, board.Bottom);
        }
        if (_frame.Screw is not null && skeleton.Crossover is CrossoverCopper crossover)
            Wall(board.Right, crossover.OuterWindow.Right + _frame.PastScrew);
    }

    /// <summary>A step that is only there to trim a line stays slight.</summary>
    private void KeepSlight(Joint step)
    {
        double width = step.Ends[0].Width;
        if (!Trims.IsSecondPart(_layout.Traces[step.Ends[1].Trace]))
            return;
        Wall(StepOf(step), -SlightStep * width, width);
        Wall(SlightStep * width, StepOf(step), width);
    }

    /// <summary>A hair of a line is at the mercy of etching, and a slab of one is hard to model, so neither is used for little gain.</summary>
    private void KeepModerate(int trace)
    {
        double start = _layout.Traces[trace].Width;
        double fine = Math.Min(start, Math.Max(ComfortableWidth * _layout.Rules.MinWidth, _frame.FeedWidth / 6));
        double broad = Math.Max(start, 2.7 * _frame.FeedWidth);
        _constant.Add(Penalty.AtLeast(_layout.Width(trace), fine, ModerationWeight / (fine * fine)));
        _constant.Add(Penalty.AtLeast(broad, _layout.Width(trace), ModerationWeight / (broad * broad)));
    }

    /// <summary>The turns of a meander that were folded in line with each other stay so, where that costs little.</summary>
    private void KeepAligned(int trace)
    {
        double weight = AlignmentWeight / (_frame.Clearance * _frame.Clearance);
        var inLine = _spacing
            .Runs.Where(run => run.Trace == trace)
            .GroupBy(run => (run.IsVertical, Math.Round(run.IsVertical ? run.From.X : run.From.Y, 3)));
        foreach (var (first, second) in inLine.SelectMany(runs => runs.Zip(runs.Skip(1))))
        {
            Point across = first.IsVertical ? Point.East : Point.North;
            _constant.Add(Penalty.Spring(_layout.Extent(first, across) - _layout.Extent(second, across), weight));
        }
    }

    private void Wall(Linear quantity, Linear least) => Wall(quantity, least, _frame.Clearance);

    /// <param name="scale">The length against which a breach is judged.</param>
    private void Wall(Linear quantity, Linear least, double scale)
    {
        // Between two things that are held, a wall could only add to every cost alike.
        bool canMove = !quantity.Terms.IsEmpty || !least.Terms.IsEmpty;
        if (canMove)
            _constant.Add(Penalty.AtLeast(quantity, least, WallWeight / (scale * scale)));
    }
}
