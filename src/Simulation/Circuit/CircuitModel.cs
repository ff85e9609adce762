namespace RatRace.Simulation;

/// <summary>
/// The copper as drawn, as lossy dispersive lines with closed-form tees, bends, steps and open ends.
/// It knows nothing of coupling between lines.
/// </summary>
internal sealed class CircuitModel
{
    private readonly Skeleton _skeleton;
    private readonly CircuitTree[] _trees;
    private readonly PortImpedances _ports;

    /// <param name="biases">For each trace, to make the model mimic another.</param>
    public CircuitModel(
        Skeleton skeleton,
        Substrate substrate,
        PortImpedances ports,
        IReadOnlyList<Bias>? biases = null
    )
    {
        _skeleton = skeleton;
        _trees = CircuitTree.AllOf(skeleton);
        _ports = ports;

        // Lines of one width share a strip, which is then solved once at each frequency.
        var strips = skeleton
            .Traces.DistinctBy(trace => trace.Width)
            .ToDictionary(trace => trace.Width, trace => new Microstrip(substrate, trace.Width));
        Lines =
        [
            .. skeleton.Traces.Select(
                (trace, index) => new CircuitLine(skeleton, index, strips[trace.Width], biases?[index] ?? default)
            ),
        ];
    }

    /// <summary>For each of the skeleton's traces.</summary>
    public IReadOnlyList<CircuitLine> Lines { get; }

    public Scattering At(double frequency) => StateAt(frequency).Response();

    /// <summary>For a caller that wants the response's slopes too.</summary>
    public CircuitState StateAt(double frequency) => new(_skeleton, _trees, Lines, frequency, _ports);
}
