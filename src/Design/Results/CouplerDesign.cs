namespace RatRace;

/// <summary>A finished board with its predicted figures. <c>OutputFolder.Write</c> turns it into files.</summary>
public sealed class CouplerDesign
{
    internal CouplerDesign(Draft draft, Board board, Prediction prediction, FieldRecord? field)
    {
        (Brief, Candidate, Board, Prediction, Field) = (draft.Brief, draft.Candidate, board, prediction, field);
        Spec = Brief.Pinned(Candidate, draft.Frame.Clearance);
        Sweep = [.. prediction.Grid.Select(f => (f, prediction.Nominal(f)))];
        Bands = [.. Brief.Frequencies.Select(prediction.BandAt)];
        Tolerances = Tolerances.Of(prediction, Bands);
        Warnings = [.. Cautions.For(this)];
    }

    /// <summary>The request with every choice filled in. Designed again, it gives this board.</summary>
    public DesignSpec Spec { get; }

    /// <summary>The figures at each design frequency: from the field solver if that tuned the board, else from the circuit model.</summary>
    public IReadOnlyList<Band> Bands { get; }

    /// <summary>Whether every band has 35 dB of return loss and isolation, imbalance within 0.1 dB and phase within 0.5°.</summary>
    public bool MeetsTarget => Bands.All(band => band.Figures.Meets(Goal.Target));

    /// <summary>What to know before ordering.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The board's size along x.</summary>
    public Length BoardWidth => Length.FromMillimetres(Board.Outline.Width);

    /// <summary>The board's size along y.</summary>
    public Length BoardHeight => Length.FromMillimetres(Board.Outline.Height);

    internal Brief Brief { get; }

    internal Candidate Candidate { get; }

    internal Board Board { get; }

    internal Prediction Prediction { get; }

    internal FieldRecord? Field { get; }

    internal Tolerances Tolerances { get; }

    internal IReadOnlyList<(double Frequency, Scattering S)> Sweep { get; }

    internal string Model => Field is null ? "circuit" : "field";

    internal string ModelName => Field is null ? "circuit model" : "field solver";
}
