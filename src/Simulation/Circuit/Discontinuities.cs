using static System.Math;

namespace RatRace.Simulation;

/// <summary>A shunt capacitance and the series inductance that goes with it.</summary>
internal readonly record struct Parasitics(double Picofarads, double Nanohenries)
{
    public Complex Admittance(double frequency) => new(0, 2 * PI * frequency * Picofarads * 1e-12);

    public Complex Impedance(double frequency) => new(0, 2 * PI * frequency * Nanohenries * 1e-9);
}

/// <summary>Closed-form models of open ends, bends and steps. Terms keep their names in the sources, which take metres.</summary>
internal static class Discontinuities
{
    /// <summary>
    /// The length that an open end's fringing field adds. Kirschning, Jansen and Koster, Electronics Letters 17(3), 1981:
    /// 2.5% for 0.01 ≤ w/h ≤ 100. It is given the dispersive permittivity.
    /// </summary>
    public static double OpenEndExtension(Microstrip strip, double epsEff)
    {
        double u = strip.Width / strip.Substrate.Height;
        double er = strip.Substrate.Er;
        double e = Pow(epsEff, 0.81);
        double v = Pow(u, 0.8544);
        double o1 = 0.434907 * (e + 0.26) / (e - 0.189) * (v + 0.236) / (v + 0.87);
        double o2 = 1 + Pow(u, 0.371) / (2.358 * er + 1);
        double o3 = 1 + 0.5274 * Atan(0.084 * Pow(u, 1.9413 / o2)) / Pow(epsEff, 0.9236);
        double o4 = 1 + 0.0377 * Atan(0.067 * Pow(u, 1.456)) * (6 - 5 * Exp(0.036 * (1 - er)));
        double o5 = 1 - 0.218 * Exp(-7.5 * u);
        return strip.Substrate.Height * o1 * o3 * o5 / o4;
    }

    /// <summary>At DC.</summary>
    public static double OpenEndPicofarads(Microstrip strip)
    {
        double perMillimetre = 1e12 * Sqrt(strip.StaticEpsEff) / (Physics.LightSpeed * strip.StaticImpedance);
        return OpenEndExtension(strip, strip.StaticEpsEff) * perMillimetre;
    }

    /// <summary>Goldfarb and Pucel, IEEE Microwave and Guided Wave Letters 1(6), 1991: for a height under 3% of a wavelength.</summary>
    public static Parasitics Via(double height, double drill)
    {
        const double NanohenriesPerMillimetre = 0.2;
        double r = drill / 2;
        double slant = double.Hypot(r, height);
        return new Parasitics(
            Picofarads: 0,
            NanohenriesPerMillimetre * (height * Log((height + slant) / r) + 1.5 * (r - slant))
        );
    }

    /// <summary>
    /// Kirschning, Jansen and Koster, IEEE MTT-S Digest, 1983: 0.2 ≤ w/h ≤ 6, 2.36 ≤ εr ≤ 10.4, to 12 GHz·mm.
    /// It gives the square corner and the 50% mitre; a smaller mitre is placed between them by its area.
    /// </summary>
    /// <returns>The inductance is that in each arm, and may rightly be negative.</returns>
    public static Parasitics Bend(Substrate substrate, double width, double cut)
    {
        double w = width / 1000;
        double h = substrate.Height / 1000;
        double u = w / h;
        double er = substrate.Er;
        var square = new Parasitics(
            Picofarads: w * ((10.35 * er + 2.5) * u + 2.6 * er + 5.64),
            Nanohenries: 220 * h * (1 - 1.35 * Exp(-0.18 * Pow(u, 1.39)))
        );
        var mitred = new Parasitics(
            Picofarads: w * ((3.93 * er + 0.62) * u + 7.6 * er + 3.80),
            Nanohenries: 440 * h * (1 - 1.062 * Exp(-0.177 * Pow(u, 0.947)))
        );
        double share = Pow(cut / width, 2);
        return new Parasitics(
            double.Lerp(square.Picofarads, mitred.Picofarads, share),
            double.Lerp(square.Nanohenries, mitred.Nanohenries, share)
        );
    }

    /// <summary>
    /// Gupta, Garg and Bahl, Microstrip Lines and Slotlines, 1979: 10% for width ratios of 1.5 to 3.5. Its capacitance
    /// turns negative under a ratio of about 1.28, and is held at zero there. Above its range it grows without limit,
    /// and is held at that of the wide line's shoulders as open ends.
    /// </summary>
    /// <param name="openEnd">The wide line's, as <see cref="OpenEndPicofarads"/> gives it.</param>
    /// <returns>The inductance is that of both arms together.</returns>
    public static Parasitics Step(Microstrip wide, double narrow, double openEnd)
    {
        double s = wide.Width / narrow;
        double lg = Log10(wide.Substrate.Er);
        double picofarads = Sqrt(wide.Width * narrow) / 1000 * ((10.1 * lg + 2.33) * s - 12.6 * lg - 3.17);
        double shoulders = openEnd * (1 - 1 / s);
        return new Parasitics(
            Picofarads: Clamp(picofarads, 0, shoulders),
            Nanohenries: wide.Substrate.Height / 1000 * (40.5 * (s - 1) - 75 * Log10(s) + 0.2 * (s - 1) * (s - 1))
        );
    }
}
