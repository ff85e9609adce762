namespace RatRace.Tests;

/// <summary>Contenders whose scores at each stage are given, so that the search's policy is tested with no solver.</summary>
internal sealed class StandIns
{
    /// <summary>For the step from a ring, from a draft and from the coarse mesh.</summary>
    private static readonly double[] UsualWork = [0.1, 1, 3];

    private readonly List<Contender> _rings = [];
    private readonly List<(string Name, Stage From)> _steps = [];

    public Search Search { get; private set; } = null!;

    /// <summary>Rings that were taken on from a stage, in their order.</summary>
    public string[] TakenFrom(Stage stage) => [.. _steps.Where(step => step.From == stage).Select(step => step.Name)];

    public static Score Fit(double points) => new(Error: 0.5, Score.NotThePapers, points);

    public static Score Missing(double error) => new(error, Score.NotThePapers, Points: 0);

    /// <param name="scores">As a ring, a draft, on the coarse mesh and solved. The last stands for any that are left out; null is a refusal.</param>
    public StandIns With(
        string name,
        Score?[] scores,
        RingKind kind = RingKind.Solid,
        int tightness = 0,
        double size = 1
    )
    {
        var traits = new Traits(kind, Outputs.Opposite, tightness, name);
        Score? ScoreAt(Stage stage) => scores[Math.Min(stage - Stage.Ring, scores.Length - 1)];
        Contender At(Stage stage)
        {
            int step = stage - Stage.Ring;
            double workLeft = size * (stage == Stage.Ring ? UsualWork[0] : UsualWork[step..].Sum());
            return new Contender(stage, traits, ScoreAt(stage)!.Value, workLeft, () =>
            {
                lock (_steps)
                    _steps.Add((name, stage));
                return ScoreAt(stage + 1) is null
                    ? new Outcome([], size * UsualWork[step], new NoBoardException(NoBoardKind.Layout, name))
                    : new Outcome([At(stage + 1)], size * UsualWork[step]);
            });
        }

        _rings.Add(At(Stage.Ring));
        return this;
    }

    /// <returns>The name of the board that is chosen; null if there is none.</returns>
    public string? Chosen(Budget? budget = null)
    {
        Search = new Search(
            _rings,
            Stage.Solved,
            budget ?? new Budget(ForRings: 3, ForSearch: 13, InAll: 25, ForARemedy: 0)
        );
        return Search.Run()?.Traits.Shape;
    }
}
