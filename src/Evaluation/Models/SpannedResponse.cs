namespace RatRace.Evaluation;

/// <summary>
/// A board's response at any frequency from DC. Beyond its own sweep the field solver's mesh is too coarse, so the circuit
/// model carries on, fitted to the sweep. It works from values as a folder keeps them, so a reopened board gives the same.
/// </summary>
internal sealed class SpannedResponse
{
    /// <summary>What the circuit model misses at an end of the sweep fades out over this ratio of frequencies, and so leaves no step.</summary>
    private const double FadeRatio = 1.25;

    private const int FittedPoints = 32;

    private readonly Prediction _prediction;
    private readonly bool _isSolved;
    private readonly double[] _grid;
    private readonly Lazy<CircuitModel> _circuit;

    /// <param name="isSolved">Whether the prediction is the field solver's.</param>
    public SpannedResponse(Prediction prediction, bool isSolved)
    {
        _isSolved = isSolved;
        _prediction = prediction;
        _grid = prediction.Grid;
        _circuit = new(Fitted);
    }

    public Scattering At(double frequency)
    {
        double nearest = Math.Clamp(frequency, _grid[0], _grid[^1]);
        Scattering swept = SavedPrecision.Passive(_prediction.Nominal(nearest));
        if (frequency == nearest)
            return swept;

        Scattering modelled = _circuit.Value.At(Math.Max(frequency, SweepGrid.NearlyDc));
        double faded = Math.Abs(Math.Log(frequency / nearest, FadeRatio));
        if (faded < 1)
            modelled += (swept - _circuit.Value.At(nearest)) * ((1 + double.CosPi(faded)) / 2);
        return SavedPrecision.Passive(modelled);
    }

    /// <summary>Which model gives which frequencies, and where none is to be trusted. They are sentences in ASCII.</summary>
    /// <param name="launch">That the response is seen through, if any.</param>
    public IEnumerable<string> Sources(Launch? launch)
    {
        CheckedSpec spec = _prediction.Spec;
        double top = spec.SpannedGrid[^1];
        if (_isSolved)
        {
            yield return $"The field solver gave the points from {Gigahertz(_grid[0])} to {Gigahertz(_grid[^1])} alone. The rest are from";
            yield return "the circuit model, fitted to those. It has no coupling between lines, and no radiation from them.";
        }
        if (launch is not null && top > launch.Highest)
            yield return $"Above {Gigahertz(launch.Highest)} the launches are held at their last value, and only the connectors' delay goes on.";

        double widest = _prediction.Skeleton.Traces.Max(trace => trace.Width);
        double cutoff = new Microstrip(spec.Substrate, widest).HigherModeCutoff;
        if (top > cutoff)
            yield return $"From about {cutoff / 1e9:0.#} GHz the widest line carries a higher mode, which no model here has.";
        yield return "Every point is passive.";
    }

    private static string Gigahertz(double hertz) => $"{hertz / 1e9:0.####} GHz";

    private CircuitModel Fitted()
    {
        CheckedSpec spec = _prediction.Spec;
        double z0 = spec.Electrical.Z0;
        var frequencies = _grid.Where((_, point) => point % (_grid.Length / FittedPoints) == 0);
        Sample[] samples = [.. frequencies.Select(frequency => new Sample(frequency, At(frequency)))];
        Bias[]? biases = _isSolved ? BiasFit.Find(_prediction.Skeleton, spec.Substrate, z0, samples, near: null) : null;
        return new CircuitModel(_prediction.Skeleton, spec.Substrate, z0, biases);
    }
}
