namespace RatRace.Design;

/// <summary>The order of boards: more is better, and each member decides only between boards that are equal in those before it.</summary>
/// <param name="IsRoomy">Lines that couple more than a draft can see are a last resort.</param>
/// <param name="Value">Of a board that is fit to order, its merit. Of any other, how near it comes.</param>
internal readonly record struct Rank(bool IsFit, bool IsSolid, bool IsPapers, bool IsRoomy, double Value)
    : IComparable<Rank>
{
    /// <summary>Of two boards that both fall short, one with a crossover must have its error smaller by this factor: 2 dB.</summary>
    private const double FarNearer = 1.26;

    /// <summary>Closer lines take longer to tune, and lean more on the solver. They must save about an eighth of the area.</summary>
    private const double PointsForACloserFold = 3;
    private const int Crowded = 2;

    /// <param name="tightness">As <see cref="Traits.Tightness"/>.</param>
    public static Rank Of(Score score, bool cutsGround, int tightness) =>
        score.IsFit
            ? new Rank(
                IsFit: true,
                !cutsGround,
                score.PapersError <= 1,
                tightness < Crowded,
                score.Points - PointsForACloserFold * tightness
            )
            : default(Rank) with
            {
                Value = -score.Error * (cutsGround ? FarNearer : 1),
            };

    public static bool operator <(Rank a, Rank b) => a.CompareTo(b) < 0;

    public static bool operator >(Rank a, Rank b) => a.CompareTo(b) > 0;

    public int CompareTo(Rank other) =>
        (IsFit, IsSolid, IsPapers, IsRoomy, Value).CompareTo(
            (other.IsFit, other.IsSolid, other.IsPapers, other.IsRoomy, other.Value)
        );
}
