namespace RatRace;

/// <summary>A coupler's predicted S-parameters against frequency.</summary>
public sealed class FrequencyResponse
{
    private readonly Func<double, Scattering> _at;

    /// <param name="origin">How it was found, such as "predicted by the field solver".</param>
    /// <param name="isAssembled">Whether it is through the connectors, and not at the board's edge.</param>
    internal FrequencyResponse(Prediction prediction, string origin, bool isAssembled = false)
    {
        _at = isAssembled ? SavedPrecision.Assembled(prediction.Nominal, prediction.Launch!) : prediction.Nominal;
        Planes = isAssembled ? "the connectors' mating planes" : "the board's edge";
        Name = prediction.Spec.Values.Name;
        Origin = origin;
        ReferenceOhms = prediction.Spec.Electrical.Z0;
        Grid = prediction.Grid;
    }

    /// <summary>The impedance of every port.</summary>
    public double ReferenceOhms { get; }

    /// <summary>The span over which it is known, which reaches beyond the bands.</summary>
    public FrequencyRange Range => FrequencyRange.FromHertz(Grid[0], Grid[^1]);

    /// <summary>The points of its Touchstone file, ascending.</summary>
    public IReadOnlyList<Frequency> Frequencies => field ??= [.. Grid.Select(Frequency.FromHertz)];

    internal string Name { get; }

    internal string Origin { get; }

    /// <summary>Where its reference planes are.</summary>
    internal string Planes { get; }

    internal IReadOnlyList<Sample> Samples => field ??= [.. Grid.Select(hertz => new Sample(hertz, _at(hertz)))];

    private double[] Grid { get; }

    /// <summary>The S-parameters at any frequency in <see cref="Range"/>.</summary>
    /// <exception cref="InvalidInputException">The frequency is outside that range.</exception>
    public SParameters At(Frequency frequency)
    {
        FrequencyRange known = Range;
        if (frequency.Hertz >= known.Low.Hertz && frequency.Hertz <= known.High.Hertz)
            return new SParameters(_at(frequency.Hertz));

        throw new InvalidInputException(
            InvalidInputKind.Value,
            $"The response is known over {known}, and not at {frequency}. Ask for a frequency in that span."
        );
    }
}
