namespace RatRace.Core;

/// <summary>Whether a network gives back more power than it gets.</summary>
internal static class Passivity
{
    /// <summary>Each halves the error of the bound, which starts as a factor of the number of ports.</summary>
    private const int Squarings = 34;

    /// <summary>
    /// The largest singular value of S, from above. The trace of a high power of SᴴS is ruled by its largest eigenvalue.
    /// </summary>
    /// <returns>1 as soon as it is known to be no more than that.</returns>
    public static double Gain(in Scattering s)
    {
        int size = s.Ports;
        Span<Complex> power = stackalloc Complex[size * size];
        Span<Complex> next = stackalloc Complex[size * size];
        for (int entry = 0; entry < power.Length; entry++)
            power[entry] = s[entry / size + 1, entry % size + 1];

        double logGain = 0;
        for (int squaring = 1; squaring <= Squarings; squaring++)
        {
            double trace = AdjointTimesItself(power, size, next);
            logGain += Math.ScaleB(Math.Log(trace), -squaring);
            if (logGain <= 0)
                return 1;
            for (int entry = 0; entry < power.Length; entry++)
                power[entry] = next[entry] / trace;
        }
        return Math.Exp(logGain);
    }

    /// <returns>The product's trace.</returns>
    private static double AdjointTimesItself(ReadOnlySpan<Complex> matrix, int size, Span<Complex> product)
    {
        double trace = 0;
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column < size; column++)
            {
                Complex sum = 0;
                for (int k = 0; k < size; k++)
                    sum += Complex.Conjugate(matrix[k * size + row]) * matrix[k * size + column];
                product[row * size + column] = sum;
            }
            trace += product[row * size + row].Real;
        }
        return trace;
    }
}
