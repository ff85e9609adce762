namespace RatRace.Design;

/// <summary>The changes that take a laminate of lower loss: from the fab's list, and then from any maker's stock.</summary>
internal static class BetterLaminates
{
    /// <summary>Of the present loss in a radian of feed. A laminate that saves less is not worth its price.</summary>
    private const double MostLossShare = 0.7;
    private const double MostLossShareIfTooThick = 3;

    /// <summary>In millimetres. A thicker sheet saves little more loss, and its lines are wide.</summary>
    private const double Thickest = 0.82;

    /// <summary>Of the thickest that a draft can judge. Near that, radiation takes back what wider lines save.</summary>
    private const double ShareOfValid = 0.8;

    /// <returns>Of each list, the one nearest in εr, which keeps the board's size, and then the one of least loss.</returns>
    public static IEnumerable<Change> For(CheckedSpec spec)
    {
        // Where the present sheet is so thick that it radiates, one that is thin enough may lose more in its lines.
        bool isTooThick = !DraftValidity.CanJudgeYield(spec);
        double mostLoss = (isTooThick ? MostLossShareIfTooThick : MostLossShare) * LossInARadian(spec);
        bool IsSame(SheetOnSale sheet) => sheet.Laminate.Id == spec.Laminate.Id;
        var own = spec.Build.Fab is null ? OtherLaminates.Stocked(spec) : OtherLaminates.Listed(spec);
        bool hasThinStackUp = own.Any(sheet => IsSame(sheet) && IsThinEnough(sheet, spec));
        bool IsNew(SheetOnSale sheet) => !IsSame(sheet) || (isTooThick && !hasThinStackUp);

        foreach (var sheets in new[] { OtherLaminates.Listed(spec), OtherLaminates.Stocked(spec) })
        {
            OtherLaminate[] better =
            [
                .. sheets
                    .Where(sheet => IsNew(sheet) && IsThinEnough(sheet, spec))
                    .GroupBy(sheet => sheet.Laminate.Id, (_, ofLaminate) => ofLaminate.MaxBy(sheet => sheet.Height)!)
                    .Select(sheet => OtherLaminates.Taking(sheet, spec, spec.Given))
                    .OfType<OtherLaminate>()
                    .Where(other => LossInARadian(other.Spec) <= mostLoss),
            ];
            OtherLaminate?[] chosen =
            [
                better.MinBy(other => Math.Abs(Math.Log(other.Spec.Substrate.Er / spec.Substrate.Er))),
                better.MinBy(other => LossInARadian(other.Spec)),
            ];
            foreach (OtherLaminate other in chosen.OfType<OtherLaminate>().Distinct())
                yield return new Change(RemedyKind.StackUp, WordsFor(other, spec), other.Options);
        }
    }

    private static string WordsFor(OtherLaminate other, CheckedSpec spec) =>
        spec.Build.Fab is Fab fab && other.Spec.Build.Fab is null
            ? $"Take {other.Name}, from another fab than {fab.Name}"
            : $"Take {other.Name}";

    private static bool IsThinEnough(SheetOnSale sheet, CheckedSpec spec)
    {
        double valid = DraftValidity.ThickestValid(spec) * Math.Sqrt(spec.Substrate.Er / sheet.Laminate.Er);
        return sheet.Height <= Math.Min(Thickest, ShareOfValid * valid);
    }

    /// <returns>Infinite if no line on the laminate has the ports' impedance.</returns>
    private static double LossInARadian(CheckedSpec spec) =>
        spec.Electrical.Strip(spec.Electrical.Z0)?.At(spec.Electrical.Highest) is LineMode feed
            ? feed.Loss / feed.Beta
            : double.PositiveInfinity;
}
