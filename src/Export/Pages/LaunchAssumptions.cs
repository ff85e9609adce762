namespace RatRace.Export;

/// <summary>What the figures through the connectors mean, and what they take for granted.</summary>
internal static class LaunchAssumptions
{
    public static IEnumerable<string> Of(CouplerDesign design, Launch launch)
    {
        double top = design.Checked.Electrical.Highest;
        yield return Typical(launch);
        yield return AtWorst(AssemblyTolerance.Of(design.Checked), launch.Connector, design.Tolerances.CountsRouting);
        double lossDb = Launch.LineLossAt(top);
        yield return $"The figures hold at the mating planes. Each connector's own line, {launch.Connector.Body.LineLength:0.#} mm "
            + $"long, is taken as {launch.Connector.Ohms:0.##} Ω in PTFE, with an assumed loss of {lossDb:0.00} dB at {Frequency.FromHertz(top)}.";
        yield return "These are predictions: nothing was fabricated or measured for them.";
    }

    private static string Typical(Launch launch)
    {
        string seam = launch.HasSeam ? ", with its seam soldered" : "";
        return launch.Model switch
        {
            LaunchModel.Field =>
                $"Typical: solved, with each launch as it was designed, and mounted as shown below{seam}. The verdict rests on it.",
            LaunchModel.Estimate =>
                $"Typical: an estimate of a tuned launch{seam}. This draft's launch is untuned, and has not been solved.",
            _ => "Typical: an estimate for plain pads. This board was saved before launches were designed, "
                + "so its verdict and its yield hold at its edge. 'ratrace check' solves its launches.",
        };
    }

    private static string AtWorst(AssemblyTolerance tolerance, Connector connector, bool isEachByItself)
    {
        double SolderPercent(double error) =>
            100 * tolerance.Mounted(new MountingError { Solder = error }, hasSeam: true).Solder;

        string gap = $"an air gap at the flange of 0 to {tolerance.MostAirGap:0.##} mm";
        string edge = $"an edge routed to ±{tolerance.Edge:0.##} mm";
        string solder = $"solder to between {SolderPercent(-1):0}% and {SolderPercent(1):0}% of the pin's height";
        string strays = connector.IsClamped
            ? $"{gap}, and {edge}. The gap is assumed"
            : $"{gap}, {edge}, and {solder}. The gap and the solder are assumed";
        string each = isEachByItself ? "each connector and each edge by itself" : "all four connectors alike";
        return $"At worst: over the tolerances of assembly, with {each}, on the nominal laminate. They are {strays}.";
    }
}
