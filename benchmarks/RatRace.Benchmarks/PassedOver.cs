using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>Whether the search stops too soon: it field-tunes the candidates that were passed over, and compares them.</summary>
internal static class PassedOver
{
    private const int MostSolved = 3;

    /// <param name="words">The numbers of the requests to run; all of them by default.</param>
    public static void Run(string[] words)
    {
        var all = Requests.Ordinary.Concat(Requests.Harder).Index();
        var chosen = all.Where(item => words.Length == 0 || words.Contains($"{item.Index}")).ToList();
        List<Pair> pairs = [];
        int beaten = chosen.Count(item => IsBeaten(item.Index, item.Item, pairs));
        Console.WriteLine(
            $"In {chosen.Count - beaten} of {chosen.Count}, none that was passed over is clearly better."
        );
        var keeping = pairs.FindAll(pair => pair.Draft.Assessment.Verdict.MeetsLimits);
        foreach (var kind in keeping.GroupBy(pair => KindOf(pair.Draft)))
            ShowTrust(kind.Key, [.. kind]);
    }

    private static string KindOf(JudgedBoard draft)
    {
        if (GroundOf(draft) == Ground.Cut)
            return "With a crossover";
        return DraftSight.CanJudgeYield(draft.Ring.Spec) ? "On thin laminates" : "On thick laminates";
    }

    private static Ground GroundOf(JudgedBoard board) =>
        board.Ring.Candidate.Ring.CutsGround ? Ground.Cut : Ground.Solid;

    private static void ShowTrust(string kind, Pair[] pairs)
    {
        static double DropDb(Pair pair) =>
            pair.Draft.Assessment.Verdict.MarginDb - pair.Solved.Assessment.Verdict.MarginDb;
        Pair[] good = Array.FindAll(pairs, pair => pair.Draft.Assessment.IsGood);
        Console.WriteLine(
            $"{kind}, {pairs.Count(pair => DropDb(pair) <= 2)} of {pairs.Length} drafts lose at most 2 dB of "
                + $"margin, and {good.Count(pair => pair.Solved.Assessment.IsGood)} of {good.Length} good ones stay good."
        );
    }

    private static bool IsBeaten(int number, string request, List<Pair> pairs)
    {
        var spec = CheckedSpec.Of(Requests.Parse(request));
        var clock = Stopwatch.StartNew();
        var search = new GroundChoice(spec, default);
        JudgedBoard best = search.BestSolved((_, _) => { }).Judged;
        Console.WriteLine($"{number, 2} {request}: {search.Solved.Count} solved in {clock.Elapsed.TotalSeconds:0.0} s");
        Console.WriteLine(
            $"   chosen {BoardText.Of(best)}; {DraftSight.Wavelength(spec) / spec.Substrate.Height:0} heights in a wavelength"
        );

        bool isBeaten = false;
        foreach (JudgedBoard draft in Rivals(spec, search.Solved, best))
        {
            JudgedBoard other = search.RunWith((_, _) => { }).Solve(draft.Ring).Judged;
            bool isBetter = other.Merit > best.Merit + Merit.Clearly;
            Console.WriteLine(
                $"   {(isBetter ? "BETTER" : "passed")} {BoardText.Of(other)}; draft {BoardText.Figures(draft)}"
            );
            isBeaten |= isBetter;
            pairs.Add(new Pair(draft, other));
        }
        return isBeaten;
    }

    /// <summary>
    /// Those on the chosen board's ground, and the leader on the other. A good board on a solid ground has no rival
    /// with a crossover, since the ground is cut only for want of one.
    /// </summary>
    private static IEnumerable<JudgedBoard> Rivals(
        CheckedSpec spec,
        IReadOnlyList<JudgedBoard> solved,
        JudgedBoard best
    )
    {
        Ground chosen = GroundOf(best);
        bool isSettled = chosen == Ground.Solid && best.Assessment.IsGood;
        IEnumerable<Ground> grounds = isSettled ? [chosen] : spec.Grounds;
        return grounds.SelectMany(ground =>
            Unsolved(spec, ground, solved, best).Take(ground == chosen ? MostSolved : 1)
        );
    }

    /// <summary>
    /// The best first, and candidates that the search never folded among them. A smaller clearance than that of a good
    /// board is left out, since the user asked for the usual one.
    /// </summary>
    private static IEnumerable<JudgedBoard> Unsolved(
        CheckedSpec spec,
        Ground ground,
        IReadOnlyList<JudgedBoard> solved,
        JudgedBoard best
    )
    {
        const int MostLookedAt = 16;
        static string KeyOf(JudgedBoard board) =>
            $"{RingNotation.Write(board.Ring.Candidate.Ring)} {board.Ring.Rules.Clearance}";

        foreach (JudgedBoard draft in Drafts.On(spec, ground).Take(MostLookedAt))
        {
            bool isTighter = best.Assessment.IsGood && draft.Ring.Rules.Clearance < best.Ring.Rules.Clearance;
            bool isSolvable = !draft.Ring.Workload.IsTooLarge;
            if (isSolvable && !isTighter && solved.All(board => KeyOf(board) != KeyOf(draft)))
                yield return draft;
        }
    }

    private sealed record Pair(JudgedBoard Draft, JudgedBoard Solved);
}
