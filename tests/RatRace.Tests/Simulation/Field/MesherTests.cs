namespace RatRace.Tests;

public class MesherTests
{
    [Fact]
    public void MeshCoversExactlyTheExportedCopper()
    {
        CouplerDesign design = Designs.Of(Designs.Example("unequal-split") with { Connector = "none" });
        Board board = design.Board;
        Mesh mesh = Mesher.Build(board.Skeleton, Grading.For(design.Checked.Substrate, 2e9, 1));
        var cells = mesh.Cells.Select(cell => cell.Corners.Select(corner => corner + board.Origin).ToArray());

        // The ports' leads run on past the board's edge.
        Region meshed = Region.Of(cells).Intersect(Region.Of(board.Outline));
        Region half = Region.Of([board.SignalHalves[0]]);
        Assert.InRange(meshed.Except(half).Area + half.Except(meshed).Area, 0, 2e-3);
    }

    [Fact]
    public void RatioOnePointTwoIsWithinTheSolversLimit()
    {
        var design = Designs.Of(Designs.Ratio(1.2));
        Assert.Null(SolidGroundSolver.WorkloadOf(design.Checked, design.Board.Skeleton, room: 1).Refusal);
    }
}
