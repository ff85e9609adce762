using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Measurements;

/// <summary>
/// Finds the connectors' delays to within a small part of a cycle. A delay has a false minimum at every cycle, so least
/// squares cannot find it alone. Delays here are phases at the top frequency, as in <see cref="Unknown"/>.
/// </summary>
internal sealed class DelaySearch
{
    // In seconds: from a port extension that overshot, to a metre of cable there and back.
    private const double Earliest = -1e-9;
    private const double Latest = 12e-9;

    private const double LongestPhase = 400;
    private const double PhaseStep = 0.2;

    /// <summary>
    /// A narrow or coarse sweep suits several delays equally. Each cycle costs this share, so the shortest wins.
    /// </summary>
    private const double CostPerCycle = 0.003;

    /// <summary>Keeps at 0 a delay that no entry bears on.</summary>
    private const double Restraint = 1e-6;

    private const int Rounds = 2;

    private readonly Entry[] _entries;
    private readonly double[] _trials;

    /// <param name="board">The model at the samples' frequencies, without delays.</param>
    public DelaySearch(FitSamples samples, Scattering[] board, double topFrequency)
    {
        double radiansPerSecond = 2 * Math.PI * topFrequency;
        double earliest = Math.Clamp(Earliest * radiansPerSecond, -LongestPhase, -Math.PI);
        _trials = Generate.LinearRange(earliest, PhaseStep, Math.Min(Latest * radiansPerSecond, LongestPhase));
        _entries =
        [
            .. samples
                .All.GroupBy(EndsOf)
                .Select(entry => new Entry(entry.First(), Agreements(entry, board, topFrequency))),
        ];
    }

    /// <summary>Some unknowns, with their delays found.</summary>
    /// <param name="ofBench">The delays to seek besides the connectors': a thru's, or those of the analyser's ports.</param>
    public double[] Find(double[] unknowns, int[] ofBench)
    {
        int[] sought = [.. Enumerable.Range(1, 4).Select(Unknown.Delay), .. ofBench];
        double[] found = [.. unknowns];
        foreach (var (index, delay) in sought.Zip(ShareOut(sought)))
            found[index] = delay;

        // An entry that is weak or narrow may have slipped a cycle, so each delay is sought again among all its entries.
        for (int round = 0; round < Rounds; round++)
        {
            foreach (int index in sought)
                found[index] = BestAlone(found, index);
        }
        return found;
    }

    /// <summary>The same for both directions between two connectors, while each stays on its port of the analyser.</summary>
    private static (int, int, int, int) EndsOf(FitSample sample) =>
        sample.To <= sample.From
            ? (sample.To, sample.Path.Receiver, sample.From, sample.Path.Source)
            : (sample.From, sample.Path.Source, sample.To, sample.Path.Receiver);

    /// <summary>Finds each entry's own delay, and shares those out among the unknowns by least squares.</summary>
    private Vector<double> ShareOut(int[] sought)
    {
        Matrix<double> normal = Matrix<double>.Build.DenseIdentity(sought.Length) * Restraint;
        Vector<double> sums = Vector<double>.Build.Dense(sought.Length);
        foreach (Entry entry in _entries)
        {
            var counts = Vector<double>.Build.DenseOfEnumerable(sought.Select(entry.Count));
            double strength = Math.Max(0, entry.Agreements.Max());
            double delay = Best(_trials, trial => Agreement(entry, trial));
            normal += counts.OuterProduct(counts) * strength;
            sums += counts * (strength * delay);
        }
        return normal.LU().Solve(sums);
    }

    private double BestAlone(double[] unknowns, int index)
    {
        var affected = _entries
            .Where(entry => entry.Count(index) != 0)
            .Select(entry => (Entry: entry, Delay: Unknown.All.Sum(other => entry.Count(other) * unknowns[other])))
            .ToList();
        double Together(double trial) =>
            affected.Sum(item =>
                Agreement(item.Entry, item.Delay + item.Entry.Count(index) * (trial - unknowns[index]))
            );

        return Best(_trials.Prepend(unknowns[index]), Together);
    }

    private static double Best(IEnumerable<double> delays, Func<double, double> agreement) =>
        delays.MaxBy(delay => agreement(delay) * (1 - CostPerCycle * Math.Abs(delay) / (2 * Math.PI)));

    /// <summary>For each trial delay, how nearly it brings an entry's samples into phase with the model.</summary>
    private double[] Agreements(IEnumerable<FitSample> samples, Scattering[] board, double topFrequency)
    {
        double[] agreements = new double[_trials.Length];
        foreach (FitSample sample in samples)
        {
            double share = sample.Frequency / topFrequency;
            Complex lag = sample.Value * Complex.Conjugate(board[sample.Point][sample.To, sample.From]);
            Complex turned = lag * Complex.FromPolarCoordinates(1, share * _trials[0]);
            Complex turnPerTrial = Complex.FromPolarCoordinates(1, share * PhaseStep);
            for (int trial = 0; trial < agreements.Length; trial++)
            {
                agreements[trial] += turned.Real;
                turned *= turnPerTrial;
            }
        }
        return agreements;
    }

    /// <summary>At the nearest trial; 0 beyond them all.</summary>
    private double Agreement(Entry entry, double delay) =>
        entry.Agreements.ElementAtOrDefault((int)Math.Round((delay - _trials[0]) / PhaseStep));

    /// <summary>An S-parameter in either direction.</summary>
    /// <param name="Sample">Any of its samples.</param>
    private sealed record Entry(FitSample Sample, double[] Agreements)
    {
        /// <summary>How many times an unknown counts in this entry's delay.</summary>
        public double Count(int unknown)
        {
            var (to, from, path, _, _, _) = Sample;
            if (unknown == Unknown.Thru)
                return to == from ? 0 : -1;

            int[] analyserPorts = [path.Receiver, path.Source];
            var ofAnalyser = analyserPorts.Where(port => port != AnalyserPath.FirstPort).Select(Unknown.AnalyserDelay);
            return ofAnalyser.Append(Unknown.Delay(to)).Append(Unknown.Delay(from)).Count(index => index == unknown);
        }
    }
}
