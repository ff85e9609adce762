namespace RatRace.Tests;

/// <summary>Boards that are quick to design, since their rings are given, and quick to solve in openEMS.</summary>
internal static class OpenEmsBoards
{
    /// <summary>The textbook ring. Its wide lines and high band need few cells and few steps.</summary>
    public static DesignSpec Small { get; } =
        new()
        {
            Name = SampleBoards.AwkwardName,
            F1Range = FrequencyRange.Parse("6.9-7.1GHz"),
            Substrate = "ro4350b",
            Height = Length.FromMils(30),
            Connector = "142-0701-881",
            Ground = Ground.Solid,
            Outputs = Outputs.Opposite,
            Ring = "bottom L70.7/45; through L70.7/90; top L70.7/135",
        };

    public static DesignSpec SmallDraft { get; } = Small with { Tune = Tuning.Circuit };

    public static DesignSpec Crossover { get; } =
        Crossed("wifi-6e", "bottom L45.2/23.1; through L44.9/46.2; top X45.2/23.1; feed1 L38.8/46.1; feed2 L38.8/46.1");

    public static DesignSpec ShortedCrossover { get; } =
        Crossed(
            "wifi-6e",
            "bottom L42.2/21.8 G130.3/45.3; through L38.3/47.5; top X42.2/21.8; feed1 L35.8/45.9; feed2 L35.8/45.9"
        );

    /// <summary>Its gaps are a far smaller share of its height and of its wavelength.</summary>
    public static DesignSpec ThickCrossover { get; } =
        Crossed("octave", "bottom L56.2/45; through L58/90; top X56.2/45; feed1 L45/90; feed2 L45/90");

    private static DesignSpec Crossed(string example, string ring) =>
        Designs.Example(example) with
        {
            Ground = Ground.Cut,
            Outputs = Outputs.Opposite,
            Ring = ring,
        };
}
