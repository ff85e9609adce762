using System.Text.Json;

namespace RatRace;

/// <summary>A board maker in the catalogue.</summary>
public sealed class Fab
{
    internal Fab(FabEntry entry, JsonElement written)
    {
        Id = entry.Id;
        Name = entry.Name;
        Rules = entry.Rules ?? new PublishedRules();
        Offers = entry.Offers;
        FormerOffers = entry.FormerOffers ?? [];
        Form = entry.Form ?? new OrderForm();
        SmallDrillCost = entry.SmallDrillCost;
        Panel = entry.Panel;
        Provenance = entry.Provenance;
        Written = written;
    }

    /// <summary>What a spec calls it.</summary>
    public string Id { get; }

    /// <summary>What it calls itself.</summary>
    public string Name { get; }

    /// <summary>The boards that it is known to make. The first of each laminate and number of layers is its usual one.</summary>
    public IReadOnlyList<FabStackUp> StackUps =>
        [.. from offer in Offers from stackUp in offer.StackUps select new FabStackUp(offer, stackUp)];

    /// <summary>Where its figures come from.</summary>
    public string Source => Provenance.Source;

    /// <summary>When the source of its rules was read or written, like 2026-10-14, 2026-10 or 2026; null if unknown.</summary>
    public string? SourceDate => Provenance.Date;

    /// <summary>For its lightest copper.</summary>
    internal PublishedRules Rules { get; }

    internal IReadOnlyList<Offer> Offers { get; }

    /// <summary>Those that it has replaced. They give a board that was designed for one its figures, and a warning.</summary>
    internal IReadOnlyList<Offer> FormerOffers { get; }

    internal IEnumerable<Offer> OffersEver => Offers.Concat(FormerOffers);

    internal OrderForm Form { get; }

    /// <summary>A sentence on what holes under its ordinary drill cost, for the ordering notes.</summary>
    internal string? SmallDrillCost { get; }

    /// <summary>Null if its rules for a panel are not known.</summary>
    internal PanelRules? Panel { get; }

    internal Provenance Provenance { get; }

    /// <summary>Its entry in its file.</summary>
    internal JsonElement Written { get; }

    internal IEnumerable<FabStackUp> StackUpsOf(Laminate laminate, int layers) =>
        StackUps.Where(stackUp => laminate.IsCalled(stackUp.Substrate) && stackUp.Layers == layers);
}

/// <summary>A board that a fab makes, by the values that a spec orders it with.</summary>
public sealed class FabStackUp
{
    internal FabStackUp(Offer offer, StackUp stackUp)
    {
        Substrate = offer.Substrate;
        Layers = offer.Layers;
        BoardThickness = Length.FromMillimetres(stackUp.BoardMm);
        Height = Length.FromMillimetres(stackUp.HeightMm);
        Finishes = offer.FinishesOf(stackUp);
        CopperThicknesses = [.. offer.Weights.Select(weight => Length.FromMillimetres(weight.ThicknessMm))];
        Offer = offer;
    }

    /// <summary>The laminate, as a spec names it.</summary>
    public string Substrate { get; }

    /// <summary>Of copper.</summary>
    public int Layers { get; }

    /// <summary>The finished board's, as the order form has it.</summary>
    public Length BoardThickness { get; }

    /// <summary>The dielectric under the lines.</summary>
    public Length Height { get; }

    /// <summary>The first is the usual one.</summary>
    public IReadOnlyList<Finish> Finishes { get; }

    /// <summary>Of the outer layers, one for each weight. The first is the usual one. Empty if its entry lists none.</summary>
    public IReadOnlyList<Length> CopperThicknesses { get; }

    /// <summary>Where its figures come from.</summary>
    public string Source => Offer.Provenance.Source;

    /// <summary>When that source was read or written, like 2026-10-14, 2026-10 or 2026; null if unknown.</summary>
    public string? SourceDate => Offer.Provenance.Date;

    internal Offer Offer { get; }
}
