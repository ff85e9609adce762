namespace RatRace.Export;

/// <summary>A predicted response as a Touchstone 1 file.</summary>
internal static class TouchstoneWriter
{
    private static readonly int[] Ports = [1, 2, 3, 4];
    private static readonly string Digits = $"F{SavedPrecision.Decimals}";

    public static string Write(FrequencyResponse response)
    {
        TextLines text = new TextLines().Add(
            $"! {TextLines.Ascii(response.Name)}: {response.Origin} of {Product.Name} {Product.Version}, not measured",
            $"! Port 1 is the sum and port 3 the difference. The reference planes are at {response.Planes}."
        );
        text.Add(response.Sources.Select(source => $"! {source}")).Add($"# Hz S RI R {response.ReferenceOhms}");
        foreach (Sample sample in response.SpannedSamples)
            text.Add(Ports.Select(row => Row(sample, row)));
        return text.ToString();
    }

    private static string Row(Sample sample, int row)
    {
        string frequency = row == 1 ? $"{sample.Frequency:0.###}" : "";
        var entries = Ports.Select(column => sample.S[row, column]);
        return frequency.PadRight(12) + string.Concat(entries.Select(s => Column(s.Real) + Column(s.Imaginary)));
    }

    private static string Column(double value) => SavedPrecision.Rounded(value).ToString(Digits).PadLeft(12);
}
