namespace RatRace.Measurements;

/// <summary>Finds the board that was really built, from its measurement.</summary>
internal static class BoardFit
{
    private const int MostSolves = 3;

    /// <summary>A fit that leaves less than this share of the last one's residual has not settled.</summary>
    private const double StillFalling = 0.75;

    /// <param name="first">The fit that varies the saved response.</param>
    /// <param name="board">Null for copper whose board is not known.</param>
    public static Fit Refine(
        Prediction prediction,
        Measurement raw,
        Fit first,
        Board? board,
        CancellationToken cancellation
    )
    {
        CheckedSpec spec = prediction.Spec;
        if (spec.Values.Tune != Tuning.Field || first.Quality == FitQuality.Poor || !first.FindsChange)
            return first;

        // Height and etching also change the coupling between lines, which only the field solver sees. So the board is
        // solved as fitted, and fitted again from there.
        Fit best = first;
        for (int solve = 0; solve < MostSolves; solve++)
        {
            if (SolveAsBuilt(prediction, best, board, cancellation) is not Prediction solved)
                break;
            Fit next = LaunchChoice.Best(spec, solved, raw, first.Coupon, cancellation);
            double left = next.Residual / best.Residual;
            best = left < 1 ? next : best;
            if (left > StillFalling)
                break;
        }
        return best;
    }

    /// <returns>Null if the fitted values make no board that can be solved.</returns>
    private static Prediction? SolveAsBuilt(
        Prediction prediction,
        Fit fit,
        Board? board,
        CancellationToken cancellation
    )
    {
        try
        {
            var built = CheckedSpec.Of(SecondSpin(prediction, fit, board: null));
            Skeleton etched = prediction.Skeleton.Etched(built.Rules.Etch - prediction.Spec.Rules.Etch);
            Box outline = board?.SkeletonOutline
                ?? prediction.Spec.FrameAround(prediction.Skeleton.Traces).Outline(prediction.Skeleton.Traces);
            return FieldModel.Predict(built, etched, outline, prediction.Fittings, fineness: 1, cancellation);
        }
        catch (Exception error) when (error is InvalidInputException or NoBoardException)
        {
            return null;
        }
    }

    /// <param name="board">Null for copper whose board is not known.</param>
    public static DesignSpec SecondSpin(Prediction prediction, Fit fit, Board? board) =>
        AsBuilt(prediction, fit) with
        {
            Revision = Revisions.After(prediction.Spec.Values.Revision),
            Fold = board is null
                ? FoldNotation.Write(prediction.Skeleton)
                : FoldNotation.Write(prediction.Skeleton, FirstBoard.Of(board)),
        };

    /// <summary>A value that was held stays exactly as the design has it, and so does all that is ordered.</summary>
    private static DesignSpec AsBuilt(Prediction prediction, Fit fit)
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
            LossTangent = fit.Coupon is null ? designed.LossTangent : Math.Round(fit.Coupon.LossTangent, Decimals),
            OrderedEr = prediction.Spec.Build.Er,
            OrderedHeight = Length.FromMillimetres(prediction.Spec.Build.HeightMm),
            BoardThickness = Length.FromMillimetres(prediction.Spec.BoardThickness),
            Etch = fit.Etch.IsHeld ? designed.Etch : Length.FromMillimetres(etch),
        };
    }
}
