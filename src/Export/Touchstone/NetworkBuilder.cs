namespace RatRace.Export;

/// <summary>
/// Gathers a Touchstone file's points, and makes a network of them: renormalised, in order, and without filler.
/// </summary>
internal sealed class NetworkBuilder(string name, TouchstoneHeader header, ImpedanceComments comments)
{
    /// <summary>Two readings of one frequency that differ by more than this in S are not of the same set-up.</summary>
    private const double Repeatability = 0.05;

    private readonly List<double> _frequencies = [];
    private readonly List<Complex[]> _matrices = [];
    private readonly List<string> _warnings = [];

    public int Count => _frequencies.Count;

    public double LastFrequency => _frequencies[^1];

    /// <param name="matrix">By rows, as the file has it.</param>
    public void Add(double frequency, Complex[] matrix)
    {
        _frequencies.Add(frequency);
        _matrices.Add(matrix);
    }

    public TouchstoneData Build(double reference)
    {
        int ports = header.Ports;
        var filler = new Filler(_matrices, ports, header.Parameter);
        Renormalise(filler, reference);

        List<int> points = PointsInOrder();
        double[] frequencies = [.. points.Select(point => _frequencies[point])];
        Dictionary<(int To, int From), Series> entries = [];
        foreach (int cell in Enumerable.Range(0, ports * ports).Where(cell => !filler.FillsCell(cell)))
        {
            Complex[] values = [.. points.Select(point => _matrices[point][cell])];
            entries[(cell / ports + 1, cell % ports + 1)] = new Series(frequencies, values);
        }
        return new TouchstoneData(name, ports, frequencies, entries) { Reference = reference, Warnings = _warnings };
    }

    private void Renormalise(Filler filler, double reference)
    {
        Complex[][] references = comments.References(header.References(), header.Ports, Count, Warn);
        if (filler.LeavesUnknowns && references[0].Any(ohms => ohms != reference))
        {
            Warn(
                $"is not referred to {reference:0.#} Ω, and lacks some of the entries that converting it needs. They "
                    + "were taken as 0, so its figures are approximate. Measure in both directions"
            );
        }

        foreach (var (point, own) in references.Index())
        {
            _matrices[point] = filler.ConvertAround(_matrices[point], matrix =>
                Renormalisation.ToScattering(matrix, header.Parameter, header.OhmsPerUnit, own, reference)
            );
        }
    }

    /// <summary>Segments of a sweep may come in any order, and overlap. A frequency's first reading stands.</summary>
    private List<int> PointsInOrder()
    {
        List<int> kept = [];
        double? disputed = null;
        foreach (int point in Enumerable.Range(0, Count).OrderBy(point => _frequencies[point]))
        {
            if (kept.Count == 0 || _frequencies[kept[^1]] != _frequencies[point])
                kept.Add(point);
            else if (_matrices[point].Zip(_matrices[kept[^1]], (a, b) => (a - b).Magnitude).Max() > Repeatability)
                disputed ??= _frequencies[point];
        }

        if (disputed is double frequency)
        {
            Warn(
                $"holds sweeps that disagree, first at {Frequency.FromHertz(frequency)}. The earlier reading of each "
                    + "frequency was used; save one sweep to a file"
            );
        }
        return kept;
    }

    private void Warn(string phrase) => _warnings.Add($"{UserText.Quote(name)} {phrase}.");
}
