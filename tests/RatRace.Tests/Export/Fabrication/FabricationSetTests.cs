using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace RatRace.Tests;

public class FabricationSetTests
{
    [Theory]
    [InlineData("laptop", "ratrace")]
    [InlineData("Outline-test", "ratrace")]
    [InlineData("spinner", "ratrace")]
    [InlineData("my_f_cu", "ratrace")]
    [InlineData("for the fab", "ratrace")]
    [InlineData("wifi-2.4", "wifi-2.4")]
    public void NoDesignNameCanPassForALayerInTheZip(string name, string stem)
    {
        List<OutputFile> files = Files(Designs.Example("single-band") with { Name = name });
        using var zip = new ZipArchive(
            new MemoryStream(files.Single(file => file.Path.EndsWith(".zip", StringComparison.Ordinal)).Bytes)
        );
        Assert.All(zip.Entries, entry => Assert.Equal(stem, Path.GetFileNameWithoutExtension(entry.FullName)));
        using var job = new StreamReader(zip.GetEntry($"{stem}.gbrjob")!.Open());
        Assert.Contains($"\"{stem}.GTL\"", job.ReadToEnd(), StringComparison.Ordinal);
        Assert.Contains(files, file => file.Path == $"gerber/{name}.GTL");
    }

    [Fact]
    public void ABoardWithNoHoleHasNoDrillFile() =>
        Assert.DoesNotContain(Files(Designs.Example("single-band") with { Connector = "none" }), file =>
            file.Path.EndsWith("XLN", StringComparison.Ordinal)
        );

    [Fact]
    public void AClampGetsItsScrewHolesAndPadsAreTagged()
    {
        List<OutputFile> files = Files(Designs.Example("single-band") with { Connector = "292-04A-6" });
        string Text(string extension) =>
            Encoding.UTF8.GetString(
                files.Single(file => file.Path.EndsWith(extension, StringComparison.Ordinal)).Bytes
            );
        string[] screws = Text("XLN").Split("T01\n")[1].Split("\nT02\n")[0].Split('\n');
        Assert.Contains("TA.AperFunction,MechanicalDrill\nT01C2.050", Text("XLN"), StringComparison.Ordinal);
        Assert.Equal(4, screws.Count(hole => hole.StartsWith("X2.790Y", StringComparison.Ordinal)));
        Assert.Equal(8, screws.Length);
        Assert.Contains("AperFunction,SMDPad,CuDef", Text("GTL"), StringComparison.Ordinal);
    }

    [Fact]
    public void AViaAndAScrewHoleOfOneSizeHaveAToolEach()
    {
        Hole[] holes = [new(new Point(1, 1), Drill: 2, IsVia: true), new(new Point(5, 5), Drill: 2, IsVia: false)];

        string text = DrillFile.Write(holes, copperLayers: 2, notice: null);

        Assert.Contains(
            ",ViaDrill\nT01C2.000\n; #@! TA.AperFunction,MechanicalDrill\nT02C2.000",
            text,
            StringComparison.Ordinal
        );
    }

    /// <summary>The fields that have no default in PyGerber's GerberJobFile.</summary>
    [Theory]
    [InlineData("Header", "CreationDate GenerationSoftware")]
    [InlineData("GeneralSpecs", "ProjectId Size LayerNumber BoardThickness")]
    [InlineData("FilesAttributes", "Path FileFunction FilePolarity")]
    [InlineData("MaterialStackup", "Name Type")]
    public void TheJobFileHasWhatPyGerberRequires(string section, string fields)
    {
        OutputFile job = Files(Designs.Example("single-band"))
            .Single(file => file.Path.EndsWith(".gbrjob", StringComparison.Ordinal));

        JsonNode found = JsonNode.Parse(job.Bytes)![section]!;

        JsonNode?[] entries = found is JsonArray list ? [.. list] : [found];
        Assert.All(entries, entry => Assert.All(fields.Split(' '), field => Assert.NotNull(entry![field])));
    }

    private static List<OutputFile> Files(DesignSpec spec) => [.. FabricationSet.Files(Designs.Of(spec))];
}
