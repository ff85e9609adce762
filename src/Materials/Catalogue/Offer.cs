using System.Text.Json.Serialization;

namespace RatRace.Materials;

/// <summary>A laminate as one fab sells it. Figures that are null are the laminate's own.</summary>
/// <param name="Finishes">The first is the usual one.</param>
/// <param name="StackUps">The first is the usual one.</param>
internal sealed record Offer(
    string Substrate,
    int Layers,
    IReadOnlyList<Finish> Finishes,
    IReadOnlyList<StackUp> StackUps
) : SourcedEntry
{
    public string? Name { get; init; }

    public double? Er { get; init; }

    public double? ErFrequencyGhz { get; init; }

    public double? ErTolerance { get; init; }

    public double? LossTangent { get; init; }

    public double? RoughnessMm { get; init; }

    /// <summary>Of the outer copper; the first is the usual one. If there are none, the fab's rules hold for any.</summary>
    [JsonPropertyName("copper")]
    public IReadOnlyList<CopperWeight> Weights
    {
        get => field ?? [];
        init;
    }

    public double? InnerCopperMm { get; init; }

    /// <summary>What a buyer must know of it, for the ordering notes.</summary>
    public string? Advice { get; init; }

    public CopperWeight UsualWeight => Weights.Count > 0 ? Weights[0] : CopperWeight.Usual;

    /// <summary>The first is the usual one.</summary>
    public IReadOnlyList<Finish> FinishesOf(StackUp stackUp) =>
        stackUp.Finishes.Count > 0 ? stackUp.Finishes : Finishes;

    /// <returns>Null if copper of this thickness is not listed.</returns>
    public CopperWeight? WeightOf(double copperMm) =>
        Weights.Count == 0
            ? new CopperWeight(CopperWeight.OuncesOf(copperMm), copperMm)
            : Weights.FirstOrDefault(weight => weight.Covers(copperMm));

    /// <summary>Copper that is not listed takes the rules of the next heavier, or those of a common service if none is.</summary>
    /// <param name="finest">The fab's rules, before any weight raises them.</param>
    public PublishedRules RulesWith(double copperMm, PublishedRules finest)
    {
        CopperWeight? heavier = Weights.Where(weight => weight.ThicknessMm > copperMm).MinBy(weight => weight.Ounces);
        if ((WeightOf(copperMm) ?? heavier) is CopperWeight listed)
            return finest.For(listed);
        CopperWeight heaviest = Weights.MaxBy(weight => weight.Ounces)!;
        return finest.For(heaviest).For(CopperWeight.Assumed(copperMm));
    }

    public Laminate Applied(Laminate plain) =>
        plain with
        {
            Name = Name ?? plain.Name,
            Er = Er ?? plain.Er,
            ErFrequencyGhz = ErFrequencyGhz ?? plain.ErFrequencyGhz,
            ErTolerance = ErTolerance ?? plain.ErTolerance,
            LossTangent = LossTangent ?? plain.LossTangent,
            RoughnessMm = RoughnessMm ?? plain.RoughnessMm,
            Provenance = Er is null
                ? Provenance with
                {
                    Source = $"{plain.Provenance.Source} {Provenance.Source}",
                }
                : Provenance,
        };
}
