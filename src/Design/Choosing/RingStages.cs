namespace RatRace.Design;

/// <summary>Makes a spec's contenders, as far as their drafts.</summary>
/// <param name="afterFolding">Makes the contender for a draft. It may refuse the board.</param>
internal sealed class RingStages(
    CheckedSpec spec,
    Func<Traits, JudgedBoard, Contender> afterFolding,
    CancellationToken cancellation
)
{
    /// <summary>No fold takes less than this share of the area that is estimated for it.</summary>
    private const double TightestFold = 0.85;

    /// <summary>The search for rings sees what makes one hard to draw, and a forecast does not. So each place in its order counts too.</summary>
    private const double PointsForAPlace = 0.4;

    /// <summary>A kind is worth finding while any ring of it could rank first.</summary>
    private static readonly Score Unbeatable = new(Error: 0, PapersError: 0, Points: double.MaxValue);

    public IEnumerable<Contender> Kinds()
    {
        foreach (Ground ground in spec.Grounds)
        {
            RingKind kind = ground == Ground.Cut ? RingKind.Crossover : RingKind.Solid;
            yield return new Contender(Stage.Kind, new Traits(kind), Unbeatable, SearchWork.ToFind(spec, kind), () =>
                FoundForPower(kind, ElectricalOf(spec, ground))
            );
        }
    }

    /// <summary>With the room that any size limit leaves.</summary>
    public static RingSpec ElectricalOf(CheckedSpec spec, Ground ground)
    {
        RingSpec electrical = spec.Electrical with { CutsGround = ground == Ground.Cut };
        if (spec.MaxBoard is null || !electrical.HasFeeds)
            return electrical;
        double tightest = spec.Clearances[^1];
        return electrical with
        {
            Room = new RingRoom(RoomIn(RingTrial.RulesFor(spec, tightest, spec.Layouts[0])), tightest),
        };
    }

    /// <summary>The share of the size limit that a ring will take at least.</summary>
    public static double Crowding(Rating rating, FoldRules rules) =>
        TightestFold * rating.AreaAt(rules.Clearance) / RoomIn(rules);

    /// <summary>The area inside the margins and launches of the largest board allowed, whichever way round it lies.</summary>
    private static double RoomIn(FoldRules rules)
    {
        const double LeastSide = 1;
        Frame frame = rules.Frame;
        double Inside(Size board)
        {
            double width = board.Width - 2 * frame.SideMargin + rules.Clearance;
            double south = frame.IsTogether ? frame.SideMargin : frame.MarginAt(Point.South);
            double height = board.Height - frame.MarginAt(Point.North) - south + rules.Clearance;
            return Math.Max(width, LeastSide) * Math.Max(height, LeastSide);
        }

        return Math.Max(Inside(rules.Largest), Inside(rules.Largest.Turned));
    }

    /// <summary>Among the rings without lines too thin for the power, or if there is none, among all.</summary>
    private Outcome FoundForPower(RingKind kind, RingSpec electrical)
    {
        Outcome Within(double highest) =>
            Found(kind, new Synthesiser(electrical with { MaxImpedance = highest }, cancellation));

        double forPower = PowerWidths.HighestImpedance(spec);
        Outcome found = Within(forPower);
        return found.Next.Count == 0 && forPower < electrical.MaxImpedance ? Within(electrical.MaxImpedance) : found;
    }

    /// <summary>At single frequencies the paper's rings come first, and the other families are a kind that waits behind them.</summary>
    private Outcome Found(RingKind kind, Synthesiser synthesiser)
    {
        try
        {
            IReadOnlyList<Rating> ranking = synthesiser.Rank();
            if (spec.Electrical.HasRange || ranking.Any(rating => rating.Candidate.ClosedForm is null))
                return new Outcome(RingsOf(kind, ranking), SearchWork.ToFind(spec, kind));

            List<Contender> next = RingsOf(RingKind.Papers, ranking);
            if (synthesiser.MaySearch)
            {
                double work = SearchWork.ToFind(spec, kind);
                Score ofOthers = Unbeatable with { PapersError = Score.NotThePapers };
                next.Add(
                    new Contender(Stage.Kind, new Traits(kind), ofOthers, work, () =>
                        new Outcome(RingsOf(kind, synthesiser.Search()), work)
                    )
                );
            }

            return new Outcome(next, SearchWork.ToFind(spec, RingKind.Papers));
        }
        catch (NoBoardException refusal)
        {
            return new Outcome([], Work: 0, refusal);
        }
    }

    private List<Contender> RingsOf(RingKind kind, IReadOnlyList<Rating> ranking)
    {
        // A second spin has one ring, in one fold.
        bool isFolded = spec.Fold is not null;
        var fittings = Fittings.ForDraft(spec);
        RingForecast[] forecasts = SideBySide.Map(
            ranking,
            rating => new RingForecast(spec, rating, fittings),
            cancellation
        );

        List<Contender> rings = [];
        foreach (var (step, clearance) in spec.Clearances.Index().Take(isFolded ? 1 : int.MaxValue))
        {
            // On a thick laminate even the second clearance couples more than a draft can see.
            int tightness = step > 0 && !DraftValidity.CanJudgeYield(spec) ? step + 1 : step;
            foreach (Outputs layout in spec.Layouts)
            {
                FoldRules rules = RingTrial.RulesFor(spec, clearance, layout);
                foreach (var (place, rating) in ranking.Index().Take(isFolded ? 1 : int.MaxValue))
                {
                    // Untuned boards are all off frequency, so the ranking alone decides among them.
                    Score score = spec.Values.Tune == Tuning.None ? default : forecasts[place].In(rules.Frame);
                    score = score with { Points = score.Points - PointsForAPlace * place };
                    var traits = new Traits(kind, layout, tightness, rating.Candidate.Ring.Shape);
                    double work = SearchWork.ToFold(rating, rules.Frame);
                    var trial = new RingTrial(spec, rating, clearance, layout, cancellation);
                    double Done() => SearchWork.Done(rating, rules.Frame, trial.LinesSolved);
                    rings.Add(
                        new Contender(Stage.Ring, traits, score, work, () => Folded(trial, traits, score, Done))
                        {
                            Rating = rating,
                            Crowding = Crowding(rating, rules),
                        }
                    );
                }
            }
        }

        return rings;
    }

    private Outcome Folded(RingTrial trial, Traits traits, Score forecast, Func<double> workDone)
    {
        try
        {
            JudgedBoard draft = trial.Run();
            return new Outcome(
                [afterFolding(traits, spec.Values.Tune == Tuning.None ? draft with { Score = forecast } : draft)],
                workDone()
            );
        }
        catch (NoBoardException refusal)
        {
            return new Outcome([], workDone(), refusal);
        }
    }
}
