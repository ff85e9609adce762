namespace RatRace.Design;

/// <summary>
/// Tunes against the field solver by space mapping. After each solve, the circuit model is bent to agree with it, and
/// that cheap stand-in is tuned in its place; so a few solves do, and none is spent on derivatives.
/// </summary>
internal static class FieldTuner
{
    private const int MostSolves = 8;

    /// <summary>Another solve must promise at least this share of the target.</summary>
    private const double WorthSolving = 0.06;

    /// <returns>The best draft that was solved, and its response at the design frequencies.</returns>
    public static (Draft Draft, Scattering[] Response) Tune(Draft draft, Func<Skeleton, Scattering[]> solve, CancellationToken cancellation)
    {
        double Miss(Scattering[] response) => Goal.Miss(response, draft.Brief.Spec.SplitDb);
        (Draft Draft, Scattering[] Response) best = (draft, []);
        for (int solves = 0; solves < MostSolves && BoardSearch.Fault(draft) is null; solves++)
        {
            var response = solve(draft.DrawFinal().Skeleton);
            if (solves == 0 || Miss(response) < Miss(best.Response))
                best = (draft, response);
            var standIn = StandIn(draft, response, cancellation);
            draft = CircuitTuner.Tune(draft, (adjustments, _) => standIn(adjustments), cancellation);
            if (Miss(best.Response) - Miss(standIn(draft.Adjustments)) < WorthSolving * Math.Max(1, Miss(best.Response)))
                break;
        }

        return best;
    }

    /// <summary>The circuit model, shifted to the dimensions at which it is most like the solution, plus what still differs.</summary>
    private static Func<double[], Scattering[]> StandIn(Draft draft, Scattering[] solved, CancellationToken cancellation)
    {
        Scattering[] Circuit(double[] adjustments, double[] shift) =>
            draft.CircuitResponse((draft with { Adjustments = [.. adjustments.Zip(shift, (a, b) => a + b)] }).Draw().Skeleton);
        Scattering[] Remainder(double[] shift) => [.. solved.Zip(Circuit(draft.Adjustments, shift), (field, circuit) => field - circuit)];
        double[] Residuals(double[] shift) =>
        [
            .. Remainder(shift).SelectMany(s => s.Entries).SelectMany(entry => (double[])[entry.Real, entry.Imaginary]),
            .. shift.Select(amount => 0.3 * amount),
        ];
        double[] found = LeastSquares.Minimise(Residuals, new double[draft.Adjustments.Length], 0.02, 15, cancellation);
        var remainder = Remainder(found);
        return adjustments => [.. Circuit(adjustments, found).Zip(remainder, (circuit, rest) => circuit + rest)];
    }
}
