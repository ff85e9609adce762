namespace RatRace.Materials;

/// <summary>What a fab asks of a panel that its customer draws. The defaults are the widest that any fab in the list is known to ask.</summary>
/// <param name="GapMm">The routed slot round each board.</param>
/// <param name="RailMm">The frame, and the bars between the boards.</param>
/// <param name="Advice">A sentence or two for the order notes.</param>
internal sealed record PanelRules(double GapMm = 2.54, double RailMm = 5.08, string? Advice = null);
