namespace RatRace.Design;

/// <summary>Takes a spec to its best board, in the model that it asks for.</summary>
internal static class BoardChoice
{
    /// <exception cref="NoBoardException">No board meets the spec.</exception>
    public static CouplerDesign Best(CheckedSpec spec, Action<string, double> progress, CancellationToken cancellation)
    {
        progress("Choosing and folding", 0);
        var grounds = new GroundChoice(spec, cancellation);
        if (spec.Values.Tune == Tuning.Field)
        {
            SolvedBoard solved = grounds.BestSolved(progress);
            return IfACoupler(grounds.RunWith(progress).Finish(solved));
        }

        JudgedBoard draft = grounds.Drafted().First();
        progress("Finding the tolerances", 0.95);
        return IfACoupler(draft.Ring.ToDraft(cancellation));
    }

    /// <summary>A range that cannot be covered still gets its best board. A ring that fails at a single frequency is of no use.</summary>
    /// <exception cref="NoBoardException">It is such a ring.</exception>
    public static CouplerDesign IfACoupler(CouplerDesign design)
    {
        if (design.MeetsLimits || design.Spec.Tune == Tuning.None || design.Checked.Electrical.HasRange)
            return design;
        double worstDb = design.Bands.Min(band => Math.Min(band.ReturnLossDb, band.IsolationDb));
        return worstDb < Limits.Usual.ReturnLossDb ? throw Refusals.NoCoupler.ToException() : design;
    }
}
