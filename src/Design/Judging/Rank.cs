namespace RatRace.Design;

/// <summary>The order of boards: more is better, and each member decides only between boards that are equal in those before it.</summary>
/// <param name="Looseness">Lines that are folded closer couple more than a draft can see, so that is a last resort.</param>
/// <param name="Value">Of a board that is fit to order, its merit. Of any other, how near it comes.</param>
internal readonly record struct Rank(bool IsFit, bool IsSolid, bool IsPapers, int Looseness, double Value)
    : IComparable<Rank>
{
    /// <summary>Of two boards that both fall short, one with a crossover must have its error smaller by this factor: 2 dB.</summary>
    private const double FarNearer = 1.26;

    /// <param name="tightness">The place of its clearance among the spec's.</param>
    public static Rank Of(Score score, bool cutsGround, int tightness) =>
        score.IsFit
            ? new Rank(IsFit: true, !cutsGround, score.PapersError <= 1, -tightness, score.Points)
            : default(Rank) with
            {
                Value = -score.Error * (cutsGround ? FarNearer : 1),
            };

    public static bool operator <(Rank a, Rank b) => a.CompareTo(b) < 0;

    public static bool operator >(Rank a, Rank b) => a.CompareTo(b) > 0;

    public int CompareTo(Rank other) =>
        (IsFit, IsSolid, IsPapers, Looseness, Value).CompareTo(
            (other.IsFit, other.IsSolid, other.IsPapers, other.Looseness, other.Value)
        );
}
