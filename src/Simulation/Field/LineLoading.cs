namespace RatRace.Simulation;

/// <summary>
/// What real materials add to the lossless sheet that is meshed, for a length of one line: the closed forms' change in
/// series impedance and in elastance, in the units of the potentials. Acting on a cross-section's total current and
/// charge, they include the ground plane's loss and do not depend on the edge cells, as a surface impedance would.
/// </summary>
internal readonly record struct LineLoading(Complex Series, Complex Shunt)
{
    private const double PotentialPerOhm = 4 * Math.PI / Physics.FreeSpaceImpedance;

    public static LineLoading Of(LineMode real, LineMode sheet)
    {
        Complex inMetal =
            2 * real.Impedance / Physics.Wavenumber(real.Frequency) * new Complex(real.SkinDelay, -real.ConductorLoss);
        Complex lossyElastance = Elastance(real) / new Complex(1, -2 * real.DielectricLoss / real.Beta);
        return new LineLoading(
            Series: PotentialPerOhm * (Inductance(real) - Inductance(sheet) + inMetal),
            Shunt: PotentialPerOhm * (lossyElastance - Elastance(sheet))
        );
    }

    /// <summary>Times the speed of light, which makes it ohms.</summary>
    private static double Inductance(LineMode mode) => mode.Impedance * Math.Sqrt(mode.EpsEff);

    /// <summary>The reciprocal of the capacitance, in ohms likewise.</summary>
    private static double Elastance(LineMode mode) => mode.Impedance / Math.Sqrt(mode.EpsEff);
}
