using System.IO.Compression;
using System.Text;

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
        Assert.Contains("MechanicalDrill\nT01C2.050", Text("XLN"), StringComparison.Ordinal);
        Assert.Equal(4, screws.Count(hole => hole.StartsWith("X2.790Y", StringComparison.Ordinal)));
        Assert.Equal(8, screws.Length);
        Assert.Contains("AperFunction,SMDPad,CuDef", Text("GTL"), StringComparison.Ordinal);
    }

    private static List<OutputFile> Files(DesignSpec spec) => [.. FabricationSet.Files(Designs.Of(spec))];
}
