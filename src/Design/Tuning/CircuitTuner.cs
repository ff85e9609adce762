namespace RatRace.Design;

/// <summary>Tunes a fold's lengths and widths in the circuit model.</summary>
internal static class CircuitTuner
{
    /// <summary>Just enough to settle what the errors and the area leave open.</summary>
    private const double LeastPull = 0.01;

    /// <summary>Of the field tuner's. Where the circuit model is poor, a draft that strays far from its ring is a bad start.</summary>
    private const double ShareOfFieldPull = 0.1;

    private const int MostGoals = 3;

    /// <summary>Easing a range's tolerances does nothing for a board that is this far over its limits without them.</summary>
    private const double HopelessError = 2;

    /// <param name="isClose">Whether ranges are probed closely, which a draft has no time for.</param>
    public static IGoal GoalFor(FoldedRing ring, bool isClose = false)
    {
        RingSpec spec = ring.Spec.Electrical with { CutsGround = ring.Candidate.Ring.CutsGround };

        // A ring with a crossover is broad in band by nature, and has no sharp null to be put on a frequency.
        bool isBroad = spec.HasRange || spec.CutsGround;

        // An estimate has no phase worth tuning against. A goal at the board's edge leaves room for the fittings' loss.
        Fittings fittings = ring.Fittings.IsSolved ? ring.Fittings : Fittings.None;
        if (!fittings.Any || !isBroad)
            spec = spec with { Limits = spec.Limits with { LossDb = LossLeftDb(spec, ring.Fittings) } };
        return isBroad
            ? new RangeGoal(spec, fittings, new PortEnds(ring.Spec, ring.Fittings, Port.AllOf(ring.Traces)), isClose)
            : new PointGoal(spec, fittings, ring.Rating) { MayGrow = isClose };
    }

    /// <summary>The limit on loss at the board's edge. Some is left, though the connectors alone would break it.</summary>
    private static double LossLeftDb(RingSpec spec, Fittings fittings) =>
        Math.Max(spec.Limits.LossDb - fittings.LossDb(spec.Highest, spec.Duty), spec.Limits.LossDb / 2);

    /// <summary>The board tuned for the whole goal and then, while that is out of reach, for easier ones. Each is tuned when it is asked for.</summary>
    public static IEnumerable<TunedRing> Tune(FoldedRing ring, CancellationToken cancellation)
    {
        double pull = Math.Max(LeastPull, ShareOfFieldPull * FieldTuner.FirstPull(ring));
        IGoal? goal = GoalFor(ring);
        for (int goals = 0; goal is not null && goals < MostGoals; goals++)
        {
            TunedRing outcome = new LayoutProblem(ring, goal, Surrogate.None, pull, cancellation).Tune();
            ring = outcome.Ring;
            yield return outcome;
            if (outcome.WorstError > HopelessError && ring.Spec.Electrical.HasRange && pull == LeastPull)
                yield break;
            goal = goal.After(outcome) ?? (PowerWidths.HasThinLine(ring) ? goal : null);

            // A board that misses its limits must be let go further.
            pull = outcome.WorstError > 1 ? LeastPull : pull;
        }
    }
}
