using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Simulation;

/// <summary>
/// Finds what a port's source and lead add, so that it can be taken out. Two straight lines that end on the mirror
/// line, each solved in both parities, are two perfect opens and two perfect shorts: enough for the line's propagation
/// constant and the three terms of the port's error box.
/// </summary>
/// <remarks>
/// Akin to double-delay and short-open calibration: Rautio, Int. J. MIMICAE 1(3), 1991; Rautio and Okhmatovski,
/// IEEE Trans. MTT 53(9), 2005.
/// </remarks>
internal sealed class PortCalibration
{
    /// <summary>A line is at least this many heights long, and a wavelength, to keep its source from its image.</summary>
    private const double LeastLengthInHeights = 12;

    /// <summary>The lines differ by this share of the shortest wavelength; a quarter wave would be ambiguous.</summary>
    private const double DifferenceInWavelengths = 0.2;

    private readonly Line _shorter;
    private readonly Line _longer;
    private readonly Microstrip _strip;

    /// <summary>The meshed sheet's static impedance over the closed forms'.</summary>
    private readonly double _impedanceScale;

    /// <param name="highest">The highest frequency that will be solved.</param>
    public PortCalibration(Slab slab, double width, Grading grading, double highest, CancellationToken cancellation)
    {
        _strip = new Microstrip(slab.Real, width);
        double wavelength = _strip.At(highest).Wavelength;

        // Lengths are whole pairs of equal cells, so that both lines are meshed alike.
        double twoCells = 2 * Math.Min(grading.Longest, wavelength / 10) * (1 - 1e-9);
        double Whole(double length) => twoCells * Math.Max(1, Math.Floor(length / twoCells));
        Line LineOf(double length)
        {
            var skeleton = new Skeleton([new Trace("line", width, [default, new Point(length, 0)], Port: 1)]);
            return new Line(
                length,
                new MomentProblem(skeleton, slab, grading with { UsesMirror = true }, cancellation)
            );
        }

        _shorter = LineOf(Whole(Math.Max(wavelength, LeastLengthInHeights * slab.Real.Height)));
        _longer = LineOf(_shorter.Length + Whole(DifferenceInWavelengths * wavelength));

        double PerLength(bool inAir) =>
            (_longer.Problem.Capacitance(inAir) - _shorter.Problem.Capacitance(inAir)) / Difference;
        double meshedImpedance =
            Physics.FreeSpaceImpedance / (4 * Math.PI * Math.Sqrt(PerLength(inAir: true) * PerLength(inAir: false)));
        double meshedWidth = _longer.Problem.Sheet.Traces[0].Width;
        _impedanceScale = meshedImpedance / new Microstrip(slab.Sheet, meshedWidth).StaticImpedance;
    }

    public double Reach => _longer.Problem.Reach;

    private double Difference => _longer.Length - _shorter.Length;

    /// <summary>Of the line as meshed. Thickness and dispersion scale it as they do in the closed forms.</summary>
    public double ImpedanceAt(double frequency) => _impedanceScale * _strip.At(frequency).Impedance;

    public ErrorBox At(DynamicKernel dynamics, CancellationToken cancellation)
    {
        double impedance = ImpedanceAt(dynamics.Frequency);
        using var solver = new RecyclingSolver();
        Standard Measure(Line line, Parity parity)
        {
            solver.Forget();
            Complex seen = line.Problem.Solve(solver, dynamics, parity, [impedance], cancellation).S[0, 0];
            return new Standard(line.Length, End: parity == Parity.Even ? 1 : -1, seen);
        }

        Standard nearOpen = Measure(_shorter, Parity.Even);
        Standard nearShort = Measure(_shorter, Parity.Odd);
        Standard farOpen = Measure(_longer, Parity.Even);
        Standard farShort = Measure(_longer, Parity.Odd);

        // The error box is a bilinear map, so it keeps the four standards' cross ratio, which is tanh²(γ·Δℓ).
        Complex alike = (nearOpen.Seen - farOpen.Seen) * (nearShort.Seen - farShort.Seen);
        Complex crossed = (nearOpen.Seen - farShort.Seen) * (nearShort.Seen - farOpen.Seen);
        Complex root = Complex.Sqrt(alike / crossed);
        Complex tanh = root.Imaginary < 0 ? -root : root;
        Complex gamma = Complex.Log((1 + tanh) / (1 - tanh)) / (2 * Difference);

        // The sources radiate a little into each other, which would pass for loss or gain along the line.
        // The line's true loss is known, since the solver was given it.
        var knownGamma = new Complex(_strip.At(dynamics.Frequency).Loss, gamma.Imaginary);
        Standard[] standards = [nearOpen, nearShort, farOpen, farShort];
        Complex[] Equation(Standard standard)
        {
            Complex actual = standard.End * Complex.Exp(-2 * knownGamma * standard.Length);
            return [1, actual * standard.Seen, -actual];
        }

        var seen = Vector<Complex>.Build.DenseOfEnumerable(standards.Select(standard => standard.Seen));
        Vector<Complex> terms = Matrix<Complex>.Build.DenseOfRowArrays(standards.Select(Equation)).QR().Solve(seen);
        return new ErrorBox(
            gamma,
            impedance,
            SourceSide: terms[0],
            BoardSide: terms[1],
            RoundTrip: terms[0] * terms[1] - terms[2]
        );
    }

    private sealed record Line(double Length, MomentProblem Problem);

    /// <param name="End">The reflection at the mirror line.</param>
    /// <param name="Seen">The reflection at the source.</param>
    private sealed record Standard(double Length, int End, Complex Seen);
}
