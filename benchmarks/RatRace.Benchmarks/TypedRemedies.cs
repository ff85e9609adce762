using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>Whether advice holds: seeded requests that fail, and each remedy designed in full as a user would type it.</summary>
internal static class TypedRemedies
{
    private const int Seed = 2026;
    private const int Failures = 30;
    private const int MostDrawn = 200;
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

    /// <param name="words">The numbers of the requests to run. By default they run in order, until enough have failed.</param>
    public static void Run(string[] words)
    {
        var random = new Random(Seed);
        var drawn = Enumerable.Range(0, MostDrawn).Select(_ => Draw(random)).Index();
        var chosen = drawn.Where(item => words.Length == 0 || words.Contains($"{item.Index}"));
        List<bool[]> outcomes =
        [
            .. chosen.Select(item => Outcome(item.Index, item.Item)).OfType<bool[]>().Take(Failures),
        ];

        bool[] all = [.. outcomes.SelectMany(works => works)];
        int advised = outcomes.Count(works => works.Length > 0);
        Console.WriteLine(
            $"{advised} of {outcomes.Count} got a remedy. Of {all.Length} remedies, {all.Count(works => works)} work."
        );
    }

    /// <returns>Whether each remedy works; null if the request needs none.</returns>
    private static bool[]? Outcome(int number, string request)
    {
        Console.WriteLine($"{number, 2} {request}");
        DesignSpec spec = Requests.Parse(request);
        var clock = Stopwatch.StartNew();
        IReadOnlyList<Remedy>? remedies = RemediesIfItFails(spec);
        string result = remedies is null ? "fit to order" : $"{remedies.Count} remedies";
        Console.WriteLine($"   {result}, {clock.Elapsed.TotalSeconds:0} s in all");
        return remedies?.Select(remedy => Works(spec, remedy)).ToArray();
    }

    /// <summary>A quarter of the requests have a wide band on a solid ground, and the others a pin or a hard limit.</summary>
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
        return isWide ? $"{request} --ground solid" : $"{request} {Demands[random.Next(Demands.Length)]}";
    }

    private static IReadOnlyList<Remedy>? RemediesIfItFails(DesignSpec spec)
    {
        try
        {
            CouplerDesign design = Designer.Design(spec);
            if (design.ReadyToOrder)
                return null;
            Console.WriteLine($"   best board: {Figures(design)}");
            if (design.LossDb > HighLossDb)
                ShowRivals(design, CheckedSpec.Of(spec));
            return design.Remedies;
        }
        catch (NoBoardException refusal)
        {
            Console.WriteLine($"   refused, {refusal.Kind}");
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

        IEnumerable<JudgedBoard> RivalsOn(Ground ground) =>
            Drafts
                .On(spec, ground)
                .Take(MostRivalsDrafted)
                .Where(IsAnother)
                .Where(Beats)
                .Where(IsSolvable)
                .Take(MostRivalsSolved);

        foreach (JudgedBoard draft in spec.Grounds.SelectMany(RivalsOn))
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
