namespace RatRace.Evaluation;

/// <summary>What the windows in a board's ground do, by the 3-D solver.</summary>
/// <param name="RadiatedShare">Of the power, at its most in any band.</param>
/// <param name="LeastStandoff">The nearest floor that was solved and left the board its yield; null if none of them did.</param>
internal sealed record Underside(double RadiatedShare, double? LeastStandoff)
{
    /// <summary>Lengths that spacers are sold in, in millimetres. Each is far enough past the last to be worth a solve.</summary>
    private static readonly double[] Standoffs = [3, 6, 10, 15, 25, 40, 80, 150];

    /// <summary>The floors that are tried, in sides of the outer window. A nearer one is seldom harmless.</summary>
    private const double Nearest = 0.45;

    /// <summary>The same for a good board with less margin than this, in decibels.</summary>
    private const double NearestIfTight = 0.9;
    private const double TightDb = 0.4;

    private const double Furthest = 3;

    /// <summary>A board that is not good without a floor may lose this much of its margin to one.</summary>
    private const double MostLostDb = 1;

    /// <summary>Any floor reflects what the windows radiate, so a yield that is not whole may fall by this much.</summary>
    private const double MostLostYield = 0.01;

    /// <param name="board">As the solver has it.</param>
    /// <returns>With the yield to state: the lesser of those without a floor and over the one that is named.</returns>
    public static (Underside Underside, double Yield) Of(
        CutGroundSolver solver,
        Assessment board,
        CancellationToken cancellation
    )
    {
        // A box has its own floor, and keeps what the windows radiate.
        if (board.Prediction.Spec.Values.Lid is not null)
            return (new Underside(RadiatedShare: 0, LeastStandoff: null), board.Tolerances.Yield);

        Prediction solved = board.Prediction;
        Tolerance[] goodCorners = GoodCorners(solved, cancellation);
        bool IsHarmless(Assessment there)
        {
            if (!board.IsGood)
                return there.Verdict.MarginDb > board.Verdict.MarginDb - MostLostDb;

            if (board.Tolerances.Yield < 1)
                return there.IsGood && there.Tolerances.Yield >= board.Tolerances.Yield - MostLostYield;

            // The trials come near the corners of the tolerances, but never to them.
            return there is { IsGood: true, Tolerances.Yield: 1 }
                && goodCorners.All(GoodCorners(there.Prediction, cancellation).Contains);
        }

        // A floor does less the further off it is, and the nearest serves most boards that have margin.
        double side = Math.Sqrt(solved.Skeleton.Crossover!.OuterWindow.Area);
        double nearest = side * (board is { IsGood: true, Verdict.MarginDb: < TightDb } ? NearestIfTight : Nearest);
        double furthest = Math.Max(Furthest * side, Standoffs[2]);
        foreach (double standoff in Standoffs.Where(standoff => standoff >= nearest && standoff <= furthest))
        {
            var there = Assessment.Of(solved.With(solver.ChangeByFloor(standoff)), cancellation);
            if (IsHarmless(there))
                return (
                    new Underside(solver.RadiatedShare, standoff),
                    Math.Min(board.Tolerances.Yield, there.Tolerances.Yield)
                );
        }

        return (new Underside(solver.RadiatedShare, LeastStandoff: null), board.Tolerances.Yield);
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
