namespace RatRace.Simulation;

/// <summary>
/// A whole sweep from few solves. Each parity is fitted with a rational function; the next solve goes where the last two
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
    private readonly double _feedDelay;
    private RationalFit _even = null!;
    private RationalFit _odd = null!;

    private AdaptiveSweep(IReadOnlyList<Sample> known, double highest, double feedDelay)
    {
        _solved = [.. known];
        _exactCount = known.Count;
        _highest = highest;
        _feedDelay = feedDelay;
    }

    /// <param name="known">Points already solved, which the sweep will pass through exactly.</param>
    /// <param name="grid">The frequencies at which the sweep will be written.</param>
    /// <param name="feedDelay">
    /// Of each plain feed, in seconds. It is taken out before fitting, since each of its turns would cost poles.
    /// </param>
    /// <param name="progress">Takes the number of solves so far.</param>
    public static AdaptiveSweep Run(
        Func<double, Scattering> solve,
        IReadOnlyList<Sample> known,
        double[] grid,
        double feedDelay,
        Action<int> progress
    )
    {
        var sweep = new AdaptiveSweep(known, grid[^1], feedDelay);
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
            _even = Fit(Parity.Even);
            _odd = Fit(Parity.Odd);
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
    public Scattering At(double frequency) =>
        Mirror.Whole(Half(_even, frequency).Passive(), Half(_odd, frequency).Passive());

    private bool IsUnsolved(double frequency) => !_solved.Exists(sample => sample.Frequency == frequency);

    private Scattering Fitted(double frequency) => Mirror.Whole(Half(_even, frequency), Half(_odd, frequency));

    private Complex ThroughBothFeeds(double frequency) =>
        Complex.FromPolarCoordinates(1, -4 * Math.PI * frequency * _feedDelay);

    private Scattering Half(RationalFit fit, double frequency)
    {
        Complex[] s = fit.At(frequency / _highest);
        Complex turn = ThroughBothFeeds(frequency);
        return Scattering.TwoPort(s[0] * turn, s[1] * turn, s[2] * turn);
    }

    private RationalFit Fit(Parity parity)
    {
        FitPoint PointOf(Sample sample)
        {
            Scattering half = Mirror.Half(sample.S, parity);
            Complex turn = ThroughBothFeeds(sample.Frequency);
            return new FitPoint(sample.Frequency / _highest, [half[1, 1] / turn, half[2, 1] / turn, half[2, 2] / turn]);
        }

        return new RationalFit([.. _solved.Select(PointOf)], _exactCount);
    }
}
