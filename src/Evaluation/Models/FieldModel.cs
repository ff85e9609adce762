namespace RatRace.Evaluation;

/// <summary>Puts a spec's copper through the field solver.</summary>
internal static class FieldModel
{
    /// <summary>A board that was admitted for tuning may have grown to this many times the solver's limit since.</summary>
    private const double RoomToGrow = 1.2;

    /// <exception cref="NoBoardException">The copper needs too many cells.</exception>
    public static FieldSolver Solver(
        CheckedSpec spec,
        Skeleton skeleton,
        double fineness,
        CancellationToken cancellation
    )
    {
        int cells = Cells(spec, skeleton);
        if (cells > FieldSolver.MostCells * RoomToGrow)
            throw TooLarge(cells);

        var grading = Grading.For(spec.Substrate, spec.Electrical.Highest, fineness);
        return new FieldSolver(skeleton, spec.Substrate, spec.Electrical.Z0, grading, spec.Grid[^1], cancellation);
    }

    /// <summary>The solved response of copper that needs no tuning.</summary>
    public static Prediction Predict(
        CheckedSpec spec,
        Skeleton skeleton,
        Launch? launch,
        double fineness,
        CancellationToken cancellation
    )
    {
        using FieldSolver solver = Solver(spec, skeleton, fineness, cancellation);
        Sample[] known = [.. spec.Frequencies.Select(frequency => new Sample(frequency, solver.At(frequency)))];
        var sweep = AdaptiveSweep.Run(solver.At, known, spec.Grid, FeedDelay(spec, skeleton), _ => { });
        return Prediction.Of(spec, skeleton, sweep.At, launch);
    }

    public static int Cells(CheckedSpec spec, Skeleton skeleton) =>
        Mesher.CountCells(skeleton, Grading.For(spec.Substrate, spec.Electrical.Highest, fineness: 1));

    public static NoBoardException TooLarge(int cells) =>
        new(
            NoBoardKind.ModelLimit,
            $"This board needs {cells} mesh cells, over the field solver's limit of {FieldSolver.MostCells}. "
                + "Set tune to circuit, and check the result with em/openems.py."
        );

    /// <summary>Of the shorter of the two plain feeds, with its launch, in seconds.</summary>
    public static double FeedDelay(CheckedSpec spec, Skeleton skeleton)
    {
        double frequency = spec.Electrical.Middle;
        double Delay(Trace feed) =>
            feed.Length * new Microstrip(spec.Substrate, feed.Width).At(frequency).Beta / (2 * Math.PI * frequency);
        double DelayTo(Trace last)
        {
            bool LeadsToIt(Trace trace) => trace.Role == TraceRole.Lead && trace.Points[^1].IsAt(last.Points[0]);
            return Delay(last) + skeleton.Traces.Where(LeadsToIt).Sum(Delay);
        }

        return skeleton.Traces.Where(trace => trace.Port is not null).Min(DelayTo);
    }
}
