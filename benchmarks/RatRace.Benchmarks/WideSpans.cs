using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>How many requests for one wide span give a board that is fit to order.</summary>
internal static class WideSpans
{
    private const int Seed = 2026;
    private const int Count = 20;
    private const double LowestHertz = 0.4e9;
    private const double HighestHertz = 7e9;

    /// <param name="words">A folder to write the boards to, and then the numbers of the requests to run; by default, all.</param>
    public static void Run(string[] words)
    {
        var random = new Random(Seed);
        DesignSpec[] specs = [.. Enumerable.Range(0, Count).Select(_ => Draw(random))];
        int[] chosen =
            words.Length > 1 ? [.. words[1..].Select(Quantity.WholeNumber)] : [.. Enumerable.Range(0, Count)];
        int fit = chosen.Count(number => IsFit(number, specs[number], words.FirstOrDefault()));
        Console.WriteLine($"{fit} of {chosen.Length} are fit to order");
    }

    private static bool IsFit(int number, DesignSpec spec, string? folder)
    {
        string request = $"{number, 2} {spec.F1Range} {spec.Substrate} {spec.Height}:";
        var clock = Stopwatch.StartNew();
        try
        {
            CouplerDesign design = Designer.Design(spec);
            Console.WriteLine(
                $"{request} margin {design.MarginDb:0.0} dB, yield {100 * design.Yield:0}%, loss {design.LossDb:0.00} dB, "
                    + $"{design.Candidate.Title}, {design.Board.Outline.Width:0} x {design.Board.Outline.Height:0} mm, "
                    + $"mesh error {design.Prediction.Error.InS:0.000}, {clock.Elapsed.TotalSeconds:0} s. {string.Join(" ", design.Warnings)}"
            );
            if (folder is not null)
                OutputFolder.Write(design, Path.Combine(folder, $"{number:00}"));
            return design.ReadyToOrder;
        }
        catch (NoBoardException refusal)
        {
            Console.WriteLine($"{request} refused in {clock.Elapsed.TotalSeconds:0} s. {refusal.Message}");
            return false;
        }
    }

    /// <summary>A span of 1.6:1 to 3:1, placed evenly on a logarithmic scale, on any stock laminate under λg/25 thick at its top.</summary>
    private static DesignSpec Draw(Random random)
    {
        const double Megahertz = 1e6;
        double ratio = double.Lerp(1.6, 3, random.NextDouble());
        double low = LowestHertz * Math.Pow(HighestHertz / ratio / LowestHertz, random.NextDouble());
        var span = FrequencyRange.FromHertz(
            Math.Round(low / Megahertz) * Megahertz,
            Math.Round(ratio * low / Megahertz) * Megahertz
        );
        return RandomRequests.OnThinStock(new DesignSpec { F1Range = span }, span.High.Hertz, random);
    }
}
