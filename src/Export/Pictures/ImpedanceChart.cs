namespace RatRace.Export;

/// <summary>The paper's Figure 4 for the designs that a sweep chose. A curve breaks where the kind of design changes.</summary>
internal static class ImpedanceChart
{
    private const double UsualHighest = 140;

    public static string Svg(IReadOnlyList<SweepResult> variants)
    {
        List<SweepResult> built =
        [
            .. variants.Where(variant => variant.Board is not null).OrderBy(variant => variant.Ratio),
        ];
        List<IdealLine> lines = [.. built.SelectMany(variant => variant.Board!.Candidate.Lines)];
        double highest = lines.Select(line => line.ImpedanceOhms).Append(UsualHighest).Max();
        var chart = new Chart(
            new AxisRange(
                "Frequency ratio f2/f1",
                variants.Min(v => v.Ratio) - 0.05,
                variants.Max(v => v.Ratio) + 0.05
            ),
            new AxisRange("Impedance (Ω)", 0, 1.06 * highest)
        );

        foreach (var (index, role) in lines.Select(line => line.Role).Distinct().Index())
        {
            var style = CurveStyle.Marked(index);
            chart.AddCurve(style, Points(built, role));
            chart.AddToLegend(role, style);
        }
        return chart.ToSvgFile(900, 520);
    }

    private static IEnumerable<Point> Points(List<SweepResult> built, string role)
    {
        object? lastKind = null;
        foreach (SweepResult variant in built)
        {
            Candidate candidate = variant.Board!.Candidate;
            object kind = (candidate.Family, candidate.ClosedForm?.Shifter, candidate.ClosedForm?.Orders);
            if (!kind.Equals(lastKind))
                yield return new Point(double.NaN, double.NaN);
            lastKind = kind;
            yield return new Point(
                variant.Ratio,
                candidate.Lines.FirstOrDefault(line => line.Role == role)?.ImpedanceOhms ?? double.NaN
            );
        }
    }
}
