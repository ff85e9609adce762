namespace RatRace;

/// <summary>The laminates, fabs and connectors that a spec can name.</summary>
public sealed class Catalogue
{
    internal Catalogue(IReadOnlyList<Laminate> laminates, IReadOnlyList<Fab> fabs, IReadOnlyList<Connector> parts)
    {
        Laminates = laminates;
        Fabs = fabs;
        Parts = parts;
        Connectors = [.. parts.Select(part => new EdgeConnector(part))];
    }

    /// <summary>Those that ratrace comes with.</summary>
    public static Catalogue BuiltIn { get; } = CatalogueJson.ReadBuiltIn();

    /// <summary>Each by the id that <c>DesignSpec.Substrate</c> takes.</summary>
    public IReadOnlyList<Laminate> Laminates { get; }

    /// <summary>Each by the id that <c>DesignSpec.Fab</c> takes.</summary>
    public IReadOnlyList<Fab> Fabs { get; }

    /// <summary>Each by the id that <c>DesignSpec.Connector</c> takes.</summary>
    public IReadOnlyList<EdgeConnector> Connectors { get; }

    /// <summary>The connectors in full.</summary>
    internal IReadOnlyList<Connector> Parts { get; }

    /// <summary>The caller's own entries, and then the built-in ones that they do not replace.</summary>
    /// <param name="own">As <c>DesignSpec.Catalogue</c>: a file's path, its JSON, or null for none.</param>
    /// <exception cref="InvalidInputException">The entries cannot be read, or make no sense.</exception>
    public static Catalogue With(string? own)
    {
        if (own is null)
            return BuiltIn;
        using var culture = new InvariantCulture();
        return InvalidInputException.Naming("catalogue", () =>
        {
            Catalogue read = CatalogueJson.Read(own);
            var both = new Catalogue(
                [.. read.Laminates.UnionBy(BuiltIn.Laminates, laminate => UserText.Key(laminate.Id))],
                [.. read.Fabs.UnionBy(BuiltIn.Fabs, fab => UserText.Key(fab.Id))],
                [.. read.Parts.UnionBy(BuiltIn.Parts, connector => UserText.Key(connector.Part))]
            );
            CatalogueChecks.Check(both);
            return both;
        });
    }

    /// <summary>One catalogue's JSON with one more connector, unless it has a part of that number.</summary>
    /// <param name="own">As <c>DesignSpec.Catalogue</c>.</param>
    internal static string? Keeping(string? own, Connector? connector)
    {
        if (own is null || connector is null || With(own).Parts.Any(part => part.IsCalled(connector.Part)))
            return own;
        Catalogue read = CatalogueJson.Read(own);
        return CatalogueJson.Write(new Catalogue(read.Laminates, read.Fabs, [.. read.Parts, connector]));
    }

    internal Laminate FindLaminate(string name)
    {
        if (Laminates.FirstOrDefault(laminate => laminate.IsCalled(name)) is Laminate found)
            return found;
        string hint = UserText.DidYouMean(name, Laminates.Select(laminate => laminate.Id));
        throw new InvalidInputException(
            InvalidInputKind.UnknownName,
            $"{UserText.Quote(name)} is no laminate that ratrace knows.{hint} "
                + "The catalogue lists them; er, height and loss-tangent describe any other.",
            "substrate"
        );
    }

    internal Fab FindFab(string name)
    {
        Fab? named = Fabs.FirstOrDefault(fab => UserText.Key(fab.Name) == UserText.Key(name));
        string id = named?.Id
            ?? InvalidInputException.Naming("fab", () => UserText.OneOf(name, Fabs.Select(fab => fab.Id)));
        return Fabs.First(fab => fab.Id == id);
    }

    /// <param name="name">A part number, with or without its maker.</param>
    internal Connector FindConnector(string name)
    {
        Connector? exact = Parts.FirstOrDefault(part => part.IsCalled(name));
        Connector? afterMaker = Parts.Where(part => part.Ends(name)).MaxBy(part => part.Part.Length);
        if ((exact ?? afterMaker) is Connector found)
            return found;
        string[] words = ["none", "auto", .. Parts.Select(part => part.Part)];
        throw new InvalidInputException(
            InvalidInputKind.UnknownName,
            $"{UserText.Quote(name)} is no connector that ratrace knows.{UserText.DidYouMean(name, words)} It knows {string.Join(", ", words)}.",
            "connector"
        );
    }

    /// <summary>Those of the user's entries that a design needs, as JSON, so that its design file stands alone.</summary>
    /// <returns>Null if it needs none.</returns>
    internal string? OwnEntries(Laminate laminate, Fab? fab, Connector? connector)
    {
        if (ReferenceEquals(this, BuiltIn))
            return null;
        var needed = (fab?.OffersEver ?? []).Select(offer => FindLaminate(offer.Substrate)).Prepend(laminate);
        Laminate[] laminates =
        [
            .. needed
                .DistinctBy(entry => entry.Id)
                .Where(entry => !BuiltIn.Laminates.Any(known => ReferenceEquals(known, entry))),
        ];
        Fab[] fabs = fab is null || BuiltIn.Fabs.Any(known => ReferenceEquals(known, fab)) ? [] : [fab];
        Connector[] parts =
            connector is null || BuiltIn.Parts.Any(known => ReferenceEquals(known, connector)) ? [] : [connector];
        bool needsNone = laminates.Length + fabs.Length + parts.Length == 0;
        return needsNone ? null : CatalogueJson.Write(new Catalogue(laminates, fabs, parts));
    }

    /// <summary>Every entry with its source, in the form that <see cref="With"/> reads.</summary>
    public string ToJson() => CatalogueJson.Write(this);
}
