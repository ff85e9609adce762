namespace RatRace.Design;

/// <summary>All that <see cref="Merit"/> knows of a board, whichever model predicted it.</summary>
/// <param name="Worst">Each figure at its worst in any band.</param>
/// <param name="Error">As <see cref="Score.Error"/>.</param>
/// <param name="Footprint">As <see cref="Design.Footprint"/> gives it.</param>
/// <param name="Bandwidth">The narrowest band's, in hertz.</param>
/// <param name="EtchChange">The most that <see cref="Rating.TrialEtch"/> changes a reflection or the leak.</param>
internal sealed record Qualities(
    Figures Worst,
    double Error,
    double Yield,
    double Footprint,
    double Bandwidth,
    double EtchChange
)
{
    public bool IsPapersRing { get; init; }

    /// <summary>Whether every board of its request has routed leads.</summary>
    public bool MustHaveLeads { get; init; }

    /// <summary>As <see cref="Worst"/>, at the board's edge, where no connector hides the ring's own. Null if they are the same.</summary>
    public Figures? AtEdge { get; init; }

    /// <summary>The board's side along its mirror line over the other. It is 1 where the user has set the outline.</summary>
    public double Slenderness { get; init; } = 1;

    /// <param name="frame">Of the board that was assessed.</param>
    public static Qualities Of(Assessment assessment, Candidate candidate, Frame frame)
    {
        Prediction prediction = assessment.Prediction;
        CheckedSpec spec = prediction.Spec;
        IReadOnlyList<Trace> traces = prediction.Skeleton.Traces;
        Box outline = frame.Outline(traces);
        Func<double, Scattering> etched = prediction.Varied(spec.Substrate, Rating.TrialEtch);
        return new Qualities(
            assessment.Verdict.Counted,
            ErrorOf(assessment),
            assessment.Tolerances.Yield,
            Design.Footprint.Of(traces, frame, candidate.Ring, spec.Electrical.Z0),
            assessment.Bands.Min(band => band.Bandwidth.Hertz),
            spec.Frequencies.Max(frequency => spec.Duty.Stray(etched(frequency) - prediction.Nominal(frequency)))
        )
        {
            IsPapersRing = candidate.ClosedForm is not null,
            MustHaveLeads = spec.Layouts is [Outputs.Together],
            AtEdge = Figures.WorstOf(assessment.Bands.Select(band => band.Worst.Figures)),
            Slenderness = spec.MaxBoard is null ? outline.Height / outline.Width : 1,
        };
    }

    /// <summary>
    /// Where the tolerances are far too wide, every board's kept error is large and says little. So it counts for no more
    /// than the share of the boards that are lost, and a board that works beats one that never does.
    /// </summary>
    public static double ErrorOf(Assessment assessment)
    {
        double nominal = assessment.Verdict.FiguresShare;
        double most = Math.Max(nominal, 1) + (1 - assessment.Tolerances.Yield);
        double ofFigures = Math.Clamp(assessment.Tolerances.KeptError, nominal, most);

        // Of boards that all miss their power or resonate, one that also misses its limits is the worse.
        double ofDemands = assessment.Verdict.DemandsShare;
        return ofDemands > 1 ? ofDemands + Math.Max(0, ofFigures - 1) : Math.Max(ofFigures, ofDemands);
    }
}
