using SkiaSharp;

namespace RatRace.Tests;

public class BoardPictureTests
{
    private const int Pixels = 1500;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheUndersideIsSeenFromBelow(bool isTurned)
    {
        Board upright = Designs.Of(SampleBoards.Spec("crossover")).Board;
        Board board = isTurned ? upright.Turned() : upright;
        CrossoverCopper crossover = board.Crossover!;
        using var picture = SKBitmap.Decode(BoardFaces.Underside(board).ToPng(Pixels));
        double scale = picture.Width / board.Outline.Width;
        SKColor Under(Point point) =>
            picture.GetPixel(
                (int)((board.Outline.Right - point.X) * scale),
                (int)((board.Outline.Top - point.Y) * scale)
            );

        Box[] openings = [crossover.InnerWindow, crossover.Slot, crossover.OuterWindow];
        Assert.All(openings, opening => Assert.Equal(SKColor.Parse(BoardColours.Mask), Under(opening.Centre)));
        Assert.All(crossover.Vias, via => Assert.Equal(SKColor.Parse(Scene.Ink), Under(via.At)));
        Assert.Equal(SKColor.Parse(BoardColours.CoveredCopper), Under(board.Ring.Corners[0]));
    }

    [Theory]
    [InlineData("crossover", true)]
    [InlineData("single", false)]
    public void ThePngShowsTheUndersideOnlyOfACutGround(string board, bool isShown)
    {
        using var culture = new InvariantCulture();
        using var picture = SKBitmap.Decode(BoardPicture.Png(Designs.Of(SampleBoards.Spec(board))));

        SKColor ground = SKColor.Parse(BoardColours.CoveredCopper);
        double share = picture.Pixels.Count(pixel => pixel == ground) / (double)(picture.Width * picture.Height);

        Assert.Equal(isShown, share > 0.1);
    }
}
