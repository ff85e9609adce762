namespace RatRace.Export;

/// <summary>What the figures through the connectors mean, and what they take for granted.</summary>
internal static class LaunchAssumptions
{
    /// <summary>In millimetres: the error in routing for which the phase error is given.</summary>
    private const double OffCentre = 0.1;

    public static IEnumerable<string> Of(CouplerDesign design, Launch launch)
    {
        double top = design.Checked.Electrical.Highest;
        yield return Typical(launch);
        yield return AtWorst(AssemblyTolerance.Of(design.Checked), launch.Connector);
        yield return "The four launches are taken to be alike, here and in the yield. An outline that is routed off centre "
            + $"lengthens the feeds on one side and shortens the others: each {OffCentre} mm adds about "
            + $"{OffCentreDegrees(design):0.0}° of phase error at {Frequency.FromHertz(top)}.";

        double lossDb = -Figures.Decibels(launch.Line(top)[2, 1].Magnitude);
        yield return $"The figures hold at the mating planes. Each connector's own line, {launch.Connector.Body.LineLength:0.#} mm "
            + $"long, is assumed to be matched and of PTFE, with an assumed loss of {lossDb:0.00} dB at {Frequency.FromHertz(top)}.";
        yield return "These are predictions: nothing was fabricated or measured for them.";
    }

    /// <summary>The two outputs are on opposite sides, so one gains the line that the other loses.</summary>
    public static double OffCentreDegrees(CouplerDesign design)
    {
        var feed = new Microstrip(design.Checked.Substrate, design.Board.Frame.FeedWidth);
        double radiansPerMillimetre = feed.At(design.Checked.Electrical.Highest).Beta;
        return double.RadiansToDegrees(2 * OffCentre * radiansPerMillimetre);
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

    private static string AtWorst(AssemblyTolerance tolerance, Connector connector)
    {
        double SolderPercent(double error) =>
            100 * tolerance.Mounted(new AssemblyError { Solder = error }, hasSeam: true).Solder;

        string gap = $"an air gap at the flange of 0 to {tolerance.MostAirGap:0.##} mm";
        string edge = $"an edge routed to ±{tolerance.Edge:0.##} mm";
        string solder = $"solder to between {SolderPercent(-1):0}% and {SolderPercent(1):0}% of the pin's height";
        string strays = connector.IsClamped
            ? $"{gap}, and {edge}. The gap is assumed"
            : $"{gap}, {edge}, and {solder}. The gap and the solder are assumed";
        return $"At worst: over the tolerances of assembly, on the nominal laminate. They are {strays}.";
    }
}
