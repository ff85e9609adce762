namespace RatRace.Design;

/// <summary>The changes that raise the limit on the board's size.</summary>
internal static class LargerBoards
{
    /// <summary>Times the sides of the smallest board found without a limit. Tuning needs a little room.</summary>
    private static readonly double[] Factors = [1.03, 1.12, 1.25];

    public static Change NoLimit { get; } =
        Change.Setting(RemedyKind.Size, "Drop the limit on the size", "max-size", "none");

    /// <param name="trials">Bear the work of finding them, when they are first asked for.</param>
    /// <returns>The mildest first. None if the size is not limited, or if no board can be built at any size.</returns>
    public static IEnumerable<Change> For(CheckedSpec spec, RemedyTrials trials, CancellationToken cancellation)
    {
        if (spec.MaxBoard is not Size most)
            yield break;
        var unlimited = CheckedSpec.Of(
            spec.Given with
            {
                MaxSize = null,
                BoardSize = null,
                PortPitch = null,
                PortOffset = null,
                Prefer = Preference.Size,
                Tune = Tuning.Circuit,
            }
        );
        Search search = new BoardChoice(unlimited, Reporter.Silent, cancellation).Search;
        Contender? BestSoFar() => search.Queue.FirstOrDefault(search.IsFinished);
        while (search.Leader is Contender leader && !search.IsFinished(leader))
        {
            if (search.Spent > trials.Left / 2 && BestSoFar() is not null)
                break;
            search.Advance(leader);
        }

        Box? smallest = BestSoFar()?.Board!.Ring.ToBoard().Outline;
        trials.Spend(search.Spent);
        if (smallest is not Box free)
            yield break;

        Size Scaled(double factor) => new(Math.Ceiling(factor * free.Width), Math.Ceiling(factor * free.Height));
        static bool Holds(Size limit, Size board) => board.Width <= limit.Width && board.Height <= limit.Height;
        string option = spec.ExactOutline is null ? "max-size" : "board-size";
        Change To(Size size) =>
            new(
                RemedyKind.Size,
                $"Allow a board of {size} mm",
                new Dictionary<string, string> { [option] = $"{size.Width}x{size.Height}mm" }
            );
        var larger = Factors.Select(Scaled).Where(size => !Holds(most, size) && !Holds(most.Turned, size));
        foreach (Size size in larger)
            yield return To(size);
    }

    /// <summary>For a request that fails on its size and on something else.</summary>
    /// <returns>Each of some other changes, with no limit on the size. None if there is no limit, or the outline is given.</returns>
    public static IEnumerable<Change> Unlimited(CheckedSpec spec, IEnumerable<Change> others) =>
        spec is { MaxBoard: not null, ExactOutline: null } ? others.Select(other => other.After(NoLimit)) : [];
}
