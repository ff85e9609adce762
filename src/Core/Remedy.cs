namespace RatRace;

/// <summary>What a remedy changes. Later releases may add kinds.</summary>
public enum RemedyKind
{
    /// <summary>It leaves to ratrace a choice that the spec pinned.</summary>
    Unpin,

    /// <summary>It takes another laminate, thickness or number of layers.</summary>
    StackUp,

    /// <summary>It allows a larger board.</summary>
    Size,

    /// <summary>It eases one limit.</summary>
    Limit,

    /// <summary>It trims the widest bands.</summary>
    Bands,

    /// <summary>It cuts the ground for a crossover, keeps it solid, or moves a metal floor further off.</summary>
    Ground,

    /// <summary>It cools the board, takes its weakest part off it, or lowers the power.</summary>
    Power,

    /// <summary>It raises the lid, or leaves it off.</summary>
    Enclosure,

    /// <summary>No connectors, where their launches are what fails.</summary>
    Connector,
}

/// <summary>A change to a spec that failed, which was tried and gave a good board. <c>DesignSpec.With</c> makes it.</summary>
public sealed class Remedy
{
    internal Remedy(RemedyKind kind, string description, IReadOnlyDictionary<string, string> options)
    {
        Kind = kind;
        Description = description;
        Options = options;
    }

    /// <summary>What it changes, for a program to test.</summary>
    public RemedyKind Kind { get; }

    /// <summary>The change and what its trial gave, as one sentence for a person. Its wording may change.</summary>
    public string Description { get; }

    /// <summary>The options to set, by their names in a design file. No value has a space in it.</summary>
    public IReadOnlyDictionary<string, string> Options { get; }

    /// <summary>The description.</summary>
    public override string ToString() => Description;
}
