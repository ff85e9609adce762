namespace RatRace.Design;

/// <summary>One kind of change, from which a remedy is sought a trial at a time.</summary>
internal interface IOffer
{
    /// <summary>The mildest that has been found to work; null if none has.</summary>
    Remedy? Remedy { get; }

    /// <summary>Does nothing if no change is left that is forecast to be within an error.</summary>
    void TryNext(double mostError);
}

/// <summary>Changes of which the first that works is taken.</summary>
/// <param name="choices">In the order in which a user would like them. They are made when they are first needed.</param>
internal sealed class Alternatives(IEnumerable<Change> choices, RemedyForecast forecast, RemedyTrials trials) : IOffer
{
    private readonly Lazy<List<Change>> _changes = new(() => [.. choices]);

    public Remedy? Remedy { get; private set; }

    /// <summary>Whether any other remedy makes these needless.</summary>
    public bool IsLastResort { get; init; }

    public void TryNext(double mostError)
    {
        if (IsLastResort && trials.HasRemedy)
            return;

        bool IsWorthTrying(Change change) => !trials.HasTried(change) && forecast.ErrorAfter(change) <= mostError;
        if (Remedy is null && _changes.Value.Find(IsWorthTrying) is Change change)
            Remedy = trials.Try(change).Remedy;
    }
}

/// <summary>Changes that each go further than the last. Each trial corrects the forecast that picks the next.</summary>
internal sealed class Ladder(IEnumerable<Change> steps, RemedyForecast forecast, RemedyTrials trials) : IOffer
{
    /// <summary>Milder than any that has worked, and stronger than any that has failed.</summary>
    private List<Change>? _open;
    private double _overForecast;

    public Remedy? Remedy { get; private set; }

    public void TryNext(double mostError)
    {
        _open ??= [.. steps];
        double aim = trials.AimedError - _overForecast;
        double most = Remedy is null ? Math.Max(aim, mostError) : aim;
        if (forecast.Mildest(_open, aim) is not Change step || forecast.ErrorAfter(step) > most)
            return;

        RemedyTrial trial = trials.Try(step);
        int place = _open.IndexOf(step);
        _open = trial.Remedy is null ? _open[(place + 1)..] : _open[..place];
        _overForecast = trial.Error - forecast.ErrorAfter(step);
        Remedy = trial.Remedy ?? Remedy;
    }
}
