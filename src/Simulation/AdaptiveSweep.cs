namespace RatRace.Simulation;

/// <summary>
/// A whole sweep from few solves. The response is fitted with a rational function, or each parity
/// of a mirrored one is, which halves the poles; the next solve goes where the last two
/// fits disagree most, and tests the fit before joining it.
/// </summary>
internal sealed class AdaptiveSweep
{
    /// <summary>In any one S-parameter.</summary>
    private const double Tolerance = 2e-3;

    private const int FirstSolves = 7;
    private const int MostSolves = 90;

    private readonly List<Sample> _solved;
    private readonly int _exactCount;
    private readonly double _highest;
    private readonly IReadOnlyList<double> _feedDelays;
    private readonly bool _isMirrored;
    private RationalFit[] _fits = [];

    private AdaptiveSweep(
        IReadOnlyList<Sample> known,
        double highest,
        IReadOnlyList<double> feedDelays,
        bool isMirrored
    )
    {
        _solved = [.. known];
        _exactCount = known.Count;
        _highest = highest;
        _feedDelays = feedDelays;
        _isMirrored = isMirrored;
    }

    /// <param name="known">Points already solved, which the sweep will pass through exactly.</param>
    /// <param name="grid">The frequencies at which the sweep will be written.</param>
    /// <param name="feedDelays">
    /// Of each port's plain feed, in seconds. It is taken out before fitting, since each of its turns would cost poles.
    /// </param>
    /// <param name="progress">Takes the number of solves so far.</param>
    public static AdaptiveSweep Run(
        Func<double, Scattering> solve,
        IReadOnlyList<Sample> known,
        double[] grid,
        IReadOnlyList<double> feedDelays,
        bool isMirrored,
        Action<int> progress
    )
    {
        var sweep = new AdaptiveSweep(known, grid[^1], feedDelays, isMirrored);
        sweep.Refine(solve, grid, progress);
        return sweep;
    }

    private void Refine(Func<double, Scattering> solve, double[] grid, Action<int> progress)
    {
        Scattering Add(double frequency)
        {
            progress(_solved.Count);
            _solved.Add(new Sample(frequency, solve(frequency)));
            return _solved[^1].S;
        }

        var evenlySpread = Enumerable
            .Range(0, FirstSolves)
            .Select(i => grid[i * (grid.Length - 1) / (FirstSolves - 1)]);
        foreach (double frequency in evenlySpread.Where(IsUnsolved))
            Add(frequency);

        var before = new Scattering[grid.Length];
        double lastSurprise = double.PositiveInfinity;
        while (true)
        {
            _fits = _isMirrored
                ? [Fit(s => Mirror.Half(s, Parity.Even)), Fit(s => Mirror.Half(s, Parity.Odd))]
                : [Fit(s => s)];
            Scattering[] now = [.. grid.Select(Fitted)];
            double Change(int point) => now[point].DistanceTo(before[point]);
            int next = Enumerable.Range(0, grid.Length).Where(point => IsUnsolved(grid[point])).MaxBy(Change);
            Error = Math.Max(lastSurprise, Change(next));
            if (Error < Tolerance || _solved.Count >= MostSolves)
                break;
            lastSurprise = Add(grid[next]).DistanceTo(now[next]);
            before = now;
        }
    }

    public int Solves => _solved.Count;

    /// <summary>How far the last solve fell from its prediction, or moved the fit anywhere, whichever is more.</summary>
    public double Error { get; private set; }

    /// <summary>The ports' sources radiate a little into the board. Where that outweighs its loss and shows as gain, the gain is removed.</summary>
    public Scattering At(double frequency) => Joined(frequency, part => part.Passive());

    private bool IsUnsolved(double frequency) => !_solved.Exists(sample => sample.Frequency == frequency);

    private Scattering Fitted(double frequency) => Joined(frequency, part => part);

    private Scattering Joined(double frequency, Func<Scattering, Scattering> finish)
    {
        Scattering Part(int fit) => finish(Scattering.Of(_isMirrored ? 2 : 4, _fits[fit].At(frequency / _highest)));
        return Delayed(_isMirrored ? Mirror.Whole(Part(0), Part(1)) : Part(0), frequency);
    }

    /// <param name="frequency">Negative to take the feeds' delays out.</param>
    private Scattering Delayed(Scattering s, double frequency)
    {
        Scattering Feed(double delay) =>
            Scattering.Line(Complex.FromPolarCoordinates(1, -Math.Tau * frequency * delay));
        return s.Through([.. _feedDelays.Select(Feed)]);
    }

    private RationalFit Fit(Func<Scattering, Scattering> part)
    {
        FitPoint PointOf(Sample sample) =>
            new(sample.Frequency / _highest, part(Delayed(sample.S, -sample.Frequency)).Entries);
        return new RationalFit([.. _solved.Select(PointOf)], _exactCount);
    }
}
