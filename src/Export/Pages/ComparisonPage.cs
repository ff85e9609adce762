using static RatRace.Export.Html;

namespace RatRace.Export;

/// <summary>compare.html: the verdict, the tables, and the measurement drawn over the prediction.</summary>
internal static class ComparisonPage
{
    public static string Write(Comparison comparison)
    {
        CheckedSpec spec = comparison.Prediction.Spec;
        var plots = new ResponsePlots(comparison.Expected, comparison.Measurement);
        var tables = comparison.Bands.Select((_, band) => Table(ComparisonTables.Compared(comparison, band)));
        var closeViews = comparison.Predicted.Select(band => Plots(plots.Close(band)));
        string[] planes = ComparisonTables.Planes(comparison) is string sentence ? [Paragraph(sentence)] : [];
        string predicted = comparison.IsThroughConnectors ? "predicted through the connectors" : "predicted";
        return Page(
            $"{spec.Values.Name}: measured against predicted",
            $"180° hybrid coupler for {spec.BandsText}. The fitted connector delays are taken out of the measured phases.",
            Banner(comparison.VerdictText, isGood: comparison.MeetsLimits == true),
            Warnings(comparison.Warnings),
            Section(
                "Bands",
                [.. planes, .. tables, Paragraph(string.Join(" · ", ComparisonTables.Legend(comparison)))]
            ),
            Section(
                "What explains the difference",
                [
                    .. CouponTable.Of(comparison).Select(Html.Table),
                    Table(ComparisonTables.Fitted(comparison)),
                    Paragraph(ComparisonTables.Conclusion(comparison)),
                ]
            ),
            Section($"In the bands: measured as thin lines, {predicted} as broad pale ones", closeViews),
            Section("The whole sweep", Plots(plots.Wide()))
        );
    }
}
