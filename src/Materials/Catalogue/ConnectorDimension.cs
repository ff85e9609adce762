namespace RatRace.Materials;

/// <summary>One dimension of a connector, and where its figure comes from.</summary>
/// <param name="Key">As a catalogue has it, such as "pin_width_mm".</param>
/// <param name="Source">The word <see cref="Assumed"/> where its entry gives none.</param>
internal sealed record ConnectorDimension(string Key, double Millimetres, string Source)
{
    public const string Assumed = "assumed";

    /// <summary>Such as "pin width".</summary>
    public string Name => Key.Replace("_mm", "", StringComparison.Ordinal).Replace('_', ' ');
}
