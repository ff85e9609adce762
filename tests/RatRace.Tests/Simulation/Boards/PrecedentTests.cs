namespace RatRace.Tests;

public class PrecedentTests
{
    [Fact]
    public void ARunThatTakesItsEndFromAnotherShapeAgreesWithOneThatDoesNot()
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("crossover"));
        CheckedSpec spec = design.Checked;
        FrequencyRange span = SheetBoard.SpanOf(spec);
        BoardSolver Solver(double etch, Precedent? like)
        {
            Skeleton skeleton = design.Board.Skeleton.Etched(etch);
            BoardVolume volume = SheetBoard.Of(spec, skeleton, design.Board.SkeletonOutline);
            return new BoardSolver(volume, skeleton, span, spec.Grid[^1], fineness: 0.6, default, like);
        }

        BoardSolver first = Solver(etch: 0, like: null);
        var before = first.ResponseFromInputs(like: null);
        var borrowed = Solver(etch: 0.04, first.AsPrecedent).ResponseFromInputs(like: null);
        var whole = Solver(etch: 0.04, new Precedent(first.AsPrecedent.Pattern)).ResponseFromInputs(like: null);

        double FromWhole(Func<double, Scattering> other) => span.Points(30).Max(f => other(f).DistanceTo(whole(f)));
        Assert.InRange(FromWhole(borrowed), 1e-6, 0.006);
        Assert.InRange(FromWhole(before), 0.02, 1);
    }
}
