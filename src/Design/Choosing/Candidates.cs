namespace RatRace.Design;

/// <summary>A candidate, and the clearance to fold it with.</summary>
/// <param name="Promise">As <see cref="Design.Promise"/> gives it.</param>
internal sealed record Attempt(Rating Rating, double Clearance, double Promise);

/// <summary>The candidates that have yet to be folded, in the order in which they are worth trying.</summary>
internal sealed class Candidates(CheckedSpec spec, Ground ground, CancellationToken cancellation)
{
    /// <summary>Rings of one shape are much alike, and fail alike, so after this many the other shapes have their turn.</summary>
    private const int MostOfAShape = 2;

    /// <summary>Each smaller clearance puts a candidate this many places back, since a draft cannot see the coupling.</summary>
    private const int PlacesForAClearance = 4;

    /// <summary>No fold takes less than this share of the area that is estimated for it.</summary>
    private const double TightestFold = 0.85;

    /// <summary>A ring that needs more than this share of the room will not fold into it.</summary>
    private const double MostCrowding = 1.3;

    private readonly Synthesiser _synthesiser = new(
        ElectricalOf(spec) with
        {
            CutsGround = ground == Ground.Cut,
        },
        cancellation
    );

    private bool _hasSearched;

    /// <summary>As the synthesis ranks them. It has at least one.</summary>
    /// <exception cref="NoBoardException">No ring can be built.</exception>
    public IReadOnlyList<Rating> Ranking => field ??= _synthesiser.Rank();

    /// <summary>Whether these are the paper's rings for single frequencies, with the other families held back.</summary>
    public bool CanWiden =>
        !_hasSearched && _synthesiser.MaySearch && Ranking.All(rating => rating.Candidate.ClosedForm is not null);

    private List<Attempt> Waiting
    {
        get => field ??= AttemptsAt(Ranking);
        set;
    }

    /// <summary>Whether any ring could give a good board, as far as its ideal lines tell.</summary>
    /// <param name="mostError">Over the limits, at the tolerances' corners.</param>
    public bool AnyIsHopeful(double mostError)
    {
        bool IsHopeful(Rating rating) => rating.Crowding < MostCrowding && rating.WorstError < mostError;

        // Rings for single frequencies are rated over more than they must cover, so that says nothing against them.
        return !spec.Electrical.HasRange || Ranking.Any(IsHopeful);
    }

    private static RingSpec ElectricalOf(CheckedSpec spec)
    {
        if (spec.MaxBoard is null)
            return spec.Electrical;
        double tightest = spec.Clearances[^1];
        return spec.Electrical with { Room = new RingRoom(RoomAt(spec, tightest), tightest) };
    }

    /// <summary>Brings in the other families, ahead of the paper's rings that are left.</summary>
    public void Widen()
    {
        _hasSearched = true;
        Waiting = [.. AttemptsAt(_synthesiser.Search()), .. Waiting];
    }

    /// <summary>Removes and gives the first few that are wanted.</summary>
    public List<Attempt> Take(int most, Func<Attempt, bool> isWanted)
    {
        List<Attempt> taken = [.. Waiting.Where(isWanted).Take(most)];
        Waiting.RemoveAll(taken.Contains);
        return taken;
    }

    /// <summary>The area inside the margins and launches of the largest board allowed, whichever way round it lies.</summary>
    private static double RoomAt(CheckedSpec spec, double clearance)
    {
        const double LeastSide = 1;
        FoldRules rules = RingTrial.RulesFor(spec, clearance, isTurned: false);
        Frame frame = rules.Frame;
        double Inside(Size board)
        {
            double width = board.Width - 2 * frame.SideMargin + clearance;
            double height = board.Height - frame.MarginAt(Point.North) - frame.MarginAt(Point.South) + clearance;
            return Math.Max(width, LeastSide) * Math.Max(height, LeastSide);
        }

        return Math.Max(Inside(rules.Largest), Inside(rules.Largest.Turned));
    }

    private static IEnumerable<Rating> Varied(IReadOnlyList<Rating> ranking) =>
        ranking
            .GroupBy(rating => rating.Candidate.ClosedForm is null ? rating.Candidate.Ring.Shape : RingFamily.Paper)
            .SelectMany(shape => shape.Select((rating, place) => (rating, Round: place / MostOfAShape)))
            .OrderBy(item => item.Round)
            .ThenBy(item => item.rating.Cost)
            .Select(item => item.rating);

    /// <summary>Leaves out those that seem too large for the board. That is an estimate, so the first always gets one try.</summary>
    private List<Attempt> AttemptsAt(IReadOnlyList<Rating> ranking)
    {
        Launch? launch = LaunchEstimate.ForDraft(spec);

        // Beside rings that were searched for a range, the paper's seldom win, and would only use up the budget.
        bool noneIsTuned = spec.Electrical.HasRange && ranking.All(rating => rating.Candidate.ClosedForm is not null);
        double PromiseOf(Rating rating, Frame frame)
        {
            double promise = Promise.Of(spec, rating, frame, launch);
            return noneIsTuned ? Promise.OnceTunedForARange(promise) : promise;
        }

        List<(Attempt Attempt, int Place)> attempts = [];
        foreach (var (step, clearance) in spec.Clearances.Index())
        {
            Frame frame = RingTrial.RulesFor(spec, clearance, isTurned: false).Frame;
            double room = RoomAt(spec, clearance);
            bool isLastStep = step == spec.Clearances.Count - 1;
            bool MightFit(Rating rating) =>
                TightestFold * rating.AreaAt(clearance) <= room || (isLastStep && ReferenceEquals(rating, ranking[0]));
            var fitting = Varied(ranking).Where(MightFit);
            foreach (var (place, rating) in fitting.Index())
            {
                var attempt = new Attempt(rating, clearance, PromiseOf(rating, frame));
                attempts.Add((attempt, place + step * PlacesForAClearance));
            }
        }

        return [.. attempts.OrderBy(item => item.Place).Select(item => item.Attempt)];
    }
}
