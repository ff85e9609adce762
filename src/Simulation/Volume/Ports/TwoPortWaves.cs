namespace RatRace.Simulation;

/// <summary>The waves at a model's two ports in one run, at one frequency.</summary>
internal readonly record struct TwoPortWaves(PortWaves First, PortWaves Second)
{
    /// <summary>From any two runs that differ. What the walls send back is among the incident waves, and so does no harm.</summary>
    public static TwoPort Scattering(TwoPortWaves one, TwoPortWaves other)
    {
        Complex determinant = one.First.Incident * other.Second.Incident - other.First.Incident * one.Second.Incident;
        Complex FromFirst(Complex inOne, Complex inOther) =>
            (inOne * other.Second.Incident - inOther * one.Second.Incident) / determinant;
        Complex FromSecond(Complex inOne, Complex inOther) =>
            (inOther * one.First.Incident - inOne * other.First.Incident) / determinant;

        Complex s21 = FromFirst(one.Second.Reflected, other.Second.Reflected);
        Complex s12 = FromSecond(one.First.Reflected, other.First.Reflected);
        return new TwoPort(
            FromFirst(one.First.Reflected, other.First.Reflected),
            (s21 + s12) / 2,
            FromSecond(one.Second.Reflected, other.Second.Reflected)
        );
    }
}
