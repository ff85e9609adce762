namespace RatRace.Specs;

/// <summary>One option: a flag, a key of a design file, and a property of <see cref="DesignSpec"/>.</summary>
/// <param name="Meaning">One line for the help.</param>
internal abstract record SpecOption(string Name, string Meaning)
{
    /// <summary>What is used when the property is null. Other defaults are read from <see cref="DesignSpec"/> itself.</summary>
    public string? WhenAuto { get; init; }

    /// <summary>The word that stands for null in a design file.</summary>
    public string AutoWord { get; init; } = "auto";

    /// <summary>A released name that means the same.</summary>
    public string? Alias { get; init; }

    /// <summary>The option that this one sets in other terms. Files that ratrace writes hold that one alone.</summary>
    public string? StandsFor { get; init; }

    /// <summary>Whether "auto" sets it back to its default.</summary>
    public bool TakesAuto { get; init; } = true;

    public Allowed? Range { get; init; }

    public abstract string Unit { get; }

    /// <summary>Empty if the option must be given.</summary>
    public string Default
    {
        get
        {
            if (WhenAuto is not null)
                return WhenAuto;
            object? value = ValueIn(new DesignSpec());
            return value is double or int ? $"{value}{Unit}" : $"{value ?? AutoWord}";
        }
    }

    public string Help => Default.Length > 0 ? $"{Meaning} [{Default}]" : Meaning;

    /// <summary>Sets the option from text.</summary>
    public abstract DesignSpec Apply(DesignSpec spec, string text);

    /// <summary>Reads a value for this option. An error then names the option, and suggests only values that it takes.</summary>
    public abstract TResult Explaining<TResult>(Func<TResult> read);

    /// <summary>A number, a string or null, as a design file holds it.</summary>
    public abstract object? ValueIn(DesignSpec spec);

    /// <exception cref="InvalidInputException">The option's value is outside its range.</exception>
    public abstract void Check(DesignSpec spec);
}

/// <summary>An option whose property has a given type.</summary>
internal sealed record SpecOption<T>(
    string Name,
    string Meaning,
    ValueKind<T> Kind,
    Func<DesignSpec, T> Get,
    Func<DesignSpec, T, DesignSpec> Set
) : SpecOption(Name, Meaning)
{
    public override string Unit => Kind.Unit;

    public override DesignSpec Apply(DesignSpec spec, string text)
    {
        if (TakesAuto && UserText.Key(text) == "auto")
            return Set(spec, Get(new DesignSpec()));
        return Set(spec, Explaining(() => Read(text)));
    }

    public override TResult Explaining<TResult>(Func<TResult> read) => InvalidInputException.Naming(Name, () =>
        {
            try
            {
                return read();
            }
            catch (InvalidInputException error) when (error.Fault is string fault)
            {
                string[] readings = [.. error.Readings.Where(Takes)];
                if (readings.Length > 0)
                    throw InvalidInputException.Ambiguous(fault, readings);
                if (Kind.Example is string example)
                    throw InvalidInputException.Mistyped(fault, example);
                throw;
            }
        });

    public override object? ValueIn(DesignSpec spec) => Kind.Write(Get(spec));

    public override void Check(DesignSpec spec)
    {
        foreach (double number in Kind.Numbers(Get(spec)))
            Range?.Check(Name, number, Kind.Unit);
    }

    private T Read(string text) => Kind.Read(Shorthand.Expanded(Name, text));

    private bool Takes(string text)
    {
        try
        {
            Check(Set(new DesignSpec(), Read(text)));
            return true;
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }
}
