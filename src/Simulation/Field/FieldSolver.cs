using MathNet.Numerics.LinearAlgebra;

namespace RatRace.Simulation;

/// <summary>A full-wave planar method-of-moments solver for a skeleton's copper on an unbounded grounded slab.</summary>
internal sealed class FieldSolver
{
    /// <summary>About 11,000 unknowns, whose matrix and couplings take about 1.7 GB.</summary>
    public const int MostCells = 6500;

    private readonly MomentProblem _problem;
    private readonly PortCalibration _calibration;
    private readonly Substrate _substrate;
    private readonly double _z0;
    private readonly CancellationToken _cancellation;

    /// <param name="highest">The highest frequency that will be solved.</param>
    public FieldSolver(Skeleton skeleton, Substrate substrate, double z0, Grading grading, double highest, CancellationToken cancellation)
    {
        (_substrate, _z0, _cancellation) = (substrate, z0, cancellation);
        _problem = new(skeleton, substrate, grading, cancellation);
        _calibration = new(substrate, skeleton.Traces.First(trace => trace.Port > 0).Width, grading, highest, cancellation);
    }

    public int Unknowns => _problem.Mesh.Bases.Length;

    public Scattering At(double frequency)
    {
        var (even, odd) = Halves(frequency);
        static TwoPort Ports(Matrix<Complex> s) => new(s[0, 0], s[1, 0], s[1, 1]);
        return Scattering.FromModes(Ports(even), Ports(odd));
    }

    /// <summary>The half's scattering matrix in each parity.</summary>
    public (Matrix<Complex> Even, Matrix<Complex> Odd) Halves(double frequency)
    {
        var dynamics = new DynamicKernel(_substrate, frequency, Math.Max(_problem.Reach, _calibration.Reach));
        var port = _calibration.At(dynamics, frequency, _cancellation);
        Matrix<Complex> Half(Parity parity) => port.Remove(_problem.Solve(dynamics, frequency, parity, port.Impedance, _cancellation), _z0);
        return (Half(Parity.Even), Half(Parity.Odd));
    }
}
