using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>Whether the search stops too soon: it goes on to the boards that were passed over, and compares them.</summary>
internal static class PassedOver
{
    private const int MostSolved = 2;

    /// <summary>Points of merit: a quarter of the area, or 5% of yield.</summary>
    private const double ClearlyMore = 5;

    /// <param name="words">The numbers of the requests to run; all of them by default.</param>
    public static void Run(string[] words)
    {
        var all = Requests.Ordinary.Concat(Requests.Harder).Index();
        var chosen = all.Where(item => words.Length == 0 || words.Contains($"{item.Index}")).ToList();
        int beaten = chosen.Count(item => IsBeaten(item.Index, item.Item));
        Console.WriteLine(
            $"In {chosen.Count - beaten} of {chosen.Count}, none that was passed over is clearly better."
        );
    }

    private static bool IsBeaten(int number, string request)
    {
        var clock = Stopwatch.StartNew();
        Search search = new BoardChoice(CheckedSpec.Of(Requests.Parse(request)), Reporter.Silent, default).Search;
        Contender best = search.Run()!;
        Console.WriteLine($"{number, 2} {request}: {clock.Elapsed.TotalSeconds:0.0} s for {search.Spent:0.0} of work");
        Console.WriteLine($"   chosen {BoardText.Of(best.Board!)}");

        Score toBeat = best.Score with { Points = best.Score.Points + ClearlyMore };
        bool isBeaten = false;
        search.Withdraw(best);
        for (int solved = 0; solved < MostSolved && search.Run() is Contender other; solved++)
        {
            bool isBetter = other.Score.IsFit && RankOf(other, other.Score) > RankOf(best, toBeat);
            Console.WriteLine($"   {(isBetter ? "BETTER" : "passed")} {BoardText.Of(other.Board!)}");
            isBeaten |= isBetter;
            search.Withdraw(other);
        }

        return isBeaten;
    }

    private static Rank RankOf(Contender board, Score score) =>
        Rank.Of(score, board.Traits.CutsGround, board.Traits.Tightness);
}
