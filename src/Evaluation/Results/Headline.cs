namespace RatRace.Evaluation;

/// <summary>The few words that open every account of a board. Only one that is fit to order may show them in green.</summary>
internal static class Headline
{
    public static string Of(CouplerDesign design)
    {
        if (design.Field is null)
            return "A draft, not fit to order.";
        if (design.ReadyToOrder)
            return "Fit to order.";
        if (design.Obstacle is string obstacle)
            return $"Not fit to order: {obstacle}.";
        if (!design.MeetsLimits)
            return "Not fit to order.";

        // Rounded down, so that a yield just short of the least never reads as equal to it.
        double percent = Math.Floor(100 * design.Yield);
        return $"Not fit to order: the yield is {percent:0}%, under the min-yield of {100 * design.Spec.MinYield:0.#}%.";
    }
}
