namespace RatRace.Measurements;

/// <summary>What a length of line passes at one frequency: exp(−γ·l).</summary>
internal readonly record struct Transmission(double Frequency, Complex Passed);

/// <summary>
/// Takes the launches out of two lines that differ only in length. The longer one's cascade matrix times the inverse of the
/// shorter one's has the eigenvalues exp(±γ·l), whatever the launches are, if they are alike on both. It is the line step of TRL.
/// </summary>
internal static class LinePair
{
    /// <summary>Of the extra length, at each of the line's points that both files cover.</summary>
    /// <exception cref="InvalidInputException">A file is no two-port with a transmission.</exception>
    public static Transmission[] Extra(TouchstoneData thru, TouchstoneData line)
    {
        Series throughShort = TransmissionOf(thru);
        Series throughLong = TransmissionOf(line);
        Transmission At(double frequency) =>
            new(frequency, Eigenvalue(TwoPort(thru, throughShort, frequency), TwoPort(line, throughLong, frequency)));
        return
        [
            .. throughLong.Frequencies.Where(frequency => frequency > 0 && throughShort.Covers(frequency)).Select(At),
        ];
    }

    /// <summary>Without the points that the analyser skipped.</summary>
    private static Series TransmissionOf(TouchstoneData file)
    {
        Series? measured = file.Entries.GetValueOrDefault((2, 1)) ?? file.Entries.GetValueOrDefault((1, 2));
        if (file.Ports == 2 && measured?.Where((_, passed) => passed != 0) is { Values.Length: > 0 } kept)
            return kept;
        throw new InvalidInputException(
            InvalidInputKind.Measurement,
            $"{UserText.Quote(file.Name)} is no two-port with a transmission. Measure each of the coupon's lines from end to end."
        );
    }

    /// <summary>An analyser that drives one port leaves out S22. The line is symmetric, so S11 stands for it.</summary>
    private static Scattering TwoPort(TouchstoneData file, Series transmission, double frequency)
    {
        Complex? Reflection(int port) => file.Entries.GetValueOrDefault((port, port))?.At(frequency);
        return Scattering.TwoPort(
            Reflection(1) ?? Reflection(2) ?? 0,
            transmission.At(frequency),
            Reflection(2) ?? Reflection(1) ?? 0
        );
    }

    /// <summary>The two eigenvalues are each other's inverse. The forward wave's is the nearer to the ratio of the transmissions.</summary>
    private static Complex Eigenvalue(Scattering thru, Scattering line)
    {
        Complex ratio = line[2, 1] / thru[2, 1];
        Complex mismatch = (line[1, 1] - thru[1, 1]) * (line[2, 2] - thru[2, 2]) / (line[2, 1] * thru[2, 1]);
        Complex halfTrace = (ratio + 1 / ratio - mismatch) / 2;
        Complex root = Complex.Sqrt(halfTrace * halfTrace - 1);
        return new[] { halfTrace + root, halfTrace - root }.MinBy(value => (value - ratio).Magnitude);
    }
}
