namespace RatRace.Specs;

/// <summary>The stack-up of a board that is in no fab's list: the spec's thicknesses, with the usual for any that it lacks.</summary>
internal static class OwnStackUp
{
    private const double UsualFourLayerBoard = 1.6;

    /// <summary>The least core between a four-layer board's inner planes.</summary>
    private const double ThinnestCore = 0.2;

    private const double PrepregTolerance = 0.1;

    /// <summary>What plating and mask may add to a board's two foils.</summary>
    private const double MostCoatings = 0.09;

    /// <param name="usualOuter">The fab's outer dielectric on four layers, in place of the laminate's.</param>
    public static StackUp For(DesignSpec spec, Laminate laminate, double? usualOuter = null)
    {
        double foils = 2 * spec.Copper.Millimetres;
        double? board = spec.BoardThickness?.Millimetres;
        if (spec.Layers == 4)
        {
            double outer = spec.Height?.Millimetres ?? usualOuter ?? laminate.PrepregMm ?? laminate.HeightMm;
            double least = Math.Ceiling(10 * (2 * outer + 2 * foils + ThinnestCore)) / 10;
            double? tolerance = laminate.PrepregMm is null ? null : PrepregTolerance * outer;
            return new StackUp(board ?? Math.Max(UsualFourLayerBoard, least), outer, tolerance);
        }

        double height = spec.Height?.Millimetres
            ?? (board is double finished ? CoreOf(finished, foils, laminate) : laminate.HeightMm);
        return new StackUp(board ?? Math.Round(height + foils, 3), height);
    }

    /// <summary>The stock that a finished thickness is made from.</summary>
    private static double CoreOf(double board, double foils, Laminate laminate)
    {
        double core = Math.Max(board - foils, board / 2);
        double stocked = laminate.NearestSheet(core).HeightMm;
        return stocked < board && core - stocked < MostCoatings ? stocked : Math.Round(core, 3);
    }
}
