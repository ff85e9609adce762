namespace RatRace.Design;

/// <summary>A change to a spec that might mend it, and has yet to be tried.</summary>
/// <param name="Words">What to do, as the start of a sentence.</param>
/// <param name="Options">As <see cref="Remedy.Options"/>.</param>
internal sealed record Change(RemedyKind Kind, string Words, IReadOnlyDictionary<string, string> Options)
{
    public const string Auto = "auto";

    public static Change Setting(RemedyKind kind, string words, string option, string value) =>
        new(kind, words, new Dictionary<string, string> { [option] = value });

    /// <summary>This change, and one that it needs first.</summary>
    public Change After(Change? first)
    {
        if (first is null)
            return this;
        string joint = Words.Contains(", and ", StringComparison.Ordinal) ? ", " : ", and ";
        string words = $"{first.Words}{joint}{char.ToLowerInvariant(Words[0])}{Words[1..]}";
        return new Change(Kind, words, first.Options.Concat(Options).ToDictionary());
    }

    /// <returns>Null if it makes the spec wrong.</returns>
    public CheckedSpec? AppliedTo(DesignSpec spec)
    {
        try
        {
            var changed = CheckedSpec.Of(spec.With(new Remedy(Kind, Words, Options)));
            ConnectorChoice.CheckMounts(changed);
            return changed;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    /// <param name="board">The good board that the change gave.</param>
    /// <param name="model">The model that found it good.</param>
    public Remedy ToRemedy(JudgedBoard board, string model)
    {
        Box outline = board.Ring.ToBoard().Outline;
        string kind = board.Ring.Candidate.Ring.CutsGround && Kind != RemedyKind.Ground ? ", with a crossover," : "";
        Standing loss = board.Assessment.Verdict.Loss;
        string description =
            $"{Words}. In the {model}, a board of {outline.Width:0} x {outline.Height:0} mm{kind} "
            + $"then keeps the limits, with {loss.Format(loss.Worst)} of loss.";
        return new Remedy(Kind, description, Options);
    }
}
