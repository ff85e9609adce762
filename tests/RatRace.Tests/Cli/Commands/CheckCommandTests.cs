using System.Text.Json.Nodes;

namespace RatRace.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Speed", "Slow")]
    public void ItJudgesThroughTheConnectorsAndWritesBothResponses()
    {
        string saved = _scratch.Written(SampleBoards.Spec("field relieved"));
        string[] check = ["check", saved, "--touchstone", _scratch["built.s4p"]];

        string printed = Programs.Ratrace(check).Succeeded().Output;
        JsonNode json = Programs.Ratrace([.. check, "--json"]).Json;

        double ReturnLossIn(string file)
        {
            var entries = TouchstoneReader.Read(_scratch[file], 50).Entries;
            return -Figures.Decibels(Enumerable.Range(1, 4).Max(port => entries[(port, port)].At(5.8e9).Magnitude));
        }

        JsonNode band = json["bands"]![0]!;
        double assembled = (double)band["through_connectors"]!["typical"]!["return_loss_db"]!;
        Assert.Equal((double)band["return_loss_db"]!, ReturnLossIn("built.s4p"), 0.01);
        Assert.Equal(assembled, ReturnLossIn("built-assembled.s4p"), 0.01);
        double meshError = OutputFolder.Open(saved).Prediction.Error.Errors[Criterion.ReturnLoss];
        double counted = -Figures.Decibels(Figures.Magnitude(-assembled) + meshError);
        Assert.Equal(counted - 15, (double)json["margin"]!["return_loss_db"]!, 0.01);
        string alone = $"alone has {(double)json["launch"]!["return_loss_db"]!:0.0} dB";
        string[] said = ["Through the connectors:", alone, "The seam must be soldered", "built-assembled.s4p"];
        Assert.All(said, text => Assert.Contains(text, printed, StringComparison.Ordinal));
    }

    [Fact]
    public void AFileOfTheUsersInTheAssembledOnesWayStopsItBeforeItWritesEither()
    {
        string saved = _scratch.Written(SampleBoards.Spec("single"));
        string own = _scratch.Write("built-assembled.s4p", "! Measured");

        Programs
            .Ratrace("check", saved, "--touchstone", _scratch["built.s4p"])
            .Failed(2, "assembled.s4p", "in the way");

        Assert.Equal("! Measured", File.ReadAllText(own));
        Assert.False(File.Exists(_scratch["built.s4p"]));
    }

    [Fact]
    public void WithoutConnectorsItPlansOneFile() =>
        Assert.Null(CheckFiles.Planned(_scratch["built.s4p"], Designs.Of(SampleBoards.Spec("bare"))).AssembledPath);
}
