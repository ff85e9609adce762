using System.Text.Json.Serialization;

namespace RatRace.Materials;

/// <summary>A weight of outer copper, with the rules that it raises. A rule of zero leaves the fab's as it is.</summary>
/// <param name="Ounces">To the square foot, as an order form has it.</param>
/// <param name="ThicknessMm">With its plating. By default it is the bare foil's.</param>
internal sealed record CopperWeight(
    [property: JsonPropertyName("oz")] double Ounces,
    double ThicknessMm = double.NaN,
    double MinWidthMm = 0,
    double MinGapMm = 0,
    double AnnularRingMm = 0
)
{
    /// <summary>IPC-4562 lets a foil be a tenth under its weight.</summary>
    private const double MostOuncesUnder = 0.1;

    /// <summary>About 10 µm of plating: OSH Park's 1 oz is 43 µm thick.</summary>
    private const double MostOuncesOver = 0.3;

    /// <summary>With 0.15 mm at 1 oz, this covers what JLCPCB asks up to 4.5 oz, and Aisler at 2 oz.</summary>
    private const double RulePerOunce = 0.05;

    /// <summary>The weight of a board that names none.</summary>
    public static CopperWeight Usual { get; } = new(Ounces: 1);

    public double ThicknessMm { get; } =
        double.IsNaN(ThicknessMm) ? Ounces * Quantity.MillimetresPerOunce : ThicknessMm;

    public static double OuncesOf(double thicknessMm) => thicknessMm / Quantity.MillimetresPerOunce;

    /// <summary>Copper of this thickness, with the track and gap of a common service. For where no fab's own are known.</summary>
    public static CopperWeight Assumed(double thicknessMm)
    {
        double ounces = OuncesOf(thicknessMm);
        double extraOunces = ounces - Usual.Ounces;
        if (extraOunces <= MostOuncesOver)
            return new CopperWeight(ounces, thicknessMm);

        double rule = Math.Round(new PublishedRules().MinWidthMm + RulePerOunce * extraOunces, 3);
        return new CopperWeight(ounces, thicknessMm, rule, rule);
    }

    /// <summary>Whether copper of this thickness is ordered as this weight.</summary>
    public bool Covers(double thicknessMm) =>
        thicknessMm == ThicknessMm || OuncesOf(thicknessMm) - Ounces is >= -MostOuncesUnder and <= MostOuncesOver;
}
