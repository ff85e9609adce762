namespace RatRace.Materials;

/// <summary>A <see cref="Fab"/> as a catalogue has it.</summary>
internal sealed record FabEntry(
    string Id,
    string Name,
    Offer[] Offers,
    Offer[]? FormerOffers = null,
    PublishedRules? Rules = null,
    OrderForm? Form = null,
    string? SmallDrillCost = null,
    PanelRules? Panel = null
) : SourcedEntry;
