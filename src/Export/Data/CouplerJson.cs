using System.Text.Json.Nodes;

namespace RatRace.Export;

/// <summary>What an openEMS script is told of a coupler, besides its shape.</summary>
internal static class CouplerJson
{
    public static JsonObject Of(CouplerDesign design)
    {
        DesignSpec spec = design.Spec;
        Substrate substrate = design.Checked.Substrate;
        Substrate plain = substrate.SheetAt(design.Checked.Electrical.Middle) with
        {
            Copper = substrate.Copper,
            LossTangent = substrate.LossTangent,
        };
        return new JsonObject
        {
            ["name"] = spec.Name,
            ["er"] = plain.Er,
            ["height_mm"] = substrate.Height,
            ["loss_tangent"] = substrate.LossTangent,
            ["copper_mm"] = substrate.Copper,
            ["materials"] = Materials(design, plain),
            ["z0_ohm"] = spec.Z0Ohms,
            ["split_db"] = spec.SplitDb,
            ["start_hz"] = design.Checked.Grid[0],
            ["stop_hz"] = design.Checked.Grid[^1],
            ["model"] = design.Model,
            ["bands"] = Json.Array(design.Bands, ReportJson.Of),
            ["limits"] = ReportJson.Of(design.Checked.Limits),
            ["criteria"] = Json.Array(Criterion.All, Of),
        };
    }

    /// <summary>
    /// What the script does not model: the falling permittivity, rough foil, the finish and the mask. Each row is a frequency,
    /// then the shares of the lines' phase that these add as delay and as loss.
    /// </summary>
    private static JsonArray Materials(CouplerDesign design, Substrate plain)
    {
        const int Rows = 17;
        double[] grid = design.Checked.Grid;
        JsonArray Row(double frequency)
        {
            Complex Total(Substrate on) =>
                design.Board.Skeleton.Traces.Aggregate(Complex.Zero, (sum, trace) =>
                    sum + trace.Length * new Microstrip(on, trace.Width).At(frequency).Gamma
                );
            Complex added = (Total(design.Checked.Substrate) - Total(plain)) / Total(plain).Imaginary;
            return [Json.Number(frequency, 0), Json.Number(added.Imaginary), Json.Number(added.Real)];
        }

        return Json.Array(FrequencyRange.FromHertz(grid[0], grid[^1]).Points(Rows), Row);
    }

    /// <summary>Its label is ASCII, since the script prints it on any console.</summary>
    private static JsonObject Of(Criterion criterion) =>
        new()
        {
            ["key"] = criterion.Key,
            ["label"] = $"{criterion.Name}, {criterion.Unit.Trim().Replace("°", "deg", StringComparison.Ordinal)}",
            ["is_attenuation"] = criterion.IsAttenuation,
        };
}
