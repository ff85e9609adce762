namespace RatRace.Tests;

public class GriddedBoardTests
{
    [Fact]
    public void CopperThatIsInPiecesIsRefusedAndNotSolved()
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("crossover"));
        Board board = design.Board;
        GriddedBoard Gridded(IEnumerable<Trace> traces)
        {
            var skeleton = new Skeleton([.. traces]);
            var volume = BoardVolume.Plain(skeleton, board.SkeletonOutline, setback: 0.3, design.Checked.Substrate);
            return GriddedBoard.Of(volume, skeleton, FrequencyRange.Parse("2.4-7.1GHz"), fineness: 0.6);
        }

        Assert.InRange(Gridded(board.Skeleton.Traces).Grid.Cells, 20_000, 200_000);
        var withoutNeck = board.Skeleton.Traces.Where(trace => trace.Role != TraceRole.Neck);
        Assert.Equal(NoBoardKind.ModelLimit, Assert.Throws<NoBoardException>(() => Gridded(withoutNeck)).Kind);
    }
}
