namespace RatRace.Export;

/// <summary>Holes as XNC, the subset of Excellon that has one meaning. Every coordinate has its decimal point.</summary>
internal static class DrillFile
{
    /// <param name="notice">A comment for the header, if there is one.</param>
    public static string Write(IReadOnlyList<Hole> holes, int copperLayers, string? notice, bool isPlated = true)
    {
        TextLines header = new TextLines().Add("M48");
        if (notice is not null)
            header.Add($"; {notice}");
        string plating = isPlated ? $"Plated,1,{copperLayers},PTH" : $"NonPlated,1,{copperLayers},NPTH";
        header.Add($"; #@! TF.FileFunction,{plating}", "METRIC");

        // Ucamco asks for a tool for each function, even where two have one size.
        TextLines body = new TextLines().Add("%", "G05");
        foreach (var (index, sameDrill) in holes.GroupBy(hole => (hole.Drill, hole.IsVia)).Index())
        {
            string tool = $"T{index + 1:00}";
            string function = sameDrill.Key.IsVia ? "ViaDrill" : "MechanicalDrill";
            header.Add($"; #@! TA.AperFunction,{function}", $"{tool}C{sameDrill.Key.Drill:0.000}");
            body.Add(tool).Add(sameDrill.Select(hole => $"X{hole.At.X:0.000}Y{hole.At.Y:0.000}"));
        }

        return $"{header}{body.Add("M30")}";
    }
}
