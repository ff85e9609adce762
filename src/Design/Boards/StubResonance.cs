namespace RatRace.Design;

/// <summary>Keeps a shorted stub, and the branches of a forked one, from the lengths at which they ring. <see cref="Forks"/> says why.</summary>
internal static class StubResonance
{
    /// <summary>The cost of entering a resonant range by all of its length.</summary>
    private const double WallWeight = 2e3;

    /// <summary>Keeps each branch on the side of each resonant range that it is nearer.</summary>
    public static IEnumerable<Penalty> Walls(RingSpec spec, Layout layout)
    {
        foreach (var (index, trace) in layout.Traces.Index())
        {
            if (trace.Role == TraceRole.Short)
            {
                double longest =
                    double.DegreesToRadians(ShortedStubPart.MostDegrees)
                    / new Microstrip(spec.Substrate, trace.Width).At(spec.Highest).Beta;
                yield return Penalty.AtLeast(longest, layout.Length(index), WallWeight / (longest * longest));
            }
            if (trace.Role != TraceRole.Branch)
                continue;
            Linear length = layout.Length(index) - (trace.RunCount - 1) * FoldRules.MitreShortfall * trace.Width;
            foreach (LengthRange range in Forks.ResonantLengths(spec, new Microstrip(spec.Substrate, trace.Width)))
            {
                double weight = WallWeight / (range.Shortest * range.Shortest);
                bool isBelow = length.Constant < (range.Shortest + range.Longest) / 2;
                yield return isBelow
                    ? Penalty.AtLeast(range.Shortest, length, weight)
                    : Penalty.AtLeast(length, range.Longest, weight);
            }
        }
    }
}
