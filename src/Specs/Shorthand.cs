using System.Text.RegularExpressions;

namespace RatRace.Specs;

/// <summary>
/// Ways to write a value that hold for certain options only. Each is turned into the plain form that the option reads:
/// 2:1 is 3 dB as a split, but would be a standing-wave ratio as a return loss.
/// </summary>
internal static partial class Shorthand
{
    /// <summary>Spells out a split given as a ratio of powers, and drops the ± from a bound that holds either way.</summary>
    public static string Expanded(string option, string text)
    {
        if (option == "split" && text.Contains(':'))
            return Quantity.Format(Quantity.PowerRatioDecibels(text));

        bool holdsEitherWay = IsTolerance(option) || option is "imbalance" or "phase";
        return holdsEitherWay ? PlusOrMinus().Replace(text, "") : text;
    }

    /// <summary>Whether it is a tolerance that cannot be read until the value that it is a share of is known.</summary>
    public static bool IsPercentage(string option, string text) => IsTolerance(option) && text.TrimEnd().EndsWith('%');

    /// <summary>A percentage as the tolerance itself.</summary>
    /// <param name="nominal">The spec with its defaults filled in.</param>
    public static string OfPercentage(string option, string text, DesignSpec nominal)
    {
        double share = Quantity.Share(Expanded(option, text));
        return option switch
        {
            "er-tolerance" => Quantity.Format(share * nominal.Er!.Value),
            "height-tolerance" => Length.FromMillimetres(share * nominal.Height!.Value.Millimetres).ToString(),
            "edge-tolerance" => throw new InvalidInputException(
                InvalidInputKind.Value,
                $"{UserText.Quote(text)} is a share of nothing, since a router strays as far on any board. Write it like 0.2mm."
            ),
            "registration-tolerance" => throw new InvalidInputException(
                InvalidInputKind.Value,
                $"{UserText.Quote(text)} is a share of nothing, since layers and drills stray as far on any board. Write it like 75um."
            ),
            _ => throw new InvalidInputException(
                InvalidInputKind.Value,
                $"{UserText.Quote(text)} is a share of no one value, since the lines differ in width. Write it like 25um."
            ),
        };
    }

    private static bool IsTolerance(string option) => option.EndsWith("-tolerance", StringComparison.Ordinal);

    [GeneratedRegex(@"^\s*(±|\+/?[-−–])\s*(?=[0-9.,])")]
    private static partial Regex PlusOrMinus();
}
