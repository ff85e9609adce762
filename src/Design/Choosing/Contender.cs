namespace RatRace.Design;

/// <summary>How much is known of a contender. Each stage costs several times as much as the one before.</summary>
internal enum Stage
{
    /// <summary>Only the kind of ring.</summary>
    Kind,

    /// <summary>A ring of ideal lines, with a layout and a clearance.</summary>
    Ring,

    /// <summary>A board, tuned in the circuit model.</summary>
    Draft,

    /// <summary>Tuned on the field solver's coarse mesh.</summary>
    Coarse,

    /// <summary>Tuned and swept on its fine one.</summary>
    Solved,
}

/// <summary>Where a contender's ring comes from.</summary>
internal enum RingKind
{
    /// <summary>The closed forms, at single frequencies.</summary>
    Papers,

    /// <summary>Any other on a solid ground.</summary>
    Solid,
    Crossover,
}

/// <summary>What a contender has in common with others, which will fare much as it does.</summary>
/// <param name="Tightness">0 for the usual clearance, 1 for a closer one that a draft can still judge, and more for any other.</param>
/// <param name="Shape">As <see cref="Ring.Shape"/>.</param>
internal sealed record Traits(RingKind Kind, Outputs Layout = Outputs.Auto, int Tightness = 0, string Shape = "")
{
    public bool CutsGround => Kind == RingKind.Crossover;
}

/// <summary>What came of taking a contender to its next stage.</summary>
/// <param name="Next">The rings of a kind, or else the one contender that it has become.</param>
/// <param name="Work">As <see cref="Workload"/> counts it.</param>
/// <param name="Refusal">Why there is none, if there is none.</param>
internal sealed record Outcome(IReadOnlyList<Contender> Next, double Work, NoBoardException? Refusal = null);

/// <summary>Something that may become the chosen board.</summary>
/// <param name="WorkLeft">To finish it, as far as that is known: for a kind or a ring, only its next step's.</param>
/// <param name="Advance">Takes it to its next stage.</param>
internal sealed record Contender(Stage Stage, Traits Traits, Score Score, double WorkLeft, Func<Outcome> Advance)
{
    /// <summary>The share of the size limit that a ring will take at least; 0 without a limit.</summary>
    public double Crowding { get; init; }

    /// <summary>Null for a kind.</summary>
    public Rating? Rating { get; init; }

    /// <summary>Null until it has been folded.</summary>
    public JudgedBoard? Board { get; init; }

    /// <summary>Does the work that only a chosen board needs. Null unless it is a draft, or has been solved.</summary>
    public Func<CouplerDesign>? Finish { get; init; }
}
