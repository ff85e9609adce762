namespace RatRace.Cli;

/// <summary>A sweep in the terminal: a row for each ratio.</summary>
internal static class SweepTable
{
    private const string NoYield = "n/a";

    private static readonly string[] Heads =
    [
        "Ratio",
        "Ring",
        "Board mm",
        "Return loss",
        "Isolation",
        "Loss",
        "Band MHz",
        "Limits",
        "Yield",
        "Fit to order",
    ];

    public static void Print(IReadOnlyList<SweepResult> variants, Terminal terminal)
    {
        BoardSummary? built = variants.Select(variant => variant.Board).FirstOrDefault(board => board is not null);
        terminal.Table(new Table(Heads, [.. variants.Select(Row)]) { Caption = built is null ? null : Caption(built) });
        if (variants.Any(variant => variant.Board is { ClaimsYield: false }))
            terminal.Line($"{NoYield}: {YieldText.NotClaimed}");
        if (built?.Spec.BoardSize is not null)
            PrintPorts([.. variants.Where(variant => variant.Board is not null)], terminal);
    }

    /// <summary>A line for each arrangement, so that a box is made for the right boards.</summary>
    private static void PrintPorts(SweepResult[] built, Terminal terminal)
    {
        static string Place(BoardPort port) =>
            $"({port.Position.X.Millimetres:0.##}, {port.Position.Y.Millimetres:0.##})";
        var arrangements = built.GroupBy(variant => string.Join(" ", variant.Board!.Ports.Select(Place))).ToList();
        foreach (var alike in arrangements)
        {
            string boards =
                arrangements.Count == 1
                    ? "every board"
                    : $"ratio {UserText.Listed([.. alike.Select(variant => $"{variant.Ratio}")])}";
            terminal.Line($"Ports 1 to 4 of {boards}: {alike.Key} mm");
        }
    }

    private static string Caption(BoardSummary board)
    {
        string where = ReferencePlanes.AsCaption(ReferencePlanes.Judged(board));
        return board.HasConnectors ? $"{where}, but for the bandwidths, which are {ReferencePlanes.AtEdge}" : where;
    }

    private static string[] Row(SweepResult variant)
    {
        if (variant.Board is not BoardSummary board)
        {
            string[] known = [$"{variant.Ratio}", "no board"];
            return [.. known, .. Heads.Skip(known.Length).Select(_ => "")];
        }

        string Worst(Criterion criterion) => criterion.Format(board.Verdict[criterion].Worst);
        return
        [
            $"{variant.Ratio}",
            board.Candidate.Title,
            $"{board.Outline.Width:0} × {board.Outline.Height:0}",
            Worst(Criterion.ReturnLoss),
            Worst(Criterion.Isolation),
            Worst(Criterion.Loss),
            string.Join("/", board.Bands.Select(band => $"{band.Bandwidth.Hertz / 1e6:0}")),
            board.MeetsLimits ? "kept" : "missed",
            board.ClaimsYield ? YieldText.Percent(board.Yield) : NoYield,
            Fitness(board),
        ];
    }

    private static string Fitness(BoardSummary board)
    {
        if (board.Spec.Tune != Tuning.Field)
            return "no, a draft";
        return board.ReadyToOrder ? "yes" : "no";
    }
}
