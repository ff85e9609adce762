using MathNet.Numerics.RootFinding;
using static System.Math;

namespace RatRace.Materials;

/// <summary>A microstrip line: the static model, then dispersion, then what real materials add.</summary>
internal sealed class Microstrip
{
    /// <summary>The range of width over height in which the static model holds to 0.2%.</summary>
    public const double NarrowestRatio = 0.01;
    public const double WidestRatio = 100;

    /// <summary>A higher mode this many times above the bands leaves them alone.</summary>
    public const double HigherModeRoom = 1.5;

    /// <summary>A parallel-plate guide's first transverse mode, in hertz times millimetres of height for each ohm.</summary>
    private const double CutoffPerOhm = 0.4e9;

    private readonly Dispersion _dispersion;

    /// <summary>The line's resistance for each millimetre, over its metal's surface resistance.</summary>
    private readonly double _crowding;

    /// <summary>The part of that which lies on the strip's top and sides, where a finish is.</summary>
    private readonly double _platedCrowding;

    private readonly Plating? _plating;
    private readonly double _maskCapacitance;

    // Hammerstad and Jensen, "Accurate Models for Microstrip Computer-Aided Design", IEEE MTT-S Digest, 1980.
    public Microstrip(Substrate substrate, double width)
    {
        Substrate = substrate;
        Width = width;
        double u = width / substrate.Height;
        double widening = Widening(u, substrate.Copper / substrate.Height);
        double inDielectric = u + widening * (1 + 1 / Cosh(Sqrt(substrate.Er - 1))) / 2;
        SheetWidth = inDielectric * substrate.Height;
        WidthInAir = (u + widening) * substrate.Height;
        double impedance = AirImpedance(inDielectric);
        double permittivity = SheetPermittivity(inDielectric, substrate.Er);
        double airImpedance = AirImpedance(u + widening);
        StaticImpedance = impedance / Sqrt(permittivity);
        StaticEpsEff = permittivity * Pow(airImpedance / impedance, 2);
        _dispersion = new Dispersion(u, substrate.Er, StaticEpsEff);

        // The crowding factor takes the impedance in air, which agrees best with Wheeler's incremental-inductance rule.
        _crowding = 2 * Exp(-1.2 * Pow(airImpedance / Physics.FreeSpaceImpedance, 0.7)) / width;
        _plating = Plating.OnLines(substrate);
        _platedCrowding = _plating is null ? 0 : PlatedCrowding(airImpedance);
        _maskCapacitance = substrate.Mask == SolderMask.Covered ? MaskCoat.AddedCapacitance(substrate, width) : 0;
    }

    public Substrate Substrate { get; }

    public double Width { get; }

    /// <summary>Of the strip without thickness that has the same static impedance.</summary>
    public double SheetWidth { get; }

    /// <summary>Of the strip without thickness that has the same inductance.</summary>
    public double WidthInAir { get; }

    public double StaticImpedance { get; }

    public double StaticEpsEff { get; }

    /// <summary>Where the first transverse mode starts, from the parallel-plate width.</summary>
    public double HigherModeCutoff => CutoffPerOhm * StaticImpedance / Substrate.Height;

    /// <summary>Of the conductors' loss, on bare copper. The ground's current is the image of one that is even across the strip.</summary>
    public double GroundsShareOfLoss
    {
        get
        {
            double u = Width / Substrate.Height;
            double ofGround = 2 / (PI * Width) * (Atan(u / 2) - Log(1 + u * u / 4) / u);
            return ofGround / _crowding;
        }
    }

    /// <returns>Null if no width within the model's range has that impedance.</returns>
    public static Microstrip? WithImpedance(Substrate substrate, double impedance, double frequency)
    {
        Microstrip Line(double logRatio) => new(substrate, substrate.Height * Exp(logRatio));
        double Error(double logRatio) => Log(Line(logRatio).At(frequency).Impedance / impedance);
        bool isFound = Brent.TryFindRoot(Error, Log(NarrowestRatio), Log(WidestRatio), 1e-10, 100, out double root);
        return isFound ? Line(root) : null;
    }

    /// <summary>Of the widest line whose first higher mode is a safe way above a frequency.</summary>
    public static double LowestSingleModeImpedance(Substrate substrate, double frequency) =>
        HigherModeRoom * frequency * substrate.Height / CutoffPerOhm;

    public static double SkinDepth(Substrate substrate, double frequency) =>
        1000 * Sqrt(substrate.Resistivity / (PI * frequency * Physics.Permeability));

    public LineMode At(double frequency)
    {
        var (impedanceRise, epsEff) = _dispersion.At(frequency * Substrate.Height / 1e9);
        return WithMaterials(frequency, StaticImpedance * impedanceRise, epsEff);
    }

    /// <summary>The share of the power that a right-angled bend radiates, on a thin laminate. It is only good for comparing routes.</summary>
    /// <remarks>Lewin, "Radiation from discontinuities in strip-line", Proc. IEE 107C, 1960, for a large εeff.</remarks>
    public double BendRadiation(double frequency)
    {
        const double Most = 0.2;
        double height = Physics.Wavenumber(frequency) * Substrate.Height;
        return Min(Most, 80 * height * height / (StaticEpsEff * StaticImpedance));
    }

    /// <summary>Of the conductors' loss: what it would be without the finish.</summary>
    public double BareShareOfLoss(double frequency)
    {
        if (_plating is null)
            return 1;
        double added = _platedCrowding * _plating.AddedImpedance(frequency, Substrate.Resistivity).Real;
        return Min(1, 1 - added / MetalAt(frequency).Resistance);
    }

    /// <summary>
    /// Adds loss, and the inductance and capacitance of real materials, to an ideal line. That is the dispersive one here
    /// and in ADS, and the static one in Qucs.
    /// </summary>
    public LineMode WithMaterials(double frequency, double impedance, double epsEff)
    {
        // Inductance is over µ0 and capacitance over ε0, so that their product is εeff.
        double wavenumber = Physics.Wavenumber(frequency);
        double inductance = impedance * Sqrt(epsEff) / Physics.FreeSpaceImpedance;
        double filling = Substrate.Er > 1 ? (epsEff - 1) / (Substrate.Er - 1) : 1;
        double er = Substrate.ErAt(frequency);
        double capacitance = (epsEff + filling * (er - Substrate.Er)) / inductance + _maskCapacitance;
        double lossyCapacitance =
            Substrate.LossTangent * Substrate.Er * filling / inductance + MaskCoat.AddedLossTangent * _maskCapacitance;

        Metal metal = MetalAt(frequency);
        inductance += metal.AddedInductance;
        double realImpedance = Physics.FreeSpaceImpedance * Sqrt(inductance / capacitance);
        double realEpsEff = inductance * capacitance;
        return new LineMode(
            frequency,
            realImpedance,
            realEpsEff,
            ConductorLoss: metal.Resistance / (2 * realImpedance),
            DielectricLoss: wavenumber * Sqrt(realEpsEff) / 2 * lossyCapacitance / capacitance,
            SkinDelay: metal.SmoothResistance / (2 * realImpedance)
        );
    }

    /// <summary>What thickness adds to a strip's width in air. All three are in heights of the laminate.</summary>
    private static double Widening(double u, double thickness) =>
        thickness > 0 ? thickness / PI * Log(1 + 4 * E * Pow(Tanh(Sqrt(6.517 * u)), 2) / thickness) : 0;

    private static double AirImpedance(double u)
    {
        double f = 6 + (2 * PI - 6) * Exp(-Pow(30.666 / u, 0.7528));
        return Physics.FreeSpaceImpedance / (2 * PI) * Log(f / u + Sqrt(1 + 4 / (u * u)));
    }

    private static double SheetPermittivity(double u, double er)
    {
        double u4 = u * u * u * u;
        double a = 1 + Log((u4 + u * u / (52 * 52)) / (u4 + 0.432)) / 49 + Log(1 + Pow(u / 18.1, 3)) / 18.7;
        double b = 0.564 * Pow((er - 0.9) / (er + 3), 0.053);
        return (er + 1) / 2 + (er - 1) / 2 * Pow(1 + 10 / u, -a * b);
    }

    /// <summary>Wheeler's rule, with only the strip's top and sides made to recede.</summary>
    private double PlatedCrowding(double airImpedance)
    {
        double recess = 1e-3 * Min(Substrate.Copper, Width);
        double u = (Width - 2 * recess) / Substrate.Height;
        double receded = AirImpedance(u + Widening(u, (Substrate.Copper - recess) / Substrate.Height));
        return (receded - airImpedance) / (recess * Physics.FreeSpaceImpedance);
    }

    private Metal MetalAt(double frequency)
    {
        if (Substrate.Copper == 0)
            return default;

        double depth = SkinDepth(Substrate, frequency);
        double smooth = _crowding * Substrate.Resistivity / (depth / 1000);
        double roughness = Substrate.Roughness / depth;
        double roughening = 1 + 2 / PI * Atan(1.4 * roughness * roughness);

        // The electric field ends on a rough foil's peaks, and the magnetic field reaches about its RMS height further in.
        double roughInductance = _crowding * (Substrate.Roughness - Substrate.ErRoughness);
        Complex plated = _platedCrowding * (_plating?.AddedImpedance(frequency, Substrate.Resistivity) ?? 0);
        double platedInductance = plated.Imaginary / (Physics.Wavenumber(frequency) * Physics.FreeSpaceImpedance);
        return new Metal(smooth * roughening + plated.Real, smooth, roughInductance + platedInductance);
    }

    /// <summary>What the conductors add to each millimetre of line. Resistances are in ohms.</summary>
    /// <param name="AddedInductance">Beyond that of smooth, bare copper.</param>
    private readonly record struct Metal(double Resistance, double SmoothResistance, double AddedInductance);
}
