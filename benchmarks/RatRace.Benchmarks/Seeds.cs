namespace RatRace.Benchmarks;

/// <summary>How much luck counts where a request is hard: Wi-Fi on each thickness of JLCPCB's FR-4, with several seeds.</summary>
internal static class Seeds
{
    private const int UsualCount = 5;

    private static readonly string[] Thicknesses = ["0.4", "0.6", "0.8", "1", "1.2", "1.6", "2"];

    /// <param name="words">
    /// The number of seeds; then a folder of earlier boards, each in a folder named by its thickness; then the thicknesses
    /// to run, if not all.
    /// </param>
    public static void Run(string[] words)
    {
        int count = words.Length > 0 ? Quantity.WholeNumber(words[0]) : UsualCount;
        foreach (string thickness in words.Length > 2 ? words[2..] : Thicknesses)
        {
            DesignSpec spec = Requests.Parse($"{Requests.WifiOnFr4} --board-thickness {thickness}mm");
            Console.WriteLine($"{thickness} mm");
            if (words.Length > 1)
                Show("earlier", OutputFolder.Open(Path.Combine(words[1], thickness)));
            Dictionary<string, CouplerDesign> byCandidates = [];
            foreach (int seed in Enumerable.Range(1, count))
            {
                // A seed acts on the board only through the candidates, so one that adds none gives a board already found.
                var seeded = CheckedSpec.Of(spec with { Seed = seed });
                var ranking = new DraftSearch(seeded, default).Candidates.Ranking;
                string candidates = string.Join(
                    "\n",
                    ranking.Select(rating => RingNotation.Write(rating.Candidate.Ring))
                );
                if (!byCandidates.TryGetValue(candidates, out CouplerDesign? design))
                    design = byCandidates[candidates] = BoardChoice.Best(seeded, (_, _) => { }, default);
                Show($"seed {seed}", design, seed);
            }
        }
    }

    /// <summary>The yield is found afresh, since an earlier release's took no account of loss.</summary>
    private static void Show(string label, CouplerDesign design, int seed = RingSpec.UsualSeed)
    {
        RingSpec spec = design.Checked.Electrical;
        var assessment = Assessment.Of(design.Prediction, new ToleranceTrials(Tolerances.Trials, seed), default);
        Board board = design.Board;
        var qualities = Qualities.Of(assessment, design.Candidate, board.Frame);
        double merit = Merit.Of(qualities, spec, design.Spec.MinYield);
        Console.WriteLine(
            $"  {label, -7} merit {merit:0.0}, margin {design.MarginDb:0.0} dB, yield {100 * assessment.Tolerances.Yield:0.0}%, "
                + $"loss {design.LossDb:0.00} dB, {design.Candidate.Title}, {board.Outline.Width:0} x {board.Outline.Height:0} mm"
        );
    }
}
