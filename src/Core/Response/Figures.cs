namespace RatRace.Core;

/// <summary>How well a hybrid works at one frequency. Imbalance and phases are errors, so 0 is perfect.</summary>
internal readonly record struct Figures(
    double ReturnLossDb,
    double IsolationDb,
    double ImbalanceDb,
    double SumPhaseDeg,
    double DifferencePhaseDeg,
    double LossDb
)
{
    /// <summary>Keeps a perfect null finite in decibels.</summary>
    private const double SmallestMagnitude = 1e-10;

    public double WorstPhaseDeg => double.MaxNumber(SumPhaseDeg, DifferencePhaseDeg);

    public static Figures Of(in Scattering s, double splitDb)
    {
        double split = Magnitude(splitDb);
        var sum = Balance.Of(s, Hybrid.Sum, split);
        var difference = Balance.Of(s, Hybrid.Difference, split);
        return new Figures(
            ReturnLossDb: -Decibels(s.Reflection),
            IsolationDb: -Decibels(Hybrid.Leak(s)),
            ImbalanceDb: Math.Max(Math.Abs(sum.ImbalanceDb), Math.Abs(difference.ImbalanceDb)),
            SumPhaseDeg: Math.Abs(sum.PhaseDeg),
            DifferencePhaseDeg: Math.Abs(difference.PhaseDeg),
            LossDb: Math.Max(sum.LossDb, difference.LossDb)
        );
    }

    /// <summary>Each figure at its worst, wherever that falls.</summary>
    public static Figures WorstOf(IEnumerable<Figures> sweep) =>
        sweep.Aggregate(
            (a, b) =>
                new Figures(
                    Math.Min(a.ReturnLossDb, b.ReturnLossDb),
                    Math.Min(a.IsolationDb, b.IsolationDb),
                    Math.Max(a.ImbalanceDb, b.ImbalanceDb),
                    Math.Max(a.SumPhaseDeg, b.SumPhaseDeg),
                    Math.Max(a.DifferencePhaseDeg, b.DifferencePhaseDeg),
                    Math.Max(a.LossDb, b.LossDb)
                )
        );

    public static double Decibels(double magnitude) => 20 * Math.Log10(Math.Max(magnitude, SmallestMagnitude));

    /// <summary>Of a wave, or of an S-parameter's share of one.</summary>
    public static double Power(Complex wave) => wave.Real * wave.Real + wave.Imaginary * wave.Imaginary;

    public static double Magnitude(double decibels) => Math.Pow(10, decibels / 20);

    /// <summary>A figure that was not measured is NaN, and breaks no limit.</summary>
    public bool Meets(Limits limits)
    {
        foreach (Criterion criterion in Criterion.All)
        {
            if (criterion.Margin(this, limits) < 0)
                return false;
        }
        return true;
    }
}
