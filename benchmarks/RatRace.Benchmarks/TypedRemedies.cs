using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>Whether advice holds: seeded requests that fail, and each remedy designed in full as a user would type it.</summary>
internal static class TypedRemedies
{
    private const int Seed = 2026;
    private const int UsualCount = 30;
    private const double HighLossDb = 3;
    private const int MostRivalsDrafted = 8;
    private const int MostRivalsSolved = 2;

    private static readonly string[] Builds =
    [
        "--fab jlcpcb",
        "--fab jlcpcb --board-thickness 0.8mm",
        "--fab pcbway",
        "--fab jlcpcb --substrate ro4350b",
        "--substrate ro4003c",
        "--substrate ro4350b --height 20mil",
        "--substrate rt5880",
    ];

    private static readonly string[] Demands =
    [
        "--shifter t",
        "--family plain",
        "--return-loss 26",
        "--isolation 32",
        "--phase 1.5",
        "--max-loss 0.5",
        "--max-size 40x36mm",
    ];

    /// <param name="words">How many failing requests to try.</param>
    public static void Run(string[] words)
    {
        int wanted = words.Length > 0 ? Quantity.WholeNumber(words[0]) : UsualCount;
        var random = new Random(Seed);
        List<bool[]> outcomes = [];
        while (outcomes.Count < wanted)
        {
            string request = Draw(random);
            DesignSpec spec = Requests.Parse(request);
            var clock = Stopwatch.StartNew();
            if (RemediesIfItFails(spec, request) is not IReadOnlyList<Remedy> remedies)
                continue;
            Console.WriteLine($"   {remedies.Count} remedies, {clock.Elapsed.TotalSeconds:0} s in all");
            outcomes.Add([.. remedies.Select(remedy => Works(spec, remedy))]);
        }

        bool[] all = [.. outcomes.SelectMany(works => works)];
        int advised = outcomes.Count(works => works.Length > 0);
        Console.WriteLine(
            $"{advised} of {wanted} got a remedy. Of {all.Length} remedies, {all.Count(works => works)} work."
        );
    }

    /// <summary>A quarter of the requests have a wide band, and the others a pin or a hard limit.</summary>
    private static string Draw(Random random)
    {
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        static string Band(double middle, double width) =>
            $"{middle * (1 - width / 2):0}-{middle * (1 + width / 2):0}MHz";

        bool isWide = random.Next(4) == 0;
        double f1 = Between(800, 2500);
        double f2 = f1 * Between(1.8, 2.8);
        string bands =
            $"--f1 {Band(f1, Between(0.03, 0.1))} --f2 {Band(f2, isWide ? Between(0.22, 0.32) : Between(0.06, 0.12))}";
        string request = $"{bands} {Builds[random.Next(Builds.Length)]}";
        return isWide ? request : $"{request} {Demands[random.Next(Demands.Length)]}";
    }

    private static IReadOnlyList<Remedy>? RemediesIfItFails(DesignSpec spec, string request)
    {
        try
        {
            CouplerDesign design = Designer.Design(spec);
            if (design.ReadyToOrder)
                return null;
            Console.WriteLine($"{request}: {Figures(design)}");
            if (design.LossDb > HighLossDb)
                ShowRivals(design, CheckedSpec.Of(spec));
            return design.Remedies;
        }
        catch (NoBoardException refusal)
        {
            Console.WriteLine($"{request}: refused, {refusal.Kind}");
            return refusal.Remedies;
        }
    }

    /// <summary>Solves the candidates whose drafts have less loss than a lossy best board, and miss by no more.</summary>
    private static void ShowRivals(CouplerDesign best, CheckedSpec spec)
    {
        bool Beats(JudgedBoard board) =>
            board.Qualities.Worst.LossDb < best.LossDb
            && board.Assessment.Verdict.MarginDb >= Math.Min(0, best.MarginDb);
        bool IsAnother(JudgedBoard draft) =>
            RingNotation.Write(draft.Ring.Candidate.Ring) != RingNotation.Write(best.Candidate.Ring);
        bool IsSolvable(JudgedBoard draft) => !draft.Ring.Workload.IsTooLarge;

        var search = new DraftSearch(spec, default);
        var drafts = Enumerable.Range(0, MostRivalsDrafted).Select(_ => search.Next(rival: null)).OfType<JudgedBoard>();
        foreach (JudgedBoard draft in drafts.Where(IsAnother).Where(Beats).Where(IsSolvable).Take(MostRivalsSolved))
        {
            JudgedBoard rival = new FieldRun(spec, Task.FromResult(best.Prediction.Launch), (_, _) => { }, default)
                .Solve(draft.Ring)
                .Judged;
            Console.WriteLine($"   {(Beats(rival) ? "LESS LOSS" : "rival")}: {BoardText.Of(rival)}");
        }
    }

    private static bool Works(DesignSpec spec, Remedy remedy)
    {
        CouplerDesign design = BoardChoice.Best(CheckedSpec.Of(spec.With(remedy)), (_, _) => { }, default);
        Console.WriteLine($"   {(design.ReadyToOrder ? "works" : "FAILS")}: {remedy} Typed: {Figures(design)}");
        return design.ReadyToOrder;
    }

    private static string Figures(CouplerDesign design) =>
        $"margin {design.MarginDb:0.0} dB, yield {100 * design.Yield:0}%, loss {design.LossDb:0.00} dB";
}
