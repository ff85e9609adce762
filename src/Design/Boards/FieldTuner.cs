namespace RatRace.Design;

/// <summary>A draft as the field solver sees it.</summary>
/// <param name="Response">At the design frequencies.</param>
/// <param name="Solves">How many shapes were solved on the way.</param>
internal sealed record Solution(Draft Draft, FieldSolver Solver, Scattering[] Response, int Solves)
{
    public double Miss => Draft.Brief.Goal.WithinReachOf(Response).Miss(Response);
}

/// <summary>Tunes against the field solver by space mapping: solve, tune a <see cref="StandIn"/>, and solve again.</summary>
internal static class FieldTuner
{
    private const int MostSolves = 12;

    /// <summary>Once the target is met, another solve must promise at least this share of it.</summary>
    private const double WorthSolving = 0.15;

    /// <summary>The stand-in is true only near the last solve, so each step is held shorter than the one before.</summary>
    private const double FirstPull = 12, PullGrowth = 1.6, MostPull = 80;

    /// <summary>A promise nearer the target than this is often not kept.</summary>
    private const double Comfortable = 0.8;

    /// <returns>The best shape that was solved.</returns>
    public static Solution Tune(Draft draft, Action<int> progress, CancellationToken cancellation)
    {
        draft = draft.Frozen();
        var brief = draft.Brief;
        Solution? best = null, last = null;
        StandIn? standIn = null;
        double promised = 0;
        for (int solves = 1; ; solves++)
        {
            progress(solves);

            // While a stand-in lasts, so does the mesh's pattern.
            standIn = standIn?.Covers(draft) == true ? standIn : null;
            var skeleton = draft.DrawFinal().Skeleton;
            var solver = standIn is null ? FieldRun.Solver(brief, skeleton, 1, cancellation) : last!.Solver.Nudged(skeleton);
            last = new(draft, solver, [.. brief.Frequencies.Select(solver.At)], solves);
            best = best is null || last.Miss < best.Miss ? last : best with { Solves = solves };
            if (solves == MostSolves || IsDone(best, promised))
                return best;

            standIn?.Learn(draft.Adjustments, last.Response);
            var model = standIn ??= new(draft, last.Response, cancellation);
            double Promise(Draft next) => (last with { Response = model.At(next.Adjustments)[..brief.Frequencies.Count] }).Miss;
            Draft Step(double extras) =>
                new CircuitTuner(last.Draft, (adjustments, _) => model.At(adjustments), Math.Min(MostPull, FirstPull * Math.Pow(PullGrowth, solves - 1)), extras, cancellation).Tune();

            // The target comes before bandwidth, centring and area, so they give way where that would bring it within reach.
            draft = Step(1);
            if (Promise(draft) is > Comfortable and < 1.5 && Step(0.35) is var bolder && Promise(bolder) < Math.Min(1, Promise(draft) - 0.03))
                draft = bolder;
            promised = Promise(draft);
            bool stuck = promised > 1 && best.Miss - promised < WorthSolving / 2;
            if (stuck || IsDone(best, promised) || BoardSearch.Fault(draft) is not null)
                return best;
        }
    }

    private static bool IsDone(Solution best, double promised) => best.Miss <= 1 && best.Miss - promised < WorthSolving;
}
