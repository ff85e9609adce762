namespace RatRace.Simulation;

/// <summary>Where a strip is cut into cells. Charge and current crowd to its edges and corners, so the cells do too.</summary>
/// <param name="Height">The laminate's, which sets how far that crowding reaches into a wide strip.</param>
/// <param name="Wavelength">The shortest along a line.</param>
/// <param name="Fineness">1 is the pattern as it is; 2 halves each of its cells both ways.</param>
internal sealed record Grading(double Height, double Wavelength, double Fineness)
{
    /// <summary>As shares of a strip's <see cref="Scale"/>: one more cut from each edge of a wide strip, and the narrowest cell that a step may add.</summary>
    private const double WideStripCut = 0.45;
    private const double Sliver = 0.055;

    /// <summary>In laminate heights: a strip wider than this is wide.</summary>
    private const double WideStrip = 5;

    /// <summary>In laminate heights: however wide a strip, the crowding reaches no further into it.</summary>
    private const double WidestScale = 3;

    /// <summary>What a straight ends in.</summary>
    public enum End
    {
        Plain,
        Corner,

        /// <summary>Even a slight one needs short cells, since it cuts off the edge cells' current.</summary>
        Step,

        Open,
    }

    public MeshPattern Pattern { get; init; } = MeshPattern.Standard;

    /// <summary>The longest cell along a line.</summary>
    public double Longest => Wavelength / Pattern.CellsPerWavelength;

    /// <summary>Whether copper that is its own mirror image is meshed as a half, which takes a quarter of the work.</summary>
    public bool UsesMirror { get; init; } = true;

    /// <summary>The straight line added at each port, to keep the source's own field away from the board.</summary>
    public double PortLead => 4 * Height;

    public static Grading For(Substrate substrate, double frequency, double fineness)
    {
        // That of a wide line, which has about four fifths of its field in the laminate.
        double effectiveEr = 0.2 + 0.8 * substrate.Er;
        double wavelength = 2 * Math.PI / (Physics.Wavenumber(frequency) * Math.Sqrt(effectiveEr));
        return new Grading(substrate.Height, wavelength, fineness);
    }

    /// <summary>The distance over which charge and current vary across a strip.</summary>
    public double Scale(double width) => Math.Min(width, WidestScale * Height);

    /// <summary>Cuts across a strip, from its centre, with more at the edges of a narrower strip that it meets.</summary>
    public double[] Across(double width, double narrower)
    {
        double scale = Scale(width);
        double edge = width / 2;
        List<double> cuts = [.. Pattern.EdgeCuts.Select(cut => edge - cut * scale)];
        if (width > WideStrip * Height)
            cuts.Add(edge - WideStripCut * scale);

        if (narrower < width)
        {
            foreach (double cut in Pattern.NarrowerCuts.Select(share => narrower / 2 + share * Scale(narrower)))
            {
                bool leavesNoSliver = cuts.All(other => Math.Abs(other - cut) > Sliver * Scale(narrower));
                if (cut < edge && leavesNoSliver)
                    cuts.Add(cut);
            }
        }

        return Refined([.. cuts.Concat(cuts.Select(cut => -cut)).Order()], Fineness);
    }

    /// <summary>Cuts along a straight, from its start: graded at both ends, and even between.</summary>
    public double[] Along(double length, double width, End start, End end)
    {
        double[] first = [.. FromEnd(start, length, width)];
        double[] last = [.. FromEnd(end, length, width).Select(cut => length - cut).Reverse()];
        double middle = last[0] - first[^1];
        int count = (int)Math.Ceiling(middle / Longest);
        var between = Enumerable.Range(1, count - 1).Select(i => first[^1] + middle * i / count);
        return Refined([.. first, .. between, .. last], Fineness);
    }

    /// <summary>Cuts from 0 to 1.</summary>
    public double[] Even(int cells) =>
        Refined([.. Enumerable.Range(0, cells + 1).Select(i => (double)i / cells)], Fineness);

    /// <summary>The distances of cuts from one end of a straight, of which they take less than a third.</summary>
    private IEnumerable<double> FromEnd(End kind, double length, double width)
    {
        double[] shares = kind switch
        {
            End.Open => Pattern.OpenEndCuts,
            End.Step => Pattern.StepCuts,
            End.Corner => Pattern.CornerCuts,
            _ => [0],
        };
        return shares.Select(share => share * Scale(width)).Where(cut => cut < Math.Min(length / 3, Longest));
    }

    /// <summary>A pattern's cuts at a fineness, graded as they are.</summary>
    private static double[] Refined(double[] cuts, double fineness)
    {
        int cells = cuts.Length - 1;
        int count = Math.Max(1, (int)Math.Round(cells * fineness));
        var refined = new double[count + 1];
        for (int i = 0; i <= count; i++)
        {
            int below = Math.Min(cells - 1, i * cells / count);
            double share = (double)i * cells / count - below;
            refined[i] = double.Lerp(cuts[below], cuts[below + 1], share);
        }
        return refined;
    }
}
