using System.Text.Json.Serialization;

namespace RatRace.Materials;

/// <summary>One thickness of an offer.</summary>
/// <param name="BoardMm">The finished thickness, as the order form has it.</param>
/// <param name="HeightMm">The dielectric under the lines.</param>
/// <param name="Code">The fab's name for it, with the usual copper.</param>
internal sealed record StackUp(double BoardMm, double HeightMm, double? HeightToleranceMm = null, string? Code = null)
{
    /// <summary>Empty if they are the offer's.</summary>
    public IReadOnlyList<Finish> Finishes
    {
        get => field ?? [];
        init;
    }

    /// <summary>Its names with other copper, where those differ.</summary>
    public IReadOnlyList<StackUpCode> OtherCodes
    {
        get => field ?? [];
        init;
    }

    public string? CodeWith(CopperWeight weight) =>
        OtherCodes.FirstOrDefault(other => other.Ounces == weight.Ounces)?.Code ?? Code;
}

/// <summary>A fab's name for a stack-up with one weight of outer copper.</summary>
internal sealed record StackUpCode([property: JsonPropertyName("oz")] double Ounces, string Code);
