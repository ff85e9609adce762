namespace RatRace.Export;

/// <summary>
/// The reference impedances that a file gives in its comments. An analyser writes a <see cref="PortZComment"/>. Field
/// solvers such as HFSS write "Port Impedance" for each point or for the whole file, which may run on over several lines.
/// </summary>
internal sealed class ImpedanceComments
{
    private const string Opening = "Port Impedance";
    private const string Remedy = "Export it renormalised to 50 Ω";

    /// <summary>Impedances within this share of each other are the same, as far as a file's digits tell.</summary>
    private const double Alike = 1e-3;

    private readonly List<Comment> _comments = [];
    private readonly List<Complex> _portZ = [];
    private bool _mayRunOn;
    private bool _saysRenormalised;
    private bool _saysNotRenormalised;

    /// <param name="text">What follows the '!'.</param>
    public void Read(ReadOnlySpan<char> text, int line)
    {
        _portZ.AddRange(PortZComment.Impedances(text));
        _saysRenormalised |= text.Contains("renormali", StringComparison.OrdinalIgnoreCase);
        _saysNotRenormalised |= text.Contains("not renormali", StringComparison.OrdinalIgnoreCase);

        bool opens = text.StartsWith(Opening, StringComparison.OrdinalIgnoreCase);
        if (!opens && !_mayRunOn)
            return;

        // Prose may open with the same words, and has more than numbers after them.
        List<double>? numbers = TouchstoneNumbers.AllOf(opens ? text[Opening.Length..].TrimStart("s:= ") : text);
        _mayRunOn = numbers is not null;
        if (numbers is null)
            return;
        if (opens)
            _comments.Add(new Comment(numbers, line));
        else
            _comments[^1].Numbers.AddRange(numbers);
    }

    /// <summary>A line of data ends a comment.</summary>
    public void EndComment() => _mayRunOn = false;

    /// <summary>The references of each point, in the file's order.</summary>
    /// <param name="declared">By the header; null if it declares none.</param>
    /// <param name="warn">Takes what was assumed, as a phrase that follows the file's name.</param>
    public Complex[][] References(Complex[]? declared, int ports, int points, Action<string> warn)
    {
        if (_portZ.Count > 0)
            return ForEachPoint([ByPortZ(ports, warn)], points);
        if (declared is null || _saysNotRenormalised)
            return Required(declared is null ? "its R has no value" : "the data is not renormalised", ports, points);

        // A renormalised export may still list the impedances that its ports had before.
        Complex[][] asDeclared = [.. Enumerable.Repeat(declared, points)];
        Complex[][] commented = [.. _comments.Select(comment => comment.Impedances(ports)).OfType<Complex[]>()];
        if (_saysRenormalised || commented.All(impedances => AreAlike(impedances, declared)))
            return asDeclared;

        bool isUsable = (commented.Length == 1 || commented.Length == points) && commented.All(HaveResistance);
        warn(
            $"has '{Opening}' comments that disagree with its option line. "
                + (isUsable ? "The comments were used" : "They are incomplete, so the option line was used")
                + "; to leave no doubt, export it renormalised to 50 Ω"
        );
        return isUsable ? ForEachPoint(commented, points) : asDeclared;
    }

    private static bool HaveResistance(Complex[] impedances) => impedances.All(ohms => ohms.Real > 0);

    private static bool AreAlike(Complex[] first, Complex[] second) =>
        first.Zip(second, (a, b) => (a - b).Magnitude <= Alike * b.Magnitude).All(isAlike => isAlike);

    private static Complex[][] ForEachPoint(Complex[][] commented, int points) =>
        commented.Length == points ? commented : [.. Enumerable.Repeat(commented[0], points)];

    private Complex[] ByPortZ(int ports, Action<string> warn)
    {
        // Power waves and travelling waves differ only on a complex reference, and the file does not say which it has.
        if (_portZ.Exists(ohms => ohms.Imaginary != 0))
            warn($"has a complex impedance in its PortZ comment, taken as that of travelling waves. {Remedy}");
        if (_portZ.Count == ports)
            return [.. _portZ];
        if (_portZ.Distinct().Count() == 1)
            return [.. Enumerable.Repeat(_portZ[0], ports)];
        throw new FormatException($"its PortZ comment gives {_portZ.Count} impedances for {ports} ports. {Remedy}");
    }

    private Complex[][] Required(string because, int ports, int points)
    {
        List<Complex[]> commented = [];
        foreach (Comment comment in _comments.Where(comment => comment.Numbers.Count > 0))
        {
            string subject = $"{because}, and the '{Opening}' comment on line {comment.Line}";
            Complex[] impedances = comment.Impedances(ports)
                ?? throw new FormatException($"{subject} does not give each port an impedance of its own. {Remedy}");
            if (!HaveResistance(impedances))
                throw new FormatException($"{subject} gives a port no resistance, as below cut-off. {Remedy}");
            commented.Add(impedances);
        }

        if (commented.Count != 1 && commented.Count != points)
            throw new FormatException($"{because}, and a point lacks its '{Opening}' comment. {Remedy}");
        return ForEachPoint([.. commented], points);
    }

    private sealed record Comment(List<double> Numbers, int Line)
    {
        /// <summary>From a resistance for each port, an impedance for each, or a diagonal matrix; else null.</summary>
        public Complex[]? Impedances(int ports)
        {
            if (Numbers.Count == ports)
                return [.. Numbers];
            if (Numbers.Count != 2 * ports && Numbers.Count != 2 * ports * ports)
                return null;

            Complex[] values = [.. Numbers.Chunk(2).Select(parts => new Complex(parts[0], parts[1]))];
            if (values.Length == ports)
                return values;

            Complex[] diagonal = [.. Enumerable.Range(0, ports).Select(port => values[port * ports + port])];
            double own = diagonal.Sum(ohms => ohms.Magnitude);
            double mutual = values.Sum(ohms => ohms.Magnitude) - own;
            return mutual <= Alike * own ? diagonal : null;
        }
    }
}
