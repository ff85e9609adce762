using Xunit.Abstractions;

namespace RatRace.Tests;

/// <summary>The field solver against other people's measurements of other people's boards.</summary>
[Trait("Speed", "Slow")]
public class BenchTests(ITestOutputHelper log)
{
    /// <summary>The step is on another board than the lines to which the laminate was fitted.</summary>
    [SkippableFact]
    public void AStepInWidthIsAsMeasured()
    {
        const double Lead = 15;
        var measured = TouchstoneReader.Read(Places.Shared("data/bench/fr4-lines/step_line_calibrated.s2p"), 50);
        Substrate substrate = MaterialTests.Jlcpcb;
        var line = new Microstrip(substrate, 2.94);
        var half = new Skeleton([
            new("step", 0.88, [default, new(10, 0)]),
            new("feed", 2.94, [new(10, 0), new(10 + Lead, 0)], 1),
        ]);
        var grading = Grading.For(substrate, 10e9, 1);
        var slab = Slab.Of(substrate, 10e9);
        var calibration = new PortCalibration(slab, line.Width, grading, 10e9, default);
        using var solver = new FieldSolver(half, substrate, 50, grading, 10e9, default);
        double Difference(double frequency)
        {
            // The measurement was calibrated with its own line, to planes at the steps. So is the solution.
            ErrorBox solved = calibration.At(new DynamicKernel(slab.Sheet, frequency, calibration.Reach), default);
            var gamma = new Complex(line.At(frequency).Loss, solved.Gamma.Imaginary);
            double mismatch = (solved.Impedance - 50) / (solved.Impedance + 50);
            Complex AtStep(Complex s) => (s - mismatch) / (1 - s * mismatch) * Complex.Exp(2 * gamma * Lead);

            Scattering[] halves = solver.Parts(frequency);
            var (even, odd) = (halves[0], halves[1]);
            Complex s11 = (AtStep(even[1, 1]) + AtStep(odd[1, 1])) / 2;
            Complex s21 = (AtStep(even[1, 1]) - AtStep(odd[1, 1])) / 2;
            return Math.Max(
                (s11 - measured.Entries[(1, 1)].At(frequency)).Magnitude,
                (s21 - measured.Entries[(2, 1)].At(frequency)).Magnitude
            );
        }

        double low = FrequencyRange.FromHertz(0.4e9, 2.4e9).Points(5).Max(Difference);
        double high = Enumerable.Range(3, 8).Max(gigahertz => Difference(gigahertz * 1e9));
        log.WriteLine($"within {low:0.000} in S to 2.4 GHz, and {high:0.000} to 10 GHz");
        Assert.InRange(low, 0, 0.025);
        Assert.InRange(high, 0, 0.12);
    }

    /// <summary>Its εr is the designer's nominal one. The real wide arms end half way across the tees, and these go right across.</summary>
    [SkippableFact]
    public void ABranchLineHybridsIsolationNullIsAsMeasured()
    {
        var isolation = TouchstoneReader.Read(Places.Shared("data/bench/branch-line/P1P4.s2p"), 50).Entries[(2, 1)];
        double measured = isolation
            .Frequencies.Where(f => f is > 2.2e9 and < 2.7e9)
            .MinBy(f => isolation.At(f).Magnitude);
        Point lower = new(7.7533, 0);
        Point upper = new(7.7533, 19.8196);
        const double Edge = 16.4414;
        var half = new Skeleton([
            new("bottom", 7.1984, [default, lower]),
            new("through", 4.6761, [lower, upper]),
            new("top", 7.1984, [upper, upper with { X = 0 }]),
            new("feed 1", 4.6787, [lower, lower with { X = Edge }], 1),
            new("feed 2", 4.6787, [upper, upper with { X = Edge }], 2),
        ]);
        var substrate = new Substrate(4.4, 1.5748, 0.0381, 0.02);
        using var solver = new FieldSolver(half, substrate, 50, Grading.For(substrate, 2.7e9, 1), 2.7e9, default);
        double[] grid = FrequencyRange.FromHertz(2.2e9, 2.7e9).Points(251);
        var sweep = AdaptiveSweep.Run(
            solver.At,
            [new Sample(2.45e9, solver.At(2.45e9))],
            grid,
            feedDelays: [],
            isMirrored: true,
            _ => { }
        );
        double solved = grid.MinBy(f => sweep.At(f)[2, 1].Magnitude);
        log.WriteLine($"null at {solved / 1e9:0.000} GHz, measured at {measured / 1e9:0.000} GHz");
        Assert.Equal(1, solved / measured, 0.005);
    }
}
