namespace RatRace.Design;

/// <summary>What a board is ranked by, whichever model predicted it. The change from one model to the next is one too.</summary>
/// <param name="Error">The worst error over its limit that <c>min-yield</c> of the boards keep. Up to 1, it is fit to order.</param>
/// <param name="PapersError">Up to 1, it is a good one of the paper's rings.</param>
/// <param name="Points">Its <see cref="Merit"/>.</param>
internal readonly record struct Score(double Error, double PapersError, double Points)
{
    /// <summary>The <see cref="PapersError"/> of any other ring.</summary>
    public const double NotThePapers = 100;

    public bool IsFit => Error <= 1;

    public static Score operator +(Score a, Score b) =>
        new(a.Error + b.Error, a.PapersError + b.PapersError, a.Points + b.Points);

    public static Score operator -(Score a, Score b) => a + b * -1;

    public static Score operator *(Score score, double factor) =>
        new(score.Error * factor, score.PapersError * factor, score.Points * factor);
}
