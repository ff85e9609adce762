using System.Text.Json.Nodes;

namespace RatRace.Tests;

public sealed class BoardJsonTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void ATurnedBoardIsModelledUpright()
    {
        CouplerDesign upright = Designs.Of(OpenEmsBoards.ShortedCrossover);
        var turned = new CouplerDesign(upright.Candidate, upright.Board.Turned(), upright.Assessment, field: null);
        Assert.Equal(BoardJson.Of(upright).ToJsonString(), BoardJson.Of(turned).ToJsonString());
    }

    [Fact]
    public void ABoardWithoutConnectorsHasNoLaunch()
    {
        string folder = _scratch.Written(SampleBoards.Spec("bare"));

        JsonNode board = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, OpenEmsFiles.Description)))!;
        Assert.Equal(["board"], board["scenes"]!.AsObject().Select(scene => scene.Key));
        Assert.False(File.Exists(Path.Combine(folder, OpenEmsFiles.LaunchScript)));
    }

    [Theory]
    [InlineData(Outputs.Opposite, "+x +x -x -x", "[[1,4],[3,2]]")]
    [InlineData(Outputs.Together, "-y -y -x -y", "[]")]
    public void EachPortHasItsDirectionAndOnlyAMirroredBoardHasImages(Outputs outputs, string directions, string images)
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("single") with { Outputs = outputs });

        JsonNode scene = BoardJson.Of(design)["scenes"]!["board"]!;

        Assert.Equal(directions, string.Join(" ", scene["ports"]!.AsArray().Select(port => $"{port!["direction"]}")));
        Assert.All(scene["ports"]!.AsArray(), port => Assert.Equal(50, (double)port!["reference_ohm"]!));
        Assert.Equal(images, scene["mirrored_ports"]!.ToJsonString());
    }

    [Fact]
    public void ACrossoversFingersLeaveItNoImages()
    {
        JsonObject board = BoardJson.Of(Designs.Of(OpenEmsBoards.ShortedCrossover));
        Assert.Empty(board["scenes"]!["board"]!["mirrored_ports"]!.AsArray());
    }
}
