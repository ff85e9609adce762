namespace RatRace.Evaluation;

/// <summary>A spec's board as the 3-D solver takes it: with plain feeds, of bare and lossless sheets, and in any box.</summary>
internal static class SheetBoard
{
    public static FrequencyRange SpanOf(CheckedSpec spec) =>
        FrequencyRange.FromHertz(spec.Electrical.Lowest, spec.Electrical.Highest);

    public static Substrate SheetOf(CheckedSpec spec) => spec.Substrate.SheetAt(SpanOf(spec).Middle.Hertz);

    /// <summary>For each solve. A ring with stubs has stop bands, in which only a mirror tells the outputs' entries.</summary>
    public static int RunsFor(Skeleton skeleton) =>
        skeleton.IsMirrored || skeleton.Crossover is not null ? Hybrid.Inputs.Length : Hybrid.Ports.Length;

    /// <param name="outline">In the skeleton's coordinates.</param>
    public static BoardVolume Of(CheckedSpec spec, Skeleton skeleton, Box outline)
    {
        var board = BoardVolume.Plain(skeleton, outline, spec.Rules.MinEdge, SheetOf(spec));
        var feed = new Microstrip(spec.Substrate, skeleton.Ports[0].Width);
        return Surrounded(spec, board) with
        {
            Widening = Math.Min((feed.SheetWidth - feed.Width) / 2, board.MostWidening),
        };
    }

    /// <summary>Over the spec's floor, and in its box.</summary>
    public static BoardVolume Surrounded(CheckedSpec spec, BoardVolume board) =>
        board with
        {
            Standoff = spec.Values.Standoff?.Millimetres,
            Housing = spec.Values.Lid is Length lid ? new Housing(lid.Millimetres) : null,
        };

    /// <summary>A feed's impedance where it is read, over that in the open. Any lid reaches over it there.</summary>
    public static double CoveringOf(CheckedSpec spec, BoardVolume board, Port port) =>
        board.Housing is { IsOpen: false, Lid: double lid }
            ? CoveredLine.ImpedanceRatio(SheetOf(spec), port.Width, lid)
            : 1;

    /// <summary>At the board's edge, referred to the ports' impedances.</summary>
    /// <param name="like">As <see cref="BoardSolver.ResponseFromInputs"/> takes it.</param>
    public static Func<double, Scattering> Solve(
        CheckedSpec spec,
        BoardVolume board,
        Skeleton skeleton,
        BoardSolver solver,
        Func<double, Scattering>? like = null
    )
    {
        Func<double, Scattering> StepAt(Port port)
        {
            var feed = new Microstrip(SheetOf(spec), port.Width + 2 * board.Widening);
            double covering = CoveringOf(spec, board, port);
            return frequency =>
                Scattering.Step(spec.Impedances.Of(port.Number), covering * feed.At(frequency).Impedance);
        }

        Func<double, Scattering>[] steps = [.. board.Ports.Select(StepAt)];
        Func<double, Scattering> onFeeds =
            RunsFor(skeleton) < Hybrid.Ports.Length ? solver.ResponseFromInputs(like) : solver.Response();
        return frequency => onFeeds(frequency).Through([.. steps.Select(step => step(frequency))]);
    }
}
