using System.Diagnostics;

namespace RatRace.Design;

/// <summary>Tells a caller how a design is going. It alone reads the clock, and nothing that is chosen depends on it.</summary>
internal sealed class Reporter : IDisposable
{
    /// <summary>A long step is reported again this often.</summary>
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(2);

    /// <summary>The machine is taken to be as fast as the work assumes, until it has done about this much.</summary>
    private const double WorkOfAFirstGuess = 2;

    /// <summary>A step that overruns is taken to have this share of its time so far still to go.</summary>
    private const double Overrun = 0.2;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Timer _timer;
    private readonly Lock _reporting = new();
    private string _stage = "Starting";
    private int _candidates;
    private IProgress<DesignProgress>? _progress;
    private double _stepStart;
    private double? _secondsToEnd;

    public Reporter() => _timer = new Timer(_ => Beat());

    /// <summary>For work that nobody watches.</summary>
    public static Reporter Silent { get; } = new();

    /// <param name="progress">Null to stop reporting.</param>
    public void SendTo(IProgress<DesignProgress>? progress)
    {
        lock (_reporting)
            _progress = progress;
    }

    public void Say(string stage)
    {
        lock (_reporting)
        {
            _stage = stage;
            Report();
        }
    }

    /// <param name="workLeft">Null if it is not known yet.</param>
    public void Expect(int candidates, double workDone, double? workLeft)
    {
        lock (_reporting)
        {
            _candidates = candidates;
            _stepStart = _clock.Elapsed.TotalSeconds;
            _secondsToEnd = workLeft * (_stepStart + WorkOfAFirstGuess) / (workDone + WorkOfAFirstGuess);
        }
    }

    public void Dispose() => _timer.Dispose();

    private void Beat()
    {
        lock (_reporting)
        {
            try
            {
                Report();
            }
            catch (Exception)
            {
                // On the timer's thread the caller's own exception would end the process. The next step's report raises it again.
            }
        }
    }

    private void Report()
    {
        if (_progress is null)
            return;
        double now = _clock.Elapsed.TotalSeconds;
        double inStep = now - _stepStart;
        double? left = _secondsToEnd is double seconds ? Math.Max(seconds - inStep, Overrun * inStep) : null;
        _timer.Change(Heartbeat, Timeout.InfiniteTimeSpan);
        _progress.Report(
            new DesignProgress(_stage, now / (now + left) ?? 0)
            {
                Candidates = _candidates,
                TimeLeft = left is null ? null : TimeSpan.FromSeconds(left.Value),
            }
        );
    }
}
