namespace RatRace.Design;

/// <summary>The score that a ring could plausibly reach, judged from its ideal lines before it is folded.</summary>
internal sealed class RingForecast
{
    private const int PointsInABand = 15;

    /// <summary>Tuning has the bends and tees to play with too, and often leaves only this share of the ideal lines' errors.</summary>
    private const double TunedShare = 0.9;

    /// <summary>Four boards in five have their outputs' skew within this many of its standard deviations.</summary>
    private const double UsualDeviations = 1.28;

    /// <summary>The yield is whole up to this error, and falls by about a fifth from there to an error of 1.</summary>
    private const double HarmlessError = 0.7;
    private const double YieldLostAtTheLimit = 0.2;

    private readonly CheckedSpec _spec;
    private readonly Rating _rating;
    private readonly Fittings _fittings;
    private readonly Figures _tuned;

    /// <param name="fittings">A draft's estimate of them.</param>
    public RingForecast(CheckedSpec spec, Rating rating, Fittings fittings)
    {
        _spec = spec;
        _rating = rating;
        _fittings = fittings;
        Func<double, Scattering> response = spec.Electrical.ResponseOf(rating.Candidate.Ring);
        var frequencies = spec.Bands.SelectMany(band => band.Points(PointsInABand));
        _tuned = Tuned(Figures.WorstOf(frequencies.Select(f => Figures.Of(response(f), spec.Duty))));
    }

    public Score In(Frame frame)
    {
        RingSpec electrical = _spec.Electrical;
        Ring ring = _rating.Candidate.Ring;
        double area = _rating.AreaAt(frame.Clearance);
        double addedLossDb = FeedsLossDb(frame, Math.Sqrt(area)) + _fittings.LossDb(electrical.Highest, _spec.Duty);
        Figures atEdge = _tuned with { LossDb = _tuned.LossDb + addedLossDb };
        Figures assembled = atEdge with { ReturnLossDb = ThroughLaunchDb(atEdge.ReturnLossDb) };

        // A ring for single frequencies is rated over more than it must cover, so that says nothing against it.
        double ofRing = electrical.HasRange ? TunedShare * _rating.WorstError : 0;
        double skew = PortEnds.UsualSkew(_spec, _fittings, frame.IsTogether, electrical.Highest);
        var scale = ErrorScale.Of(_spec.Limits, _spec.Duty);
        double ofSkew = UsualDeviations * skew / Math.Min(scale.Phase, 2 * scale.Residue);
        double error = Math.Max(double.Hypot(ofRing, ofSkew), new Verdict([assembled], _spec.Limits).Share);
        double lostYield = YieldLostAtTheLimit * Math.Clamp((error - HarmlessError) / (1 - HarmlessError), 0, 1);

        double footprint = Footprint.Forecast(area, frame, ring, electrical.Z0);
        var qualities = new Qualities(
            assembled,
            error,
            1 - lostYield,
            footprint,
            _rating.Bandwidths.Min(),
            _rating.EtchChange
        )
        {
            IsPapersRing = _rating.Candidate.ClosedForm is not null,
            MustHaveLeads = _spec.Layouts is [Outputs.Together],
            AtEdge = atEdge,
        };
        return DraftPenalty.TakenFrom(Merit.ScoreOf(qualities, electrical), _spec, frame);
    }

    private static Figures Tuned(Figures ideal)
    {
        double gainDb = -Figures.Decibels(TunedShare);
        return new Figures(
            ideal.ReturnLossDb + gainDb,
            ideal.IsolationDb + gainDb,
            ideal.ImbalanceDb * TunedShare,
            ideal.SumPhaseDeg * TunedShare,
            ideal.DifferencePhaseDeg * TunedShare,
            ideal.LossDb,
            ideal.NullDepthDb + gainDb
        );
    }

    /// <summary>The launch's reflection is at an unknown phase to the ring's, so their powers add.</summary>
    private double ThroughLaunchDb(double returnLossDb)
    {
        double added = _fittings.Launch?.At(_spec.Electrical.Highest).Reflection ?? 0;
        return -Figures.Decibels(double.Hypot(Figures.Magnitude(-returnLossDb), added));
    }

    /// <summary>Of the shortest feeds that reach the board's edge, in and out.</summary>
    /// <param name="side">Of the ring.</param>
    private double FeedsLossDb(Frame frame, double side)
    {
        RingSpec electrical = _spec.Electrical;
        double nepersPerMillimetre = electrical.Strip(electrical.Z0)!.At(electrical.Highest).Loss;
        double toOneEdge = frame.IsTogether ? side + 2 * Math.Max(frame.PortPitch - side / 2, 0) : 0;
        return (2 * frame.SideMargin + toOneEdge) * nepersPerMillimetre * Physics.DecibelsPerNeper;
    }
}
