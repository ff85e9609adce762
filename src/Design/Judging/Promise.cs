namespace RatRace.Design;

/// <summary>The merit that a candidate could plausibly reach, judged from its ideal lines before it is folded.</summary>
internal static class Promise
{
    private const int PointsInABand = 15;

    /// <summary>Tuning has the bends and tees to play with too, and often beats ideal lines by about this much.</summary>
    private const double UsualGainDb = 1;

    /// <summary>Ideal lines that miss gain up to this much more, since tuning then gives up the tolerances' corners.</summary>
    private const double MostEasedGainDb = 2.5;

    private const double EasedShareOfMiss = 0.6;

    /// <summary>In points. Of 28 such drafts for two requests that missed, half gained over 100, and the best of each up to 136.</summary>
    private const double GainOfAnUntunedRing = 150;

    /// <summary>
    /// The paper's rings are exact at the bands' middles and are not tuned for a range, so their ideal lines miss by far
    /// more than their boards will. That makes them worth folding against a board that misses, but not against one that does not.
    /// </summary>
    /// <param name="promise">As <see cref="Of"/> gives it.</param>
    public static double OnceTunedForARange(double promise)
    {
        double hoped = Math.Min(promise + GainOfAnUntunedRing, Merit.OfANearMiss);
        return Math.Max(promise, hoped);
    }

    /// <summary>It takes the yield as whole, since ideal lines say little of it.</summary>
    public static double Of(CheckedSpec spec, Rating rating, Frame frame, Launch? launch)
    {
        RingSpec electrical = spec.Electrical;
        Ring ring = rating.Candidate.Ring;
        double[] frequencies = [.. electrical.Bands.SelectMany(band => band.Points(PointsInABand))];
        Func<double, Scattering> response = electrical.ResponseOf(ring);
        var ideal = Figures.WorstOf(frequencies.Select(f => Figures.Of(response(f), electrical.SplitDb)));
        double missDb = -new Verdict([ideal], electrical.Limits).MarginDb;
        double gainDb = UsualGainDb + Math.Clamp(missDb * EasedShareOfMiss, 0, MostEasedGainDb);
        double addedLossDb = FeedsLossDb(electrical, frame) + (launch?.LossOfTwoDb(electrical.Highest) ?? 0);
        Figures atEdge = Improved(ideal, gainDb) with { LossDb = ideal.LossDb + addedLossDb };
        Figures hoped = atEdge with { ReturnLossDb = ThroughLaunchDb(atEdge.ReturnLossDb, launch, electrical) };

        var qualities = new Qualities(
            hoped,
            Yield: 1,
            Footprint.Hoped(rating.AreaAt(frame.Clearance), frame, ring, electrical.Z0),
            rating.Bandwidths.Min(),
            rating.EtchChange
        )
        {
            IsPapersRing = rating.Candidate.ClosedForm is not null,
            AtEdge = atEdge,
        };
        return Merit.Of(qualities, electrical, spec.Values.MinYield);
    }

    /// <summary>The launch's reflection is at an unknown phase to the ring's, so their powers add.</summary>
    private static double ThroughLaunchDb(double returnLossDb, Launch? launch, RingSpec spec)
    {
        double added = launch?.At(spec.Highest).Reflection ?? 0;
        return -Figures.Decibels(double.Hypot(Figures.Magnitude(-returnLossDb), added));
    }

    private static Figures Improved(Figures ideal, double gainDb)
    {
        double share = Figures.Magnitude(-gainDb);
        return new Figures(
            ideal.ReturnLossDb + gainDb,
            ideal.IsolationDb + gainDb,
            ideal.ImbalanceDb * share,
            ideal.SumPhaseDeg * share,
            ideal.DifferencePhaseDeg * share,
            ideal.LossDb
        );
    }

    /// <summary>Of the shortest feeds that reach the board's edge, in and out.</summary>
    private static double FeedsLossDb(RingSpec spec, Frame frame)
    {
        double nepersPerMillimetre = spec.Strip(spec.Z0)!.At(spec.Highest).Loss;
        return 2 * frame.SideMargin * nepersPerMillimetre * Physics.DecibelsPerNeper;
    }
}
