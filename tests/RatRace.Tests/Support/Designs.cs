using System.Collections.Concurrent;

namespace RatRace.Tests;

internal static class Designs
{
    private static readonly ConcurrentDictionary<DesignSpec, Lazy<CouplerDesign>> Made = [];
    private static readonly ConcurrentDictionary<DesignSpec, Lazy<CouplerDesign>> MadeUnadvised = [];

    public static DesignSpec WifiOnFr4 { get; } =
        new()
        {
            F1Range = FrequencyRange.Parse("2400-2484MHz"),
            F2Range = FrequencyRange.Parse("5150-5850MHz"),
            Fab = "jlcpcb",
            Tune = Tuning.Circuit,
        };

    public static DesignSpec Example(string name, Tuning tune = Tuning.Circuit) =>
        DesignFile.Read(Places.Example(name)) with
        {
            Tune = tune,
        };

    /// <summary>An example of single frequencies, as the first release shipped it.</summary>
    public static DesignSpec Released(string name, Tuning tune = Tuning.Circuit) =>
        DesignFile.Read(Places.InTests($"Saved/format-1-examples/{name}.toml")) with
        {
            Tune = tune,
        };

    public static DesignSpec Ratio(double ratio) =>
        new()
        {
            F1 = Frequency.FromGigahertz(0.9),
            F2 = Frequency.FromGigahertz(0.9 * ratio),
            Tune = Tuning.Circuit,
        };

    /// <summary>Each spec is designed once for all tests.</summary>
    public static CouplerDesign Of(DesignSpec spec) => Made.GetOrAdd(spec, s => new(() => Designer.Design(s))).Value;

    /// <summary>The same board with no remedies, which take far longer to try than a failing board does to design.</summary>
    public static CouplerDesign Unadvised(DesignSpec spec) =>
        MadeUnadvised
            .GetOrAdd(spec, s =>
                new(() => Operation.Run(new BoardChoice(CheckedSpec.Of(s), Reporter.Silent, default).Best, default))
            )
            .Value;

    public static FoldedRing Folded(DesignSpec draft) =>
        new BoardChoice(CheckedSpec.Of(draft), Reporter.Silent, default).Search.Run()!.Board!.Ring;

    /// <summary>A draft's board and figures, passed off as the field solver's, which is far slower.</summary>
    public static CouplerDesign AsIfSolved(this CouplerDesign draft) =>
        new(draft.Candidate, draft.Board, draft.Assessment, new FieldRecord(1, 1, 1, 0));

    public static Remedy Remedy(RemedyKind kind, params (string Name, string Value)[] options) =>
        new(kind, $"A change of {options[0].Name} works.", options.ToDictionary());

    public static Band BandAt(this Prediction prediction, double frequency) =>
        prediction.BandIn(FrequencyRange.FromHertz(frequency, frequency));

    public static double WorstDb(this CouplerDesign design) =>
        design.Bands.Min(band => Math.Min(band.ReturnLossDb, band.IsolationDb));
}

internal static class Seeded
{
    /// <summary>A property test that draws the same cases on every run. CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(CsCheck.Gen<T> generator, int cases, Action<T> property)
    {
        var random = new CsCheck.PCG(1, 2015);
        for (int i = 0; i < cases; i++)
            property(generator.Generate(random, null, out _));
    }
}
