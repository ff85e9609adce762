using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>How many plausible requests give a board, and how good those boards are.</summary>
internal static class RandomRequests
{
    private const int Seed = 2015;

    /// <summary>Single frequencies, in the circuit model: f1 of 0.4 to 4 GHz, and a ratio of 1.3 to 4.</summary>
    public static void AtPoints(string[] words)
    {
        const int Count = 200;
        var random = new Random(Seed);
        DesignSpec[] specs = [.. Enumerable.Range(0, Count).Select(_ => Draw(random, highestF1: 4, hasRanges: false))];
        double[] worst = [.. DesignAll(specs, words.FirstOrDefault()).Select(WorstDb)];
        Console.WriteLine(
            $"{worst.Length} of {Count} gave a board; {worst.Count(db => db >= 30)} reach 30 dB "
                + $"and {worst.Count(db => db >= 20)} reach 20 dB"
        );
    }

    /// <summary>Ranges 2% to 10% wide: f1 of 0.4 to 3 GHz, and a ratio of 1.3 to 4.</summary>
    public static void AcrossRanges(int count, Tuning tune, string[] words)
    {
        var random = new Random(Seed);
        var specs = Enumerable
            .Range(0, count)
            .Select(_ => Draw(random, highestF1: 3, hasRanges: true) with { Tune = tune });
        List<CouplerDesign> designs = DesignAll([.. specs], words.FirstOrDefault());
        Console.WriteLine(
            $"{designs.Count} of {count} gave a board; {designs.Count(design => design.MeetsLimits)} keep the limits"
        );
    }

    private static double WorstDb(CouplerDesign design) =>
        design.Bands.Min(band => Math.Min(band.Worst.ReturnLossDb, band.Worst.IsolationDb));

    private static List<CouplerDesign> DesignAll(DesignSpec[] specs, string? folder)
    {
        List<CouplerDesign> designs = [];
        foreach (var (index, spec) in specs.Index())
        {
            string request = $"{index, 3} {spec.F1Range} {spec.F2Range} {spec.Substrate} {spec.Height}:";
            var clock = Stopwatch.StartNew();
            try
            {
                CouplerDesign design = Designer.Design(spec);
                designs.Add(design);
                Console.WriteLine(
                    $"{request} {WorstDb(design):0.0} dB, margin {design.MarginDb:0.0} dB, {design.Candidate.Title}, "
                        + $"{design.Board.Outline.Width:0} x {design.Board.Outline.Height:0} mm, {clock.Elapsed.TotalSeconds:0.0} s"
                );
                if (folder is not null)
                    OutputFolder.Write(design, Path.Combine(folder, $"{index:000}"));
            }
            catch (NoBoardException refusal)
            {
                Console.WriteLine($"{request} refused in {clock.Elapsed.TotalSeconds:0.0} s. {refusal.Message}");
            }
        }

        return designs;
    }

    private static DesignSpec Draw(Random random, double highestF1, bool hasRanges)
    {
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        FrequencyRange Band(double megahertz)
        {
            double halfSpan = hasRanges ? Math.Round(megahertz * Between(0.02, 0.1) / 2) : 0;
            return FrequencyRange.About(megahertz * 1e6, halfSpan * 1e6);
        }

        double f1 = Math.Round(1000 * Between(0.4, highestF1));
        double f2 = Math.Round(f1 * Between(1.3, 4));
        DesignSpec onStock = OnThinStock(new DesignSpec { Tune = Tuning.Circuit }, f2 * 1e6, random);
        return onStock with { F1Range = Band(f1), F2Range = Band(f2) };
    }

    /// <summary>With any laminate in stock that is under λg/25 thick at a frequency.</summary>
    public static DesignSpec OnThinStock(DesignSpec spec, double frequency, Random random)
    {
        var stock = Catalogue
            .BuiltIn.Laminates.SelectMany(laminate =>
                laminate.Sheets.Select(sheet => (Laminate: laminate, Height: sheet.HeightMm))
            )
            .Where(sheet => sheet.Height < Physics.LightSpeed / (frequency * Math.Sqrt(sheet.Laminate.Er)) / 25)
            .ToList();
        var (laminate, height) = stock[random.Next(stock.Count)];
        return spec with { Substrate = laminate.Id, Height = Length.FromMillimetres(height) };
    }
}
