using System.Runtime.CompilerServices;

namespace RatRace.Simulation;

/// <summary>
/// One run of the 3-D solver. A pass sweeps along x and takes several steps as it goes, each a plane behind the last,
/// so that a plane is fetched from memory once for all of them. Threads take passes in turn, and follow each other
/// through the grid. The ports are read at the end of every few passes.
/// </summary>
internal sealed class TimeMarch : IDisposable
{
    /// <summary>In a pass. More would gain no speed, and would leave a short grid room for only one thread.</summary>
    private const int MostSteps = 8;

    /// <summary>Where its planes are small, a pass of half as many steps stays in the second-level cache.</summary>
    private const int NodesInASmallPlane = 2500;

    /// <summary>On a grid a wave's front is blurred over a few cells.</summary>
    private const int LinesBeforeLight = 3;

    /// <summary>At the pulse's top frequency.</summary>
    private const double SamplesInAPeriod = 8;

    /// <summary>Of the peak. A run is solved at least until it is this quiet, however like another it is.</summary>
    private const double LoudestBorrowed = 0.06;

    private readonly VolumeGrid _grid;
    private readonly MarchPlan _plan;
    private readonly CancellationToken _cancellation;
    private readonly YeeFields _fields;
    private readonly PortProbe[] _probes;
    private readonly CrossSection _source;

    /// <summary>The line of the wall that drives it.</summary>
    private readonly int _sourceWall;
    private readonly int _stepsInAPass;
    private readonly int _passesInASample;
    private readonly int _quietSamples;
    private readonly int _mostSamples;

    /// <summary>For each pass, how many planes it has finished; one more than there are, once it has been weighed.</summary>
    private readonly int[] _finished;
    private int _passesTaken;
    private int _lastLoudSample;
    private double _peak;
    private double _shareDone;

    /// <summary>0 until the run has ended.</summary>
    private volatile int _samplesKept;

    public TimeMarch(VolumeSolver solver, int driven, MarchPlan plan, CancellationToken cancellation)
    {
        _grid = solver.Circuit.Grid;
        _plan = plan;
        _cancellation = cancellation;
        _source = solver.Lines[driven];
        _sourceWall = _source.Port.Inward > 0 ? 0 : _grid[_source.Port.Axis].Count - 1;

        double period = Physics.LightSpeed / plan.Pulse.TopFrequency;
        int stepsInASample = Math.Max(1, (int)(period / SamplesInAPeriod / _grid.TimeStep));
        _stepsInAPass = Math.Min(_grid.PlaneSize <= NodesInASmallPlane ? MostSteps / 2 : MostSteps, stepsInASample);
        _passesInASample = stepsInASample / _stepsInAPass;
        _quietSamples = SamplesIn(plan.QuietPulses);
        _mostSamples = SamplesIn(plan.MostPulses + plan.Transit / plan.Pulse.Length);
        _finished = new int[_mostSamples * _passesInASample];
        _probes =
        [
            .. solver.Lines.Select(
                (line, port) => new PortProbe(_grid, line, _mostSamples, plan.Like?[port].Resampled(Interval))
            ),
        ];
        _fields = new YeeFields(solver.Circuit) { MostBits = plan.VectorBits };
    }

    private double Interval => _passesInASample * _stepsInAPass * _grid.TimeStep;

    private bool HasEnded => _samplesKept > 0 || _cancellation.IsCancellationRequested;

    public void Run()
    {
        // A thread can start only when the one before is a pass's depth into the grid.
        int threads = Math.Clamp(_grid.X.Count / (2 * _stepsInAPass), 1, _plan.Threads);
        Parallel.For(0, threads, _ => TakePasses());
    }

    /// <summary>Until the run ends. Any thread may join it so.</summary>
    public void TakePasses()
    {
        while (!HasEnded)
        {
            int pass = Interlocked.Increment(ref _passesTaken) - 1;
            if (pass >= _finished.Length || !Sweep(pass))
                return;
            if (SampleAfter(pass) is int sample)
                Weigh(sample);
            Volatile.Write(ref _finished[pass], _grid.X.Count + 1);
        }
    }

    /// <summary>Of a run that has ended, for each port.</summary>
    public PortRecord[] Records() =>
        [.. _probes.Select(probe => probe.Record(_samplesKept, Interval, _grid.TimeStep, _quietSamples))];

    public void Dispose()
    {
        _fields.Dispose();
    }

    private int SamplesIn(double pulses) => (int)Math.Ceiling(pulses * _plan.Pulse.Length / Interval);

    private int? SampleAfter(int pass) => (pass + 1) % _passesInASample == 0 ? pass / _passesInASample : null;

    /// <returns>False if the run ended meanwhile.</returns>
    private bool Sweep(int pass)
    {
        int planes = _grid.X.Count;
        Range reached = ReachedBy((pass + 1) * _stepsInAPass);
        Span<float> drives = stackalloc float[_stepsInAPass];
        for (int step = 0; step < drives.Length; step++)
            drives[step] = DriveAt(pass * _stepsInAPass + step);

        for (int front = 0; front < planes + _stepsInAPass - 1; front++)
        {
            if (!WaitFor(pass - 1, Math.Min(front + 2, planes + 1)))
                return false;
            for (int step = Math.Max(0, front - planes + 1); step < _stepsInAPass && step <= front; step++)
                Advance(front - step, reached, drives[step]);

            int done = front - _stepsInAPass + 1;
            if (done < 0)
                continue;
            if (SampleAfter(pass) is int sample)
            {
                foreach (PortProbe probe in _probes)
                    probe.Read(_fields, done, sample);
                _plan.Sheet?.Read(_fields, done, sample * Interval);
            }
            Volatile.Write(ref _finished[pass], done + 1);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(int plane, Range reached, float drive)
    {
        bool isAlongX = _source.Port.Axis == Direction.X;
        if (isAlongX && (plane < reached.Start.Value || plane >= reached.End.Value))
            return;
        PortSlice source =
            drive > 0 ? PortSlice.Of(_grid, _source.Port, _source.Currents, _sourceWall, plane) : default;
        _fields.Advance(plane, isAlongX ? 0.._grid.Y.Count : reached, source, drive);
    }

    /// <summary>The lines along the source's axis that light has reached from its wall. The others have no field to step.</summary>
    private Range ReachedBy(int step)
    {
        GridLines lines = _grid[_source.Port.Axis];
        int front = lines.Nearest(lines[_sourceWall] + _source.Port.Inward * step * _grid.TimeStep);
        return _sourceWall == 0
            ? 0..Math.Min(lines.Count, front + 1 + LinesBeforeLight)
            : Math.Max(0, front - LinesBeforeLight)..lines.Count;
    }

    private float DriveAt(int step)
    {
        double time = (step + 0.5) * _grid.TimeStep;
        return time < _plan.Pulse.Length ? (float)_plan.Pulse.At(time) : 0;
    }

    private bool WaitFor(int pass, int planes)
    {
        var spin = new SpinWait();
        while (pass >= 0 && Volatile.Read(ref _finished[pass]) < planes && !HasEnded)
            spin.SpinOnce(sleep1Threshold: -1);
        return !HasEnded;
    }

    /// <summary>Ends the run if the ports have fallen quiet. Samples come here one at a time, in their order.</summary>
    private void Weigh(int sample)
    {
        double level = _probes.Max(probe => probe.Level(sample));
        _peak = Math.Max(_peak, level);
        bool isDriven = sample * Interval < _plan.Pulse.Length + _plan.Transit;
        bool isNew = _probes.Max(probe => probe.Novelty(sample)) > _plan.Quiet * _peak;
        if (isDriven || isNew || level > LoudestBorrowed * _peak)
            _lastLoudSample = sample;
        if (sample - _lastLoudSample >= Math.Max(1, _quietSamples) || sample == _mostSamples - 1)
            _samplesKept = sample + 1;
        if (_plan.Progress is null)
            return;

        // A signal that passes through zero looks quieter than it is, so the share follows the decay only slowly.
        const double Following = 0.02;
        double decayed = isDriven || level == 0 ? 0 : Math.Min(1, Math.Log(level / _peak) / Math.Log(_plan.Quiet));
        double byDecay = double.Lerp(_shareDone, decayed, Following);
        _shareDone = _samplesKept > 0 ? 1 : Math.Max(Math.Max(_shareDone, byDecay), (double)sample / _mostSamples);
        _plan.Progress(_shareDone);
    }
}
