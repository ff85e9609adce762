namespace RatRace.Simulation;

/// <summary>By how much a crossover's parts are scaled, to make the circuit model mimic another. Each is a quarter of a logarithm.</summary>
internal readonly record struct CrossoverBias(double Inductance, double WindowInductance, double Capacitance)
{
    /// <summary>These are far less sure than a line's delay and impedance, so a bias of one size moves them this much further.</summary>
    private const double Looseness = 4;

    public static double Factor(double bias) => Math.Exp(Looseness * bias);
}

/// <summary>
/// What a crossover presents at the mirror line. The even half ends in the inductance of its fingers and vias. The odd
/// half ends across the slot, in its share of the two windows: their inductance, capacitance and radiation in parallel.
/// </summary>
/// <remarks>The factors were fitted to the 3-D solver, on laminates 0.25 to 1.6 mm thick from 0.4 to 7 GHz.</remarks>
internal sealed class CrossoverModel
{
    /// <summary>A window's, over µ0 times the side of a square of its area.</summary>
    private const double HoleInductance = 1.25;

    /// <summary>Of the slot that leads to it, over µ0 for each millimetre.</summary>
    private const double SlotInductance = 0.35;

    /// <summary>A window's, over ε0 times that side.</summary>
    private const double HoleCapacitance = 0.45;

    /// <summary>The slot's and the fingers', over ε0 times the slot's length and the mean of εr and 1.</summary>
    private const double SlotCapacitance = 2;

    /// <summary>A small window's conductance in siemens, over its area in square wavelengths. It rises no further than a slot aerial's.</summary>
    private const double RadiationConductance = 0.035;

    private const double MostConductance = 1.5e-3;

    /// <summary>Over µ0, for each millimetre of via and of finger.</summary>
    private const double ViaInductance = 0.2;

    private const double FingerInductance = 0.75;

    /// <summary>A tuner's trial step may close the inner window.</summary>
    private const double LeastSide = 0.1;

    // Inductances are over µ0 and capacitances over ε0, and so all are in millimetres.
    private readonly double _inductance;
    private readonly double _windowInductance;
    private readonly double _capacitance;
    private readonly double[] _sides;

    public CrossoverModel(CrossoverCopper copper, Substrate substrate)
    {
        double ofAFinger = ViaInductance * substrate.Height + FingerInductance * copper.Shape.ViaOffset;
        _inductance = ofAFinger / copper.EastFingers.Count;

        static double SideOf(Box window) =>
            Math.Sqrt(Math.Max(window.Width, LeastSide) * Math.Max(window.Height, LeastSide));
        _sides = [SideOf(copper.InnerWindow), SideOf(copper.OuterWindow)];
        double ofSlot = SlotInductance * copper.Slot.Height / 2;
        _windowInductance = 1 / _sides.Sum(side => 1 / (HoleInductance * side + ofSlot));
        _capacitance = HoleCapacitance * _sides.Sum() + SlotCapacitance * copper.Slot.Height * (substrate.Er + 1) / 2;
    }

    /// <param name="line">That ends in it. Its metal and dielectric are taken to be as lossy, for each radian.</param>
    public Complex EvenAdmittance(in LineMode line, in CrossoverBias bias) =>
        1 / ImpedanceOf(_inductance * CrossoverBias.Factor(bias.Inductance), line);

    /// <inheritdoc cref="EvenAdmittance"/>
    public Complex OddAdmittance(in LineMode line, in CrossoverBias bias)
    {
        double capacitance = _capacitance * CrossoverBias.Factor(bias.Capacitance);
        double susceptance = Physics.Wavenumber(line.Frequency) * capacitance / Physics.FreeSpaceImpedance;
        Complex acrossSlot = susceptance * new Complex(2 * line.DielectricLoss / line.Beta, 1);
        acrossSlot += 1 / ImpedanceOf(_windowInductance * CrossoverBias.Factor(bias.WindowInductance), line);
        foreach (double side in _sides)
        {
            double wavelengths = side * line.Frequency / Physics.LightSpeed;
            acrossSlot += Math.Min(RadiationConductance * wavelengths * wavelengths, MostConductance);
        }
        return acrossSlot / 2;
    }

    private static Complex ImpedanceOf(double inductance, in LineMode line)
    {
        double reactance = Physics.Wavenumber(line.Frequency) * Physics.FreeSpaceImpedance * inductance;
        return reactance * new Complex(2 * line.ConductorLoss / line.Beta, 1);
    }
}
