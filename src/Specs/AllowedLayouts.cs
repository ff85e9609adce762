namespace RatRace.Specs;

/// <summary>Where a spec lets the outputs be.</summary>
internal static class AllowedLayouts
{
    /// <exception cref="InvalidInputException">The layout that is asked for cannot be had.</exception>
    public static Outputs[] Of(DesignSpec values, RingSpec electrical, IReadOnlyList<Trace>? fold)
    {
        // Opposite outputs are the inputs' mirror images, and so have their width.
        bool transforms = !electrical.Impedances.AreEqual || electrical.Ring is { HasTransformer: true };
        if (transforms && (fold is null ? values.Outputs : CheckedSpec.LayoutOf(fold)) == Outputs.Opposite)
        {
            throw new InvalidInputException(
                InvalidInputKind.Conflict,
                $"A z-out other than z0, like a ring with an output chain, needs the outputs together. Set {(fold is null ? "outputs" : "fold")} to auto.",
                "z-out"
            );
        }
        bool wantsPair = electrical.Duty.LoadedPort is not null || transforms;
        if (fold is null && values.Outputs == Outputs.Auto && wantsPair)
            return [Outputs.Together];

        // A pitch means other places in each layout.
        if (fold is null && values is { Outputs: Outputs.Auto, PortPitch: not null })
            return [Outputs.Opposite];
        if (fold is null)
            return values.Outputs == Outputs.Auto ? [Outputs.Opposite, Outputs.Together] : [values.Outputs];

        Outputs folded = CheckedSpec.LayoutOf(fold);
        if (values.Outputs == Outputs.Auto || values.Outputs == folded)
            return [folded];
        throw new InvalidInputException(
            InvalidInputKind.Conflict,
            $"outputs is {UserText.Word(values.Outputs)}, but fold has them {UserText.Word(folded)}. Set one of the two to auto.",
            "outputs"
        );
    }
}
