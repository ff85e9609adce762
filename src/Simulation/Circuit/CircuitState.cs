using System.Buffers;

namespace RatRace.Simulation;

/// <summary>
/// A circuit model at one frequency. Each line's and each joint's matrices are kept, so that the response with one
/// line changed costs only that line and its two joints. Every joint is a node with a shunt admittance, which each of
/// its traces joins through a two-port.
/// </summary>
internal sealed partial class CircuitState
{
    private readonly Skeleton _skeleton;
    private readonly CircuitTree[] _trees;

    /// <summary>The half and its image, and each routed lead, as they are with no line replaced.</summary>
    private readonly Scattering[] _parts;
    private readonly double _frequency;
    private readonly PortImpedances _ports;
    private readonly Branch[] _branches;

    public CircuitState(
        Skeleton skeleton,
        CircuitTree[] trees,
        IReadOnlyList<CircuitLine> lines,
        double frequency,
        PortImpedances ports
    )
    {
        _skeleton = skeleton;
        _trees = trees;
        _frequency = frequency;
        _ports = ports;
        _branches = new Branch[lines.Count];
        Span<LineMode> modes = stackalloc LineMode[lines.Count];
        for (int trace = 0; trace < lines.Count; trace++)
        {
            int alike = 0;
            while (lines[alike].Strip != lines[trace].Strip)
                alike++;
            modes[trace] = alike < trace ? modes[alike] : lines[trace].Strip.At(frequency);
            SetLine(ref _branches[trace], lines[trace], modes[trace]);
        }
        foreach (Joint joint in skeleton.Joints)
            SetJoint(_branches, joint);
        _parts = [.. trees.Select((_, part) => Part(_branches, part))];
    }

    public Scattering Response() => _ports.FromCommon(_parts[0].Through(_parts.AsSpan(1)));

    /// <summary>The response with one line replaced.</summary>
    public Scattering ResponseWith(int trace, CircuitLine line)
    {
        Branch[] branches = ArrayPool<Branch>.Shared.Rent(_branches.Length);
        _branches.CopyTo(branches, 0);
        CircuitLine before = _branches[trace].Line;
        if (line.Strip == before.Strip && line.Bias == before.Bias)
        {
            branches[trace].Body = line.Matrix(branches[trace].Mode);
        }
        else
        {
            SetLine(ref branches[trace], line, line.Strip.At(_frequency));
            SetJoint(branches, _skeleton.JointAt(trace, atStart: true));
            SetJoint(branches, _skeleton.JointAt(trace, atStart: false));
        }

        int changed = _skeleton.Traces[trace].RoutedTo ?? 0;
        Span<Scattering> parts = stackalloc Scattering[_parts.Length];
        _parts.CopyTo(parts);
        parts[changed] = Part(branches, changed);
        ArrayPool<Branch>.Shared.Return(branches);
        return _ports.FromCommon(parts[0].Through(parts[1..]));
    }

    private static void SetEnd(Branch[] branches, TraceEnd end, in ChainMatrix fromNode, Complex shunt)
    {
        ref End at = ref end.AtStart ? ref branches[end.Trace].Start : ref branches[end.Trace].Finish;
        at = new End(fromNode, shunt);
    }

    private static ChainMatrix Through(Branch[] branches, CircuitTree tree, out Complex farShunt)
    {
        ref Branch branch = ref branches[tree.Trace];
        ChainMatrix whole = branch.Start.FromNode * branch.Body * branch.Finish.FromNode.Reversed;
        farShunt = tree.Forwards ? branch.Finish.Shunt : branch.Start.Shunt;
        return tree.Forwards ? whole : whole.Reversed;
    }

    /// <summary>The admittance of a part of the tree that holds no port.</summary>
    private static Load LoadOf(Branch[] branches, CircuitTree tree)
    {
        ChainMatrix matrix = Through(branches, tree, out Complex shunt);
        var load = new Load(shunt, shunt);
        foreach (CircuitTree onward in tree.Onward)
            load += LoadOf(branches, onward);

        // A stub that forks on the mirror line feeds the other half's branch too.
        bool isFork = tree.Far.Kind == JointKind.MirrorTee && tree.Far.Side.Trace == tree.Trace;
        if (isFork)
            return new Load(matrix.Loaded(2 * load.Even - shunt), Odd: 0);

        ref Branch branch = ref branches[tree.Trace];
        if (branch.Line.Crossover is CrossoverModel crossover)
        {
            Complex even = crossover.EvenAdmittance(branch.Mode, branch.Line.Bias.Crossover);
            Complex odd = crossover.OddAdmittance(branch.Mode, branch.Line.Bias.Crossover);
            return new Load(matrix.Loaded(even), matrix.Loaded(odd));
        }

        // The mirror line is a short circuit to the odd mode. To the even mode, each half has half of what lies on it.
        if (tree.Far.Kind is JointKind.Mirror or JointKind.MirrorTee)
            return new Load(matrix.Loaded(load.Even / 2), matrix.ShortAdmittance);
        return new Load(matrix.Loaded(load.Even), matrix.Loaded(load.Odd));
    }

    /// <param name="part">0 for the half and its image, or the port of a routed lead.</param>
    private Scattering Part(Branch[] branches, int part)
    {
        ChainMatrix even = ChainMatrix.Identity;
        ChainMatrix odd = ChainMatrix.Identity;
        for (CircuitTree? tree = _trees[part]; tree is not null; tree = tree.Onward.FirstOrDefault())
        {
            ChainMatrix matrix = Through(branches, tree, out Complex shunt);
            var load = new Load(shunt, shunt);
            for (int side = 1; side < tree.Onward.Length; side++)
                load += LoadOf(branches, tree.Onward[side]);
            even = (even * matrix).WithShunt(load.Even);
            odd = (odd * matrix).WithShunt(load.Odd);
        }
        double z0 = _ports.Inputs;
        return part > 0 ? even.ToScattering(z0) : Mirror.Whole(even.ToScattering(z0), odd.ToScattering(z0));
    }

    private static void SetLine(ref Branch branch, CircuitLine line, in LineMode ofStrip)
    {
        branch.Line = line;
        branch.Mode = line.Biased(ofStrip);
        branch.Body = line.Matrix(branch.Mode);
    }

    private void SetJoint(Branch[] branches, Joint joint)
    {
        if (joint.IsTee)
            SetTee(branches, joint);
        else if (joint.Kind == JointKind.Step)
            SetStep(branches, joint.Ends[0], joint.Ends[1]);
        else if (joint.Kind == JointKind.Open)
            SetOpenEnd(branches, joint.Ends[0]);
        else if (joint.Kind == JointKind.Short)
            SetEnd(
                branches,
                joint.Ends[0],
                ChainMatrix.Identity,
                1 / branches[joint.Ends[0].Trace].Line.Via.Impedance(_frequency)
            );
        else
            SetEnd(branches, joint.Ends[0], ChainMatrix.Identity, shunt: 0);
    }

    private static void SetOpenEnd(Branch[] branches, TraceEnd end)
    {
        LineMode mode = branches[end.Trace].Mode;
        double extension = Discontinuities.OpenEndExtension(branches[end.Trace].Line.Strip, mode.EpsEff);
        SetEnd(
            branches,
            end,
            ChainMatrix.Identity,
            ChainMatrix.Line(mode.Impedance, mode.Gamma * extension).OpenAdmittance
        );
    }

    /// <summary>The step's inductance is shared in proportion to each line's own.</summary>
    private void SetStep(Branch[] branches, TraceEnd first, TraceEnd second)
    {
        double Inductance(TraceEnd end) =>
            branches[end.Trace].Mode.Impedance * Math.Sqrt(branches[end.Trace].Mode.EpsEff);

        Parasitics step = branches[first.Trace].Line.StepTo(branches[second.Trace].Line);
        double share = Inductance(first) / (Inductance(first) + Inductance(second));
        Complex shunt = step.Admittance(_frequency);
        SetEnd(branches, first, ChainMatrix.Series(step.Impedance(_frequency) * share), shunt);
        SetEnd(branches, second, ChainMatrix.Series(step.Impedance(_frequency) * (1 - share)), shunt);
    }

    private static void SetTee(Branch[] branches, Joint joint)
    {
        TraceEnd side = joint.Side;
        TraceEnd mainA = joint.Ends[1];
        TraceEnd mainB = joint.Ends[^1];
        Substrate substrate = branches[side.Trace].Line.Strip.Substrate;
        var tee = TeeModel.Of(
            substrate,
            branches[side.Trace].Mode,
            branches[mainA.Trace].Mode,
            branches[mainB.Trace].Mode
        );

        void SetArm(TraceEnd end, TeeArm arm)
        {
            LineMode mode = branches[end.Trace].Mode;
            ChainMatrix backToCentre = ChainMatrix.Line(mode.Impedance, mode.Gamma * -arm.Shift);
            SetEnd(branches, end, ChainMatrix.Transformer(arm.Ratio) * backToCentre, new Complex(0, tee.Susceptance));
        }

        SetArm(side, tee.Side);
        SetArm(mainA, tee.MainA);
        SetArm(mainB, tee.MainB);
    }

    /// <summary>A trace's end: the two-port from the joint's node to it, and the node's own admittance.</summary>
    private readonly record struct End(ChainMatrix FromNode, Complex Shunt);

    private readonly record struct Load(Complex Even, Complex Odd)
    {
        public static Load operator +(Load a, Load b) => new(a.Even + b.Even, a.Odd + b.Odd);
    }

    private struct Branch
    {
        public CircuitLine Line;
        public LineMode Mode;
        public ChainMatrix Body;
        public End Start;
        public End Finish;
    }
}
