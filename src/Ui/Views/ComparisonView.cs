using System.Text.Json.Nodes;

namespace RatRace.Ui;

/// <summary>A measurement beside its prediction, and the second spin if the fit calls for one.</summary>
internal static class ComparisonView
{
    /// <param name="request">What the user typed for the design.</param>
    public static JsonObject Of(Comparison comparison, CouplerDesign design, DesignRequest request)
    {
        IEnumerable<Table> bands = Enumerable
            .Range(0, design.Bands.Count)
            .Select(band => ComparisonTables.Compared(comparison, band));
        return new JsonObject
        {
            ["response"] = ResponseView.Of(AsExpected(design, comparison), comparison.Measurement),
            ["planes"] = ComparisonTables.Planes(comparison),
            ["meetsLimits"] = comparison.MeetsLimits,
            ["verdict"] = comparison.VerdictText,
            ["bands"] = Json.Array(bands.Concat(CouponTable.Of(comparison)), DesignView.TableOf),
            ["legend"] = string.Join(" ", ComparisonTables.Legend(comparison)),
            ["fit"] = DesignView.TableOf(ComparisonTables.Fitted(comparison)),
            ["conclusion"] = ComparisonTables.Conclusion(comparison),
            ["warnings"] = Json.Array(comparison.Warnings, warning => warning),
            ["secondSpin"] = SecondSpin(comparison, request),
        };
    }

    /// <summary>The design, with the response that the measurement is set beside in place of its own.</summary>
    private static CouplerDesign AsExpected(CouplerDesign design, Comparison comparison)
    {
        Assessment expected = design.Assessment with { Prediction = comparison.Expected };
        return new CouplerDesign(design.Candidate, design.Board, expected, design.Field);
    }

    private static JsonObject? SecondSpin(Comparison comparison, DesignRequest request)
    {
        if (comparison.SecondSpin is not DesignSpec spec || !comparison.Fit.FindsChange)
            return null;
        Dictionary<string, string> options = OptionTexts.Of(request.ChangedInto(spec).Settings);
        return new JsonObject
        {
            ["options"] = OptionTexts.ToJson(options),
            ["designFile"] = ComparisonFolder.SecondSpinText(comparison),
        };
    }
}
