using MathNet.Numerics;

namespace RatRace.Measurements;

/// <summary>
/// One way in which the cables may have been connected, and how well the magnitudes alone bear it out.
/// </summary>
/// <param name="TruePorts">For each port as labelled, the port that it really was.</param>
/// <param name="LogEr">The change of permittivity that suits it best.</param>
/// <param name="MeanSquare">Of the error in magnitude there.</param>
internal sealed record Cabling(int[] TruePorts, double LogEr, double MeanSquare);

/// <summary>Tries every labelling of the ports at every permittivity, which gives a fit somewhere to start.</summary>
internal static class PortLabels
{
    private const double LogErRange = 0.2;

    /// <summary>This moves a band by 0.4%, a small part of the narrowest band's width.</summary>
    private const double LogErStep = 0.008;

    /// <summary>
    /// Every cabling that the magnitudes can tell apart, from the least changed: the first is as labelled.
    /// </summary>
    public static Cabling[] Cablings(BoardModel model, FitSamples samples, CancellationToken cancellation)
    {
        int[][] labellings = [.. Orders([]).Where(IsSimplerThanMirror).OrderBy(Changes)];
        Cabling[] best = [.. labellings.Select(ports => new Cabling(ports, 0, double.PositiveInfinity))];
        double[] measured = [.. samples.All.Select(sample => sample.Value.Magnitude)];
        foreach (double logEr in Generate.LinearRange(-LogErRange, LogErStep, LogErRange))
        {
            cancellation.ThrowIfCancellationRequested();
            double[] unknowns = new double[Unknown.Count];
            unknowns[Unknown.Er] = logEr;
            if (model.Sweep(unknowns) is not Scattering[] board)
                continue;

            Scattering[] sizes = Array.ConvertAll(board, s =>
                Scattering.Of(s.Ports, (to, from) => s[to, from].Magnitude)
            );
            foreach (var (index, ports) in labellings.Index())
            {
                double Error(FitSample sample, int i) =>
                    sizes[sample.Point][ports[sample.To - 1], ports[sample.From - 1]].Real - measured[i];

                double meanSquare = samples.All.Select(Error).Average(error => error * error);
                if (meanSquare < best[index].MeanSquare)
                    best[index] = new Cabling(ports, logEr, meanSquare);
            }
        }
        return best;
    }

    private static IEnumerable<int[]> Orders(int[] first) =>
        first.Length == 4 ? [first] : Enumerable.Range(1, 4).Except(first).SelectMany(port => Orders([.. first, port]));

    /// <summary>A labelling and its mirror image have like magnitudes, so only the less changed of the two is listed.</summary>
    private static bool IsSimplerThanMirror(int[] ports)
    {
        int[] mirror = [.. ports.Select(Mirror.ImageOf)];
        return Changes(ports) == Changes(mirror) ? ports[0] < mirror[0] : Changes(ports) < Changes(mirror);
    }

    private static int Changes(int[] ports) => ports.Where((port, i) => port != i + 1).Count();
}
