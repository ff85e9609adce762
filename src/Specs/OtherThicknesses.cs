namespace RatRace.Specs;

/// <summary>A spec on each other thickness of its laminate: from the fab's list, or else from its maker's stock.</summary>
internal static class OtherThicknesses
{
    /// <returns>The nearest first, each with the connector that auto gives it.</returns>
    public static IEnumerable<CheckedSpec> Of(CheckedSpec spec)
    {
        DesignSpec open = spec.Given with
        {
            Connector = null,
            BoardThickness = null,
            OrderedHeight = null,
            ErRoughness = null,
        };
        return Listed(spec, open)
            .Select(other => IfValid(other, spec.Catalogue))
            .OfType<CheckedSpec>()
            .Where(other => !Build.AreSame(other.BoardThickness, spec.BoardThickness))
            .OrderBy(other => Math.Abs(Math.Log(other.BoardThickness / spec.BoardThickness)));
    }

    private static IEnumerable<DesignSpec> Listed(CheckedSpec spec, DesignSpec open)
    {
        if (spec.Build.Fab is Fab fab)
        {
            return from sold in fab.StackUpsOf(spec.Laminate, open.Layers)
                select open with
                {
                    BoardThickness = sold.BoardThickness,
                    Height = sold.Height,
                };
        }

        // Without a fab, the only four-layer board that is known is the usual one.
        return open.Layers == 2 ? spec.Laminate.Heights.Select(height => open with { Height = height }) : [open];
    }

    /// <returns>Null if something else that was given, such as a tolerance, does not suit this thickness.</returns>
    private static CheckedSpec? IfValid(DesignSpec spec, Catalogue catalogue)
    {
        try
        {
            return CheckedSpec.Of(spec, catalogue);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}
