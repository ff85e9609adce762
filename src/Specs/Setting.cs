namespace RatRace.Specs;

/// <summary>An option's value as a person wrote it.</summary>
/// <param name="Place">The file and line that it came from; null for a flag.</param>
internal sealed record Setting(SpecOption Option, string Text, string? Place = null)
{
    private bool IsPercentage => Shorthand.IsPercentage(Option.Name, Text);

    /// <summary>
    /// The spec that some settings make, checked. Of two settings of one option, the later holds. An error gives the
    /// place of the setting at fault.
    /// </summary>
    /// <param name="start">The spec that they change; by default, one that has yet to be given its bands.</param>
    /// <param name="complete">Adds what the caller gives later, such as a sweep's second band, so that it can be checked.</param>
    public static DesignSpec Combine(
        IReadOnlyList<Setting> settings,
        DesignSpec? start = null,
        Func<DesignSpec, DesignSpec>? complete = null
    )
    {
        if (start is null && settings.All(setting => setting.Option.Name != "f1"))
        {
            throw new InvalidInputException(
                InvalidInputKind.Value,
                "f1 is missing. Give the first band as f1, like 2400-2484MHz or 0.9GHz, and a second as f2.",
                "f1"
            );
        }

        Setting? LastOf(string? option) => settings.LastOrDefault(setting => setting.Option.Name == option);

        complete ??= spec => spec;
        try
        {
            DesignSpec spec = start ?? new DesignSpec();
            foreach (Setting setting in settings.Where(setting => !setting.IsPercentage))
                spec = setting.Option.Apply(spec, setting.Text);

            // A percentage comes last, since any other setting may change the value that it is a share of.
            foreach (Setting setting in settings.Where(item => item.IsPercentage && item == LastOf(item.Option.Name)))
                spec = setting.ApplyPercentage(spec, complete);

            SpecChecks.Check(complete(spec));
            return spec;
        }
        catch (InvalidInputException error) when (LastOf(error.Option)?.Place is string place)
        {
            throw new InvalidInputException(error.Kind, $"{place}: {error.Message}", error.Option);
        }
    }

    private DesignSpec ApplyPercentage(DesignSpec spec, Func<DesignSpec, DesignSpec> complete)
    {
        // Tolerances from before have no bearing on the nominal values, and may no longer suit them.
        DesignSpec exact = spec with { ErTolerance = null, HeightTolerance = null };
        DesignSpec nominal = CheckedSpec.Of(complete(exact)).Values;
        string plain = Option.Explaining(() => Shorthand.OfPercentage(Option.Name, Text, nominal));
        return Option.Apply(spec, plain);
    }
}
