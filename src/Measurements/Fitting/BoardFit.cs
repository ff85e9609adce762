namespace RatRace.Measurements;

/// <summary>Finds the board that was really built, from its measurement.</summary>
internal static class BoardFit
{
    public static Fit Find(Prediction prediction, Measurement raw, CancellationToken cancellation)
    {
        CheckedSpec spec = prediction.Spec;
        Fit first = LaunchChoice.Best(spec, prediction, raw, cancellation);
        if (spec.Values.Tune != Tuning.Field || first.Quality == FitQuality.Poor || !first.FindsChange)
            return first;

        // Height and etching also change the coupling between lines, which only the field solver sees. So the board is
        // solved as first fitted, and fitted again from there.
        if (SolveAsBuilt(prediction, first, cancellation) is not Prediction solved)
            return first;
        Fit second = LaunchChoice.Best(spec, solved, raw, cancellation);
        return second.Residual < first.Residual ? second : first;
    }

    /// <returns>Null if the fitted values make no board that can be solved.</returns>
    private static Prediction? SolveAsBuilt(Prediction prediction, Fit fit, CancellationToken cancellation)
    {
        try
        {
            var built = CheckedSpec.Of(AsBuilt(prediction, fit) with { Fold = null });
            Skeleton etched = prediction.Skeleton.Etched(built.Rules.Etch - prediction.Spec.Rules.Etch);
            return FieldModel.Predict(built, etched, prediction.Launch, fineness: 1, cancellation);
        }
        catch (Exception error) when (error is InvalidInputException or NoBoardException)
        {
            return null;
        }
    }

    /// <summary>A value that was held stays exactly as the design has it.</summary>
    public static DesignSpec AsBuilt(Prediction prediction, Fit fit)
    {
        const int Decimals = 4;
        DesignSpec designed = prediction.Spec.Values;
        Allowed allowedEtch = SpecOptions.EtchMillimetres;
        double etch = Math.Clamp(Math.Round(fit.Etch.Value, Decimals), allowedEtch.Least, allowedEtch.Most);
        return designed with
        {
            Er = fit.Er.IsHeld ? designed.Er : Math.Round(fit.Er.Value, Decimals),
            Height = fit.Height.IsHeld
                ? designed.Height
                : Length.FromMillimetres(Math.Round(fit.Height.Value, Decimals)),
            Etch = fit.Etch.IsHeld ? designed.Etch : Length.FromMillimetres(etch),
            Fold = FoldNotation.Write(prediction.Skeleton),
        };
    }
}
