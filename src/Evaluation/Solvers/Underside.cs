namespace RatRace.Evaluation;

/// <summary>What the windows in a board's ground do, by the 3-D solver.</summary>
/// <param name="RadiatedShare">Of the power, at its most in any band.</param>
/// <param name="LeastStandoff">The nearest floor that was solved and left the board its yield; null if none of them did.</param>
internal sealed record Underside(double RadiatedShare, double? LeastStandoff)
{
    /// <summary>Lengths that spacers are sold in, in millimetres.</summary>
    private static readonly double[] Standoffs =
    [
        1,
        2,
        3,
        4,
        5,
        6,
        8,
        10,
        12,
        15,
        20,
        25,
        30,
        40,
        50,
        60,
        80,
        100,
        150,
        200,
    ];

    /// <summary>The floors that are tried, in sides of the outer window.</summary>
    private const double Nearest = 0.15;

    private const double Furthest = 2.5;

    /// <summary>A board that is not good without a floor may lose this much of its margin to one.</summary>
    private const double MostLostDb = 1;

    /// <param name="board">As the solver has it.</param>
    public static Underside Of(CutGroundSolver solver, Assessment board, CancellationToken cancellation)
    {
        Prediction solved = board.Prediction;
        Tolerance[] goodCorners = GoodCorners(solved, cancellation);
        bool IsHarmless(double standoff)
        {
            Prediction overFloor = solved.With(solver.ChangeByFloor(standoff));

            var there = Assessment.Of(overFloor, cancellation);
            if (!board.IsGood)
                return there.Verdict.MarginDb > board.Verdict.MarginDb - MostLostDb;

            // A yield is stated in whole percent. Its trials come near the corners of the tolerances, but never to them.
            bool keepsYield = Math.Floor(100 * there.Tolerances.Yield) >= Math.Floor(100 * board.Tolerances.Yield);
            return there.IsGood && keepsYield && goodCorners.All(GoodCorners(overFloor, cancellation).Contains);
        }

        // A floor does less the further off it is, so the range is halved until one step is left.
        double side = Math.Sqrt(solved.Skeleton.Crossover!.OuterWindow.Area);
        double[] tried =
        [
            .. Standoffs.Where(standoff =>
                standoff >= Nearest * side && standoff <= Math.Max(Furthest * side, Standoffs[1])
            ),
        ];
        int lastHarmful = -1;
        int firstHarmless = tried.Length;
        while (firstHarmless - lastHarmful > 1)
        {
            int middle = (lastHarmful + firstHarmless) / 2;
            if (IsHarmless(tried[middle]))
                firstHarmless = middle;
            else
                lastHarmful = middle;
        }
        return new Underside(solver.RadiatedShare, firstHarmless < tried.Length ? tried[firstHarmless] : null);
    }

    /// <summary>The corners of the laminate's and the etching's tolerances at which a board keeps its limits.</summary>
    private static Tolerance[] GoodCorners(Prediction board, CancellationToken cancellation)
    {
        Tolerance most = board.Spec.Electrical.Tolerance;
        int[] ends = [-1, 1];
        var corners =
            from er in ends
            from height in ends
            from etch in ends
            select new Tolerance(er * most.Er, height * most.Height, etch * most.Etch);
        var count = new YieldCount(board, board.Ends, cancellation);
        return
        [
            .. corners.Where(corner =>
                count.ErrorOf(new TrialBoard(corner, new MountingError[board.Skeleton.Ports.Count], default)) <= 1
            ),
        ];
    }
}
