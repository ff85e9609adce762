namespace RatRace.Core;

/// <summary>What a mirror line is to a mode: a magnetic wall when even, an electric one when odd.</summary>
internal enum Parity
{
    Even,
    Odd,
}

/// <summary>
/// A solver's shortcut for copper that is its own mirror image, with ports 4 and 3 the images of 1 and 2. Its half is a
/// two-port in each parity.
/// </summary>
internal static class Mirror
{
    public static int ImageOf(int port) => 5 - port;

    public static Scattering Whole(in Scattering even, in Scattering odd)
    {
        Scattering same = (even + odd) * 0.5;
        Scattering across = (even - odd) * 0.5;
        Complex s11 = same[1, 1];
        Complex s21 = same[2, 1];
        Complex s22 = same[2, 2];
        Complex s31 = across[2, 1];
        return Scattering.Of(ports: 4, s11, s21, s22, s31, across[2, 2], s22, across[1, 1], s31, s21, s11);
    }

    /// <summary>The reverse of <see cref="Whole"/>.</summary>
    public static Scattering Half(in Scattering whole, Parity parity)
    {
        int sign = parity == Parity.Even ? 1 : -1;
        return Scattering.TwoPort(
            whole[1, 1] + sign * whole[4, 1],
            whole[2, 1] + sign * whole[3, 1],
            whole[2, 2] + sign * whole[3, 2]
        );
    }
}
