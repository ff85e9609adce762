using System.Text.Json.Nodes;
using static RatRace.Export.SavedJson;

namespace RatRace.Export;

/// <summary>The figures in report.json that cannot be had from the saved response. Each reader gives null if they are damaged.</summary>
internal static class SavedFigures
{
    private const string YieldAtEdge = "tolerances.yield_at_edge";

    /// <summary>A draft that claimed no yield saved a null for it, which reads as a yield of 0.</summary>
    public static Tolerances? ReadTolerances(JsonObject report, int bandCount)
    {
        static BandShift ReadShift(JsonNode? band) =>
            new(Number(band, "er_shift_hz"), Number(band, "height_shift_hz"), Number(band, "etch_shift_hz"));

        BandShift[] shifts = [.. Items(report, "tolerances.bands").Select(ReadShift)];
        double yield = ClaimedNoYield(report) ? 0 : Number(report, "tolerances.yield");
        bool hasShifts =
            shifts.Length == bandCount && shifts.All(shift => double.IsFinite(shift.Laminate + shift.Etch));
        double? atEdge = Find(report, YieldAtEdge) is null ? null : Number(report, YieldAtEdge);
        bool hasYields = yield is >= 0 and <= 1 && atEdge is null or (>= 0 and <= 1);
        return hasShifts && hasYields ? new Tolerances(shifts, yield) { YieldAtEdge = atEdge } : null;
    }

    public static bool ClaimedNoYield(JsonObject report)
    {
        bool isDraft = report["solver"] is null;
        return isDraft
            && report["tolerances"] is JsonObject tolerances
            && tolerances.TryGetPropertyValue("yield", out JsonNode? yield)
            && yield is null;
    }

    public static FieldRecord? ReadSolver(JsonObject report)
    {
        double unknowns = Number(report, "solver.unknowns");
        double tuningSolves = Number(report, "solver.tuning_solves");
        double meshError = Number(report, "solver.mesh_error");
        double sweepSolves = Number(report, "solver.sweep_solves");
        double interpolationError = Number(report, "solver.interpolation_error");
        if (double.IsNaN(unknowns + tuningSolves + meshError + sweepSolves + interpolationError))
            return null;

        Underside? underside = SavedCrossover.ReadUnderside(report);
        if (underside is null && report["crossover"] is not null)
            return null;
        return new FieldRecord((int)unknowns, (int)tuningSolves, meshError, (int)sweepSolves, interpolationError)
        {
            Underside = underside,
        };
    }
}
