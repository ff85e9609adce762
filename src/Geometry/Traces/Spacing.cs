namespace RatRace.Geometry;

/// <summary>The gaps that a fold keeps.</summary>
/// <param name="Clearance">Between lines that run side by side, and so would couple.</param>
/// <param name="Notch">Beside a step or a junction, where a gap is too short to couple and need only be etchable.</param>
internal readonly record struct Gaps(double Clearance, double Notch);

/// <summary>Two runs, by their places in <see cref="Spacing.Runs"/>, and the gap that they must keep.</summary>
internal sealed record Neighbours(int First, int Second, double LeastGap);

/// <summary>
/// Which runs of some traces must keep apart, and how far. Runs that continue one another form a "line of sight".
/// Runs in one line of sight need no gap, those in two that meet need a notch, and all others the clearance.
/// </summary>
internal sealed class Spacing
{
    private readonly Gaps _gaps;

    /// <summary>For each run, the first run of its line of sight.</summary>
    private readonly int[] _sight;

    /// <summary>For each line of sight, those that meet it.</summary>
    private readonly List<int>[] _crossings;

    /// <summary>The lines of sight that have a lumped part on the mirror line.</summary>
    private readonly int[] _lumpedSights;

    public Spacing(IReadOnlyList<Trace> traces, Gaps gaps)
    {
        _gaps = gaps;
        Runs = Run.AllOf(traces);
        List<Meeting> meetings = Meetings(traces);

        var sights = new Groups(Runs.Length);
        foreach (var (first, second) in meetings.Where(m => Runs[m.First].IsVertical == Runs[m.Second].IsVertical))
            sights.Join(first, second);
        _sight = [.. Enumerable.Range(0, Runs.Length).Select(sights.Of)];

        _lumpedSights = [.. _sight.Where((_, run) => traces[Runs[run].Trace].IsLumped)];

        _crossings = [.. Runs.Select(_ => new List<int>())];
        foreach (var (first, second) in meetings.Where(m => _sight[m.First] != _sight[m.Second]))
        {
            _crossings[_sight[first]].Add(_sight[second]);
            _crossings[_sight[second]].Add(_sight[first]);
        }
    }

    public Run[] Runs { get; }

    /// <summary>The least of all gaps, each over what it should be. A run's gap to its own image counts too.</summary>
    public double LeastShare
    {
        get
        {
            double least = 1;
            foreach (var (index, run) in Runs.Index().Where(item => !item.Item.TouchesMirror))
                least = Math.Min(least, 2 * run.Box.Left / GapToImage(index));
            foreach (Neighbours pair in Within(Runs, _gaps.Clearance))
                least = Math.Min(least, Runs[pair.First].Box.GapTo(Runs[pair.Second].Box) / pair.LeastGap);
            return least;
        }
    }

    /// <summary>Across a neck or a crossover, a run faces its image only end on.</summary>
    public double GapToImage(int run) => _lumpedSights.Contains(_sight[run]) ? _gaps.Notch : _gaps.Clearance;

    /// <summary>The pairs that must keep apart and are now within a distance.</summary>
    /// <param name="runs">These same runs, which may since have moved.</param>
    public List<Neighbours> Within(Run[] runs, double distance)
    {
        List<Neighbours> pairs = [];
        for (int first = 0; first < runs.Length; first++)
        {
            for (int second = 0; second < first; second++)
            {
                if (runs[first].Box.GapTo(runs[second].Box) >= distance)
                    continue;
                double leastGap = LeastGap(first, second);
                if (leastGap > 0)
                    pairs.Add(new Neighbours(first, second, leastGap));
            }
        }
        return pairs;
    }

    private double LeastGap(int first, int second)
    {
        if (_sight[first] == _sight[second] || Runs[first].Meets(Runs[second]))
            return 0;
        List<int> crossings = _crossings[_sight[first]];
        if (crossings.Contains(_sight[second]))
            return _gaps.Notch;

        // Runs that leave one line of sight on its opposite sides do not face each other.
        foreach (int between in crossings)
        {
            if (_crossings[_sight[second]].Contains(between) && SideOf(first, between) != SideOf(second, between))
                return 0;
        }
        return _gaps.Clearance;
    }

    private int SideOf(int run, int sight)
    {
        Point offset = (Runs[run].From + Runs[run].To) / 2 - Runs[sight].From;
        return Math.Sign(Runs[sight].IsVertical ? offset.X : offset.Y);
    }

    /// <summary>The runs that meet: in turn along a trace, and at the ends of different traces.</summary>
    private List<Meeting> Meetings(IReadOnlyList<Trace> traces)
    {
        List<Meeting> meetings = [];
        List<int> endRuns = [];
        foreach (var (index, run) in Runs.Index())
        {
            if (run.Index > 0)
                meetings.Add(new Meeting(index - 1, index));
            if (run.Index > 0 && run.Index < traces[run.Trace].RunCount - 1)
                continue;
            foreach (int other in endRuns.Where(other => Runs[other].Trace != run.Trace && Runs[other].Meets(run)))
                meetings.Add(new Meeting(other, index));
            endRuns.Add(index);
        }
        return meetings;
    }

    private sealed record Meeting(int First, int Second);
}
