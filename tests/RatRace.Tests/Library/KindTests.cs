using System.Text.Json.Nodes;

namespace RatRace.Tests;

/// <summary>A program can tell errors and warnings apart without reading their messages.</summary>
public sealed class KindTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private static DesignSpec Small => SampleBoards.Spec("single");

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("er = 0.5", InvalidInputKind.Value, "er")]
    [InlineData("height = \"thick\"", InvalidInputKind.Value, "height")]
    [InlineData("substrate = \"ro4530b\"", InvalidInputKind.UnknownName, "substrate")]
    [InlineData("hieght = \"1 mm\"", InvalidInputKind.UnknownName, null)]
    [InlineData("f2 = \"1 GHz\"", InvalidInputKind.Conflict, "f2")]
    [InlineData("fab = \"oshpark\"\nmin-gap = \"0.1 mm\"", InvalidInputKind.Conflict, "min-gap")]
    [InlineData("f2 = [", InvalidInputKind.MalformedFile, null)]
    public void AWrongDesignFileGivesTheKindAndTheOption(string line, InvalidInputKind kind, string? option)
    {
        var error = Assert.Throws<InvalidInputException>(() => DesignFile.Parse($"f1 = \"1 GHz\"\n{line}"));

        Assert.Equal((kind, option), (error.Kind, error.Option));
    }

    [Fact]
    public void EachOperationGivesTheKindOfItsWrongInput()
    {
        static InvalidInputKind KindOf(Func<object> operation) => Assert.Throws<InvalidInputException>(operation).Kind;
        CouplerDesign design = Designs.Of(Small);
        MeasuredNetwork farBelow = TouchstoneFile.Parse(
            "# MHz S RI R 50\n1 0 0 1 0 1 0 0 0\n2 0 0 1 0 1 0 0 0\n"u8.ToArray(),
            "low.s2p",
            referenceOhms: 50,
            ports: [1, 2]
        );
        _scratch.Write("report.html", "my own");

        Assert.Equal(InvalidInputKind.Value, KindOf(() => Designer.Design(Small with { Z0Ohms = -50 })));
        Assert.Equal(InvalidInputKind.Value, KindOf(() => Designer.Sweep(Designs.Ratio(2), [])));
        Assert.Equal(InvalidInputKind.Value, KindOf(() => design.Response.At(Frequency.FromGigahertz(100))));
        Assert.Equal(InvalidInputKind.UnknownName, KindOf(() => design.Check(new Substitution { Fab = "nobody" })));
        Assert.Equal(InvalidInputKind.UnreadableFile, KindOf(() => DesignFile.Read(_scratch["absent.toml"])));
        Assert.Equal(InvalidInputKind.MalformedFile, KindOf(() => TouchstoneFile.Parse([.. "words"u8], "a.s4p", 50)));
        Assert.Equal(InvalidInputKind.SavedFolder, KindOf(() => OutputFolder.Open(_scratch.Folder)));
        Assert.Equal(InvalidInputKind.Measurement, KindOf(() => Comparison.Of(design, [farBelow])));
        Assert.Equal(InvalidInputKind.Destination, KindOf(() => OutputFolder.Write(design, _scratch.Folder)));
    }

    [Theory]
    [InlineData("z0 = 3", NoBoardKind.Impedance)]
    [InlineData("shifter = \"line\"", NoBoardKind.NoSolution)]
    [InlineData("max-size = \"10x10mm\"", NoBoardKind.Size)]
    public void ARequestThatNoBoardMeetsGivesTheReasonsKind(string line, NoBoardKind kind)
    {
        DesignSpec spec = DesignFile.Parse($"f1 = \"0.9 GHz\"\nf2 = \"1.98 GHz\"\ntune = \"circuit\"\n{line}");

        Assert.Equal(kind, Assert.Throws<NoBoardException>(() => Designer.Design(spec)).Kind);
    }

    [Fact]
    public void ADraftThatKeepsItsLimitsIsCalledADraftAndNothingWorse()
    {
        CautionKind[] kinds = [.. Designs.Of(Small).Cautions.Select(caution => caution.Kind)];

        Assert.Contains(CautionKind.Draft, kinds);
        Assert.DoesNotContain(CautionKind.MissesLimits, kinds);
    }

    [Fact]
    public void AMissedLimitHasItsKindInTheDesignAndInTheReport()
    {
        CouplerDesign design = Designs.Unadvised(Small with { Family = "paper", ReturnLossDb = 60 });
        OutputFolder.Write(design, _scratch.Folder);
        JsonNode report = JsonNode.Parse(File.ReadAllText(_scratch["report.json"]))!;

        var (place, missed) = Assert.Single(design.Cautions.Index(), item =>
            item.Item.Kind == CautionKind.MissesLimits
        );

        Assert.Equal("misses_limits", (string?)report["warning_kinds"]![place]);
        Assert.Equal(missed.Message, (string?)report["warnings"]![place]);
    }

    [Fact]
    public void ALineTooNarrowToEtchHasACautionOfFabrication()
    {
        var hair = MicrostripLine.OfWidth(Length.FromMicrometres(90), Frequency.FromGigahertz(1), new DesignSpec());

        Assert.Contains(CautionKind.Fabrication, hair.Cautions.Select(caution => caution.Kind));
    }
}
