using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Measurements;

/// <summary>
/// Fits a saved board's model to a measurement. It finds the right minimum first, from the magnitudes and then the
/// delays; then weighs the samples by the errors that remain; and last holds at nominal what is not significant.
/// </summary>
internal sealed class LaminateFit
{
    /// <summary>Another cabling must leave under this share of the error before the ports are called swapped.</summary>
    private const double SwapEvidence = 0.5;

    private const int MostOtherCablings = 3;

    // The longest steps keep a resonance, and then a delay's phase, within the minimum where it started.
    private const double LongestMagnitudeStep = 0.03;
    private const double LongestStep = 0.5;

    /// <summary>A good fit to this many samples is no false minimum, so no other start need be tried.</summary>
    private const int ConvincingSamples = 400;

    private const int Reweighings = 2;

    private readonly CheckedSpec _design;
    private readonly FitSamples _samples;
    private readonly BoardModel _model;
    private readonly CancellationToken _cancellation;

    public LaminateFit(CheckedSpec design, BoardModel model, FitSamples samples, CancellationToken cancellation)
    {
        _design = design;
        _samples = samples;
        _model = model;
        _cancellation = cancellation;
    }

    /// <summary>
    /// The minimum nearest to one that any model reached. The samples are weighed by the errors left there, so all the
    /// refits of one start have costs that can be compared.
    /// </summary>
    public Attempt Refit(Attempt start)
    {
        FitSamples samples = start.Problem.Samples;
        var level = ErrorLevel.Of(samples.All, start.Problem.Errors(start.Unknowns));
        FitProblem problem = Weighed(samples, level);
        double[] unknowns = Solver(problem, Unknown.All).Minimise(start.Unknowns, LongestStep);
        return new Attempt(start.TruePorts, problem, unknowns);
    }

    /// <param name="attempt">One of this model's own.</param>
    public Fit Conclude(Attempt attempt)
    {
        FitProblem problem = attempt.Problem;
        double[] free = attempt.Unknowns;
        ErrorLevel level = ErrorLevel.Typical;
        for (int round = 0; round < Reweighings; round++)
        {
            level = ErrorLevel.Of(problem.Samples.All, problem.Errors(free));
            problem = Weighed(problem.Samples, level);
            free = Solver(problem, Unknown.All).Minimise(free, LongestStep);
        }

        Matrix<double> covariance = Solver(problem, Unknown.All).Covariance(free);
        double[] adopted = HoldInsignificant(problem, free, covariance);
        var estimates = new FitEstimates(_model, adopted, free, covariance);
        int[] ports = [1, 2, 3, 4];
        return new Fit
        {
            Er = estimates.Er,
            Height = estimates.Height,
            Etch = estimates.Etch,
            Delays = [.. ports.Select(estimates.Delay)],
            SkewUncertainty = estimates.SkewUncertainty,
            Reflections = [.. ports.Select(estimates.Reflection)],
            Thru = estimates.Thru,
            AnalyserDelays = _samples.AnalyserPorts.ToDictionary(port => port, estimates.AnalyserDelay),
            TruePorts = attempt.TruePorts,
            Residual = problem.RmsError(adopted),
            Noise = level.Noise,
            Fixture = estimates.Fixture,
            Launch = _model.Launch,
            Board = _model.Response(adopted),
            Coupon = _model.Coupon,
            CouponMisfit = _model.Coupon?.DelayMisfit(free) ?? 0,
        };
    }

    /// <summary>The ports are taken as labelled, unless that fits badly and another cabling fits far better.</summary>
    public Attempt Search()
    {
        Cabling[] cablings = PortLabels.Cablings(_model, _samples, _cancellation);
        Attempt asLabelled = TryWithImage(cablings[0]);
        if (asLabelled.IsGood)
            return asLabelled;

        foreach (Cabling other in cablings.Skip(1).OrderBy(cabling => cabling.MeanSquare).Take(MostOtherCablings))
        {
            Attempt swapped = TryWithImage(other);
            if (
                swapped.RmsError < SwapEvidence * asLabelled.RmsError
                && Fit.QualityOf(swapped.RmsError) != FitQuality.Poor
            )
                return swapped;
        }
        return asLabelled;
    }

    /// <summary>
    /// Where only its leads tell a board from its mirror image, the connectors' delays absorb most of the difference, and
    /// both cablings may fit well. So both are tried.
    /// </summary>
    private Attempt TryWithImage(Cabling cabling)
    {
        Attempt attempt = Try(cabling);
        if (_samples.IsSymmetric)
            return attempt;
        Attempt image = Try(cabling with { TruePorts = [.. cabling.TruePorts.Select(Mirror.ImageOf)] });
        return image.RmsError < SwapEvidence * attempt.RmsError ? image : attempt;
    }

    private Attempt Try(Cabling cabling)
    {
        FitProblem problem = Weighed(_samples.Relabelled(cabling.TruePorts), ErrorLevel.Typical);
        LeastSquares solver = Solver(problem, Unknown.All);
        List<Attempt> attempts = [];
        foreach (double[] start in Starts(problem, cabling))
        {
            double[] unknowns = solver.Minimise(start, LongestStep);
            attempts.Add(new Attempt(cabling.TruePorts, problem, unknowns));
            if (attempts[^1].IsGood && _samples.All.Length >= ConvincingSamples)
                break;
        }
        return attempts.MinBy(attempt => attempt.Cost)!;
    }

    /// <summary>
    /// The board that the magnitudes suggest and then the board as designed, each without delays of the bench's own and with them.
    /// </summary>
    private IEnumerable<double[]> Starts(FitProblem problem, Cabling cabling)
    {
        double[] asDesigned = new double[Unknown.Count];
        double[] scanned = [.. asDesigned];
        scanned[Unknown.Er] = cabling.LogEr;
        int[] seenInMagnitudes = [.. Unknown.OfBoard, Unknown.LossTangent, Unknown.ConnectorLoss];
        var magnitudes = new LeastSquares(problem.MagnitudeResiduals, seenInMagnitudes, _cancellation);

        foreach (double[] board in new[] { magnitudes.Minimise(scanned, LongestMagnitudeStep), asDesigned })
        {
            Scattering[] sweep = _model.Sweep(board)
                ?? throw new NoBoardException(
                    NoBoardKind.ModelLimit,
                    "The saved board is outside the circuit model's range, so it cannot be fitted."
                );
            var delays = new DelaySearch(problem.Samples, sweep, _model.TopFrequency);
            yield return delays.Find(board, ofBench: []);
            yield return delays.Find(
                board,
                ofBench: [Unknown.Thru, .. _samples.AnalyserPorts.Select(Unknown.AnalyserDelay)]
            );
        }
    }

    private double[] HoldInsignificant(FitProblem problem, double[] free, Matrix<double> covariance)
    {
        int[] held = Significance.Holdable(free, covariance);
        double[] start = Significance.Holding(free, covariance, held);
        if (_model.Sweep(start) is null)
            return free;
        return Solver(problem, [.. Unknown.All.Except(held)]).Minimise(start, LongestStep);
    }

    private FitProblem Weighed(FitSamples samples, ErrorLevel level) =>
        new(_model, samples, level.Weights(samples.All, _design.Frequencies[0]));

    private LeastSquares Solver(FitProblem problem, int[] free) => new(problem.Residuals, free, _cancellation);
}
