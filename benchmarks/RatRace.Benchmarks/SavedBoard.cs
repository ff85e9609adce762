namespace RatRace.Benchmarks;

internal static class SavedBoard
{
    /// <summary>On the standard mesh this sweeps, to find the centres. On a finer one it solves the design frequencies alone.</summary>
    public static void Solve(string[] words)
    {
        var saved = SavedDesign.Open(words[0]);
        var brief = saved.Brief;
        var solver = FieldRun.Solver(brief, saved.Skeleton, words.Length > 1 ? Quantity.Number(words[1]) : 1, default);
        List<(double Frequency, Scattering S)> solved = [.. brief.Frequencies.Select(f => (f, solver.At(f)))];
        var swept = words.Length > 1 ? null : saved with { Nominal = new AdaptiveSweep(solver.At, solved, brief.Grid, _ => { }).At };
        foreach (var (f, s) in solved)
        {
            var figures = s.Figures(brief.Spec.SplitDb);
            Console.WriteLine($"{f / 1e9} GHz, {solver.Unknowns} unknowns: {(swept is null ? "" : $"centre {100 * (swept.BandAt(f).Centre.Hertz / f - 1):+0.00;-0.00}%, ")}"
                + $"return loss {figures.ReturnLossDb:0.0} dB, isolation {figures.IsolationDb:0.0} dB, imbalance {figures.ImbalanceDb:0.000} dB, "
                + $"phase {figures.WorstPhaseDeg:0.00}°; {s.DistanceTo(saved.Nominal(f)):0.0000} in S from the saved response");
        }
    }
}
