namespace RatRace.Design;

/// <summary>What a search has seen so far, and so expects: a contender will lose at each later stage what its likes lost there.</summary>
internal sealed class Experience(Stage last)
{
    /// <summary>Another shape, layout or clearance each makes a contender this much less of a guide.</summary>
    private const double Unlikeness = 0.5;

    /// <summary>Each ring that would not fold adds this much to the error of those at its clearance, from an error of a half.</summary>
    private const double ErrorForAFailure = 0.15;
    private const double ErrorBeforeFailures = 0.5;

    /// <summary>A greater change than these is that board's own doing, and says nothing of others.</summary>
    private static readonly Score MostLoss = new(Error: 1, PapersError: 1, Points: -15);
    private static readonly Score MostGain = new(Error: -0.3, PapersError: -0.3, Points: 3);

    /// <summary>A step must be expected to gain this much, to be worth its work.</summary>
    private static readonly Score Effort = new(Error: 0.02, PapersError: 0, Points: -2);

    /// <summary>Tuning on the fine mesh mends about as much error as it finds.</summary>
    private static readonly Score Finishing = Effort with { Error = 0 };

    /// <summary>
    /// Beside its likes' changes, this many boards count as not having changed. Loss of merit is much the same for all
    /// boards of a request. An error is more a board's own, so one bad board rules out little.
    /// </summary>
    private const double UnchangedInPoints = 0.2;
    private const double UnchangedInError = 1;

    private const double PointsForWork = 0.7;

    private readonly List<Step> _steps = [];

    /// <summary>How many rings have been folded, or would not fold.</summary>
    public int Candidates => _steps.Count(step => step.From == Stage.Ring);

    /// <summary>The same, of one kind.</summary>
    public int Folded(RingKind kind) => _steps.Count(step => step.From == Stage.Ring && step.Traits.Kind == kind);

    /// <param name="after">Null if it gave nothing.</param>
    public void Add(Contender before, Contender? after)
    {
        Score? change = after is null || before.Stage == Stage.Kind ? null : Bounded(after.Score - before.Score);
        _steps.Add(new Step(before.Stage, before.Traits, change));
    }

    /// <summary>How many of its kind have been taken on from its stage.</summary>
    public int TriesLike(Contender contender) =>
        _steps.Count(step => step.From == contender.Stage && step.Traits.Kind == contender.Traits.Kind);

    /// <summary>At the last stage.</summary>
    public Score Expected(Contender contender)
    {
        if (contender.Stage == Stage.Kind)
            return contender.Score;
        Score score = contender.Score with { Points = contender.Score.Points - PointsForWork * contender.WorkLeft };
        for (Stage stage = contender.Stage; stage < last; stage++)
            score += UsualChange(stage, contender.Traits) + (stage == Stage.Coarse ? Finishing : Effort);
        return contender.Stage == Stage.Ring
            ? score with
            {
                Error = Math.Max(score.Error, ErrorOfFolding(contender)),
            }
            : score;
    }

    private static Score Bounded(Score change) =>
        new(
            Math.Clamp(change.Error, MostGain.Error, MostLoss.Error),
            Math.Clamp(change.PapersError, MostGain.PapersError, MostLoss.PapersError),
            Math.Clamp(change.Points, MostLoss.Points, MostGain.Points)
        );

    private static double Likeness(Traits one, Traits other)
    {
        bool[] differences = [one.Shape != other.Shape, one.Layout != other.Layout, one.Tightness != other.Tightness];
        return one.Kind == other.Kind ? Math.Pow(Unlikeness, differences.Count(differs => differs)) : 0;
    }

    /// <summary>The mean of its likes' changes.</summary>
    private Score UsualChange(Stage from, Traits traits)
    {
        Score sum = default;
        double weights = 0;
        foreach (Step step in _steps)
        {
            if (step.From != from || step.Change is not Score change)
                continue;
            double weight = Likeness(step.Traits, traits);
            sum += change * weight;
            weights += weight;
        }

        Score mean = sum * (1 / (weights + UnchangedInError));
        return mean with { Points = sum.Points / (weights + UnchangedInPoints) };
    }

    private double ErrorOfFolding(Contender ring)
    {
        Traits traits = ring.Traits;
        var failures = _steps.Where(step =>
            step is { From: Stage.Ring, Change: null } && step.Traits.Tightness == traits.Tightness
        );
        double weight = failures.Sum(step => Likeness(step.Traits with { Shape = traits.Shape }, traits));
        return weight == 0 ? ring.Crowding : Math.Max(ring.Crowding, ErrorBeforeFailures) + ErrorForAFailure * weight;
    }

    private sealed record Step(Stage From, Traits Traits, Score? Change);
}
