namespace RatRace.Export;

/// <summary>A launch in a few sentences, for the terminal, the page and the datasheet alike.</summary>
internal static class LaunchText
{
    /// <summary>At low frequencies the seam is for strength, and a figure for the launch without it would only puzzle.</summary>
    private const double LeastSeamDb = 1;

    /// <summary>Its own return loss, and then what its mounting must not leave out. None without connectors.</summary>
    public static IEnumerable<string> Of(Prediction prediction)
    {
        if (prediction.Launch is not Launch launch)
            yield break;

        IReadOnlyList<FrequencyRange> bands = prediction.Spec.Bands;
        yield return Alone(launch, Criterion.ReturnLoss.Format(launch.ReturnLossDb(bands)));
        if (!launch.HasSeam)
            yield break;

        string about = launch.Model == LaunchModel.Field ? "" : "about ";
        double withoutDb = launch.ReturnLossWithoutSeamDb(bands);
        bool matters = withoutDb < launch.ReturnLossDb(bands) - LeastSeamDb;
        yield return "The seam must be soldered: each flange to the ground plane, all along the underside."
            + (matters ? $" Without it a launch has {about}{Criterion.ReturnLoss.Format(withoutDb)}." : "");
    }

    private static string Alone(Launch launch, string returnLoss)
    {
        if (launch.Model == LaunchModel.Estimate)
            return $"A draft's launch is untuned, and its figures are an estimate: once tuned, one alone has about {returnLoss} of return loss.";

        string noSeam = launch.Connector.IsClamped ? "" : ", with no seam";
        string plain = launch.Shape is null ? $"The launches are an earlier release's plain pads{noSeam}. " : "";
        return launch.Model == LaunchModel.Field
            ? $"{plain}One launch alone has {returnLoss} of return loss, by the 3-D solver."
            : $"{plain}One alone is estimated to have {returnLoss} of return loss, which the verdict leaves out.";
    }
}
